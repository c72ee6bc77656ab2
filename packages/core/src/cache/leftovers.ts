// A build that is killed leaves its temporary folders behind. Each folder's name says which process
// made it, so that a later build can tell whether the folder is still in use.
import { lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { lazy } from '../control/memoize.ts';
import { removeIfPossible } from '../disk/operations.ts';
import { fingerprint } from '../encoding/digest.ts';
import { systemCode } from '../errors/errors.ts';

/** `temporaryPrefix()`, then `lock-` for a lock's ticket, then six characters from `mkdtemp`. */
const TEMPORARY_NAME =
  /^\.package-splitter-(?<machineId>[\da-f]{8})-(?<pid>[1-9]\d{0,8})-(?:lock-)?\w{6}$/;

/**
 * No build takes this long. Age decides when the folder's process ran on another machine, or when
 * its id now belongs to another process.
 */
const LONGEST_BUILD_MS = 24 * 60 * 60 * 1000;

/**
 * Identifies the place in which this process's id is meaningful. Containers may share a folder and
 * a host name, so the PID namespace is part of it.
 */
const thisMachineId = lazy(() => {
  const pidNamespace = ignoreSystemErrors(() => readlinkSync('/proc/self/ns/pid')) ?? '';
  return fingerprint([hostname(), pidNamespace]).slice(0, 8);
});

/** The start of the name of every temporary folder that this process makes. */
export function temporaryPrefix(): string {
  return `.package-splitter-${thisMachineId()}-${process.pid}-`;
}

export function isTemporary(path: string): boolean {
  return TEMPORARY_NAME.test(basename(path));
}

/** Whether `path` is a temporary folder whose process has ended, or that is too old. */
export function isAbandoned(path: string, maxAgeMs = LONGEST_BUILD_MS): boolean {
  const creator = TEMPORARY_NAME.exec(basename(path))?.groups;
  if (!creator) return false;
  const stats = ignoreSystemErrors(() => lstatSync(path));
  if (!stats?.isDirectory()) return false;
  if (creator.machineId === thisMachineId() && !isRunning(Number(creator.pid))) return true;
  return Math.abs(Date.now() - stats.mtimeMs) > maxAgeMs;
}

/** Removes the temporary folders that killed builds left in `parent`. */
export function clearLeftovers(parent: string): void {
  const names = ignoreSystemErrors(() => readdirSync(parent)) ?? [];
  for (const name of names) {
    if (TEMPORARY_NAME.test(name)) clearIfAbandoned(join(parent, name));
  }
}

export function clearIfAbandoned(path: string): void {
  if (isAbandoned(path)) removeIfPossible(path);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 sends nothing. It only checks that the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
}

/**
 * A leftover may belong to another user, or an orphaned installer may still be writing to it. It
 * does no harm where it is, so a failure to inspect it must not fail the build.
 */
function ignoreSystemErrors<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (systemCode(error)) return undefined;
    throw error;
  }
}
