import { lazy } from '../../control/memoize.ts';
import type { Dependency } from '../../model/plan.ts';
import {
  findKeysReachedWithout,
  isLocal,
  packageLabel,
  type PlannedPackage,
} from '../../npm/graph.ts';

/**
 * Package managers take a tarball's path from the root manifest only. So this gives a direct
 * dependency for each local package that `roots` reach but do not list.
 */
export function planEmbeddedRoots(
  roots: Dependency[],
  packages: Map<string, PlannedPackage>,
): Dependency[] {
  const takenNames = new Set(roots.map(({ name }) => name));
  const listedSources = new Set(roots.map(({ target }) => packages.get(target ?? '')?.source));
  const requiredSources = lazy(() => {
    const requiredKeys = findKeysReachedWithout({ roots, packages }, 'optional');
    return new Set([...requiredKeys].map((key) => packages.get(key)?.source));
  });
  const embeddedRoots: Dependency[] = [];
  for (const dependent of packages.values()) {
    for (const edge of dependent.edges) {
      const pkg = packages.get(edge.target ?? '');
      if (!pkg || !isLocal(pkg) || listedSources.has(pkg.source)) continue;
      const name = findFreeName(edge.name, takenNames);
      takenNames.add(name);
      listedSources.add(pkg.source);
      embeddedRoots.push({
        name,
        spec: '',
        // A package for another platform, for one, must not fail the install.
        kind: requiredSources().has(pkg.source) ? 'prod' : 'optional',
        target: edge.target,
        reasons: [{ type: 'embedded', of: packageLabel(dependent) }],
      });
    }
  }
  return embeddedRoots;
}

/** The artifact may depend on another package of the same name, such as the registry's release. */
function findFreeName(preferredName: string, takenNames: Set<string>): string {
  let name = preferredName;
  while (takenNames.has(name)) name += '-local';
  return name;
}
