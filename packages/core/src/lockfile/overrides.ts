import { groupBy } from '../control/memoize.ts';
import { inRange, isLocal, packageAt, type Graph, type PlannedPackage } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import { registryRange } from '../npm/specifier.ts';
import type { PrunedGraph } from './lockfile.ts';

/** The packages of a graph, by each name that they are imported under. */
export function packagesByName(graph: Graph): (name: string) => PlannedPackage[] {
  const edges = [graph.roots, ...[...graph.packages.values()].map((pkg) => pkg.edges)].flat();
  const byName = groupBy(edges, ({ name }) => name);
  return (name) =>
    (byName.get(name) ?? []).flatMap(({ target }) =>
      target === undefined ? [] : packageAt(graph, target),
    );
}

/** Whether an override to `spec` can be what gave `pkg`. */
export function overrideFits(pkg: PlannedPackage, name: string, spec: string): boolean {
  if (isLocal(pkg)) return false;
  return registryRange(name, spec) ? inRange(pkg, name, spec) : pkg.origin.type !== 'registry';
}

/**
 * Managers refuse an override that differs from a direct dependency's own spec, so `manifest`
 * takes the override's. Gives `false` where it cannot, and the override has to be dropped.
 */
export function adoptOverride(
  graph: Graph,
  manifest: Manifest,
  name: string,
  spec: string,
): boolean {
  const target = graph.roots.find((edge) => edge.name === name)?.target;
  if (target === undefined) return true;
  if (!overrideFits(packageAt(graph, target), name, spec)) return false;
  for (const section of [
    manifest.dependencies,
    manifest.optionalDependencies,
    manifest.devDependencies,
  ]) {
    if (section?.[name] !== undefined) section[name] = spec;
  }
  return true;
}

/** One embedded package asks for another by version. These overrides keep that off the registry. */
export function embeddedOverrides(selection: PrunedGraph): Record<string, string> {
  if (selection.embedded.size === 0) return {};
  const named = packagesByName(selection);
  const overrides = selection.roots.flatMap(({ name, spec, target = '' }) => {
    const uses = named(name);
    const sole =
      uses.length > 1 &&
      uses.every(({ source }) => source === selection.packages.get(target)?.source);
    return selection.embedded.has(target) && sole ? [[name, spec] as const] : [];
  });
  return Object.fromEntries(overrides);
}
