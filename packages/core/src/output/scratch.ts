import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Scratch } from '../model/context.ts';

/** Runs `work`, and removes the temporary folders that it made however it ends. */
export async function withScratch<Result>(
  work: (scratch: Scratch) => Promise<Result>,
): Promise<Result> {
  const folders: string[] = [];
  const clear = (): void => {
    for (const dir of folders.splice(0))
      rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', clear);
  try {
    return await work({
      folder(parent) {
        mkdirSync(parent, { recursive: true });
        const dir = realpathSync(mkdtempSync(join(parent, '.package-splitter-')));
        folders.push(dir);
        return dir;
      },
    });
  } finally {
    process.off('exit', clear);
    clear();
  }
}
