import type { LockedPackage } from '../../npm/graph.ts';
import { folderKeyOf, folderOf, type Lockfile, type Repository } from '../lockfile.ts';

/** One of a project's lockfiles. Its paths start at its own folder, not at the project's root. */
export interface PlacedLockfile {
  /** The lockfile's path from the project's root. */
  path: string;
  lockfile: Lockfile;
  /** The repository as the lockfile sees it. */
  repository: Repository;
  toProjectPath(ownPath: string): string;
  toOwnPath(projectPath: string): string;
}

/** A package's key in one of the lockfiles. */
export interface PlacedKey {
  placed: PlacedLockfile;
  key: string;
}

/** The key of a folder holds a path, which this makes start at the project's root. */
export function toProjectFolderKey({ placed, key }: PlacedKey): string | undefined {
  const folder = folderOf(key);
  return folder === undefined ? undefined : folderKeyOf(placed.toProjectPath(folder));
}

/** The package with paths that start at the project's root. Its keys stay as they are. */
export function getWithProjectPaths({ placed, key }: PlacedKey): LockedPackage {
  const pkg = placed.lockfile.get(key);
  const { origin, patches } = pkg;
  return {
    ...pkg,
    origin: 'path' in origin ? { ...origin, path: placed.toProjectPath(origin.path) } : origin,
    patches: patches?.map(placed.toProjectPath),
  };
}
