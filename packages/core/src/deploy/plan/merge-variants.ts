import { groupBy } from '../../control/memoize.ts';
import { packageLabel, withTarget, type Edge, type PlannedPackage } from '../../npm/graph.ts';

/**
 * Makes one package of the `candidates` that are the same code and do not disagree on a dependency.
 * An optional peer that only one dependent provides is no reason for two copies, each with its own
 * state. Gives the key that each key has become.
 */
export function mergeVariants(
  packages: Map<string, PlannedPackage>,
  candidates: PlannedPackage[],
): (key: string) => string {
  const identity = (pkg: PlannedPackage): string =>
    JSON.stringify([packageLabel(pkg), pkg.origin, pkg.patches]);
  let groups = [...groupBy(candidates, identity).values()].filter((group) => group.length > 1);
  let leaders = new Map<string, string>();
  const leaderOf = (key: string): string => leaders.get(key) ?? key;
  const agree = (a: PlannedPackage, b: PlannedPackage): boolean =>
    a.edges.every((edge) => {
      const other = counterpart(b, edge)?.target;
      return (
        edge.target === undefined ||
        other === undefined ||
        leaderOf(edge.target) === leaderOf(other)
      );
    });

  // All are taken to be one at first, so that copies in a cycle can agree by way of each other.
  for (let before = -1; groups.length !== before;) {
    before = groups.length;
    leaders = new Map(
      groups.flatMap((group) => group.map(({ key }) => [key, group[0]?.key ?? key] as const)),
    );
    groups = groups.flatMap((group) => {
      const parts: PlannedPackage[][] = [];
      for (const pkg of group) {
        const part = parts.find((members) => members.every((member) => agree(member, pkg)));
        if (part) part.push(pkg);
        else parts.push([pkg]);
      }
      return parts;
    });
  }
  if (leaders.size === 0) return leaderOf;

  for (const [leader, ...others] of groups) {
    for (const other of others) packages.delete(other.key);
    if (!leader) continue;
    leader.edges = leader.edges.map((edge) =>
      withTarget(
        edge,
        edge.target ?? others.map((other) => counterpart(other, edge)?.target).find(Boolean),
      ),
    );
  }
  for (const pkg of packages.values()) {
    pkg.parent &&= leaderOf(pkg.parent);
    pkg.edges = pkg.edges.map((edge) => withTarget(edge, edge.target && leaderOf(edge.target)));
  }
  return leaderOf;
}

function counterpart(pkg: PlannedPackage, { name, implied }: Edge): Edge | undefined {
  return pkg.edges.find((edge) => edge.name === name && edge.implied === implied);
}
