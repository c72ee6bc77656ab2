import { chmodSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Context } from '../model/context.ts';
import { systemCode } from '../model/errors.ts';
import type { FileTree } from '../model/file-tree.ts';
import { ifPresent } from '../project/disk.ts';
import { folderSignature } from '../project/signature.ts';
import { outputStamp } from './cache.ts';
import { treeSignature } from './file-content.ts';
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
  const stamp = outputStamp(cacheDir, target);
  const inputs = await treeSignature(tree);
  if (stamp.matches(inputs, () => folderSignature(target))) return false;
  const aside = scratch.folder(dirname(target));
  const built = join(aside, 'new');
  mkdirSync(built);
  chmodSync(built, 0o755);
  writeTree(tree, built);
  const written = cacheDir === undefined ? '' : folderSignature(join(built, prefix));
  // A build running beside this one may put its own folder there between the two renames.
  for (let attempt = 0; ; attempt++) {
    ifPresent(() => renameSync(target, join(aside, `old-${attempt}`)));
    try {
      renameSync(join(built, prefix), target);
      break;
    } catch (error) {
      if (attempt > 3 || !['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(systemCode(error) ?? ''))
        throw error;
    }
  }
  stamp.save(inputs, written);
  return true;
}
