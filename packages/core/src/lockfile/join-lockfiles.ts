import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import type { LockedPackage } from '../npm/graph.ts';
import { folderKeyOf, folderOf, type Lockfile } from './lockfile.ts';

/** A joined key is a folder, this separator, and a key of the lockfile in that folder. */
const KEY_SEPARATOR = '\n';

/**
 * Joins the lockfiles of a workspace in which each package has its own, as under Lerna without
 * workspaces. Use the result only for reading: its `write` knows the root's lockfile alone.
 */
export function joinLockfiles(
  rootLockfile: Lockfile,
  lockfileIn: (folder: string) => Lockfile | undefined,
): Lockfile {
  return {
    ...rootLockfile,
    get: memoize((key: string): LockedPackage => {
      const [folder = '', innerKey] = key.split(KEY_SEPARATOR);
      const pkg = innerKey === undefined ? undefined : lockfileIn(folder)?.get(innerKey);
      return pkg ? rebasePackage(pkg, folder, key) : rootLockfile.get(key);
    }),
    dependency(importer, name, spec) {
      const importerLockfile = importer === '.' ? undefined : lockfileIn(importer);
      if (!importerLockfile) return rootLockfile.dependency(importer, name, spec);
      return joinKey(importer, importerLockfile.dependency('.', name, spec));
    },
  };
}

/** Gives a package from the lockfile in `folder` keys and paths that hold from the root. */
function rebasePackage(pkg: LockedPackage, folder: string, joinedKey: string): LockedPackage {
  const { origin } = pkg;
  return {
    ...pkg,
    key: joinedKey,
    hoisted: false,
    origin: 'path' in origin ? { ...origin, path: posix.join(folder, origin.path) } : origin,
    edges: pkg.edges.map((edge) => ({ ...edge, target: joinKey(folder, edge.target) })),
  };
}

function joinKey(folder: string, innerKey: string | undefined): string | undefined {
  if (!innerKey) return innerKey;
  const linkedFolder = folderOf(innerKey);
  if (linkedFolder !== undefined) return folderKeyOf(posix.join(folder, linkedFolder));
  return folder + KEY_SEPARATOR + innerKey;
}
