import { subgraph, type Graph } from '../../npm/graph.ts';
import type { Settings } from '../../options/settings.ts';

/**
 * The packages that go into node_modules. A plan holds more than these, because a frozen install
 * refuses a lockfile that lacks an excluded or an implied dependency.
 */
export function withoutExcluded(graph: Graph, { isExcluded }: Settings): Graph {
  // An alias is excluded by its own name, and by that of its package.
  return subgraph(
    graph,
    (edge, pkg) => !edge.implied && !isExcluded(edge.name) && !isExcluded(pkg.name),
  );
}
