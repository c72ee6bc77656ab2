import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isAbandoned, isTemporary, temporaryPrefix } from '../../cache/leftovers.ts';

/** The lock is held for a few system calls, so a ticket this old has lost its holder. */
const LONGEST_HOLD_MS = 30_000;

/**
 * Runs `work` while no other process does so for `dir`. Each puts down a ticket of its own, and goes
 * on only if it then sees no other. Unlike one lock file, a dead holder's never has to be taken over,
 * which two might do at once.
 */
export function withFolderLock<Result>(dir: string, work: () => Result): Result {
  mkdirSync(dir, { recursive: true });
  for (;;) {
    const ticket = mkdtempSync(join(dir, `${temporaryPrefix()}lock-`));
    const isRival = (name: string): boolean =>
      name !== basename(ticket) &&
      name.includes('-lock-') &&
      isTemporary(name) &&
      !isAbandoned(join(dir, name), LONGEST_HOLD_MS);
    try {
      if (!readdirSync(dir).some(isRival)) return work();
    } finally {
      rmSync(ticket, { recursive: true, force: true });
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 + Math.random() * 20);
  }
}
