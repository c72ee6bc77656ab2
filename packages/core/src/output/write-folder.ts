import { chmodSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openOutputStamp } from '../cache/cache.ts';
import { systemCode } from '../errors/errors.ts';
import { treeSignature } from '../files/file-content.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';
import { ifPresent } from '../project/disk.ts';
import { folderSignature } from '../project/signature.ts';
import { writeTree } from './write-tree.ts';

/**
 * Replaces the folder `target` by what `tree` has below `prefix`, unless it holds just that already.
 * It is built aside and renamed into place.
 */
export async function writeFolder(
  { scratch, cacheDir }: Context,
  tree: FileTree,
  target: string,
  prefix = '.',
): Promise<boolean> {
  scratch.sweep(dirname(target));
  const stamp = openOutputStamp(cacheDir, target);
  const inputs = await treeSignature(tree);
  if (stamp.matches(inputs, () => folderSignature(target))) return false;
  const aside = scratch.folder(dirname(target));
  const built = join(aside, 'new');
  mkdirSync(built);
  chmodSync(built, 0o755);
  writeTree(tree, built);
  const written = cacheDir === undefined ? '' : folderSignature(join(built, prefix));
  swap(join(built, prefix), target, aside);
  stamp.save(inputs, written);
  return true;
}

/** Node cannot exchange two folders in one step, so the old one first moves into `aside`. */
function swap(built: string, target: string, aside: string): void {
  // A build running beside this one may put its own folder there between the two renames.
  for (let attempt = 0; ; attempt++) {
    const old = join(aside, `old-${attempt}`);
    ifPresent(() => renameSync(target, old));
    try {
      renameSync(built, target);
      return;
    } catch (error) {
      const taken = ['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(systemCode(error) ?? '');
      if (!existsSync(target)) ifPresent(() => renameSync(old, target));
      if (attempt > 3 || !taken) throw error;
    }
  }
}
