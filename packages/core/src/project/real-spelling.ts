// A disk that ignores case finds a file under any spelling. Only its folder's listing has the real
// one, and that is the one which an artifact gets.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { foldName } from '../model/name-collisions.ts';
import { ifPresent } from './disk.ts';

/** Whether the disk ignores case in `dir`, which has to hold a package.json. */
export function ignoresCaseIn(dir: string): boolean {
  return existsSync(join(dir, 'PACKAGE.JSON'));
}

/**
 * The absolute path of what exists under another spelling of `path`, or `undefined` if `path` is
 * spelled right or there is no such thing. Only the part that leads on from `start` is judged.
 */
export function findOtherSpelling(
  start: string,
  path: string,
  namesIn: (dir: string) => string[] = readNames,
): string | undefined {
  const steps = relative(start, path).split(sep);
  let realPath = start;
  for (const step of steps) {
    const realName = step === '..' ? step : findName(namesIn(realPath), step);
    if (realName === undefined) return undefined;
    realPath = join(realPath, realName);
  }
  return realPath === join(start, ...steps) ? undefined : realPath;
}

function findName(names: string[], wanted: string): string | undefined {
  if (names.includes(wanted)) return wanted;
  const key = foldName(wanted);
  return names.find((name) => foldName(name) === key);
}

function readNames(dir: string): string[] {
  return ifPresent(() => readdirSync(dir)) ?? [];
}
