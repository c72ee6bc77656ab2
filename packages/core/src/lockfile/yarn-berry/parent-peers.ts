// A package may have its own dependent as a peer, as Babel's helpers have @babel/core. To provide
// that peer, Yarn may make up a descriptor for the dependent, which then shows in the lockfile.
import { groupBy } from '../../control/memoize.ts';
import { compareText } from '../../encoding/json.ts';
import { isPeer, packageAt, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { BerryDocument } from './document.ts';

/** An entry as one dependency reaches it. */
export interface Arrival {
  pkg: PlannedPackage;
  /** The locator of the entry. */
  locator: string;
  /** The dependency's descriptor in the key of that entry. */
  descriptor: string;
  /** The dependent's key in the project's lockfile; `undefined` for the artifact itself. */
  dependentKey: string | undefined;
}

/** Lists the descriptors that Yarn makes up, each with the locator that it leads to. */
export function listMadeUpDescriptors(
  { version }: BerryDocument,
  graph: Graph,
  arrivals: Arrival[],
): Pick<Arrival, 'descriptor' | 'locator'>[] {
  const providers = arrivals.filter((arrival) => providesItself(graph, arrival));
  // Up to Yarn 3.0 the locator serves as the descriptor, and Yarn 3.1 makes up none.
  if (version === 4) return providers.map(({ locator }) => ({ locator, descriptor: locator }));
  const aliasedProviders = providers.filter(
    ({ descriptor, locator }) => nameOf(descriptor) !== nameOf(locator),
  );
  if (version === 5 || aliasedProviders.length === 0) return [];
  // Later Yarns put the package's own name before an alias's range, if they meet the alias first.
  const firstArrivals = findFirstArrivals(arrivals);
  return aliasedProviders
    .filter((arrival) => firstArrivals.get(arrival.locator) === arrival)
    .map(({ descriptor, locator }) => ({
      locator,
      descriptor: `${nameOf(locator)}@${splitDescriptor(descriptor).spec}`,
    }));
}

/** A package with peers of its own is provided as a virtual copy, which no lockfile lists. */
function providesItself(graph: Graph, { pkg, locator }: Arrival): boolean {
  const ownName = nameOf(locator);
  if (hasPeers(pkg) || pkg.edges.some(({ name }) => name === ownName)) return false;
  return pkg.edges.some(
    ({ target }) =>
      target !== undefined &&
      packageAt(graph, target).edges.some((edge) => isPeer(edge) && edge.name === ownName),
  );
}

/** Yarn walks depth first, in the order of the descriptors, and takes packages with peers last. */
function findFirstArrivals(arrivals: Arrival[]): Map<string, Arrival> {
  const sortedArrivals = arrivals.toSorted(
    (a, b) =>
      Number(hasPeers(a.pkg)) - Number(hasPeers(b.pkg)) || compareText(a.descriptor, b.descriptor),
  );
  const arrivalsByDependent = groupBy(sortedArrivals, ({ dependentKey }) => dependentKey);
  const listReversed = (key?: string): Arrival[] =>
    arrivalsByDependent.get(key)?.toReversed() ?? [];
  const firstArrivals = new Map<string, Arrival>();
  const stack = listReversed();
  for (let arrival = stack.pop(); arrival; arrival = stack.pop()) {
    if (firstArrivals.has(arrival.locator)) continue;
    firstArrivals.set(arrival.locator, arrival);
    stack.push(...listReversed(arrival.pkg.source));
  }
  return firstArrivals;
}

function hasPeers({ edges }: PlannedPackage): boolean {
  return edges.some(isPeer);
}

function nameOf(descriptor: string): string {
  return splitDescriptor(descriptor).name;
}
