// The walk comes before `exclude`, the scripts and the `files` hook, which can all remove files.
import { groupBy, memoize } from '../../control/memoize.ts';
import { createExcludeMatcher } from '../../files/included-files.ts';
import { listPackagesInTree } from '../../files/packages-in-tree.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Context } from '../../project/context.ts';
import { readPackage } from '../../project/disk.ts';
import type { Comparison } from './compare.ts';
import { modeOf } from './create-walk.ts';
import { judgeGaps } from './judge-gaps.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { mayDropFiles } from './may-drop.ts';
import { reportVerdicts } from './report-gaps.ts';
import type { Gap, NeededFile } from './walk.ts';

/** Throws or warns if the final `tree` lacks a file that one of its scripts names. */
export function checkNeededFiles(
  context: Context,
  artifactName: string,
  { neededFiles, bundle }: Comparison,
  tree: FileTree,
): void {
  const { settings } = context;
  if (!mayDropFiles(settings)) return;
  const isExcluded = createExcludeMatcher(settings.exclude);
  const pathsOf = createPathFinder(tree);
  // A script that is itself gone needs nothing.
  const goneScripts = new Set(
    neededFiles.filter((file) => isGone(pathsOf(file), tree)).map(({ location }) => location),
  );
  const gaps = neededFiles.flatMap((file): Gap[] => {
    const { reference, location, packageDir } = file;
    // Tracing checks the loads of packages' files itself.
    const isTraced = settings.modules === 'trace' && packageDir !== undefined;
    if (isTraced || !goneScripts.has(location) || goneScripts.has(reference.scriptLocation))
      return [];
    const cause = pathsOf(file).some(isExcluded) ? 'excluded' : 'dropped';
    return [{ reference, cause, location }];
  });
  reportVerdicts(context, artifactName, judgeGaps(context, gaps, modeOf(bundle)));
}

/** The paths in `tree` of the files that its scripts name. */
export function findNeededPaths(
  neededFiles: NeededFile[],
  tree: FileTree,
): { atStartUp: Set<string>; atAnyTime: Set<string> } {
  const pathsOf = createPathFinder(tree);
  const startUpFiles = neededFiles.filter(
    ({ reference }) => reference.likelihood === LIKELIHOOD.startUp,
  );
  return {
    atStartUp: new Set(startUpFiles.flatMap(pathsOf)),
    atAnyTime: new Set(neededFiles.flatMap(pathsOf)),
  };
}

/** A file of a package that is not in the tree at all has no paths, and is not this check's. */
function isGone(paths: string[], tree: FileTree): boolean {
  return paths.length > 0 && !paths.some((path) => tree.has(path));
}

/** Gives a function that finds a file's paths in the tree: one in each copy of its package. */
function createPathFinder(tree: FileTree): (file: NeededFile) => string[] {
  const labelOf = ({ name, version }: Manifest): string => `${name}@${version}`;
  const copiesByLabel = groupBy(listPackagesInTree(tree), ([, manifest]) => labelOf(manifest));
  const copiesOf = memoize(
    (dir: string) => copiesByLabel.get(labelOf(readPackage(dir) ?? {})) ?? [],
  );
  return ({ path, packageDir }) =>
    packageDir === undefined ? [path] : copiesOf(packageDir).map(([dir]) => `${dir}/${path}`);
}
