// The part of Node's resolution that turns a path into a file: extensions, `main` and index files.
import { posix } from 'node:path';
import { pathOfUrl } from '../../npm/package-exports.ts';
import type { Load } from '../scan/script-scan.ts';
import type { FileIndex } from './tree-index.ts';

const EXTENSIONS = ['', '.js', '.json', '.node'];
const INDEX_FILES = ['index.js', 'index.json', 'index.node'];
/** The last segment is `.` or `..`. */
const ENDS_IN_DOTS = /(?:^|\/)\.\.?$/;

/** Resolves a relative request from the folder `dir`. */
export function resolveRelative(
  index: FileIndex,
  dir: string,
  request: string,
  by: Load['by'],
): string[] {
  // To `import`, a request is a URL, which may have escapes and a query.
  const relativePath = by === 'import' ? pathOfUrl(request) : request;
  if (relativePath === undefined) return [];
  const path = posix.join(dir, relativePath);
  // `.` and `..` can only be folders, which the joined path no longer shows.
  return resolvePath(index, ENDS_IN_DOTS.test(relativePath) ? `${path}/` : path, by);
}

/**
 * Resolves a path in the tree as a file, or else as a folder. With a trailing `/` it is only tried
 * as a folder. The file that loads comes first in the result.
 */
export function resolvePath(index: FileIndex, givenPath: string, by: Load['by']): string[] {
  const path = index.realPath(withoutTrailingSlash(givenPath));
  const fileAtPath = givenPath.endsWith('/') ? undefined : findFile(index, path);
  const file = fileAtPath ?? findMainFile(index, path, by) ?? findIndexFile(index, path);
  if (file === undefined) return [];
  // A folder's package.json may name a main file outside the folder. Then both have to ship.
  const needsManifest = !file.startsWith(`${path}/`) && index.manifestIn(path) !== undefined;
  return needsManifest ? [file, posix.join(path, 'package.json')] : [file];
}

function findMainFile(index: FileIndex, dir: string, by: Load['by']): string | undefined {
  const { main } = index.manifestIn(dir) ?? {};
  // Some old packages have a list here, which Node ignores.
  if (typeof main !== 'string' || main === '') return undefined;
  const path = posix.join(dir, main);
  // For a `main` such as `lib/`, `require` still tries `lib.js`, but `import` does not.
  const namesFolder = main.endsWith('/') || ENDS_IN_DOTS.test(main);
  if (by === 'import' && namesFolder) return findIndexFile(index, path);
  return findFile(index, withoutTrailingSlash(path)) ?? findIndexFile(index, path);
}

function findFile(index: FileIndex, path: string): string | undefined {
  return EXTENSIONS.map((extension) => path + extension).find((file) => index.hasFile(file));
}

function findIndexFile(index: FileIndex, dir: string): string | undefined {
  return INDEX_FILES.map((name) => posix.join(dir, name)).find((file) => index.hasFile(file));
}

function withoutTrailingSlash(path: string): string {
  return path.replace(/\/$/, '');
}
