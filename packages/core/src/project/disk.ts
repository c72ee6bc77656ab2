import { closeSync, existsSync, openSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type * as Glob from 'tinyglobby';
import { lazy } from '../control/memoize.ts';
import type { Source } from '../encoding/json.ts';
import { decodeText } from '../encoding/text.ts';
import { systemCode } from '../errors/errors.ts';
import { LIMITS, pastLimit } from '../errors/limits.ts';
import { formatSize } from '../model/file-tree.ts';
import { parsePublishedManifest, type Manifest } from '../npm/manifest.ts';

/** The codes of the system errors which mean that a path leads to nothing. */
const NOT_FOUND_CODES = ['ENOENT', 'ENOTDIR', 'ELOOP'];

/** Calls `read`. Returns `undefined` if that fails because a file or folder does not exist. */
export function ifPresent<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (NOT_FOUND_CODES.includes(systemCode(error) ?? '')) return undefined;
    throw error;
  }
}

/** Opens a file, passes its descriptor to `use`, and closes the file again. */
export function withFile<Value>(
  path: string,
  flags: 'r' | 'w',
  use: (descriptor: number) => Value,
): Value {
  const descriptor = openSync(path, flags);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Reads a text file, also one that an editor saved with a byte-order mark or as UTF-16. Returns
 * `undefined` if the file does not exist.
 */
export function readText(file: string): string | undefined {
  // Most files that are asked for do not exist, and an exception costs far more than this check.
  if (!existsSync(file)) return undefined;
  return ifPresent(() => {
    // Both calls take the path, because a file in a Plug'n'Play zip has no real descriptor.
    if (statSync(file).size > LIMITS.textBytes) {
      throw pastLimit(file, `it is larger than ${formatSize(LIMITS.textBytes)}`);
    }
    return decodeText(readFileSync(file));
  });
}

/** Reads a workspace or package-manager settings file, if it exists, as the input of a parser. */
export function readSettingsFile(file: string): Source | undefined {
  const text = readText(file);
  if (text === undefined) return undefined;
  return { file, text, code: 'CONFIG_INVALID', hint: 'Correct the file.' };
}

/** Reads the manifest in `dir`, if there is one. Fields of the wrong type are ignored. */
export function readPackage(dir: string): Manifest | undefined {
  const file = join(dir, 'package.json');
  const text = readText(file);
  return text === undefined ? undefined : parsePublishedManifest(file, text);
}

/** Lists `dir`, and then each folder above it. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** The path that leads from `from` to `to`, written with `/`. It is `.` if they are the same. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

/** Whether `path` is `dir` or lies below it. */
export function isWithin(dir: string, path: string): boolean {
  return path === dir || path.startsWith(dir.endsWith(sep) ? dir : dir + sep);
}

const loadGlobLibrary = lazy((): typeof Glob => createRequire(import.meta.url)('tinyglobby'));

/** Finds the files that match a glob. The paths are relative to `options.cwd`. */
export function findFiles(pattern: string, options: Glob.GlobOptions): string[] {
  return loadGlobLibrary().globSync(pattern, { ...options, expandDirectories: false });
}

/** Resolves the links in a folder's path. A path that does not exist is returned unchanged. */
export function readRealFolder(dir: string): string {
  return ifPresent(() => realpathSync(dir)) ?? dir;
}

/**
 * Resolves `path` against `dir`, which must be a real path. If `path` reaches `dir` through a link,
 * the result starts with `dir` all the same.
 */
export function resolveWithin(dir: string, path: string): string {
  const absolutePath = resolve(dir, path);
  if (isWithin(dir, absolutePath)) return absolutePath;
  const linkToDir = ancestors(absolutePath).find((ancestor) => readRealFolder(ancestor) === dir);
  return linkToDir === undefined ? absolutePath : join(dir, relative(linkToDir, absolutePath));
}
