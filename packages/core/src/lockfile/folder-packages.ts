import { posix } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { declaredEdges, type LockedPackage } from '../npm/graph.ts';
import { platformLimits } from '../npm/platform.ts';
import { satisfies } from '../npm/specifier.ts';
import {
  folderKeyOf,
  folderOf,
  resolveDeclaredEdge,
  type Lockfile,
  type Repository,
} from './lockfile.ts';

/**
 * Adds workspace and linked packages to a lockfile. Each format records them differently, so they
 * are described from their manifests instead. Set `linksSiblings` where a tool other than the
 * package manager links the workspaces to each other, so that no lockfile records the links.
 */
export function addFolderPackages(
  lockfile: Lockfile,
  repository: Repository,
  { linksSiblings = false } = {},
): Lockfile {
  const packageIn = memoize((folder: string) => describeFolder(fullLockfile, repository, folder));
  const fullLockfile: Lockfile = {
    ...lockfile,
    dependency(importer, name, spec) {
      const siblingFolder = linksSiblings ? findSibling(repository, name, spec) : undefined;
      if (siblingFolder !== undefined) return folderKeyOf(siblingFolder);
      return lockfile.dependency(importer, name, spec);
    },
    get(key) {
      const folder = folderOf(key);
      return folder === undefined ? lockfile.get(key) : packageIn(folder);
    },
    find(name, installedIn) {
      const folder = repository.workspaces.get(name);
      const workspacePackages = folder === undefined ? [] : [packageIn(folder)];
      return [...workspacePackages, ...lockfile.find(name, installedIn)];
    },
  };
  return fullLockfile;
}

/** The repository with each manifest as the package manager installs it. */
export function withAmendedManifests(repository: Repository, lockfile: Lockfile): Repository {
  const { amendManifest } = lockfile;
  if (!amendManifest) return repository;
  return {
    ...repository,
    manifest: memoize((folder: string) => amendManifest(folder, repository.manifest(folder))),
  };
}

function describeFolder(lockfile: Lockfile, repository: Repository, folder: string): LockedPackage {
  const manifest = repository.manifest(folder);
  return {
    key: folderKeyOf(folder),
    name: manifest.name ?? posix.basename(folder),
    version: manifest.version ?? '0.0.0',
    origin: { type: 'folder', path: folder },
    edges: declaredEdges(manifest).map((edge) =>
      resolveDeclaredEdge({ lockfile, repository }, folder, manifest, edge),
    ),
    platform: platformLimits(manifest),
  };
}

/** The folder of the workspace called `name`, if its version satisfies `spec`. */
function findSibling(repository: Repository, name: string, spec: string): string | undefined {
  const folder = repository.workspaces.get(name);
  if (folder === undefined) return undefined;
  return satisfies(repository.manifest(folder).version ?? '', spec) ? folder : undefined;
}
