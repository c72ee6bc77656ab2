// Says what an artifact holds, in the project's own terms: paths from its folder, and package names.
import { resolve, sep } from 'node:path';
import type { Bundle } from '../../../model/bundle.ts';
import { inModules, type FileTree } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import { graphOf, type Plan } from '../../../model/plan.ts';
import { declaredEdges, isOptional, subgraph, type Graph } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { runsOn } from '../../../npm/platform.ts';
import type { Context } from '../../../project/context.ts';
import { isWithin, relativePath } from '../../../project/disk.ts';
import { targetPlatformOf } from '../../../project/this-platform.ts';
import { withoutExcluded } from '../../plan/without-excluded.ts';

/** An artifact whose files are final. */
export interface FinishedArtifact {
  context: Context;
  plan: Plan;
  bundle: Bundle;
  collected: {
    tree: FileTree;
    /** The files that tracing found no use for. */
    unreached: string[];
    /** What earlier steps skipped. A later step may have shipped it after all. */
    leftBehind: LeftBehind[];
  };
  /** The layer's node_modules, in which the artifact finds some of its packages. */
  layerModules?: FileTree | undefined;
  /** `tree` has no node_modules because nothing was installed, so the plan must stand in for it. */
  isForecast?: boolean;
}

const MODULES_PREFIX = 'node_modules/';
/** Stands for the files of a local package in a set of paths. No real name holds a NUL. */
const LOCAL_PACKAGE_MARK = '\0';

/** Adds the paths of the project that ship. Each folder above them is added with a closing slash. */
export function addHeldPaths(paths: Set<string>, artifact: FinishedArtifact): Set<string> {
  const { dir, root } = artifact.context.project;
  for (const [path, file] of artifact.collected.tree) {
    if (inModules(path)) continue;
    // A file that has the path of one in the project is a copy of it, or takes its place.
    addPath(paths, path);
    if ('link' in file) paths.add(`${path}/`);
    if ('source' in file) addPath(paths, pathFrom(dir, file.source));
  }
  for (const { origin } of artifact.plan.packages) {
    if (origin.type !== 'folder') continue;
    addPath(paths, `${pathFrom(dir, resolve(root, origin.path))}/${LOCAL_PACKAGE_MARK}`);
  }
  return paths;
}

/** Whether a record's path is among `heldPaths`, or ships inside a local package's tarball. */
export function isHeld(
  heldPaths: Set<string>,
  { kind, name }: Pick<LeftBehind, 'kind' | 'name'>,
): boolean {
  if (heldPaths.has(name)) return true;
  if (kind !== 'ignored' && kind !== 'file') return false;
  const folders = [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
  return folders.some((folder) => heldPaths.has(folder + LOCAL_PACKAGE_MARK));
}

/** Adds a path, and the folders above it. */
export function addPath(paths: Set<string>, path: string): void {
  let remainder = path;
  while (remainder !== '' && !paths.has(remainder)) {
    paths.add(remainder);
    remainder = remainder.slice(0, remainder.slice(0, -1).lastIndexOf('/') + 1);
  }
}

/** Does the work of `relativePath`, but much faster for a path inside `dir`. */
export function pathFrom(dir: string, path: string): string {
  const isPlainlyInside = sep === '/' && dir !== '/' && path !== dir && isWithin(dir, path);
  return isPlainlyInside ? path.slice(dir.length + 1) : relativePath(dir, path);
}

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
