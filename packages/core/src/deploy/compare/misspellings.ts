// Finds the requests and paths that work in the project only because its disk ignores case.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { systemCode } from '../../errors/errors.ts';
import { readPackage } from '../../project/disk.ts';
import { findOtherSpelling } from '../../project/real-spelling.ts';
import { createNodeResolution } from '../../trace/resolve/node-resolution.ts';
import { createScopeFinder } from '../../trace/resolve/tree-index.ts';
import type { Load } from '../../trace/scan/script-scan.ts';
import { toDiskResolver, type DiskResolver } from './disk-resolver.ts';

/** Each method gives the real path of what is misspelled, and otherwise `undefined`. */
export interface Misspellings {
  ofPath(start: string, path: string): string | undefined;
  ofRequest(from: string, request: string, by: Load['by']): string | undefined;
}

export const NO_MISSPELLINGS: Misspellings = {
  ofPath: () => undefined,
  ofRequest: () => undefined,
};

/** `resolveExactly` goes by the listings of folders, where Node asks for each path. */
export function createMisspellings(
  namesIn: (dir: string) => string[],
  resolveExactly: DiskResolver,
): Misspellings {
  const kindOf = memoize(readKind);
  const manifestIn = memoize((dir: string) =>
    kindOf(join(dir, 'package.json')) === 'file' ? readPackage(dir) : undefined,
  );
  const resolution = createNodeResolution({
    hasFile: (path) => kindOf(path) === 'file',
    hasPackage: (dir) => kindOf(dir) === 'folder',
    realPath: (path) => path,
    manifestIn,
    scopeOf: createScopeFinder(manifestIn),
  });
  const resolveAsThisDisk = toDiskResolver(resolution);

  function ofPath(start: string, path: string): string | undefined {
    const realPath = findOtherSpelling(start, path, namesIn);
    return realPath !== undefined && kindOf(path) ? realPath : undefined;
  }

  return {
    ofPath,
    ofRequest(from, request, by) {
      // This disk also lists a folder under a wrong name, so an exact answer may yet have one.
      const [file] = resolveExactly(from, request, by);
      const [foundFile] = file === undefined ? resolveAsThisDisk(from, request, by) : [file];
      return foundFile === undefined ? undefined : ofPath(from, foundFile);
    },
  };
}

/** Code may hold any text as a path, so no failure of the call is a fault. */
function readKind(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch (error) {
    if (systemCode(error)) return undefined;
    throw error;
  }
}
