import { isRecord } from '../encoding/json.ts';
import { recordIn } from './manifest.ts';
import type { PlatformLimits } from './platform.ts';
import { registryRange, satisfies, satisfiesStrictly } from './specifier.ts';

export type EdgeKind = 'prod' | 'optional' | 'dev' | 'peer' | 'optional-peer';

/** One declared dependency. */
export interface Edge {
  /** The name that code imports. For an alias, this differs from the package's name. */
  name: string;
  spec: string;
  kind: EdgeKind;
  /** The key of the package that the dependency resolves to. */
  target?: string | undefined;
  /** The package manager wants this dependency in the lockfile, but no code loads it. */
  implied?: boolean;
  /** This peer resolves to `target` unless the direct dependent provides another version. */
  hasDefault?: boolean;
  /** This peer resolves to `target` for every dependent, although the lockfile binds no peers. */
  isBound?: boolean;
}

/** Where a package's files come from. Paths are relative to the lockfile's folder. */
export type Origin =
  | { type: 'registry'; url?: string | undefined }
  | { type: 'git' | 'url'; url: string }
  | { type: 'archive' | 'folder'; path: string };

/** A package as the project locked it, in terms that hold for every package manager. */
export interface LockedPackage {
  /** Opaque, and unique within one lockfile. */
  key: string;
  name: string;
  version: string;
  origin: Origin;
  edges: Edge[];
  integrity?: string | undefined;
  platform?: PlatformLimits | undefined;
  /** This is the copy at the top of the project's node_modules. */
  hoisted?: boolean | undefined;
  /** The lockfile's format records no peers, and there is no installed copy to read them from. */
  peersUnknown?: boolean | undefined;
  /** The package is from a lockfile that binds no peers, in a project whose main lockfile does. */
  peersFloat?: boolean | undefined;
  /** The `bin` of the package's manifest, where the lockfile's format records that. */
  bin?: unknown;
  /** The patch files that the package manager applies to the package. */
  patches?: string[] | undefined;
}

/** A package in an artifact. Its edges point at the keys of other planned packages. */
export interface PlannedPackage extends LockedPackage {
  /** The package's key in the project's lockfile. An entry may be planned once per set of peers. */
  source: string;
  /** The key of the package that first needed this one; `undefined` for a direct dependency. */
  parent: string | undefined;
}

/** The packages of one artifact, and its direct dependencies on them. */
export interface Graph {
  roots: Edge[];
  packages: Map<string, PlannedPackage>;
}

export function isPeer(edge: Edge): boolean {
  return edge.kind === 'peer' || edge.kind === 'optional-peer';
}

export function isOptional(edge: Edge): boolean {
  return edge.kind === 'optional' || edge.kind === 'optional-peer';
}

/** Whether the package lives in the repository, and so has to travel inside the artifact. */
export function isLocal({ origin }: LockedPackage): boolean {
  return origin.type === 'archive' || origin.type === 'folder';
}

/**
 * The dependencies in a manifest or a lockfile entry, one edge per name. Where a name is in several
 * sections, npm's order holds: optional wins over prod, prod over peer, and peer over dev.
 */
export function declaredEdges(manifest: Record<string, unknown>, { dev = false } = {}): Edge[] {
  const edges = new Map<string, Edge>();
  if (dev) addSection(edges, manifest.devDependencies, 'dev');
  addSection(edges, manifest.peerDependencies, 'peer');
  addOptionalPeers(edges, manifest.peerDependenciesMeta);
  addSection(edges, manifest.dependencies, 'prod');
  addSection(edges, manifest.optionalDependencies, 'optional');
  return [...edges.values()];
}

function addSection(edges: Map<string, Edge>, section: unknown, kind: EdgeKind): void {
  if (!isRecord(section)) return;
  for (const name in section) {
    const spec = section[name];
    if (typeof spec === 'string') edges.set(name, { name, spec, kind, target: undefined });
  }
}

function addOptionalPeers(edges: Map<string, Edge>, peerDependenciesMeta: unknown): void {
  for (const [name, meta] of Object.entries(recordIn(peerDependenciesMeta))) {
    const edge = edges.get(name);
    const isMarkedOptional = String(recordIn(meta).optional) === 'true';
    if (!isMarkedOptional || edge?.kind === 'dev') continue;
    // A name that is only in peerDependenciesMeta is a peer of any version, as knex's drivers are.
    edges.set(name, { name, spec: edge?.spec ?? '*', kind: 'optional-peer', target: undefined });
  }
}

/**
 * A copy of the edge that resolves to `target`, without `hasDefault`. The fields are spelled out
 * because this runs in the hottest loops, and spreading an edge is several times slower.
 */
export function withTarget({ name, spec, kind, implied }: Edge, target: string | undefined): Edge {
  return implied ? { name, spec, kind, target, implied } : { name, spec, kind, target };
}

/** Whether `spec` is a registry range that `pkg` lies in. */
export function isInRange(pkg: LockedPackage, name: string, spec: string): boolean {
  if (spec === pkg.version && name === pkg.name) return true;
  const request = registryRange(name, spec);
  return request?.name === pkg.name && satisfies(pkg.version, request.range);
}

/** Like `isInRange`, but in every manager's eyes: they differ on whether `*` takes a prerelease. */
export function isStrictlyInRange(pkg: LockedPackage, name: string, spec: string): boolean {
  if (spec === pkg.version && name === pkg.name) return true;
  const request = registryRange(name, spec);
  return request?.name === pkg.name && satisfiesStrictly(pkg.version, request.range);
}

/** The spec under which `name` can only mean `pkg`. */
export function exactSpec(pkg: LockedPackage, name: string): string {
  if (pkg.origin.type === 'git' || pkg.origin.type === 'url') return pkg.origin.url;
  return name === pkg.name || isLocal(pkg) ? pkg.version : `npm:${pkg.name}@${pkg.version}`;
}

export function packageAt(graph: Graph, key: string): PlannedPackage {
  const pkg = graph.packages.get(key);
  if (!pkg) throw new Error(`The plan has an edge to "${key}", but no such package.`);
  return pkg;
}

export function packageLabel({ name, version }: { name: string; version: string }): string {
  return `${name}@${version}`;
}

/** The part of `graph` that is reached through the edges that `shouldFollow` accepts. */
export function subgraph(
  graph: Graph,
  shouldFollow: (edge: Edge, target: PlannedPackage) => boolean,
): Graph {
  const isKept = (edge: Edge): boolean =>
    edge.target !== undefined && shouldFollow(edge, packageAt(graph, edge.target));
  const roots = graph.roots.filter(isKept);
  const packages = new Map<string, PlannedPackage>();
  const queue = [...roots];
  for (const { target, kind } of queue) {
    // An optional peer is used where it is present, but never makes a package ship.
    if (target === undefined || packages.has(target) || kind === 'optional-peer') continue;
    const pkg = packageAt(graph, target);
    const edges = pkg.edges.filter(isKept);
    packages.set(target, { ...pkg, edges });
    queue.push(...edges);
  }
  // Drop the edges to optional peers that nothing else brought in.
  for (const pkg of packages.values()) {
    pkg.edges = pkg.edges.filter(({ target }) => target !== undefined && packages.has(target));
  }
  return { roots, packages };
}

/** The keys of the packages that are reached without an optional peer or an edge of `kinds`. */
export function findKeysReachedWithout(graph: Graph, ...kinds: EdgeKind[]): Set<string> {
  const reachedKeys = new Set<string>();
  const addTargets = (edges: Edge[]): void => {
    for (const { kind, target } of edges) {
      const isFollowed = kind !== 'optional-peer' && !kinds.includes(kind);
      if (isFollowed && target !== undefined) reachedKeys.add(target);
    }
  };
  addTargets(graph.roots);
  // A loop over a Set also visits the keys that are added while it runs.
  for (const key of reachedKeys) addTargets(packageAt(graph, key).edges);
  return reachedKeys;
}
