// A project has more than one lockfile where the packages of its workspace each have their own, or
// where it links to a folder that was installed by itself.
import { memoize } from '../../control/memoize.ts';
import { isLocal, type Graph, type LockedPackage, type PlannedPackage } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { Lockfile, PrunedGraph } from '../lockfile.ts';
import { checkNoConflicts } from './conflicts.ts';
import { createJoinedKeys, type JoinedKeys } from './joined-keys.ts';
import { getWithProjectPaths, type PlacedKey, type PlacedLockfile } from './placed-lockfile.ts';

const SECTIONS = [
  'dependencies',
  'optionalDependencies',
  'peerDependencies',
  'devDependencies',
] as const;

export interface LockfileFinder {
  /** The lockfile in which to look up the dependencies of the local package in a folder. */
  lockfileFor(folder: string): PlacedLockfile;
  /** Whether the install that writes the main lockfile also locks that package's dependencies. */
  isLockedInMain(folder: string): boolean;
}

/** Presents a project's lockfiles as one, which writes in the format of `main`. */
export function joinLockfiles(
  main: PlacedLockfile,
  { lockfileFor, isLockedInMain }: LockfileFinder,
): Lockfile {
  const keys = createJoinedKeys(main);
  const getJoined = memoize((key: string) => getJoinedPackage(keys, main, key));
  const isMainAtRoot = main.toProjectPath('.') === '.';
  // Most projects have one lockfile, whose packages need no copying.
  const get = (key: string): LockedPackage =>
    isMainAtRoot && keys.split(key).placed === main ? main.lockfile.get(key) : getJoined(key);
  return {
    ...main.lockfile,
    get,
    dependency(importer, name, spec) {
      const placed = lockfileFor(importer);
      const key = placed.lockfile.dependency(placed.toOwnPath(importer), name, spec);
      return key === undefined ? undefined : keys.join({ placed, key });
    },
    amendManifest: (folder, manifest) => amendManifest(lockfileFor(folder), main, folder, manifest),
    find(name, folder) {
      const placed = folder === undefined ? main : lockfileFor(folder);
      return placed.lockfile.find(name).map(({ key }) => get(keys.join({ placed, key })));
    },
    locksFolder: isLockedInMain,
    mayBuild(name) {
      const owner = keys.listLockfiles().find(({ lockfile }) => lockfile.find(name).length > 0);
      return (owner ?? main).lockfile.mayBuild(name);
    },
    listUnwritable(graph) {
      const others = listOtherLockfiles(keys, main, graph);
      return createWriter(main, others) ? [] : others.map(({ path }) => path);
    },
    checkNoConflicts: (graph) => checkNoConflicts(listEntries(keys, graph)),
    write(graph) {
      checkNoConflicts(listEntries(keys, graph));
      const write = createWriter(main, listOtherLockfiles(keys, main, graph));
      if (!write) throw new Error("The graph has packages that the lockfile's format cannot hold.");
      return write(toOwnGraph(keys, main, graph));
    },
  };
}

function getJoinedPackage(keys: JoinedKeys, main: PlacedLockfile, key: string): LockedPackage {
  const entry = keys.split(key);
  const { placed } = entry;
  const pkg = getWithProjectPaths(entry);
  const edges = pkg.edges.map((edge) =>
    edge.target === undefined ? edge : { ...edge, target: keys.join({ placed, key: edge.target }) },
  );
  if (placed === main) return { ...pkg, edges };
  return { ...pkg, key, edges, hoisted: false, peersFloat: !placed.lockfile.bindsPeers };
}

function amendManifest(
  placed: PlacedLockfile,
  main: PlacedLockfile,
  folder: string,
  manifest: Manifest,
): Manifest {
  const amended = placed.lockfile.amendManifest?.(placed.toOwnPath(folder), manifest) ?? manifest;
  if (placed === main) return amended;
  // The package may belong to another workspace, whose catalogs the project does not know.
  const resolved = { ...amended };
  for (const section of SECTIONS) {
    if (!amended[section]) continue;
    const ranges = Object.entries(amended[section]).map(
      ([name, spec]) => [name, placed.repository.catalogRange(name, spec)] as const,
    );
    resolved[section] = Object.fromEntries(ranges);
  }
  return resolved;
}

/** The entries that the graph's packages come from; none if the project has used one lockfile. */
function listEntries(keys: JoinedKeys, graph: Graph): PlacedKey[] {
  if (keys.listLockfiles().length === 1) return [];
  return [...graph.packages.values()]
    .filter(({ origin }) => origin.type !== 'folder')
    .map(({ source }) => keys.split(source));
}

function listOtherLockfiles(
  keys: JoinedKeys,
  main: PlacedLockfile,
  graph: Graph,
): PlacedLockfile[] {
  const lockfiles = new Set(listEntries(keys, graph).map(({ placed }) => placed));
  return [...lockfiles].filter((placed) => placed !== main);
}

function createWriter(
  main: PlacedLockfile,
  others: PlacedLockfile[],
): Lockfile['write'] | undefined {
  if (others.length === 0) return main.lockfile.write;
  return main.lockfile.createJoinedWriter?.(others.map(({ lockfile }) => lockfile));
}

/** The graph in the terms of a writer: with each lockfile's own keys, and the paths of `main`. */
function toOwnGraph(keys: JoinedKeys, main: PlacedLockfile, graph: PrunedGraph): PrunedGraph {
  if (keys.listLockfiles().length === 1 && main.toProjectPath('.') === '.') return graph;
  const toOwnPackage = (pkg: PlannedPackage): PlannedPackage => ({
    ...pkg,
    // A local package gets a new entry, and its key only tells it from others.
    source: isLocal(pkg) ? pkg.source : keys.split(pkg.source).key,
    patches: pkg.patches?.map(main.toOwnPath),
  });
  const packages = [...graph.packages].map(([key, pkg]) => [key, toOwnPackage(pkg)] as const);
  return { ...graph, packages: new Map(packages) };
}
