// Notes a reference whose case is wrong. The walk then goes on with the real name, which is what a
// target that ignores case will find.
import { join, posix } from 'node:path';
import { foldName } from '../../model/name-collisions.ts';
import { relativePath } from '../../project/disk.ts';
import { ANY, type Load } from '../../trace/scan/script-scan.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { planSearch } from './match-files.ts';
import type { Place } from './place.ts';
import { addGap } from './ship-file.ts';
import type { Reference, Walk } from './walk.ts';

const LOAD_ENDINGS = ['', '.js', '.json', '.node', '/index.js'];

/** Checks a request that is known in full, and gives the real path if it is misspelled. */
export function checkRequestSpelling(
  walk: Walk,
  from: string,
  { pattern, by }: Pick<Load, 'pattern' | 'by'>,
  reference: Reference,
): string | undefined {
  if (pattern.includes(ANY) || reference.likelihood === LIKELIHOOD.guessed) return undefined;
  const location = walk.disk.misspellings.ofRequest(from, pattern, by);
  if (location !== undefined) addGap(walk, reference, 'case', location);
  return location;
}

/** Checks a relative request or path from `start`, and gives it as it should be spelled. */
export function correctSpelling(
  walk: Walk,
  start: Place,
  { pattern, by }: { pattern: string; by?: Load['by'] },
  reference: Reference,
): string {
  const isJudged = walk.disk.ignoresCase && reference.likelihood > LIKELIHOOD.guessed;
  if (!isJudged || reference.use === 'write') return pattern;
  const { folder, rest } = planSearch(start, pattern);
  const placedPath = rest === '' ? findPlacedPath(walk, folder, by !== undefined) : undefined;
  if (placedPath?.isExact) return pattern;
  if (placedPath) {
    addGap(walk, reference, 'case', join(walk.app.dir, placedPath.path));
    return `./${posix.relative(`/${start.path}`, `/${placedPath.path}`)}`;
  }
  const location =
    by !== undefined && rest === ''
      ? walk.disk.misspellings.ofRequest(start.location, pattern, by)
      : walk.disk.misspellings.ofPath(start.location, folder.location);
  if (location === undefined) return pattern;
  addGap(walk, reference, 'case', location);
  return `./${posix.join(relativePath(start.location, location), rest)}`;
}

/** What the bundler or `include` puts at a place, under any spelling. That comes first. */
function findPlacedPath(
  walk: Walk,
  place: Place,
  isLoad: boolean,
): { path: string; isExact: boolean } | undefined {
  if (place.home !== walk.app) return undefined;
  const candidates = (isLoad ? LOAD_ENDINGS : ['']).map((ending) => place.path + ending);
  const exactPath = candidates.find((path) => walk.placedFiles.has(path));
  if (exactPath !== undefined) return { path: exactPath, isExact: true };
  const [path] = candidates.flatMap((name) => walk.placedSpellings().get(foldName(name)) ?? []);
  return path === undefined ? undefined : { path, isExact: false };
}
