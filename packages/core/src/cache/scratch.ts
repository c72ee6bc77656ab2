import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { explainError, isOutOfRoom } from '../errors/errors.ts';
import type { Scratch } from '../project/context.ts';
import { clearLeftovers, temporaryPrefix } from './leftovers.ts';

/** Runs `work`, and removes the temporary folders that it made however it ends. */
export async function withScratch<Result>(
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const folders: string[] = [];
  const swept = new Set<string>();
  const clear = (): void => {
    for (const dir of folders.splice(0))
      rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  };
  const sweep = (parent: string): void => {
    if (!swept.has(parent)) clearLeftovers(parent);
    swept.add(parent);
  };
  process.once('exit', clear);
  try {
    return await work({
      sweep,
      folder(parent) {
        mkdirSync(parent, { recursive: true });
        sweep(parent);
        const dir = mkdtempSync(join(realpathSync(parent), temporaryPrefix()));
        folders.push(dir);
        return dir;
      },
    });
  } catch (error) {
    // A failed write names no file. Whatever we write goes to a temporary folder first.
    const last = folders.at(-1);
    throw last && isOutOfRoom(error) ? explainError(error, dirname(last)) : error;
  } finally {
    process.off('exit', clear);
    clear();
  }
}
