import type { Lockfile } from '../../lockfile/lockfile.ts';
import { isPeer, type Edge, type LockedPackage } from '../../npm/graph.ts';

/** The chain of dependents by which a package was reached. It says who provides its peers. */
export interface Scope {
  /** The name that `pkg` was reached under. */
  name: string;
  pkg: LockedPackage;
  /** `undefined` for a direct dependency of the artifact. */
  parent: Scope | undefined;
}

/** The nearest package up the chain that depends on `name`, or is it. */
export function findProvider(
  from: Scope | undefined,
  name: string,
): { key: string; scope: Scope | undefined } | undefined {
  for (let scope = from; scope; scope = scope.parent) {
    const key = scope.pkg.edges.find((edge) => provides(edge, name))?.target;
    if (key !== undefined) return { key, scope };
    if (scope.name === name) return { key: scope.pkg.key, scope: scope.parent };
  }
  return undefined;
}

export interface FloatingPeers {
  /** Whether the dependent decides this peer, and not the lockfile. */
  floats(edge: Edge): boolean;
  /** The floating peers that a package, or any below it, takes from above. */
  takenFromAbove(key: string): ReadonlySet<string> | undefined;
}

/**
 * Yarn records no peer bindings. Other managers do, but for a workspace library they record its
 * own devDependency; following that would ship the library's React beside the app's.
 */
export function findFloatingPeers(lockfile: Lockfile, starts: string[]): FloatingPeers {
  const reached = new Set(starts);
  const dependents = new Map<string, LockedPackage[]>();
  const rebound = new Set<string>();
  const peers: [LockedPackage, Edge][] = [];
  for (const key of reached) {
    const pkg = lockfile.get(key);
    for (const edge of pkg.edges) {
      if (isPeer(edge)) peers.push([pkg, edge]);
      if (isPeer(edge) && pkg.origin.type === 'folder') rebound.add(edge.name);
      if (edge.target === undefined || edge.kind === 'optional-peer') continue;
      reached.add(edge.target);
      const known = dependents.get(edge.target);
      if (known) known.push(pkg);
      else dependents.set(edge.target, [pkg]);
    }
  }
  const floats = (edge: Edge): boolean => !lockfile.bindsPeers || rebound.has(edge.name);
  const taken = new Map<string, Set<string>>();
  const queue = peers.filter(([, edge]) => floats(edge)).map(([pkg, { name }]) => ({ pkg, name }));
  for (const { pkg, name } of queue) {
    const names = taken.get(pkg.key) ?? new Set();
    if (names.has(name)) continue;
    taken.set(pkg.key, names.add(name));
    for (const dependent of dependents.get(pkg.key) ?? []) {
      const own = dependent.edges.some((edge) => provides(edge, name));
      if (!own && dependent.name !== name) queue.push({ pkg: dependent, name });
    }
  }
  return { floats, takenFromAbove: (key) => taken.get(key) };
}

function provides(edge: Edge, name: string): boolean {
  return edge.name === name && !isPeer(edge) && !edge.implied;
}
