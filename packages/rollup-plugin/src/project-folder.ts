import { dirname, isAbsolute, resolve } from 'node:path';
import type { PluginContext } from 'rollup';
import { isWithin, nearestManifest, type Settings } from '@package-splitter/core';

export function entriesOf(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter(
    (id) => isAbsolute(id) && context.getModuleInfo(id)?.isEntry,
  );
}

/** Rollup has no project folder. It is the working folder, unless the entries are another package's. */
export function searchStart(context: PluginContext, cwd: string, { packages }: Settings): string {
  const from = packages && 'from' in packages ? packages.from : undefined;
  const working = packageAround(cwd);
  const owners = entriesOf(context)
    .toSorted()
    .map((id) => ownersOf(dirname(id), from));
  if (working !== undefined && owners.flat().includes(working)) return cwd;
  return owners.flat()[0] ?? cwd;
}

/** The packages that `dir` may be built by, likeliest first. A manifest below `from` only marks a folder. */
function ownersOf(dir: string, from: string | undefined): string[] {
  const nearest = packageAround(dir);
  if (nearest === undefined) return [];
  const above: string[] = [];
  for (let one = packageAbove(nearest); from && one !== undefined; one = packageAbove(one))
    if (isWithin(resolve(one, from), nearest)) above.push(one);
  return [...above, nearest];
}

function packageAround(dir: string): string | undefined {
  const manifest = nearestManifest(dir);
  return manifest && dirname(manifest);
}

function packageAbove(dir: string): string | undefined {
  return dirname(dir) === dir ? undefined : packageAround(dirname(dir));
}
