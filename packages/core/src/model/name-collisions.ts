// The disks of Windows and macOS ignore case in names. That of macOS also takes `é` as one letter
// and as `e` with an accent for the same.
import { shortList, type Warning } from '../errors/errors.ts';

/** The form in which a disk that ignores both compares names. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}

/** The pairs of paths of which such a disk can hold only one: two files, or a file and a folder. */
export function findCollisions(paths: Iterable<string>, fold = foldName): [string, string][] {
  const collisions: [string, string][] = [];
  const files = new Map<string, string>();
  const folders = new Set<string>();
  for (const path of paths) {
    const key = fold(path);
    const earlier = files.get(key);
    if (earlier === undefined) files.set(key, path);
    else if (earlier !== path) collisions.push([earlier, path]);
    for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
      if (folders.has(path.slice(0, end))) break;
      folders.add(path.slice(0, end));
    }
  }
  for (const folder of folders) {
    const file = files.get(fold(folder));
    if (file !== undefined) collisions.push([file, `${folder}/`]);
  }
  return collisions;
}

/** Whether the disks of a system ignore case, unless they are set up otherwise. */
export function ignoresCase(os: string): boolean {
  return os === 'darwin' || os === 'win32';
}

/** Warns of the files that would be lost where an artifact for `os` is unpacked. */
export function findCollisionWarnings(paths: Iterable<string>, os: string): Warning[] {
  if (!ignoresCase(os)) return [];
  const fold = os === 'darwin' ? foldName : (name: string): string => name.toLowerCase();
  const pairs = findCollisions(paths, fold).map((pair) => pair.join(' and '));
  if (pairs.length === 0) return [];
  const message =
    `A usual disk on ${os} takes these names for the same, and would keep one of each pair:\n` +
    `  ${shortList(pairs, '\n  ')}\n` +
    'Fix: Rename one, or name it in exclude. If the artifact is for Linux, set target.';
  return [{ code: 'NAMES_COLLIDE', message }];
}
