// Removes paths that we wrote, along with the folders that this leaves empty. Nothing is removed
// through a link, because what lies behind a link is not ours.
import { readdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeEmptyFolder, removeFile } from '../../disk/operations.ts';
import { retryWhileHeld } from '../../disk/retry.ts';
import type { Scratch } from '../../project/context.ts';
import { ifPresent } from '../../project/disk.ts';
import { isBehindLink } from './guard.ts';

export function removeOwnedFile(scratch: Scratch, dir: string, path: string): void {
  if (isBehindLink(dir, path)) return;
  removeFile(join(dir, path));
  removeEmptyParents(scratch, dir, path);
}

/** Removes a path that may be a whole folder. */
export function removeOwnedTree(scratch: Scratch, dir: string, path: string): void {
  if (isBehindLink(dir, path)) return;
  // Deleting a folder takes many steps, and a kill among them would leave half an artifact. So the
  // folder is moved in one step into a temporary one, which is deleted when the build ends.
  const [target, binned] = [join(dir, path), join(scratch.folder(dir), 'old')];
  retryWhileHeld(target, () => ifPresent(() => renameSync(target, binned)));
  removeEmptyParents(scratch, dir, path);
}

function removeEmptyParents(scratch: Scratch, dir: string, path: string): void {
  const parent = dirname(path);
  if (parent === '.') return;
  // A temporary folder that a killed build left behind would keep the parent from being empty.
  scratch.sweep(dirname(join(dir, path)));
  for (let folder = parent; folder !== '.'; folder = dirname(folder)) {
    const isEmpty = ifPresent(() => readdirSync(join(dir, folder)))?.length === 0;
    if (!isEmpty) return;
    removeEmptyFolder(join(dir, folder));
  }
}
