// Moving, copying and removing. Each waits for a file that another program holds.
import { renameSync, rmdirSync, rmSync } from 'node:fs';
import { systemCode } from '../errors/errors.ts';
import { fsExtra } from './fs-extra.ts';
import { retryWhileHeld } from './retry.ts';

const REMOVING_CALLS = ['rm', 'rmdir', 'unlink'];

/**
 * Renames in one step, within one disk, so that a reader of `to` finds the old file or the new one.
 * fs-extra cannot do this, since its `move` removes the old file first.
 */
export function renameAtomically(from: string, to: string): void {
  retryWhileHeld(to, () => renameSync(from, to));
}

/** Moves a file or folder, also to another disk, and replaces whatever is at `to`. */
export function move(from: string, to: string): void {
  retryWhileHeld(from, () => {
    remove(to);
    try {
      fsExtra().moveSync(from, to);
    } catch (error) {
      // Across disks, a move copies and then removes. To start again once it has begun to remove
      // would replace the whole copy with a part.
      if (!hasFailedToRemove(error)) throw error;
      remove(from);
    }
  });
}

/** Copies a file, link or folder, and creates the folders above `to`. Links stay as they are. */
export function copy(from: string, to: string): void {
  retryWhileHeld(to, () => fsExtra().copySync(from, to));
}

/** Removes a file or a whole folder, if it exists. */
export function remove(path: string): void {
  retryWhileHeld(path, () => fsExtra().removeSync(path));
}

/** As `remove`. Every build that writes comes this way, and is spared the loading of fs-extra. */
export function removeTemporary(dir: string): void {
  retryWhileHeld(dir, () => rmSync(dir, { recursive: true, force: true }));
}

/** Removes what does no harm where it is, and so is worth neither a wait nor a failed build. */
export function removeIfPossible(path: string): void {
  try {
    fsExtra().removeSync(path);
  } catch (error) {
    if (!systemCode(error)) throw error;
  }
}

/** Removes a file or link, if it exists. Unlike `remove`, it refuses a folder in its place. */
export function removeFile(path: string): void {
  retryWhileHeld(path, () => rmSync(path, { force: true }));
}

export function removeEmptyFolder(path: string): void {
  retryWhileHeld(path, () => rmdirSync(path));
}

function hasFailedToRemove(error: unknown): boolean {
  const call = error instanceof Error && 'syscall' in error ? String(error.syscall) : '';
  return REMOVING_CALLS.includes(call);
}
