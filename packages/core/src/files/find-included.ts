import { existsSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { compareText } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { isSecretFile, namesSecretFile } from '../model/file-tree.ts';
import { ifPresent, resolveWithin } from '../project/disk.ts';
import type { Skip } from './include-skips.ts';
import { walkGlob } from './walk-glob.ts';

/** What one entry of `include` matches. All paths are absolute. */
export interface IncludeMatch {
  /** The file that the entry names, or else the folder that its glob starts in. */
  base: string;
  files: string[];
  skipped: Skip[];
}

/** Finds the files for `from`, which is a file, a folder or a glob, and starts at `projectDir`. */
export function findIncluded(projectDir: string, from: string): IncludeMatch {
  // A path that exists is taken literally, even if it has glob characters.
  const literalPath = resolveWithin(projectDir, from);
  const stats = ifPresent(() => statSync(literalPath));
  if (stats?.isFile()) return { base: literalPath, files: [literalPath], skipped: [] };
  if (stats) return expandGlob(literalPath, '**');

  const { base, glob } = splitGlob(projectDir, from);
  if (!glob) {
    const problem = `include names "${from}", which does not exist.`;
    throw new PackageSplitterError('FILE_NOT_FOUND', problem, {
      file: literalPath,
      hint: `Correct the path. A relative one starts at ${projectDir}.`,
    });
  }
  return expandGlob(resolveWithin(projectDir, base), glob);
}

/**
 * Splits `from` into the folder that its glob starts in, and that glob. Leading folders that exist
 * are not read as patterns, so `app/[id]/*.js` starts in `app/[id]` if there is such a folder.
 */
function splitGlob(projectDir: string, from: string): { base: string; glob: string } {
  const existingFolder = findExistingPrefix(projectDir, from);
  const { base, glob } = picomatch.scan(from.slice(existingFolder.length), { unescape: true });
  return { base: existingFolder + base, glob };
}

/** The longest start of `from` that is an existing folder, with its closing slash, or `''`. */
function findExistingPrefix(projectDir: string, from: string): string {
  const parts = from.split('/');
  for (let count = parts.length - 1; count > 0; count--) {
    const prefix = `${parts.slice(0, count).join('/')}/`;
    if (existsSync(resolve(projectDir, prefix))) return prefix;
  }
  return '';
}

/** Secret files match only if the glob names them. */
function expandGlob(base: string, glob: string): IncludeMatch {
  const { paths, skipped } = walkGlob(base, glob);
  const namesSecrets = namesSecretFile(basename(glob));
  const files: string[] = [];
  for (const path of paths.toSorted(compareText)) {
    if (namesSecrets || !isSecretFile(path)) files.push(join(base, path));
    else skipped.push({ path: join(base, path), cause: 'secret' });
  }
  return { base, files, skipped };
}
