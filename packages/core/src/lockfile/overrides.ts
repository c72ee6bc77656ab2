import { isInRange, isLocal, packageAt, type Graph, type PlannedPackage } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import { registryRange } from '../npm/specifier.ts';
import { createImportLookup } from './graph-lookups.ts';
import type { PrunedGraph } from './lockfile.ts';

/** Whether overriding `name` with `spec` could have resolved to `pkg`. */
export function fitsOverride(pkg: PlannedPackage, name: string, spec: string): boolean {
  if (isLocal(pkg)) return false;
  return registryRange(name, spec) ? isInRange(pkg, name, spec) : pkg.origin.type !== 'registry';
}

/**
 * Package managers refuse an override that differs from the spec of a direct dependency, so this
 * changes that spec in `manifest` to the override's. Returns `false` if the direct dependency does
 * not fit the override, in which case the caller has to drop the override.
 */
export function adoptOverride(
  graph: Graph,
  manifest: Manifest,
  name: string,
  spec: string,
): boolean {
  const target = graph.roots.find((edge) => edge.name === name)?.target;
  if (target === undefined) return true;
  if (!fitsOverride(packageAt(graph, target), name, spec)) return false;
  const { dependencies, optionalDependencies, devDependencies } = manifest;
  for (const section of [dependencies, optionalDependencies, devDependencies]) {
    if (section?.[name] !== undefined) section[name] = spec;
  }
  return true;
}

/**
 * One embedded package depends on another by version, which would send the package manager to the
 * registry. These overrides point such dependencies at the tarball instead.
 */
export function planEmbeddedOverrides(graph: PrunedGraph): Record<string, string> {
  if (graph.embedded.size === 0) return {};
  const importedAs = createImportLookup(graph);
  const overrides: [string, string][] = [];
  for (const { name, spec, target = '' } of graph.roots) {
    const importedPackages = importedAs(name);
    const embeddedSource = graph.packages.get(target)?.source;
    const hasOtherDependents = importedPackages.length > 1;
    // An override applies to every use of the name, so all of them have to mean this package.
    const hasOneMeaning = importedPackages.every(({ source }) => source === embeddedSource);
    if (graph.embedded.has(target) && hasOtherDependents && hasOneMeaning) {
      overrides.push([name, spec]);
    }
  }
  return Object.fromEntries(overrides);
}
