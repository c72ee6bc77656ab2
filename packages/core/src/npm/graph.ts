import { isRecord } from '../encoding/json.ts';
import { recordIn } from './manifest.ts';
import type { PlatformLimits } from './platform.ts';
import { registryRange, satisfies } from './specifier.ts';

export type EdgeKind = 'prod' | 'optional' | 'dev' | 'peer' | 'optional-peer';

/** One declared dependency. */
export interface Edge {
  /** The name that code imports, which for an alias is not the package's own. */
  name: string;
  spec: string;
  kind: EdgeKind;
  /** The key of the package that it resolves to. */
  target?: string | undefined;
  /** The package manager wants it in the lockfile, but it is never loaded. */
  implied?: boolean;
  /** A peer that is `target` unless the direct dependent provides another. */
  hasDefault?: boolean;
}

/** Where a package's files come from. Paths are from the lockfile's folder. */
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
  /** It is the copy at the top of the project's node_modules. */
  hoisted?: boolean | undefined;
  /** The format records no peers, and the package is not installed to read them from. */
  peersUnknown?: boolean | undefined;
  /** Its manifest's `bin`, where the format records that. */
  bin?: unknown;
  /** The patch files that the package manager applies to it. */
  patches?: string[] | undefined;
}

/** A package in an artifact. Its edges point at the keys of other planned packages. */
export interface PlannedPackage extends LockedPackage {
  /** Its key in the project's lockfile. One entry may be planned once per set of peers. */
  source: string;
  /** The package that first needed it; `undefined` for a direct dependency. */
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

/** Whether it lives in the repository, and so has to travel inside the artifact. */
export function isLocal({ origin }: LockedPackage): boolean {
  return origin.type === 'archive' || origin.type === 'folder';
}

/** The dependencies in a manifest or a lockfile entry, one edge per name. Later sections win, as in npm. */
export function declaredEdges(manifest: Record<string, unknown>, { dev = false } = {}): Edge[] {
  const edges = new Map<string, Edge>();
  const add = (section: unknown, kind: EdgeKind): void => {
    if (!isRecord(section)) return;
    for (const name in section) {
      const spec = section[name];
      if (typeof spec === 'string') edges.set(name, { name, spec, kind, target: undefined });
    }
  };
  if (dev) add(manifest.devDependencies, 'dev');
  add(manifest.peerDependencies, 'peer');
  for (const [name, meta] of Object.entries(recordIn(manifest.peerDependenciesMeta))) {
    const { spec = '*', kind } = edges.get(name) ?? {};
    // A name listed here alone is a peer of any version: knex names its drivers so.
    if (String(recordIn(meta).optional) === 'true' && kind !== 'dev') {
      edges.set(name, { name, spec, kind: 'optional-peer', target: undefined });
    }
  }
  add(manifest.dependencies, 'prod');
  add(manifest.optionalDependencies, 'optional');
  return [...edges.values()];
}

/** The same dependency, resolved. Spreading an edge is several times slower, in the hottest loops. */
export function withTarget({ name, spec, kind, implied }: Edge, target: string | undefined): Edge {
  return implied ? { name, spec, kind, target, implied } : { name, spec, kind, target };
}

/** Whether `spec` is a registry range that `pkg` lies in. */
export function inRange(pkg: LockedPackage, name: string, spec: string): boolean {
  if (spec === pkg.version && name === pkg.name) return true;
  const wanted = registryRange(name, spec);
  return wanted?.name === pkg.name && satisfies(pkg.version, wanted.range);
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

/** The part of `graph` that is reached through the edges that `follow` accepts. */
export function subgraph(
  graph: Graph,
  follow: (edge: Edge, target: PlannedPackage) => boolean,
): Graph {
  const keeps = (edge: Edge): boolean =>
    edge.target !== undefined && follow(edge, packageAt(graph, edge.target));
  const roots = graph.roots.filter(keeps);
  const packages = new Map<string, PlannedPackage>();
  const queue = [...roots];
  for (const { target, kind } of queue) {
    // An optional peer is used where it is present, but never makes a package ship.
    if (target === undefined || packages.has(target) || kind === 'optional-peer') continue;
    const pkg = packageAt(graph, target);
    const edges = pkg.edges.filter(keeps);
    packages.set(target, { ...pkg, edges });
    queue.push(...edges);
  }
  for (const pkg of packages.values()) {
    pkg.edges = pkg.edges.filter(({ target }) => target !== undefined && packages.has(target));
  }
  return { roots, packages };
}

/** The keys of the packages that are reached without an edge of these kinds. */
export function reachedWithout(graph: Graph, ...kinds: EdgeKind[]): Set<string> {
  const reached = new Set<string>();
  const follow = (edges: Edge[]): void => {
    for (const { kind, target } of edges) {
      if (target !== undefined && kind !== 'optional-peer' && !kinds.includes(kind))
        reached.add(target);
    }
  };
  follow(graph.roots);
  for (const key of reached) follow(packageAt(graph, key).edges);
  return reached;
}
