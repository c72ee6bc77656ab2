import { statSync } from 'node:fs';
import { printable } from '../errors/redact.ts';
import { archiveFormatOf } from '../formats/archive-formats.ts';
import { formatSize, isPackageManifest, type FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { Context } from '../project/context.ts';
import { relativePath } from '../project/disk.ts';

/**
 * The line that is logged for a finished artifact, such as
 * `app: 1 dependency, 3 packages, 40 files in artifacts/app.zip (12 kB, unchanged)`.
 */
export function formatSummary(
  { project, settings }: Context,
  plan: Plan,
  tree: FileTree,
  path: string,
  changed: boolean,
): string {
  const counts = [formatCount(plan.dependencies.length, 'dependency', 'dependencies')];
  if (settings.includeModules) counts.push(formatCount(countPackages(tree), 'package', 'packages'));
  counts.push(formatCount(tree.size, 'file', 'files'));

  const notes: string[] = [];
  const isArchive = archiveFormatOf(settings) !== undefined;
  if (isArchive) notes.push(formatSize(statSync(path).size));
  if (!changed) notes.push('unchanged');

  const line = `${plan.name}: ${counts.join(', ')} in ${relativePath(project.dir, path)}`;
  return printable(notes.length > 0 ? `${line} (${notes.join(', ')})` : line);
}

function countPackages(tree: FileTree): number {
  let count = 0;
  for (const path of tree.keys()) {
    if (isPackageManifest(path)) count++;
  }
  return count;
}

function formatCount(count: number, singular: string, plural: string): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
