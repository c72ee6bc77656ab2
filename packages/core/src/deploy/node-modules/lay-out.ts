import { posix } from 'node:path';
import { shortList } from '../../errors/errors.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { packageLabel, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import { planLayout } from '../../npm/hoist.ts';
import type { PackageFiles } from './package-files.ts';

/** A plain node_modules for `graph`. It holds no installer's state, whoever installed the files. */
export function layOutModules(
  graph: Graph,
  filesOf: (pkg: PlannedPackage) => PackageFiles,
  host: Host,
): FileTree {
  const tree: FileTree = new Map();
  const skipped: string[] = [];
  for (const { path, pkg, parent, linkTo } of planLayout(graph)) {
    if (linkTo) {
      tree.set(path, { link: posix.relative(posix.dirname(path), linkTo.path) });
      continue;
    }
    const { files, bins, generated, strayLinks } = filesOf(pkg);
    const modules = parent ? `${parent.path}/${MODULES}` : MODULES;
    for (const [inner, file] of files) tree.set(`${path}/${inner}`, file);
    for (const [inner, file] of generated) tree.set(`${modules}/${inner}`, file);
    for (const [command, program] of bins) {
      const link = `${modules}/.bin/${command}`;
      if (!tree.has(link))
        tree.set(link, { link: `../${path.slice(modules.length + 1)}/${program}` });
    }
    skipped.push(...strayLinks.map((link) => `${packageLabel(pkg)}/${link}`));
  }
  if (skipped.length > 0) {
    host.warn({
      code: 'LINK_SKIPPED',
      message: `These links lead out of their package, nowhere or in a circle, so they do not ship: ${shortList(skipped)}.`,
    });
  }
  return tree;
}
