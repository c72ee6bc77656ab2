import type { HostWarning } from '../../model/host.ts';
import type { Dependency } from '../../model/plan.ts';
import type { Reason } from '../../model/reasons.ts';
import { packageLabel, withTarget, type Edge, type PlannedPackage } from '../../npm/graph.ts';
import { findProvider, planPackage, type ClosureWalk } from './closure-walk.ts';
import { findProjectDeclaration } from './declarations.ts';
import type { Scope } from './peer-scope.ts';

/** The group is the name of the innermost package that a path lies in. */
const LIBRARY_IN_PATH = /.*node_modules\/((?:@[^/]+\/)?[^/]+)\//;

/** Gives the planned edge for a peer of `pkg`. The edge has no target if the peer does not ship. */
export function bindPeer(walk: ClosureWalk, peer: Edge, pkg: PlannedPackage, scope: Scope): Edge {
  const { name, target: lockedKey } = peer;
  if (peer.hasDefault && lockedKey !== undefined && !isDeclaredByDependent(walk, scope, name)) {
    // The default is an ordinary dependency of the package.
    return withTarget(
      { ...peer, kind: 'prod' },
      planPackage(walk, name, lockedKey, scope, pkg.key),
    );
  }

  const provider = findProvider(walk, scope.parent, name);
  if (!provider) addPeerToRoots(walk, peer, pkg);
  if (provider && mayBindTo(walk, peer, provider.key)) {
    return withTarget(peer, planPackage(walk, name, provider.key, provider.scope, pkg.key));
  }

  const edge = withTarget(peer, undefined);
  // If an optional peer did not ship, the package would load its dependent's version instead.
  if (provider && isOtherVersion(walk, provider.key, lockedKey)) edge.kind = 'peer';
  if (edge.kind === 'optional-peer') {
    walk.unboundOptionalPeers.push({ edge, lockedKey });
  } else if (lockedKey !== undefined && !walk.peerRoots.has(name)) {
    // No dependent has the version that the lockfile binds, so that version ships for this package.
    edge.target = planPackage(walk, name, lockedKey, scope.parent, pkg.key);
  }
  return edge;
}

/** An optional peer that ships for another reason keeps the binding that it has in the project. */
export function bindOptionalPeersThatShip({ unboundOptionalPeers, packages }: ClosureWalk): void {
  for (const { edge, lockedKey } of unboundOptionalPeers) {
    if (lockedKey !== undefined && packages.has(lockedKey)) edge.target = lockedKey;
  }
}

/** Whether the package's direct dependent, which may be the project itself, declares `name`. */
function isDeclaredByDependent(walk: ClosureWalk, { parent }: Scope, name: string): boolean {
  if (parent) return parent.pkg.edges.some((edge) => edge.name === name);
  return walk.rootKeys.has(name) || findProjectDeclaration(walk.project, name) !== undefined;
}

function isOtherVersion({ project }: ClosureWalk, key: string, lockedKey: string | undefined) {
  if (lockedKey === undefined) return false;
  return project.lockfile.get(key).version !== project.lockfile.get(lockedKey).version;
}

/** A floating peer accepts any version. A peer that does not float accepts only the locked one. */
function mayBindTo(walk: ClosureWalk, peer: Edge, key: string): boolean {
  return walk.floatingPeers.floats(peer) || key === peer.target;
}

/** Makes a peer that nothing provides a direct dependency, or warns that the project lacks it. */
function addPeerToRoots(walk: ClosureWalk, peer: Edge, pkg: PlannedPackage): void {
  const { name } = peer;
  if (walk.isExcluded(name) || walk.peerRoots.has(name) || walk.rootKeys.has(name)) return;
  // A workspace library would take this version too, if it became the direct dependency.
  if (walk.floatingPeers.isWorkspacePeer(name) && !walk.floatingPeers.floats(peer)) return;
  const root = planPeerRoot(walk, peer, pkg);
  if (root) walk.peerRoots.set(name, root);
  else if (peer.kind === 'peer') walk.warnings.push(createUnmetPeerWarning(pkg, peer));
}

function planPeerRoot(walk: ClosureWalk, peer: Edge, pkg: PlannedPackage): Dependency | undefined {
  const { project } = walk;
  const { name, spec } = peer;
  const isRequired = peer.kind === 'peer';
  const reasons: Reason[] = [{ type: 'peer', of: packageLabel(pkg) }];
  const declaration = findProjectDeclaration(project, name);
  if (declaration?.target !== undefined && mayBindTo(walk, peer, declaration.target)) {
    if (isRequired) return { ...declaration, kind: 'prod', reasons };
    // An optional peer ships only if the project has it as a production dependency.
    const isForProduction = declaration.kind === 'prod' || declaration.kind === 'optional';
    if (isForProduction) return { ...declaration, reasons };
  }
  if (!isRequired) return undefined;
  // Under Yarn, a peer that nobody declares is met by whatever was hoisted.
  const target =
    peer.target ??
    findPeerOfBundledDependent(walk, name, pkg) ??
    project.lockfile.find(name).find(({ hoisted }) => hoisted)?.key;
  return target === undefined ? undefined : { name, spec, kind: 'prod', target, reasons };
}

/** A library that was bundled is not in the plan, but is what gave the package its peer. */
function findPeerOfBundledDependent(
  { project, roots }: ClosureWalk,
  name: string,
  { source }: PlannedPackage,
): string | undefined {
  const libraryNames = roots
    .filter(({ target }) => target === source)
    .flatMap(({ reasons }) => reasons)
    .flatMap((reason) => (reason.type === 'import' ? (reason.importer ?? []) : []))
    .flatMap((importer) => LIBRARY_IN_PATH.exec(importer)?.[1] ?? []);
  return [...new Set(libraryNames)]
    .flatMap((libraryName) => project.lockfile.find(libraryName))
    .filter(({ edges }) => edges.some(({ target }) => target === source))
    .flatMap(({ edges }) => edges)
    .find((edge) => edge.name === name && edge.target !== undefined)?.target;
}

function createUnmetPeerWarning(pkg: PlannedPackage, { name, spec }: Edge): HostWarning {
  return {
    code: 'UNMET_PEER',
    // One fix serves all the packages that lack this peer.
    subject: name,
    message: `${packageLabel(pkg)} needs the peer ${name}@${spec}, which the project does not have, so it does not ship. Add it to dependencies, or to forceExclude if the runtime provides it.`,
  };
}
