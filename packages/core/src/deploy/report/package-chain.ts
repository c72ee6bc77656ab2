import type { PlannedPackage } from '../../npm/graph.ts';

/** The shortest chain of packages from a direct dependency down to `pkg`, with both ends. */
export function shortestChainTo(
  pkg: PlannedPackage | undefined,
  packagesByKey: ReadonlyMap<string, PlannedPackage>,
): PlannedPackage[] {
  if (!pkg) return [];
  const parent = packagesByKey.get(pkg.parent ?? '');
  return [...shortestChainTo(parent, packagesByKey), pkg];
}
