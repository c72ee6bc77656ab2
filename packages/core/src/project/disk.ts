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

/** Runs `read`, and gives `undefined` where the file or folder is not there. */
export function ifPresent<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(systemCode(error) ?? '')) return undefined;
    throw error;
  }
}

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

/** A text file, however an editor saved it: with a byte-order mark, or as UTF-16. */
export function readText(file: string): string | undefined {
  // Most files that are asked for are absent, and an exception costs far more than a look.
  if (!existsSync(file)) return undefined;
  return ifPresent(() => {
    // By path: a file in one of Plug'n'Play's zips has no real descriptor.
    if (statSync(file).size > LIMITS.textBytes)
      throw pastLimit(file, `it is larger than ${formatSize(LIMITS.textBytes)}`);
    return decodeText(readFileSync(file));
  });
}

/** A workspace or package-manager settings file, ready to be parsed. */
export function readSettingsFile(file: string): Source | undefined {
  const text = readText(file);
  return text === undefined
    ? undefined
    : { file, text, code: 'CONFIG_INVALID', hint: 'Correct the file.' };
}

/** The manifest of the installed package in `dir`. */
export function readPackage(dir: string): Manifest | undefined {
  const file = join(dir, 'package.json');
  const text = readText(file);
  return text === undefined ? undefined : parsePublishedManifest(file, text);
}

/** `dir`, then each folder above it. */
export function ancestors(dir: string): string[] {
  const parent = dirname(dir);
  return parent === dir ? [dir] : [dir, ...ancestors(parent)];
}

/** The path from `from` to `to`, with `/`; `.` where they are the same. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

/** Whether `path` is `dir` or lies below it. */
export function isWithin(dir: string, path: string): boolean {
  return path === dir || path.startsWith(dir.endsWith(sep) ? dir : dir + sep);
}

const globLibrary = lazy((): typeof Glob => createRequire(import.meta.url)('tinyglobby'));

/** The files that match, by path from `options.cwd`. The library loads on first use. */
export function findFiles(pattern: string, options: Glob.GlobOptions): string[] {
  return globLibrary().globSync(pattern, { ...options, expandDirectories: false });
}

/** A folder's path with no link in it, or as it is given where it does not exist. */
export function realFolder(dir: string): string {
  return ifPresent(() => realpathSync(dir)) ?? dir;
}

/** `path` from the real folder `dir`, also where it is absolute and reaches `dir` through a link. */
export function resolveWithin(dir: string, path: string): string {
  const whole = resolve(dir, path);
  if (isWithin(dir, whole)) return whole;
  const alias = ancestors(whole).find((one) => realFolder(one) === dir);
  return alias === undefined ? whole : join(dir, relative(alias, whole));
}
