import { posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { shortList } from '../../errors/errors.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { namesInOwnModules } from '../../npm/bundled.ts';
import { packageLabel, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import { planLayout, type Placement } from '../../npm/hoist.ts';
import type { PackageFiles } from './package-files.ts';

/**
 * Lays `graph` out as a plain node_modules. The result holds no package manager's state files, and
 * is the same whichever manager installed the packages.
 */
export function layOutModules(
  graph: Graph,
  filesOf: (pkg: PlannedPackage) => PackageFiles,
  host: Host,
): FileTree {
  const tree: FileTree = new Map();
  const skippedLinks: string[] = [];
  const readFiles = memoize(filesOf);
  const bundledNamesOf = memoize((pkg: PlannedPackage) =>
    namesInOwnModules(readFiles(pkg).files.map(([path]) => path)),
  );
  for (const placement of planLayout(graph, bundledNamesOf)) {
    const { path, pkg, linkTo } = placement;
    if (linkTo) {
      tree.set(path, { link: posix.relative(posix.dirname(path), linkTo.path) });
      continue;
    }
    const packageFiles = readFiles(pkg);
    addPackage(tree, placement, packageFiles);
    for (const link of packageFiles.strayLinks) skippedLinks.push(`${packageLabel(pkg)}/${link}`);
  }
  if (skippedLinks.length > 0) {
    host.warn({
      code: 'LINK_SKIPPED',
      message: `These links lead out of their package, nowhere or in a circle, so they do not ship: ${shortList(skippedLinks)}.`,
    });
  }
  return tree;
}

/** Adds a package's files, and beside its folder its generated files and its links in `.bin`. */
function addPackage(
  tree: FileTree,
  { path: packagePath, name, parent }: Placement,
  { files, generated, bins }: PackageFiles,
): void {
  const modulesPath = parent ? `${parent.path}/${MODULES}` : MODULES;
  for (const [path, file] of files) tree.set(`${packagePath}/${path}`, file);
  for (const [path, file] of generated) tree.set(`${modulesPath}/${path}`, file);
  for (const [command, program] of bins) {
    const linkPath = `${modulesPath}/.bin/${command}`;
    // Where two packages have a command of one name, the first to be placed keeps it.
    if (!tree.has(linkPath)) tree.set(linkPath, { link: `../${name}/${program}` });
  }
}
