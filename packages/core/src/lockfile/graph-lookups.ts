import { groupBy } from '../control/memoize.ts';
import { packageAt, type Edge, type Graph, type PlannedPackage } from '../npm/graph.ts';
import { splitDescriptor } from '../npm/specifier.ts';

/** Gives the target of each edge with that name, so one package may be listed several times. */
export type ImportLookup = (name: string) => PlannedPackage[];

/** Whether the graph has a package of the name in `selector`, which is `name` or `name@range`. */
export type ShippedTest = (selector: string) => boolean;

/** Looks packages up by the name that they are imported under, which may be an alias. */
export function createImportLookup(graph: Graph): ImportLookup {
  const edgesByName = groupBy(allEdgesOf(graph), ({ name }) => name);
  return (name) => {
    const edges = edgesByName.get(name) ?? [];
    return edges.flatMap(({ target }) => (target === undefined ? [] : packageAt(graph, target)));
  };
}

export function createShippedTest(graph: Graph): ShippedTest {
  const names = packageNamesOf(graph);
  return (selector) => names.has(splitDescriptor(selector).name);
}

export function packageNamesOf({ packages }: Graph): Set<string> {
  return new Set([...packages.values()].map(({ name }) => name));
}

export function allEdgesOf({ roots, packages }: Graph): Edge[] {
  const packageEdges = [...packages.values()].map((pkg) => pkg.edges);
  return [roots, ...packageEdges].flat();
}
