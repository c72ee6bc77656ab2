import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import { systemCode } from '../errors/errors.ts';
import type { Settings } from '../options/settings.ts';
import { ifPresent, readText } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { clearIfAbandoned, clearLeftovers, isTemporary } from './leftovers.ts';

/** It changes whenever the same inputs would give other output. */
const CACHE_VERSION = 'package-splitter-1';
const LIMITS = { bytes: 2 ** 30, entries: 500 };
/** What was used this recently may be in use by another build. */
const IN_USE_MS = 15 * 60 * 1000;

/** The cache's folder. The default one is skipped where it cannot be written, which only costs time. */
export function openCache(project: Project, { cache }: Settings): string | undefined {
  if (cache === false) return undefined;
  const dir = resolve(
    project.dir,
    cache === true ? 'node_modules/.cache/package-splitter' : cache,
    CACHE_VERSION,
  );
  try {
    if (ifPresent(() => lstatSync(dir))?.isFile()) rmSync(dir);
    mkdirSync(dir, { recursive: true });
    accessSync(dir, constants.W_OK);
    return realpathSync(dir);
  } catch (error) {
    if (cache === true && systemCode(error)) return undefined;
    throw error;
  }
}

/** Keeps a cache entry from being the next one dropped. */
export function markUsed(entry: string): void {
  ifPresent(() => utimesSync(entry, new Date(), new Date()));
}

/** Drops the entries that were used longest ago, until the cache is within its limits. */
export function trimCache(dir: string, limits = LIMITS): void {
  const inside = (folder: string): string[] =>
    (ifPresent(() => readdirSync(folder)) ?? []).map((name) => join(folder, name));
  const paths = inside(dir).flatMap(inside);
  for (const path of paths) {
    clearIfAbandoned(path);
    // What tracing found is replaced inside its entry. Other entries are renamed into place whole.
    if (path.startsWith(join(dir, 'facts-'))) clearLeftovers(path);
  }
  const entries = paths
    .filter((path) => !isTemporary(path))
    .map((path) => ({ path, usedAt: ifPresent(() => lstatSync(path))?.mtimeMs ?? 0 }))
    .toSorted((a, b) => b.usedAt - a.usedAt);
  let bytes = 0;
  for (const [index, { path, usedAt }] of entries.entries()) {
    // An install notes its size, since adding it up would take longer than an unchanged build.
    bytes +=
      Number(readText(join(path, 'size'))) ||
      (ifPresent(() => lstatSync(join(path, 'data')))?.size ?? 0);
    const over = bytes > limits.bytes || index >= limits.entries;
    if (over && Date.now() - usedAt > IN_USE_MS) rmSync(path, { recursive: true, force: true });
  }
}

/** Remembers what was last written to `output`, so that the same is not written again. */
export function openOutputStamp(cacheDir: string | undefined, output: string) {
  const file = cacheDir && join(cacheDir, 'outputs', fingerprint([output]));
  return {
    /** `written` is called only if the inputs match. */
    matches(inputs: string, written: () => string): boolean {
      const [oldInputs, oldWritten] = (file && readText(file)?.split('\n')) || [];
      if (file) markUsed(file);
      return oldInputs === inputs && oldWritten === written();
    },
    save(inputs: string, written: string): void {
      if (!file) return;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${inputs}\n${written}`);
    },
  };
}
