// A project has more than one lockfile where the packages of its workspace each have their own, or
// where it links to a folder that was installed by itself.
import { groupBy, memoize } from '../../control/memoize.ts';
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
      return placed.lockfile.find(name).map(({ key, hoisted }) => {
        const pkg = get(keys.join({ placed, key }));
        // A format may look up what is hoisted only when it is asked for a name.
        return placed === main && hoisted ? { ...pkg, hoisted } : pkg;
      });
    },
    locksFolder: isLockedInMain,
    mayBuild(name) {
      const owner = keys.listLockfiles().find(({ lockfile }) => lockfile.find(name).length > 0);
      return (owner ?? main).lockfile.mayBuild(name);
    },
    listUnwritable: (graph) =>
      createWriter(keys, main, graph)
        ? []
        : [...groupGuestPackages(keys, main, graph).keys()].map(({ path }) => path),
    checkNoConflicts: (graph) => checkNoConflicts(listEntries(keys, graph)),
    write(graph) {
      checkNoConflicts(listEntries(keys, graph));
      const write = createWriter(keys, main, graph);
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

/** The graph's packages that come from other lockfiles than `main`, by lockfile. */
function groupGuestPackages(
  keys: JoinedKeys,
  main: PlacedLockfile,
  graph: Graph,
): Map<PlacedLockfile, PlannedPackage[]> {
  if (keys.listLockfiles().length === 1) return new Map();
  const groups = groupBy(graph.packages.values(), ({ source }) => keys.split(source).placed);
  groups.delete(main);
  return groups;
}

/** Returns `undefined` if the format of `main` cannot hold the graph. */
function createWriter(
  keys: JoinedKeys,
  main: PlacedLockfile,
  graph: Graph,
): Lockfile['write'] | undefined {
  const guests = [...groupGuestPackages(keys, main, graph)].map(([{ lockfile }, packages]) => ({
    lockfile,
    packages: packages.map((pkg) => toOwnPackage(keys, main, pkg)),
  }));
  if (guests.length === 0) return main.lockfile.write;
  return main.lockfile.createJoinedWriter?.(guests, graph);
}

function toOwnGraph(keys: JoinedKeys, main: PlacedLockfile, graph: PrunedGraph): PrunedGraph {
  if (keys.listLockfiles().length === 1 && main.toProjectPath('.') === '.') return graph;
  const packages = [...graph.packages.values()].map((pkg) => toOwnPackage(keys, main, pkg));
  return { ...graph, packages: new Map(packages.map((pkg) => [pkg.key, pkg])) };
}

/** A package in the terms of a writer: with its own lockfile's key, and the paths of `main`. */
function toOwnPackage(keys: JoinedKeys, main: PlacedLockfile, pkg: PlannedPackage): PlannedPackage {
  return {
    ...pkg,
    // A local package gets a new entry, and its key only tells it from others.
    source: isLocal(pkg) ? pkg.source : keys.split(pkg.source).key,
    patches: pkg.patches?.map(main.toOwnPath),
  };
}
