// What the sources of a bundle say about it. Bundling moves code away from the files beside it.
import { join, sep } from 'node:path';
import { MODULES } from '../../model/file-tree.ts';
import { isWithin } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import type { Place } from './place.ts';
import type { Walk } from './walk.ts';

/** Whether any of a package's code is in the bundle. */
export function isBundledPackage(walk: Walk, name: string): boolean {
  const dir = walk.disk.findPackage(walk.context.project.modulesDir, name);
  const installedPart = `${sep}${join(MODULES, name)}${sep}`;
  return [...walk.bundledSources()].some(
    (source) => source.includes(installedPart) || (dir !== undefined && isWithin(dir, source)),
  );
}

/** Whether the user's own sources name a place, and the bundler has not taken it in. */
export function isSpelledInAppSource(walk: Walk, { location, path }: Place): boolean {
  const sources = walk.bundledSources();
  if (sources.has(location)) return false;
  const ownSources = [...sources].filter((source) => packageDirOf(source) === undefined);
  return ownSources.some((source) => walk.readSource(source).includes(path));
}
