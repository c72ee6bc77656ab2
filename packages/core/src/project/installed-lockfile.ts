import { basename, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { folderKeyOf, type Lockfile, type Manager } from '../lockfile/lockfile.ts';
import { isGitUrl, localOriginOf } from '../lockfile/origin.ts';
import { renderUnlockedInstallFiles } from '../lockfile/unlocked.ts';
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

/** `user/repository`, with or without a `#commit`. */
const GITHUB_SHORTHAND = /^[\w-]+\/[\w.-]+(?:#|$)/;

interface InstalledTree {
  root: string;
  rootManifest: Manifest;
  manager: Manager;
  /** The folder from which the imports of the package in the folder `importer` are looked up. */
  lookupDirOf(importer: string): string;
  /** Lookups do not go above this folder. */
  limit?: string;
}

interface TreeReader extends Pick<InstalledTree, 'root' | 'limit'> {
  /**
   * The origins that have been seen so far, by package key. An installed package does not say where
   * it came from, so its origin is taken from the spec that it was looked up with.
   */
  origins: Map<string, Origin>;
}

/** Presents node_modules as a lockfile. The key of a package is its path from the root. */
export function readInstalledLockfile(tree: InstalledTree): Lockfile {
  const reader: TreeReader = { root: tree.root, limit: tree.limit, origins: new Map() };
  const get = memoize((key: string) => readInstalledPackage(reader, key));
  const dependency = (importer: string, name: string, spec: string): string | undefined =>
    resolveDependency(reader, tree.lookupDirOf(importer), importer, { name, spec });
  return {
    bindsPeers: true,
    appliesPatches: false,
    mayBuild: () => undefined,
    get,
    find(name) {
      const key = dependency('.', name, '*');
      return key?.includes(MODULES) ? [get(key)] : [];
    },
    dependency,
    write: (graph) => renderUnlockedInstallFiles(graph, tree.manager, tree.rootManifest),
  };
}

/** Reads what is really installed in `root` for these dependencies, whatever was planned. */
export function readInstalledGraph(root: string, directEdges: Edge[]): Graph {
  const lockfile = readInstalledLockfile({
    root,
    limit: root,
    manager: 'npm',
    rootManifest: {},
    lookupDirOf: () => root,
  });
  const roots = directEdges.map((edge) => ({
    ...edge,
    target: lockfile.dependency('.', edge.name, edge.spec),
  }));
  const packages = new Map<string, PlannedPackage>();
  const queue: Edge[] = [...roots];
  for (const { target } of queue) {
    if (target === undefined || packages.has(target)) continue;
    const pkg = lockfile.get(target);
    packages.set(target, { ...pkg, source: target, parent: undefined });
    queue.push(...pkg.edges);
  }
  return { roots, packages };
}

function readInstalledPackage(reader: TreeReader, key: string): LockedPackage {
  const dir = resolve(reader.root, key);
  const manifest = readPackage(dir) ?? {};
  const name = manifest.name ?? basename(dir);
  const bundledDependencies = bundledNames(manifest);
  const edges = declaredEdges(manifest)
    .filter((edge) => !bundledDependencies.includes(edge.name))
    .map((edge) => ({ ...edge, target: resolveDependency(reader, dir, key, edge) }));
  return {
    key,
    name,
    version: manifest.version ?? '',
    origin: reader.origins.get(key) ?? { type: 'registry' },
    edges,
    platform: platformLimits(manifest),
    hoisted: key === `${MODULES}/${name}`,
  };
}

/**
 * Finds the key of the package that Node would load from `lookupDir`, and records its origin. A
 * path in `spec` is relative to the folder `importer`.
 */
function resolveDependency(
  reader: TreeReader,
  lookupDir: string,
  importer: string,
  { name, spec }: Pick<Edge, 'name' | 'spec'>,
): string | undefined {
  const dir = resolvePackage(lookupDir, name, reader.limit);
  if (dir === undefined) return undefined;
  const key = relativePath(reader.root, dir);
  const isLinkedFolder = packageDirOf(join(dir, 'package.json')) !== dir;
  if (isLinkedFolder) return folderKeyOf(key);
  const origin = parseOrigin(importer, spec);
  if (origin?.type === 'folder') return folderKeyOf(origin.path);
  if (origin) reader.origins.set(key, origin);
  return key;
}

/** Returns `undefined` for a spec that asks for a package from the registry. */
function parseOrigin(importer: string, spec: string): Origin | undefined {
  if (spec.startsWith('file:')) return localOriginOf(importer, spec.slice('file:'.length));
  if (isGitUrl(spec) || GITHUB_SHORTHAND.test(spec)) return { type: 'git', url: spec };
  if (/^https?:/.test(spec)) return { type: 'url', url: spec };
  return undefined;
}
