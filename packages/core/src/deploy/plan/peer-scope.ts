import { groupBy } from '../../control/memoize.ts';
import type { Lockfile } from '../../lockfile/lockfile.ts';
import { isPeer, type Edge, type LockedPackage } from '../../npm/graph.ts';

/** The chain of dependents by which a package was reached. They provide the package's peers. */
export interface Scope {
  /** The name that `pkg` was reached under. */
  name: string;
  pkg: LockedPackage;
  /** `undefined` for a direct dependency of the artifact. */
  parent: Scope | undefined;
}

/** The package that a chain of dependents gives for a peer. */
export interface Provider {
  /** The package's key in the lockfile. */
  key: string;
  /** The scope of the package's dependent; `undefined` where that is the artifact. */
  scope: Scope | undefined;
}

/** A peer floats if its version is the dependent's to decide, and not the lockfile's. */
export interface FloatingPeers {
  floats(peer: Edge): boolean;
  /** Whether some workspace or linked package has a peer of that name. */
  isWorkspacePeer(name: string): boolean;
  /**
   * The names of the floating peers that a package takes from its dependents, for itself or for
   * any package below it; `undefined` if there are none.
   */
  takenFromAbove(key: string): ReadonlySet<string> | undefined;
}

/** What a walk of the lockfile from an artifact's direct dependencies finds out about peers. */
interface PeerSurvey {
  peers: { pkg: LockedPackage; edge: Edge }[];
  /** The packages that depend on each package, by its key. */
  dependents: Map<string, LockedPackage[]>;
}

/** Looks up the chain for the nearest package that depends on `name`, or is itself called so. */
export function findProviderInScope(start: Scope | undefined, name: string): Provider | undefined {
  for (let scope = start; scope; scope = scope.parent) {
    const key = scope.pkg.edges.find((edge) => provides(edge, name))?.target;
    if (key !== undefined) return { key, scope };
    if (scope.name === name) return { key: scope.pkg.key, scope: scope.parent };
  }
  return undefined;
}

/**
 * Yarn records no peer bindings, so most of its peers float. Other managers do record them, but for
 * a workspace library they record the library's own devDependency. Following that would ship the
 * library's React beside the app's, so every peer that is bound to that version floats too.
 */
export function findFloatingPeers(lockfile: Lockfile, startKeys: string[]): FloatingPeers {
  const survey = surveyPeers(lockfile, startKeys);
  const workspacePeers = groupBy(
    survey.peers
      .filter(({ pkg }) => pkg.origin.type === 'folder' || pkg.peersFloat)
      .map(({ edge }) => edge),
    ({ name }) => name,
  );
  const floats = (peer: Edge): boolean =>
    !(lockfile.bindsPeers || peer.isBound) ||
    (workspacePeers.get(peer.name) ?? []).some((other) => mayBeBoundAlike(lockfile, peer, other));
  const namesByKey = findPeersTakenFromAbove(survey, floats);
  return {
    floats,
    isWorkspacePeer: (name) => workspacePeers.has(name),
    takenFromAbove: (key) => namesByKey.get(key),
  };
}

/** Two peers of one name may be bound alike unless the lockfile gives them different versions. */
function mayBeBoundAlike(lockfile: Lockfile, a: Edge, b: Edge): boolean {
  if (a.target === undefined || b.target === undefined) return true;
  return lockfile.get(a.target).version === lockfile.get(b.target).version;
}

function surveyPeers(lockfile: Lockfile, startKeys: string[]): PeerSurvey {
  const survey: PeerSurvey = { peers: [], dependents: new Map() };
  const reachedKeys = new Set(startKeys);
  for (const key of reachedKeys) {
    const pkg = lockfile.get(key);
    for (const edge of pkg.edges) {
      if (isPeer(edge)) survey.peers.push({ pkg, edge });
      if (edge.target === undefined || edge.kind === 'optional-peer') continue;
      reachedKeys.add(edge.target);
      const dependents = survey.dependents.get(edge.target);
      if (dependents) dependents.push(pkg);
      else survey.dependents.set(edge.target, [pkg]);
    }
  }
  return survey;
}

/** Passes each floating peer up from dependent to dependent, until one of them provides it. */
function findPeersTakenFromAbove(
  { peers, dependents }: PeerSurvey,
  floats: FloatingPeers['floats'],
): Map<string, Set<string>> {
  const namesByKey = new Map<string, Set<string>>();
  const queue = peers
    .filter(({ edge }) => floats(edge))
    .map(({ pkg, edge }) => ({ pkg, name: edge.name }));
  for (const { pkg, name } of queue) {
    const names = namesByKey.get(pkg.key) ?? new Set();
    if (names.has(name)) continue;
    names.add(name);
    namesByKey.set(pkg.key, names);
    for (const dependent of dependents.get(pkg.key) ?? []) {
      const isProvider =
        dependent.name === name || dependent.edges.some((edge) => provides(edge, name));
      if (!isProvider) queue.push({ pkg: dependent, name });
    }
  }
  return namesByKey;
}

function provides(edge: Edge, name: string): boolean {
  return edge.name === name && !isPeer(edge) && !edge.implied;
}
