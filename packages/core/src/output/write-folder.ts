import { chmodSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openOutputStamp } from '../cache/output-stamp.ts';
import { systemCode } from '../errors/errors.ts';
import { readTreeSignature } from '../files/tree-signature.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';
import { ifPresent } from '../project/disk.ts';
import { readFolderSignature } from '../project/signature.ts';
import { writeTree } from './write-tree.ts';

const MAX_SWAP_RETRIES = 4;
/** The codes with which a rename fails, on one system or another, if the target folder exists. */
const TARGET_EXISTS_CODES = ['ENOTEMPTY', 'EEXIST', 'EPERM'];

/**
 * Replaces the folder `target` with what `tree` has in `subfolder`. The new folder is built in a
 * temporary one, and renamed into place. Returns false if `target` was already up to date.
 */
export async function writeFolder(
  { scratch, cacheDir }: Context,
  tree: FileTree,
  target: string,
  subfolder = '.',
): Promise<boolean> {
  scratch.sweep(dirname(target));
  const stamp = openOutputStamp(cacheDir, target);
  const treeSignature = await readTreeSignature(tree);
  if (stamp.matches(treeSignature, () => readFolderSignature(target))) return false;

  const stagingDir = scratch.folder(dirname(target));
  const treeDir = join(stagingDir, 'new');
  mkdirSync(treeDir);
  chmodSync(treeDir, 0o755);
  writeTree(tree, treeDir);

  const newFolder = join(treeDir, subfolder);
  // The signature visits every file, so it is skipped when there is no cache to keep it in.
  const outputSignature = cacheDir === undefined ? '' : readFolderSignature(newFolder);
  swapIntoPlace(newFolder, target, stagingDir);
  stamp.save(treeSignature, outputSignature);
  return true;
}

/**
 * Node cannot exchange two folders in one step, so the old folder first moves into `stagingDir`.
 * A concurrent build may put its own folder at `target` between the two renames, hence the retries.
 */
function swapIntoPlace(newFolder: string, target: string, stagingDir: string): void {
  for (let retries = 0; ; retries++) {
    const oldFolder = join(stagingDir, `old-${retries}`);
    ifPresent(() => renameSync(target, oldFolder));
    try {
      renameSync(newFolder, target);
      return;
    } catch (error) {
      // Put the old folder back, so that a failure does not leave the user with no artifact.
      if (!existsSync(target)) ifPresent(() => renameSync(oldFolder, target));
      const lostRace = TARGET_EXISTS_CODES.includes(systemCode(error) ?? '');
      if (!lostRace || retries >= MAX_SWAP_RETRIES) throw error;
    }
  }
}
