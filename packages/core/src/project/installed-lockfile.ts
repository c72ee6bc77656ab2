import { basename, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { folderKey, type Lockfile, type Manager } from '../lockfile/lockfile.ts';
import { isGitUrl, localOrigin } from '../lockfile/source.ts';
import { writeUnlocked } from '../lockfile/unlocked.ts';
import { MODULES } from '../model/file-tree.ts';
import {
  declaredEdges,
  type Edge,
  type Graph,
  type LockedPackage,
  type Origin,
  type PlannedPackage,
} from '../npm/graph.ts';
import { bundledNames, type Manifest } from '../npm/manifest.ts';
import { platformLimits } from '../npm/platform.ts';
import { readPackage, relativePath } from './disk.ts';
import { packageDirOf, resolvePackage } from './installed-tree.ts';

interface Tree {
  root: string;
  rootManifest: Manifest;
  manager: Manager;
  /** The folder from which the imports of the package in `importer` are looked up. */
  lookupDir(importer: string): string;
  /** Lookups do not go above this folder. */
  limit?: string;
}

/** The installed tree, standing in for a lockfile. A package's key is its path from the root. */
export function readInstalledLockfile(tree: Tree): Lockfile {
  const { root, limit } = tree;
  // An installed package does not say where it came from; the spec that asked for it does.
  const origins = new Map<string, Origin>();

  function lookUp(from: string, folder: string, name: string, spec: string): string | undefined {
    const dir = resolvePackage(from, name, limit);
    if (dir === undefined) return undefined;
    const key = relativePath(root, dir);
    if (packageDirOf(join(dir, 'package.json')) !== dir) return folderKey(key);
    const origin = originOf(folder, spec);
    if (origin?.type === 'folder') return folderKey(origin.path);
    if (origin) origins.set(key, origin);
    return key;
  }

  const get = memoize((key: string): LockedPackage => {
    const dir = resolve(root, key);
    const manifest = readPackage(dir) ?? {};
    const name = manifest.name ?? basename(dir);
    const bundled = bundledNames(manifest);
    const edges = declaredEdges(manifest)
      .filter((edge) => !bundled.includes(edge.name))
      .map((edge) => ({ ...edge, target: lookUp(dir, key, edge.name, edge.spec) }));
    return {
      key,
      name,
      version: manifest.version ?? '',
      origin: origins.get(key) ?? { type: 'registry' },
      edges,
      platform: platformLimits(manifest),
      hoisted: key === `${MODULES}/${name}`,
    };
  });

  return {
    bindsPeers: true,
    appliesPatches: false,
    mayBuild: () => undefined,
    get,
    find(name) {
      const key = lookUp(tree.lookupDir('.'), '.', name, '*');
      return key === undefined || !key.includes(MODULES) ? [] : [get(key)];
    },
    dependency: (importer, name, spec) => lookUp(tree.lookupDir(importer), importer, name, spec),
    write: (selection) => writeUnlocked(selection, tree.manager, tree.rootManifest),
  };
}

/** What is installed in `root` for these direct dependencies, whatever was planned for them. */
export function readInstalledGraph(root: string, direct: Edge[]): Graph {
  const tree = readInstalledLockfile({
    root,
    limit: root,
    manager: 'npm',
    rootManifest: {},
    lookupDir: () => root,
  });
  const roots = direct.map((edge) => ({
    ...edge,
    target: tree.dependency('.', edge.name, edge.spec),
  }));
  const packages = new Map<string, PlannedPackage>();
  const queue: Edge[] = [...roots];
  for (const { target } of queue) {
    if (target === undefined || packages.has(target)) continue;
    const pkg = tree.get(target);
    packages.set(target, { ...pkg, source: target, parent: undefined });
    queue.push(...pkg.edges);
  }
  return { roots, packages };
}

function originOf(folder: string, spec: string): Origin | undefined {
  if (spec.startsWith('file:')) return localOrigin(folder, spec.slice('file:'.length));
  if (isGitUrl(spec) || /^[\w-]+\/[\w.-]+(?:#|$)/.test(spec)) return { type: 'git', url: spec };
  return /^https?:/.test(spec) ? { type: 'url', url: spec } : undefined;
}
