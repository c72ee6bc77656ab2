import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { graphOf } from '../../model/plan.ts';
import { packageLabel, subgraph, type Graph } from '../../npm/graph.ts';
import { omitsOptional } from '../../package-manager/driver.ts';
import { readInstalledGraph } from '../../project/installed-lockfile.ts';
import { isUnlocked } from '../../project/project.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';
import { withoutExcluded } from '../plan/without-excluded.ts';
import { locatePackages, type InstalledTree, type LocatedPackages } from './locate.ts';
import type { ModulesRequest } from './modules-request.ts';

/**
 * Finds an artifact's packages in the install in `dir`, and refuses an install that is not what was
 * planned. A frozen install that passes is no proof: Yarn 1 resolves whatever its lockfile lacks.
 */
export function checkInstall(
  request: ModulesRequest,
  dir: string,
  tree: InstalledTree,
): LocatedPackages {
  const { project, settings } = request.context;
  const located = locatePackages(readExpectedGraph(request, dir), tree, targetPlatformOf(settings));
  // The graph of an unlocked install is read from the install, and cannot show what that lacks.
  const missingRoots = isUnlocked(project, settings)
    ? request.plan.dependencies.filter(
        ({ name, kind }) => kind !== 'optional' && !tree.resolve(dir, name),
      )
    : [];
  const faults = [
    ...located.faults,
    ...missingRoots.map(({ name }) => `the artifact needs ${name}, but finds nothing`),
  ];
  if (faults.length === 0) return located;
  const problem = `The install succeeded, but its result is not what the project locked:\n  ${shortList(faults, '\n  ')}`;
  throw new PackageSplitterError('INSTALL_MISMATCH', problem, {
    file: project.lockfilePath ?? project.manifestFile,
    hint: "Install the project again to bring its lockfile up to date, and check packagerOptions.args and the package manager's user-level settings.",
  });
}

/** Warns of installed versions that the plan does not have, which an unlocked install can give. */
export function warnOfDrift({ context, plan }: ModulesRequest, installedGraph: Graph): void {
  const plannedLabels = new Set(plan.packages.map(packageLabel));
  const unplannedLabels = [...installedGraph.packages.values()]
    .map(packageLabel)
    .filter((label) => !plannedLabels.has(label));
  if (unplannedLabels.length === 0) return;
  context.host.warn({
    code: 'VERSION_DRIFT',
    message: `The install was not frozen, and chose versions that the project does not have: ${shortList(unplannedLabels)}.`,
  });
}

/** The packages that should ship: the planned ones, or those that an unlocked install chose. */
function readExpectedGraph({ context, plan }: ModulesRequest, dir: string): Graph {
  const { project, settings } = context;
  const fullGraph = isUnlocked(project, settings)
    ? readInstalledGraph(dir, plan.dependencies)
    : graphOf(plan);
  const graph = withoutExcluded(fullGraph, settings);
  if (!omitsOptional(settings.packagerOptions)) return graph;
  return subgraph(graph, ({ kind }) => kind !== 'optional');
}
