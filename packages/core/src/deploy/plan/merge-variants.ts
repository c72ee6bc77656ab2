import { groupBy } from '../../control/memoize.ts';
import { packageLabel, withTarget, type Edge, type PlannedPackage } from '../../npm/graph.ts';

/** Variants that become one package. The first is the leader, whose key that package keeps. */
type Group = PlannedPackage[];

type LeaderOf = (key: string) => string;

/**
 * Merges, within `packages`, those `variants` that are the same code and do not disagree on any
 * dependency. An optional peer that only one dependent provides is no reason to ship two copies,
 * each with its own state. Gives a function from a package's key to its key after the merge.
 */
export function mergeVariants(
  packages: Map<string, PlannedPackage>,
  variants: PlannedPackage[],
): LeaderOf {
  const candidates = [...groupBy(variants, identifyCode).values()].filter(
    (group) => group.length > 1,
  );
  if (candidates.length === 0) return (key) => key;

  const groups = splitUntilAgreed(candidates);
  const leaderOf = createLeaderLookup(groups);
  for (const group of groups) mergeIntoLeader(packages, group);
  for (const pkg of packages.values()) {
    if (pkg.parent) pkg.parent = leaderOf(pkg.parent);
    pkg.edges = pkg.edges.map((edge) => withTarget(edge, edge.target && leaderOf(edge.target)));
  }
  return leaderOf;
}

function identifyCode(pkg: PlannedPackage): string {
  return JSON.stringify([packageLabel(pkg), pkg.origin, pkg.patches]);
}

/**
 * Starts by assuming that each group is one package, so that variants in a cycle can agree by way
 * of each other. Splitting a group can make its dependents disagree, so the splitting repeats.
 */
function splitUntilAgreed(candidates: Group[]): Group[] {
  let groups = candidates;
  for (;;) {
    const leaderOf = createLeaderLookup(groups);
    const splitGroups = groups.flatMap((group) => splitByAgreement(group, leaderOf));
    if (splitGroups.length === groups.length) return groups;
    groups = splitGroups;
  }
}

function createLeaderLookup(groups: Group[]): LeaderOf {
  const leaderKeys = new Map<string, string>();
  for (const group of groups) {
    for (const { key } of group) leaderKeys.set(key, group[0]?.key ?? key);
  }
  return (key) => leaderKeys.get(key) ?? key;
}

function splitByAgreement(group: Group, leaderOf: LeaderOf): Group[] {
  const parts: Group[] = [];
  for (const pkg of group) {
    const part = parts.find((members) => members.every((member) => agree(member, pkg, leaderOf)));
    if (part) part.push(pkg);
    else parts.push([pkg]);
  }
  return parts;
}

/** Two variants agree unless both resolve the same dependency, and to different packages. */
function agree(a: PlannedPackage, b: PlannedPackage, leaderOf: LeaderOf): boolean {
  return a.edges.every((edge) => {
    const targetInB = findTargetOfSameEdge(b, edge);
    if (edge.target === undefined || targetInB === undefined) return true;
    return leaderOf(edge.target) === leaderOf(targetInB);
  });
}

/** The leader takes over each binding that it lacks and a follower has. */
function mergeIntoLeader(packages: Map<string, PlannedPackage>, group: Group): void {
  const [leader, ...followers] = group;
  if (!leader) return;
  for (const { key } of followers) packages.delete(key);
  leader.edges = leader.edges.map((edge) => {
    const target =
      edge.target ?? followers.map((pkg) => findTargetOfSameEdge(pkg, edge)).find(Boolean);
    return withTarget(edge, target);
  });
}

function findTargetOfSameEdge(pkg: PlannedPackage, { name, implied }: Edge): string | undefined {
  return pkg.edges.find((edge) => edge.name === name && edge.implied === implied)?.target;
}
