import { mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isAbandoned, isTemporary, temporaryPrefix } from '../../cache/leftovers.ts';
import { removeTemporary } from '../../disk/operations.ts';
import { sleepSync } from '../../disk/retry.ts';

/** The lock is held for a few system calls and their retries, so this age means abandoned. */
const LONGEST_HOLD_MS = 30_000;

/**
 * Runs `work` while no other process holds the lock on `dir`.
 *
 * Each process creates a ticket, which is an empty folder in `dir`, and goes on only if it then
 * sees no other ticket. Otherwise it removes its ticket and tries again. A single lock file would
 * have to be taken over when its holder dies, and two processes might do that at the same time.
 */
export function withFolderLock<Result>(dir: string, work: () => Result): Result {
  mkdirSync(dir, { recursive: true });
  while (true) {
    const ticket = mkdtempSync(join(dir, `${temporaryPrefix()}lock-`));
    try {
      if (!hasCompetingTicket(dir, basename(ticket))) return work();
    } finally {
      removeTemporary(ticket);
    }
    // The wait is random, so that two processes that saw each other do not collide again.
    sleepSync(2 + Math.random() * 20);
  }
}

function hasCompetingTicket(dir: string, ourTicketName: string): boolean {
  return readdirSync(dir).some((name) => name !== ourTicketName && isLiveTicket(dir, name));
}

function isLiveTicket(dir: string, name: string): boolean {
  const isTicket = name.includes('-lock-') && isTemporary(name);
  return isTicket && !isAbandoned(join(dir, name), LONGEST_HOLD_MS);
}
