import { lstatSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { lazy } from '../control/memoize.ts';
import { fingerprint } from '../encoding/digest.ts';
import { systemCode } from '../errors/errors.ts';

const TEMPORARY = /^\.package-splitter-([\da-f]{8})-([1-9]\d{0,8})-(?:lock-)?\w{6}$/;
/** No build takes this long. It decides where the process cannot be asked, or its id is used again. */
const LONGEST_BUILD_MS = 24 * 60 * 60 * 1000;

/** Where a process id means what it does here. Containers may share a folder and a host name. */
const machine = lazy(() =>
  fingerprint([hostname(), ifAllowed(() => readlinkSync('/proc/self/ns/pid')) ?? '']).slice(0, 8),
);

/** How this process's temporary folders begin, so that a later one can tell whether it still runs. */
export function temporaryPrefix(): string {
  return `.package-splitter-${machine()}-${process.pid}-`;
}

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(basename(path));
}

/** Whether `path` is a temporary folder whose process has ended, or that has outlived `lifetime`. */
export function isAbandoned(path: string, lifetime = LONGEST_BUILD_MS): boolean {
  const [, madeOn, pid] = TEMPORARY.exec(basename(path)) ?? [];
  const stats = pid === undefined ? undefined : ifAllowed(() => lstatSync(path));
  if (!stats?.isDirectory()) return false;
  if (madeOn === machine() && !isRunning(Number(pid))) return true;
  return Math.abs(Date.now() - stats.mtimeMs) > lifetime;
}

/** Removes what killed builds left in `parent`. */
export function clearLeftovers(parent: string): void {
  for (const name of ifAllowed(() => readdirSync(parent)) ?? [])
    if (TEMPORARY.test(name)) clearIfAbandoned(join(parent, name));
}

export function clearIfAbandoned(path: string): void {
  if (isAbandoned(path)) ifAllowed(() => rmSync(path, { recursive: true, force: true }));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
}

/** A leftover may be another user's, or still be written by an orphaned installer. It harms no build. */
function ifAllowed<Value>(act: () => Value): Value | undefined {
  try {
    return act();
  } catch (error) {
    if (systemCode(error)) return undefined;
    throw error;
  }
}
