import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { systemCode } from '../../errors/errors.ts';
import type { SourceFile } from '../../files/source-snapshot.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { ifPresent, readPackage } from '../../project/disk.ts';
import { ignoresCaseIn } from '../../project/real-spelling.ts';
import { createNodeResolution } from '../../trace/resolve/node-resolution.ts';
import { createScopeFinder, type PackageScope } from '../../trace/resolve/tree-index.ts';
import type { Load } from '../../trace/scan/script-scan.ts';
import { toDiskResolver, withSlashes } from './disk-resolver.ts';
import { createMisspellings, NO_MISSPELLINGS, type Misspellings } from './misspellings.ts';

/** The project as its code sees it when it runs. All paths are absolute, and all reads are kept. */
export interface ProjectDisk {
  /** What a path leads to, through any links. */
  kindOf(path: string): 'file' | 'folder' | undefined;
  isLink(path: string): boolean;
  /** The path without links. `path` has to exist. */
  realPath(path: string): string;
  /** The names in a folder, sorted. */
  namesIn(dir: string): string[];
  /** The one object that stands for a file in every artifact, so that it is read only once. */
  fileAt(path: string): SourceFile;
  manifestIn(dir: string): Manifest | undefined;
  /** The nearest package.json in `dir` or above it. */
  scopeOf(dir: string): PackageScope | undefined;
  /** What Node loads for a request from the folder `from`. Links are left in the paths. */
  resolve(from: string, request: string, by: Load['by']): string[];
  /** The real folder that Node finds for a package's name. */
  findPackage(from: string, name: string): string | undefined;
  /** The methods above go by a file's real name even then. */
  ignoresCase: boolean;
  misspellings: Misspellings;
}

export function openProjectDisk(projectDir: string): ProjectDisk {
  const entriesIn = memoize(readEntries);
  const entryAt = (path: string): Dirent | undefined =>
    entriesIn(dirname(path)).get(basename(path));
  const isLink = (path: string): boolean => entryAt(path)?.isSymbolicLink() === true;
  const kindBehindLink = memoize((path: string) => kindOfEntry(ifPresent(() => statSync(path))));
  const kindOf: ProjectDisk['kindOf'] = (path) => {
    const entry = entryAt(path);
    return entry?.isSymbolicLink() ? kindBehindLink(path) : kindOfEntry(entry);
  };
  const realPath = memoize((path: string): string => {
    if (isLink(path)) return realpathSync(path);
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  });
  const manifestIn = memoize((dir: string) =>
    kindOf(join(dir, 'package.json')) === 'file' ? readPackage(dir) : undefined,
  );
  const scopeOf = createScopeFinder(manifestIn);
  const resolution = createNodeResolution({
    hasFile: (path) => kindOf(path) === 'file',
    hasPackage: (dir) => kindOf(dir) === 'folder',
    realPath: (path) => path,
    manifestIn,
    scopeOf,
  });
  const ignoresCase = ignoresCaseIn(projectDir);
  const resolveExactly = toDiskResolver(resolution);
  const namesIn = (dir: string): string[] => [...entriesIn(dir).keys()].toSorted();

  return {
    ignoresCase,
    misspellings: ignoresCase
      ? createMisspellings(memoize(namesIn), resolveExactly)
      : NO_MISSPELLINGS,
    kindOf,
    isLink,
    realPath,
    namesIn,
    fileAt: memoize((source: string) => ({ source })),
    manifestIn,
    scopeOf: (dir) => scopeOf(withSlashes(dir)),
    resolve: resolveExactly,
    findPackage(from, name) {
      const dir = resolution.findPackage(withSlashes(from), name);
      return dir === undefined ? undefined : realPath(resolve(dir));
    },
  };
}

/** A folder that is missing, or that belongs to another user, is as good as empty to the code. */
function readEntries(dir: string): Map<string, Dirent> {
  try {
    // Most folders that are asked for do not exist, and an exception costs more than this check.
    if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) return new Map();
    return new Map(readdirSync(dir, { withFileTypes: true }).map((entry) => [entry.name, entry]));
  } catch (error) {
    // Code may hold any text as a path, so a name that is too long is no fault either.
    const code = systemCode(error) ?? '';
    if (['ENOTDIR', 'ELOOP', 'EACCES', 'EPERM', 'ENAMETOOLONG'].includes(code)) return new Map();
    throw error;
  }
}

function kindOfEntry(
  entry: Pick<Dirent, 'isFile' | 'isDirectory'> | undefined,
): 'file' | 'folder' | undefined {
  if (entry?.isFile()) return 'file';
  return entry?.isDirectory() ? 'folder' : undefined;
}
