import { closeSync, existsSync, openSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import type * as Glob from 'tinyglobby';
import { systemCode } from '../model/errors.ts';
import { lazy } from '../model/lookup.ts';
import { parsePublishedManifest, type Manifest } from '../model/manifest.ts';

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
  const bytes = existsSync(file) ? ifPresent(() => readFileSync(file)) : undefined;
  if (!bytes) return undefined;
  const mark = bytes.length > 1 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xff_fe || mark === 0xfe_ff)
    return new TextDecoder(mark === 0xff_fe ? 'utf-16le' : 'utf-16be').decode(bytes);
  return bytes.toString('utf8', mark === 0xef_bb ? 3 : 0);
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
