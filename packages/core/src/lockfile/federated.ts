import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import type { LockedPackage } from '../npm/graph.ts';
import { folderKey, folderOf, type Lockfile } from './lockfile.ts';

/**
 * Joins the lockfiles of a workspace whose packages each have their own, as under Lerna without
 * workspaces. `own` gives the one in a folder. The result only reads.
 */
export function federate(main: Lockfile, own: (folder: string) => Lockfile | undefined): Lockfile {
  const joinKey = (folder: string, key: string | undefined): string | undefined => {
    const inner = key === undefined ? undefined : folderOf(key);
    return inner === undefined ? key && `${folder}\n${key}` : folderKey(posix.join(folder, inner));
  };
  const get = memoize((key: string): LockedPackage => {
    const [folder = '', inner] = key.split('\n');
    const pkg = inner === undefined ? undefined : own(folder)?.get(inner);
    if (!pkg) return main.get(key);
    const { origin } = pkg;
    return {
      ...pkg,
      key,
      hoisted: false,
      origin: 'path' in origin ? { ...origin, path: posix.join(folder, origin.path) } : origin,
      edges: pkg.edges.map((edge) => ({ ...edge, target: joinKey(folder, edge.target) })),
    };
  });
  return {
    ...main,
    get,
    dependency(importer, name, spec) {
      const lockfile = importer === '.' ? undefined : own(importer);
      return lockfile
        ? joinKey(importer, lockfile.dependency('.', name, spec))
        : main.dependency(importer, name, spec);
    },
  };
}
