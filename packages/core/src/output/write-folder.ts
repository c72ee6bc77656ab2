import { chmodSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openOutputStamp } from '../cache/output-stamp.ts';
import { copy } from '../disk/operations.ts';
import { mayBeHeld, retryWhileHeld } from '../disk/retry.ts';
import { systemCode } from '../errors/errors.ts';
import { readTreeSignature } from '../files/tree-signature.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';
import { ifPresent } from '../project/disk.ts';
import { readFolderSignature } from '../project/signature.ts';
import { writeTree } from './write-tree.ts';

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
 * Both renames are tried again together, so that the old folder is in place during every wait.
 */
function swapIntoPlace(newFolder: string, target: string, stagingDir: string): void {
  let attempts = 0;
  const trySwap = (): void => swap(newFolder, target, join(stagingDir, `old-${attempts++}`));
  retryWhileHeld(target, trySwap, { isPassing: (error) => mayBeHeld(error) || hasLostRace(error) });
}

function swap(newFolder: string, target: string, oldFolder: string): void {
  ifPresent(() => renameSync(target, oldFolder));
  try {
    renameSync(newFolder, target);
  } catch (error) {
    putBack(oldFolder, target);
    throw error;
  }
}

/** A concurrent build may put its own folder at the target between the two renames. */
function hasLostRace(error: unknown): boolean {
  return ['ENOTEMPTY', 'EEXIST'].includes(systemCode(error) ?? '');
}

/** Keeps a failed swap from leaving the user with no artifact. */
function putBack(oldFolder: string, target: string): void {
  const isNeeded = (): boolean => existsSync(oldFolder) && !existsSync(target);
  try {
    retryWhileHeld(target, () => isNeeded() && renameSync(oldFolder, target));
  } catch (error) {
    // The old folder would be deleted with the temporary one. What is held can still be read.
    if (isNeeded()) copy(oldFolder, target);
    throw error;
  }
}
