// The cache has a folder for each kind of entry, and each entry is a file or folder inside that.
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  utimesSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { removeIfPossible } from '../disk/operations.ts';
import { systemCode } from '../errors/errors.ts';
import type { Settings } from '../options/settings.ts';
import { ifPresent, readText } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { clearIfAbandoned, clearLeftovers, isTemporary } from './leftovers.ts';

/** Raise this whenever the same inputs would give different output. */
const CACHE_VERSION = 'package-splitter-1';
const DEFAULT_LOCATION = 'node_modules/.cache/package-splitter';
const CACHE_LIMITS = { bytes: 2 ** 30, entries: 500 };
/** An entry that was used this recently may still be in use by another build. */
const IN_USE_MS = 15 * 60 * 1000;

/**
 * Creates the cache's folder and returns its path, or `undefined` if there is to be no cache. If
 * the default folder cannot be written, the build goes on without one, which only costs time. If a
 * folder that the user named cannot be written, that is an error.
 */
export function openCache(project: Project, { cache }: Settings): string | undefined {
  if (cache === false) return undefined;
  const isDefault = cache === true;
  const dir = resolve(project.dir, isDefault ? DEFAULT_LOCATION : cache, CACHE_VERSION);
  try {
    if (ifPresent(() => lstatSync(dir))?.isFile()) removeIfPossible(dir);
    mkdirSync(dir, { recursive: true });
    accessSync(dir, constants.W_OK);
    return realpathSync(dir);
  } catch (error) {
    if (isDefault && systemCode(error)) return undefined;
    throw error;
  }
}

/** Records that an entry was used just now, so that `trimCache` drops older entries first. */
export function markUsed(entry: string): void {
  ifPresent(() => utimesSync(entry, new Date(), new Date()));
}

/** Drops the entries that were used longest ago, until the cache is within its limits. */
export function trimCache(dir: string, limits = CACHE_LIMITS): void {
  const paths = listChildren(dir).flatMap(listChildren);
  clearLeftoversInCache(dir, paths);
  const newestFirst = paths
    .filter((path) => !isTemporary(path))
    .map((path) => ({ path, usedAt: ifPresent(() => lstatSync(path))?.mtimeMs ?? 0 }))
    .toSorted((a, b) => b.usedAt - a.usedAt);
  let totalBytes = 0;
  for (const [index, { path, usedAt }] of newestFirst.entries()) {
    totalBytes += readEntrySize(path);
    const isPastLimits = totalBytes > limits.bytes || index >= limits.entries;
    const isIdle = Date.now() - usedAt > IN_USE_MS;
    if (isPastLimits && isIdle) removeIfPossible(path);
  }
}

function listChildren(folder: string): string[] {
  const names = ifPresent(() => readdirSync(folder)) ?? [];
  return names.map((name) => join(folder, name));
}

function clearLeftoversInCache(cacheDir: string, paths: string[]): void {
  for (const path of paths) {
    clearIfAbandoned(path);
    // Most entries are renamed into place whole. The results of scanning scripts are replaced
    // inside their entry instead, so a killed build may have left a temporary folder in there.
    const holdsScriptScans = path.startsWith(join(cacheDir, 'facts-'));
    if (holdsScriptScans) clearLeftovers(path);
  }
}

function readEntrySize(entry: string): number {
  // An install records its size, because adding it up would take longer than an unchanged build.
  const recordedSize = Number(readText(join(entry, 'size')));
  if (recordedSize) return recordedSize;
  return ifPresent(() => lstatSync(join(entry, 'data')))?.size ?? 0;
}
