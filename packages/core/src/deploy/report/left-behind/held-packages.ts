// Says which packages an artifact holds, by the names under which they are installed.
import { lazy } from '../../../control/memoize.ts';
import { graphOf } from '../../../model/plan.ts';
import { declaredEdges, isOptional, subgraph, type Graph } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { runsOn } from '../../../npm/platform.ts';
import { targetPlatformOf } from '../../../project/this-platform.ts';
import { withoutExcluded } from '../../plan/without-excluded.ts';
import type { FinishedArtifact } from './finished-artifact.ts';

const MODULES_PREFIX = 'node_modules/';

export function listProductionDependencies(manifest: Manifest): string[] {
  return declaredEdges(manifest)
    .filter(({ kind }) => kind === 'prod' || kind === 'optional')
    .map(({ name }) => name);
}

/** The names under which packages ship, at any depth. */
export function listHeldPackages(artifact: FinishedArtifact): Set<string> {
  const { context, plan, collected, layerModules, isForecast } = artifact;
  // The install that fills such an artifact later brings all that its lockfile has.
  if (context.settings.modules === 'none') return listNames(graphOf(plan));
  if (isForecast) return listExpectedPackages(artifact);

  const names = listPackagesOfPaths(collected.tree.keys());
  if (!layerModules) return names;
  const namesInLayer = listPackagesOfPaths(layerModules.keys());
  for (const name of listExpectedPackages(artifact)) {
    if (namesInLayer.has(name)) names.add(name);
  }
  return names;
}

/** Gives those of `names` that do not ship. Most are settled without a pass over all the files. */
export function withoutHeldPackages(names: string[], artifact: FinishedArtifact): string[] {
  const { plan, collected } = artifact;
  const getHeldNames = lazy(() => listHeldPackages(artifact));
  return names.filter((name) => {
    if (collected.tree.has(`${MODULES_PREFIX}${name}/package.json`)) return false;
    const isPlanned = [plan.dependencies, plan.packages].some((list) =>
      list.some((planned) => planned.name === name),
    );
    return !isPlanned || !getHeldNames().has(name);
  });
}

/** The packages that node_modules gets before tracing, going by the plan alone. */
function listExpectedPackages({ context: { settings }, plan }: FinishedArtifact): Set<string> {
  const platform = targetPlatformOf(settings);
  const graph = withoutExcluded(graphOf(plan), settings);
  return listNames(
    subgraph(graph, (edge, pkg) => !isOptional(edge) || runsOn(pkg.platform, platform)),
  );
}

/** The names under which a graph's packages are installed. An optional peer brings none. */
export function listNames({ roots, packages }: Graph): Set<string> {
  const edges = [...packages.values()]
    .flatMap((pkg) => pkg.edges)
    .filter(({ target, kind }) => target !== undefined && kind !== 'optional-peer');
  return new Set([...roots, ...edges].map(({ name }) => name));
}

/** The names of the innermost packages that hold these paths, which use `/`. */
export function listPackagesOfPaths(paths: Iterable<string>): Set<string> {
  const names = new Set<string>();
  let lastFolder: string | undefined;
  for (const path of paths) {
    // A package's files come one after another, and a build may have a million of them.
    const isInLastFolder = lastFolder !== undefined && path.startsWith(lastFolder);
    if (isInLastFolder && !path.includes(MODULES_PREFIX, lastFolder?.length)) continue;
    const [folder, name] = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/.][^/]*)\/?/.exec(path) ?? [];
    lastFolder = folder?.endsWith('/') ? folder : undefined;
    if (name !== undefined) names.add(name);
  }
  return names;
}
