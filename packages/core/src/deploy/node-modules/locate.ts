import { findBundledDirs, type PackageTree } from '../../npm/bundled.ts';
import {
  isPeer,
  packageAt,
  packageLabel,
  subgraph,
  type Edge,
  type Graph,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import {
  describePlatform,
  platformInName,
  platformLimits,
  runsOn,
  type Platform,
  type PlatformLimits,
} from '../../npm/platform.ts';
import { isSameVersion } from '../../npm/specifier.ts';

/** An installed tree to look for the planned packages in. */
export interface InstalledTree extends PackageTree {
  /** The folder that the direct dependency `name` resolves to, where `pkg` is expected. */
  resolveRoot(name: string, pkg: PlannedPackage): string | undefined;
}

export interface LocatedPackages {
  /** The packages that ship on this platform. */
  graph: Graph;
  /** The folders of those packages, by key. */
  dirs: Map<string, string>;
  /** The ways in which the tree is not what was planned. */
  faults: string[];
  /** The labels of the optional packages that should be installed, and are not. */
  absent: string[];
}

/** An edge to follow. */
interface Lookup {
  edge: Edge;
  /** `undefined` for a direct dependency of the artifact. */
  dependent?: { pkg: PlannedPackage; dir: string };
}

/** A search in progress. */
interface Search extends Omit<LocatedPackages, 'graph'> {
  plannedGraph: Graph;
  tree: InstalledTree;
  platform: Platform;
  dependencyLookups: Lookup[];
  peerLookups: Lookup[];
  /** The packages that bundle others, by key, with only the edges that lead out of the bundle. */
  bundleOwners: Map<string, PlannedPackage>;
}

/** Follows each planned edge as Node would, and checks that it leads to the planned version. */
export function locatePackages(
  plannedGraph: Graph,
  tree: InstalledTree,
  platform: Platform,
): LocatedPackages {
  const search: Search = {
    plannedGraph,
    tree,
    platform,
    dirs: new Map(),
    faults: [],
    absent: [],
    dependencyLookups: plannedGraph.roots.map((edge) => ({ edge })),
    peerLookups: [],
    bundleOwners: new Map(),
  };
  const { dirs, faults, absent, dependencyLookups, peerLookups } = search;
  // Peers come last, and are looked for only if no other edge has led to them. Which copy of a peer
  // this tree gives to a package does not matter, because the artifact gets a layout of its own.
  let nextIndex = 0;
  while (nextIndex < dependencyLookups.length || peerLookups.length > 0) {
    const lookup =
      nextIndex < dependencyLookups.length ? dependencyLookups[nextIndex++] : peerLookups.pop();
    if (!lookup || lookup.edge.kind === 'optional-peer') continue;
    const isLocatedPeer = isPeer(lookup.edge) && dirs.has(lookup.edge.target ?? '');
    if (!isLocatedPeer) followEdge(search, lookup);
  }
  const packages = new Map([...plannedGraph.packages, ...search.bundleOwners]);
  const graph = subgraph({ roots: plannedGraph.roots, packages }, (_, { key }) => dirs.has(key));
  return { graph, dirs, faults, absent };
}

/**
 * Whether an installed manifest can be that of `pkg`. Only a registry package is sure to have its
 * locked name, and the versions are compared only if both are known.
 */
export function isManifestOf({ name, version = '' }: Manifest, pkg: PlannedPackage): boolean {
  if (pkg.origin.type === 'registry' && name !== pkg.name) return false;
  return pkg.version === '' || version === '' || isSameVersion(version, pkg.version);
}

function followEdge(search: Search, { edge, dependent }: Lookup): void {
  if (edge.target === undefined) return;
  const { tree, platform } = search;
  const pkg = packageAt(search.plannedGraph, edge.target);
  const dir = dependent ? tree.resolve(dependent.dir, edge.name) : tree.resolveRoot(edge.name, pkg);
  // A linked folder needs no manifest.
  const defaultManifest: Manifest | undefined = pkg.origin.type === 'folder' ? {} : undefined;
  const manifest = dir === undefined ? undefined : (tree.readManifest(dir) ?? defaultManifest);
  const isInstalled = dir !== undefined && manifest !== undefined && isManifestOf(manifest, pkg);
  const isOptional = edge.kind === 'optional';
  const limits = findPlatformLimits(pkg, isInstalled ? manifest : undefined, isOptional);
  const isSkippedForLibc = isOptional && !isInstalled && isNamedForOtherLibc(pkg, platform);
  const addFault = (problem: string): void => {
    const subject = dependent ? packageLabel(dependent.pkg) : 'the artifact';
    search.faults.push(`${subject} needs ${packageLabel(pkg)}${problem}`);
  };

  if (!runsOn(limits, platform) || isSkippedForLibc) {
    if (!isOptional) addFault(`, which is not made for ${describePlatform(platform)}`);
  } else if (isInstalled) {
    addPackage(search, pkg, dir);
  } else if (isOptional && !limits) {
    // If the lockfile records no platforms, the package may be absent because it is for another.
    if (!pkg.peersUnknown) search.absent.push(packageLabel(pkg));
  } else {
    const finding = manifest ? `${manifest.name}@${manifest.version}` : 'nothing';
    addFault(` as "${edge.name}", but finds ${finding}`);
  }
}

/** Notes where a package lies, and queues its edges, unless that was done before. */
function addPackage(search: Search, pkg: PlannedPackage, dir: string): void {
  if (search.dirs.has(pkg.key)) return;
  search.dirs.set(pkg.key, dir);
  // A workspace package ships as it was packed, without what is installed in its folder.
  const bundledDirs = pkg.origin.type === 'folder' ? undefined : findBundledDirs(search.tree, dir);
  let lookups = listLookups(pkg, dir);
  if (bundledDirs?.size) {
    lookups = findLookupsOutOfBundle(search, lookups, bundledDirs);
    const edgesByName = new Map(lookups.toReversed().map(({ edge }) => [edge.name, edge]));
    search.bundleOwners.set(pkg.key, { ...pkg, edges: [...edgesByName.values()].toReversed() });
  }
  for (const lookup of lookups) {
    const queue = isPeer(lookup.edge) ? search.peerLookups : search.dependencyLookups;
    queue.push(lookup);
  }
}

function listLookups(pkg: PlannedPackage, dir: string): Required<Lookup>[] {
  const dependent = { pkg, dir };
  return pkg.edges.map((edge) => ({ edge, dependent }));
}

/**
 * Yarn locks a bundled dependency like any other, and so at times do pnpm and Bun, at whatever
 * version the registry offers. What loads is the copy among the owner's files. So only what the
 * owner and those copies need from outside the bundle is left to find.
 */
function findLookupsOutOfBundle(
  { tree, plannedGraph }: Search,
  ownerLookups: Required<Lookup>[],
  bundledDirs: Set<string>,
): Required<Lookup>[] {
  const outwardLookups: Required<Lookup>[] = [];
  const unvisitedDirs = new Set(bundledDirs);
  const queue = [...ownerLookups];
  for (const lookup of queue) {
    const { edge, dependent } = lookup;
    const dir = tree.resolve(dependent.dir, edge.name);
    if (dir === undefined || !bundledDirs.has(dir)) {
      outwardLookups.push(lookup);
    } else if (edge.target !== undefined && unvisitedDirs.delete(dir)) {
      const pkg = packageAt(plannedGraph, edge.target);
      if (isManifestOf(tree.readManifest(dir) ?? {}, pkg)) queue.push(...listLookups(pkg, dir));
    }
  }
  return outwardLookups;
}

/**
 * Finds the platforms that a package is made for. The installed manifest is trusted above the
 * lockfile, because older lockfiles lack `libc` and Yarn 1 ignores it. A lockfile that records no
 * peers records no platforms either, so only the name can tell why an optional package from such a
 * lockfile is not installed.
 */
function findPlatformLimits(
  pkg: PlannedPackage,
  installedManifest: Manifest | undefined,
  isOptional: boolean,
): PlatformLimits | undefined {
  if (installedManifest) return platformLimits(installedManifest) ?? pkg.platform;
  if (pkg.platform) return pkg.platform;
  return isOptional && pkg.peersUnknown ? platformInName(pkg.name) : undefined;
}

/** A lockfile entry may omit `libc` where the name gives it, as in `addon-linux-x64-musl`. */
function isNamedForOtherLibc({ name }: PlannedPackage, platform: Platform): boolean {
  const libc = platformInName(name)?.libc ?? [];
  return !runsOn({ os: [], cpu: [], libc }, platform);
}
