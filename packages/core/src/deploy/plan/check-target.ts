import { PackageSplitterError } from '../../errors/errors.ts';
import { packageAt, packageLabel, subgraph, type Graph } from '../../npm/graph.ts';
import {
  describePlatform,
  isNamedFor,
  platformInName,
  runsOn,
  type Platform,
} from '../../npm/platform.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';

/** Refuses a lockfile that has a package's native code for other platforms, but not for the target. */
export function checkTarget(
  project: Project,
  graph: Graph,
  { isExcluded }: Settings,
  target: Platform,
): void {
  const suspects = [...graph.packages.values()].filter(({ edges }) =>
    edges.some((edge) => edge.kind === 'optional' && edge.target === undefined),
  );
  if (suspects.length === 0) return;
  const shipped = subgraph(
    graph,
    ({ name }, { platform }) => !isExcluded(name) && runsOn(platform, target),
  ).packages;
  for (const pkg of suspects.filter(({ key }) => shipped.has(key))) {
    const optional = pkg.edges.filter(({ kind, name }) => kind === 'optional' && !isExcluded(name));
    const missing = optional.filter((edge) => edge.target === undefined).map(({ name }) => name);
    const limits = optional.flatMap((edge) =>
      edge.target === undefined ? [] : (packageAt(graph, edge.target).platform ?? []),
    );
    if (limits.some((one) => runsOn(one, target))) continue;
    // Where names say nothing, a sibling that is made for one processor shows what the others are.
    const unnamed = limits.some(({ cpu }) => cpu.length > 0)
      ? missing.find((name) => !platformInName(name))
      : undefined;
    const wanted = missing.find((name) => isNamedFor(name, target)) ?? unnamed;
    if (wanted === undefined || project.lockfilePath === undefined) continue;
    const problem = `${packageLabel(pkg)} needs ${wanted} on ${describePlatform(target)}, which the lockfile lacks.`;
    throw new PackageSplitterError('TARGET_MISMATCH', problem, {
      file: project.lockfilePath,
      hint: "Write the lockfile anew with no node_modules present, so that it has every platform's packages.",
    });
  }
}
