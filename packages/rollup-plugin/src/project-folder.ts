import { dirname, resolve } from 'node:path';
import type { PluginContext } from 'rollup';
import { isWithin, findNearestManifest, type Settings } from '@package-splitter/core';
import { entryIdsOf } from './module-graph.ts';

/**
 * The folder at which the search for the project starts, since Rollup has no project folder. It is
 * the working folder, unless all the entries belong to other packages.
 */
export function findProjectFolder(
  context: PluginContext,
  workingFolder: string,
  { packages }: Settings,
): string {
  const packagesFrom = packages && 'from' in packages ? packages.from : undefined;
  const workingPackage = findPackageAround(workingFolder);
  const candidates = entryIdsOf(context)
    .toSorted()
    .flatMap((id) => findOwningPackages(dirname(id), packagesFrom));
  if (workingPackage !== undefined && candidates.includes(workingPackage)) return workingFolder;
  return candidates[0] ?? workingFolder;
}

/** Rolldown has a `cwd` option, so its working folder may differ from that of the process. */
export function workingFolderOf(inputOptions: object): string {
  if ('cwd' in inputOptions && typeof inputOptions.cwd === 'string')
    return resolve(inputOptions.cwd);
  return resolve();
}

/**
 * The folders of the packages whose build `dir` may be part of, the likeliest first. A manifest
 * within a package's `packages.from` folder only marks a part to split off, so that outer package
 * comes before it.
 */
function findOwningPackages(dir: string, packagesFrom: string | undefined): string[] {
  const nearestPackage = findPackageAround(dir);
  if (nearestPackage === undefined) return [];
  const outerOwners: string[] = [];
  let outerPackage = findPackageAbove(nearestPackage);
  while (packagesFrom && outerPackage !== undefined) {
    if (isWithin(resolve(outerPackage, packagesFrom), nearestPackage))
      outerOwners.push(outerPackage);
    outerPackage = findPackageAbove(outerPackage);
  }
  return [...outerOwners, nearestPackage];
}

/** The nearest folder with a manifest, starting at `dir` itself. */
function findPackageAround(dir: string): string | undefined {
  const manifestFile = findNearestManifest(dir);
  return manifestFile === undefined ? undefined : dirname(manifestFile);
}

function findPackageAbove(dir: string): string | undefined {
  const parent = dirname(dir);
  return parent === dir ? undefined : findPackageAround(parent);
}
