// On Windows, a virus scanner, an indexer or an editor may hold a file for a moment, and until it
// lets go neither the file nor a folder around it can be renamed or removed. Other systems meet the
// same on a disk that Windows shares with them, so they wait too.
import { messageOf, PackageSplitterError, systemCode } from '../errors/errors.ts';

/** A folder counts as not empty while Windows puts off deleting a file in it that is open. */
const HELD_CODES = ['EPERM', 'EBUSY', 'EACCES', 'ENOTEMPTY'];
const PATIENCE_MS = 10_000;
const FIRST_WAIT_MS = 10;
const LONGEST_WAIT_MS = 500;

/** Whether a call has failed in a way that another program's hold on a file would explain. */
export function mayBeHeld(error: unknown): boolean {
  return HELD_CODES.includes(systemCode(error) ?? '');
}

/**
 * Calls `attempt` until it no longer fails as if a file were held, for a bounded time. The error
 * after that points to `path`.
 */
export function retryWhileHeld<Result>(
  path: string,
  attempt: () => Result,
  { isPassing = mayBeHeld, patienceMs = PATIENCE_MS } = {},
): Result {
  for (let waitedMs = 0; ;) {
    try {
      return attempt();
    } catch (error) {
      if (!isPassing(error)) throw error;
      if (waitedMs >= patienceMs) throw createStillHeldError(path, error, patienceMs);
    }
    const waitMs = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS + waitedMs);
    sleepSync(waitMs);
    waitedMs += waitMs;
  }
}

/** Blocks the thread, by waiting for a change to memory that nothing else can reach. */
export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function createStillHeldError(file: string, cause: unknown, patienceMs: number): Error {
  const problem = `This could not be replaced, moved or removed in ${patienceMs / 1000} seconds of trying: ${messageOf(cause)}`;
  return new PackageSplitterError('IO_FAILED', problem, {
    file,
    hint: 'Close any program that has it open, runs from it or has it as its working folder, and check its permissions. If a virus scanner holds it, exclude the folder from scanning.',
    cause,
  });
}
