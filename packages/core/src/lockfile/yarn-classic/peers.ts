// Yarn 1 often hoists a package above the version of a peer that its dependent has, and its
// lockfile does not show that. This matters only for a peer that is locked in several versions.
import { groupBy, memoize } from '../../control/memoize.ts';
import { isLocal, isPeer, type Edge, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import type { ClassicReader } from './read.ts';

/** Binds a peer to the version that the package loads in the project, if that is always one. */
export function bindInstalledPeer(
  { document, repository }: ClassicReader,
  { name, version }: { name: string; version: string },
  peer: Edge,
): Edge {
  const blocks = document.blocksByName().get(peer.name) ?? [];
  if (blocks.length < 2) return peer;
  const peerVersion = repository.installedPeer(name, version, peer.name);
  const block = blocks.find(({ fields }) => fields.version === peerVersion && fields.resolved);
  return block ? { ...peer, target: block.patterns[0], isBound: true } : peer;
}

/**
 * Returns a test for the peers that a package's dependents would give another version than the
 * planned one. Yarn takes dependencies from the lockfile, so such a peer is written as one.
 */
export function createPinTest(graph: Graph): (pkg: PlannedPackage, peer: Edge) => boolean {
  const packages = [...graph.packages.values()];
  const variantsBySource = groupBy(packages, ({ source }) => source);
  const sourceOf = (key = ''): string | undefined => graph.packages.get(key)?.source;
  const dependentsOf = memoize((key: string) => [
    ...(graph.roots.some(({ target }) => target === key) ? [undefined] : []),
    ...packages.filter(({ edges }) => edges.some((edge) => edge.target === key && !isPeer(edge))),
  ]);
  const namesakes = groupBy([...variantsBySource.values()], ([pkg]) => pkg?.name);
  return (pkg, { name, target = '' }) => {
    const peerPackage = graph.packages.get(target);
    if (!peerPackage || isLocal(peerPackage)) return false;
    if (namesakes.get(peerPackage.name)?.length === 1) return false;
    const isPlanned = (key: string | undefined): boolean => sourceOf(key) === peerPackage.source;
    // The variants of a package share one block, and so one list of dependencies.
    const variants = variantsBySource.get(pkg.source) ?? [];
    if (!variants.every(({ edges }) => isPlanned(findTarget(edges, name)))) return false;
    return variants
      .flatMap(({ key }) => dependentsOf(key))
      .some((dependent) => !isPlanned(findProvidedKey(graph, dependent, name)));
  };
}

/**
 * Yarn still gives the package its dependent's version of the peer, and of the two patterns keeps
 * the one that sorts last. No other spelling of a range sorts after `~>`.
 */
export function pinningRangeOf({ version }: PlannedPackage): string {
  return `~>${version}`;
}

/** What the nearest package up the chain of dependents, or else the artifact, has under `name`. */
function findProvidedKey(
  { packages, roots }: Graph,
  dependent: PlannedPackage | undefined,
  name: string,
): string | undefined {
  const chain = new Set(dependent && [dependent]);
  // A loop over a Set also visits the packages that are added while it runs.
  for (const pkg of chain) {
    const key = pkg.name === name ? pkg.key : findTarget(pkg.edges, name);
    if (key !== undefined) return key;
    const parent = packages.get(pkg.parent ?? '');
    if (parent) chain.add(parent);
  }
  return findTarget(roots, name);
}

function findTarget(edges: Edge[], name: string): string | undefined {
  return edges.find((edge) => edge.name === name)?.target;
}
