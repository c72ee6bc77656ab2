// Removes paths that we wrote, along with the folders that this leaves empty. Nothing is removed
// through a link, because what lies behind a link is not ours.
import { readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Scratch } from '../../project/context.ts';
import { ifPresent } from '../../project/disk.ts';
import { isBehindLink } from './guard.ts';

export function removeOwnedFile(scratch: Scratch, dir: string, path: string): void {
  if (isBehindLink(dir, path)) return;
  rmSync(join(dir, path), { force: true });
  removeEmptyParents(scratch, dir, path);
}

/** Removes a path that may be a whole folder. */
export function removeOwnedTree(scratch: Scratch, dir: string, path: string): void {
  if (isBehindLink(dir, path)) return;
  // Deleting a folder takes many steps, and a kill among them would leave half an artifact. So the
  // folder is moved in one step into a temporary one, which is deleted when the build ends.
  ifPresent(() => renameSync(join(dir, path), join(scratch.folder(dir), 'old')));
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
    rmdirSync(join(dir, folder));
  }
}
