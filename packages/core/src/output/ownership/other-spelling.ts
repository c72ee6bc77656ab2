// Where a disk ignores case, a recorded path and a new one may be two spellings of one file. To
// remove the old path as stale would then remove the new file.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../control/memoize.ts';
import { renameAtomically } from '../../disk/operations.ts';
import { foldName } from '../../model/name-collisions.ts';
import { ifPresent } from '../../project/disk.ts';

/** Gives a function that finds which of `paths` is another spelling of a path in `dir`. */
export function createSpellingFinder(
  dir: string,
  paths: Iterable<string>,
): (path: string) => string | undefined {
  const pathsByKey = groupBy(paths, foldName);
  return (path) =>
    pathsByKey
      .get(foldName(path))
      ?.find((other) => other !== path && isSameEntry(dir, other, path));
}

/** Whether two paths in `dir` lead to the same place, or one of them lies inside the other. */
export function overlap(dir: string, firstPath: string, secondPath: string): boolean {
  const [first, second] = [firstPath.split('/'), secondPath.split('/')];
  const depth = Math.min(first.length, second.length);
  const [firstTop, secondTop] = [first.slice(0, depth).join('/'), second.slice(0, depth).join('/')];
  if (firstTop === secondTop) return true;
  return foldName(firstTop) === foldName(secondTop) && isSameEntry(dir, firstTop, secondTop);
}

/** Gives a file and its folders their new spelling. Writing to it would keep the old one. */
export function respell(dir: string, oldPath: string, newPath: string): void {
  const oldNames = oldPath.split('/');
  let parent = dir;
  for (const [index, name] of newPath.split('/').entries()) {
    const oldName = oldNames[index] ?? name;
    if (oldName !== name) renameAtomically(join(parent, oldName), join(parent, name));
    parent = join(parent, name);
  }
}

/** Windows's file ids are too large for a number. */
function isSameEntry(dir: string, firstPath: string, secondPath: string): boolean {
  const [first, second] = [firstPath, secondPath].map((path) =>
    ifPresent(() => lstatSync(join(dir, path), { bigint: true })),
  );
  return first !== undefined && first.ino === second?.ino;
}
