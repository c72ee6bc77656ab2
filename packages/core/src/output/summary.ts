import { statSync } from 'node:fs';
import { printable } from '../errors/redact.ts';
import { formatSize, isPackageManifest, type FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { Context } from '../project/context.ts';
import { relativePath } from '../project/disk.ts';

/** The one line that is logged for a finished artifact. */
export function summarize(
  { project, settings }: Context,
  plan: Plan,
  tree: FileTree,
  path: string,
  changed: boolean,
): string {
  let packages = 0;
  for (const file of tree.keys()) if (isPackageManifest(file)) packages++;
  const parts = [
    count(plan.dependencies.length, 'dependency', 'dependencies'),
    ...(settings.includeModules ? [count(packages, 'package', 'packages')] : []),
    count(tree.size, 'file', 'files'),
  ];
  const notes = [
    ...(settings.format === 'dir' ? [] : [formatSize(statSync(path).size)]),
    ...(changed ? [] : ['unchanged']),
  ];
  return printable(
    `${plan.name}: ${parts.join(', ')} in ${relativePath(project.dir, path)}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`,
  );
}

function count(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}
