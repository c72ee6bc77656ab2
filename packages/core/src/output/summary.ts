import type { Context } from '../model/context.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import { relativePath } from '../project/disk.ts';

const PACKAGE_MANIFEST = /(?:^|\/)node_modules\/(?:@[^/]+\/)?[^/]+\/package\.json$/;

/** The one line that is logged for a finished artifact. */
export function summarize({ project }: Context, plan: Plan, tree: FileTree, path: string): string {
  let packages = 0;
  for (const file of tree.keys())
    if (file.endsWith('.json') && PACKAGE_MANIFEST.test(file)) packages++;
  const parts = [
    count(plan.dependencies.length, 'dependency', 'dependencies'),
    count(packages, 'package', 'packages'),
    count(tree.size, 'file', 'files'),
  ];
  return `${plan.name}: ${parts.join(', ')} in ${relativePath(project.dir, path)}`;
}

function count(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}
