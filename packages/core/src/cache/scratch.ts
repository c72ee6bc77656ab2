import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeTemporary } from '../disk/operations.ts';
import { explainError, isOutOfRoom } from '../errors/errors.ts';
import type { Scratch } from '../project/context.ts';
import { clearLeftovers, temporaryPrefix } from './leftovers.ts';

/** Runs `work`, and then removes its temporary folders, even if it throws or the process exits. */
export async function withScratch<Result>(
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const createdFolders: string[] = [];
  const removeCreatedFolders = (): void => removeAfterFailure(createdFolders.splice(0));
  process.once('exit', removeCreatedFolders);
  try {
    const result = await work(createScratch(createdFolders));
    removeAll(createdFolders);
    return result;
  } catch (error) {
    // The error of a full disk names no file. Everything is written to a temporary folder first,
    // so the newest of those shows where the space ran out.
    const newestFolder = createdFolders.at(-1);
    if (newestFolder && isOutOfRoom(error)) throw explainError(error, dirname(newestFolder));
    throw error;
  } finally {
    process.off('exit', removeCreatedFolders);
    removeCreatedFolders();
  }
}

/** Returns a `Scratch` that adds each folder that it makes to `createdFolders`. */
function createScratch(createdFolders: string[]): Scratch {
  const sweptParents = new Set<string>();

  function sweep(parent: string): void {
    if (sweptParents.has(parent)) return;
    clearLeftovers(parent);
    sweptParents.add(parent);
  }

  function createFolder(parent: string): string {
    mkdirSync(parent, { recursive: true });
    sweep(parent);
    const folder = mkdtempSync(join(realpathSync(parent), temporaryPrefix()));
    createdFolders.push(folder);
    return folder;
  }

  return { sweep, folder: createFolder };
}

/** Takes each folder off the list as it comes to it, so that none is waited for twice. */
function removeAll(folders: string[]): void {
  while (folders.length > 0) folders.splice(0, 1).forEach(removeTemporary);
}

/** A folder that stays is cleared by a later build, and must not hide why this one failed. */
function removeAfterFailure(folders: string[]): void {
  for (const folder of folders) {
    try {
      removeTemporary(folder);
    } catch {
      continue;
    }
  }
}
