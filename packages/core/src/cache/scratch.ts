import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explainError, isOutOfRoom } from '../errors/errors.ts';
import type { Scratch } from '../project/context.ts';
import { clearLeftovers, temporaryPrefix } from './leftovers.ts';

/** Runs `work`, and then removes its temporary folders, even if it throws or the process exits. */
export async function withScratch<Result>(
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const createdFolders: string[] = [];
  const removeCreatedFolders = (): void => removeFolders(createdFolders.splice(0));
  process.once('exit', removeCreatedFolders);
  try {
    return await work(createScratch(createdFolders));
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

function removeFolders(folders: string[]): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
