import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { declaredEdges, type LockedPackage } from '../npm/graph.ts';
import { platformLimits } from '../npm/platform.ts';
import { satisfies } from '../npm/specifier.ts';
import { folderKey, folderOf, lockedEdge, type Lockfile, type Repository } from './lockfile.ts';

/**
 * Adds workspace and linked packages to a lockfile. Formats agree on nothing about them.
 * With `linksSiblings`, a tool other than the package manager links them, and no lockfile says so.
 */
export function withFolders(
  lockfile: Lockfile,
  repository: Repository,
  { linksSiblings = false } = {},
): Lockfile {
  const describe = memoize((folder: string): LockedPackage => {
    const manifest = repository.manifest(folder);
    return {
      key: folderKey(folder),
      name: manifest.name ?? posix.basename(folder),
      version: manifest.version ?? '0.0.0',
      origin: { type: 'folder', path: folder },
      edges: declaredEdges(manifest).map((edge) =>
        lockedEdge({ lockfile: complete, repository }, folder, manifest, edge),
      ),
      platform: platformLimits(manifest),
    };
  });
  const complete: Lockfile = {
    ...lockfile,
    dependency(importer, name, spec) {
      const sibling = linksSiblings ? repository.workspaces.get(name) : undefined;
      const linked =
        sibling !== undefined && satisfies(repository.manifest(sibling).version ?? '', spec);
      return linked ? folderKey(sibling) : lockfile.dependency(importer, name, spec);
    },
    get(key) {
      const folder = folderOf(key);
      return folder === undefined ? lockfile.get(key) : describe(folder);
    },
    find(name) {
      const folder = repository.workspaces.get(name);
      return [...(folder === undefined ? [] : [describe(folder)]), ...lockfile.find(name)];
    },
  };
  return complete;
}
