import type { Warning } from '../../errors/errors.ts';
import type { Dependency } from '../../model/plan.ts';
import type { Edge, PlannedPackage } from '../../npm/graph.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import {
  findFloatingPeers,
  findProviderInScope,
  type FloatingPeers,
  type Provider,
  type Scope,
} from './peer-scope.ts';

/** The state of one walk through the lockfile, from a fixed list of direct dependencies. */
export interface ClosureWalk {
  project: Project;
  isExcluded: Settings['isExcluded'];
  roots: Dependency[];
  /** The lockfile key of each direct dependency, by name. */
  rootKeys: Map<string, string | undefined>;
  floatingPeers: FloatingPeers;
  /** The packages planned so far, by their key in the plan. */
  packages: Map<string, PlannedPackage>;
  /** The key in the plan for each variant: a locked package together with the peers it gets. */
  variantKeys: Map<string, string>;
  /** Every planned package, in the order in which its edges are planned. */
  queue: { pkg: PlannedPackage; scope: Scope }[];
  /** The peers that nothing provides, by name. They are direct dependencies in the next walk. */
  peerRoots: Map<string, Dependency>;
  /** Optional peers that no dependent provides, each with its target in the lockfile. */
  unboundOptionalPeers: { edge: Edge; lockedKey: string | undefined }[];
  warnings: Warning[];
}

export function createClosureWalk(
  project: Project,
  roots: Dependency[],
  isExcluded: Settings['isExcluded'],
): ClosureWalk {
  const startKeys = roots.flatMap(({ target }) => target ?? []);
  return {
    project,
    isExcluded,
    roots,
    rootKeys: new Map(roots.map(({ name, target }) => [name, target])),
    floatingPeers: findFloatingPeers(project.lockfile, startKeys),
    packages: new Map(),
    variantKeys: new Map(),
    queue: [],
    peerRoots: new Map(),
    unboundOptionalPeers: [],
    warnings: [],
  };
}

/**
 * Adds the locked package `source` to the plan, unless the plan has it with the same peers already,
 * and gives its key in the plan. `name` is the name under which `dependentScope` reaches it, and
 * `parent` is the dependent's key in the plan. A direct dependency has neither scope nor parent.
 */
export function planPackage(
  walk: ClosureWalk,
  name: string,
  source: string,
  dependentScope: Scope | undefined,
  parent?: string,
): string {
  const variant = identifyVariant(walk, source, dependentScope);
  const existingKey = walk.variantKeys.get(variant);
  if (existingKey !== undefined) return existingKey;

  const key = findFreeKey(walk.packages, source);
  const lockedPackage = walk.project.lockfile.get(source);
  const pkg = Object.assign({ source, parent }, lockedPackage, { key, edges: [] });
  walk.variantKeys.set(variant, key);
  walk.packages.set(key, pkg);
  walk.queue.push({ pkg, scope: { name, pkg: lockedPackage, parent: dependentScope } });
  return key;
}

/** The package that `scope` gives for `name`, or else the direct dependency of that name. */
export function findProvider(
  walk: ClosureWalk,
  scope: Scope | undefined,
  name: string,
): Provider | undefined {
  const provider = findProviderInScope(scope, name);
  if (provider) return provider;
  const key = walk.rootKeys.get(name);
  return key === undefined ? undefined : { key, scope: undefined };
}

/** Two uses of a locked package are the same variant if they get the same floating peers. */
function identifyVariant(walk: ClosureWalk, source: string, scope: Scope | undefined): string {
  const peerNames = walk.floatingPeers.takenFromAbove(source);
  if (!peerNames) return source;
  const peerKeys = [...peerNames].map((name) => findProvider(walk, scope, name)?.key);
  return [source, ...peerKeys].join('\0');
}

/** The first variant keeps its lockfile key, and later ones get `key#2`, `key#3` and so on. */
function findFreeKey(packages: Map<string, PlannedPackage>, source: string): string {
  let key = source;
  for (let copy = 2; packages.has(key); copy++) key = `${source}#${copy}`;
  return key;
}
