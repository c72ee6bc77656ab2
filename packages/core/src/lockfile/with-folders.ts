import { posix } from 'node:path';
import { declaredEdges, isPeer, type LockedPackage } from '../model/graph.ts';
import { folderKey, folderOf, type Lockfile, type Repository } from '../model/lockfile.ts';
import { memoize } from '../model/lookup.ts';
import { platformLimits } from '../model/platform.ts';

/** Adds workspace and linked packages to a lockfile. Formats agree on nothing about them. */
export function withFolders(lockfile: Lockfile, repository: Repository): Lockfile {
  const describe = memoize((folder: string): LockedPackage => {
    const manifest = repository.manifest(folder);
    const edges = declaredEdges(manifest).map((edge) => {
      // A peer is often installed for the library's own tests, under its devDependency's spec.
      const spec = (isPeer(edge) && manifest.devDependencies?.[edge.name]) || edge.spec;
      return { ...edge, target: lockfile.dependency(folder, edge.name, spec) };
    });
    return {
      key: folderKey(folder),
      name: manifest.name ?? posix.basename(folder),
      version: manifest.version ?? '0.0.0',
      origin: { type: 'folder', path: folder },
      edges,
      platform: platformLimits(manifest),
    };
  });
  return {
    ...lockfile,
    get(key) {
      const folder = folderOf(key);
      return folder === undefined ? lockfile.get(key) : describe(folder);
    },
    find(name) {
      const folder = repository.workspaces.get(name);
      return [...(folder === undefined ? [] : [describe(folder)]), ...lockfile.find(name)];
    },
  };
}
