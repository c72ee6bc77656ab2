import { PackageSplitterError } from '../../errors/errors.ts';
import {
  packageAt,
  packageLabel,
  subgraph,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import {
  describePlatform,
  isNamedFor,
  platformInName,
  runsOn,
  type Platform,
} from '../../npm/platform.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** Refuses a lockfile that has a package's native code for other platforms, but not the target. */
export function checkTarget(
  project: Project,
  graph: Graph,
  { isExcluded }: Settings,
  target: Platform,
): void {
  const incompletePackages = [...graph.packages.values()].filter(({ edges }) =>
    edges.some(isUnmetOptional),
  );
  if (incompletePackages.length === 0) return;
  const shippedPackages = subgraph(
    graph,
    ({ name }, { platform }) => !isExcluded(name) && runsOn(platform, target),
  ).packages;
  for (const pkg of incompletePackages.filter(({ key }) => shippedPackages.has(key))) {
    const missingName = findMissingBinary(graph, pkg, isExcluded, target);
    if (missingName === undefined || project.lockfilePath === undefined) continue;
    const problem = `${packageLabel(pkg)} needs ${missingName} on ${describePlatform(target)}, which the lockfile lacks.`;
    throw new PackageSplitterError('TARGET_MISMATCH', problem, {
      file: project.lockfilePath,
      hint: "Write the lockfile anew with no node_modules present, so that it has every platform's packages.",
    });
  }
}

/** Whether the edge is an optional dependency that the lockfile has no package for. */
function isUnmetOptional({ kind, target }: Edge): boolean {
  return kind === 'optional' && target === undefined;
}

/** The optional dependency that seems to hold the binary for `target`, and is not locked. */
function findMissingBinary(
  graph: Graph,
  pkg: PlannedPackage,
  isExcluded: Settings['isExcluded'],
  target: Platform,
): string | undefined {
  const edges = pkg.edges.filter(({ kind, name }) => kind === 'optional' && !isExcluded(name));
  const lockedPlatforms = edges.flatMap((edge) =>
    edge.target === undefined ? [] : (packageAt(graph, edge.target).platform ?? []),
  );
  if (lockedPlatforms.some((limits) => runsOn(limits, target))) return undefined;

  const missingNames = edges.filter(isUnmetOptional).map(({ name }) => name);
  const nameForTarget = missingNames.find((name) => isNamedFor(name, target));
  if (nameForTarget !== undefined) return nameForTarget;
  // If a locked sibling is made for one processor, the package splits its binaries by platform.
  // A missing dependency whose name gives no platform may then be the one for the target.
  const hasBinaryPerProcessor = lockedPlatforms.some(({ cpu }) => cpu.length > 0);
  return hasBinaryPerProcessor ? missingNames.find((name) => !platformInName(name)) : undefined;
}
