import { groupBy } from '../control/memoize.ts';
import { isPeer, packageAt, type Edge, type Graph, type PlannedPackage } from './graph.ts';

/** A package's place in a plain node_modules. */
export interface Placement {
  /** Such as `node_modules/a/node_modules/b`. */
  path: string;
  /** The name of the package's folder. */
  name: string;
  pkg: PlannedPackage;
  parent: Placement | undefined;
  /**
   * Set where version conflicts would nest copies for ever, or too often. This place is then a link
   * to another copy of the package.
   */
  linkTo: Placement | undefined;
  /** Gives the package that Node finds for `name`, looking up from this place. */
  resolve(name: string): Placement | undefined;
}

/** Gives the names of the packages that a package's tarball has in its own node_modules. */
export type BundleLookup = (pkg: PlannedPackage) => string[];

/** One node_modules folder: the top one, or the one inside a placed package. */
interface Level {
  /** The package that holds this node_modules; `undefined` at the top. */
  placement: Placement | undefined;
  parent: Level | undefined;
  depth: number;
  children: Map<string, Level>;
  /** The names that the package's own tarball has taken here. */
  bundledNames: string[];
  /**
   * The names that are looked up through this level and found above it, each with the key that the
   * lookup finds. Another version placed here would shadow that package.
   */
  passingLookups: Map<string, string>;
}

/** A layout in progress. */
interface Layout {
  graph: Graph;
  bundledNamesOf: BundleLookup;
  /** For each name that has any, the other package names that differ from it only in case. */
  caseTwins: Map<string, string[]>;
  /** The key of the package for which each name at the top is reserved. */
  reservedAtTop: Map<string, string>;
  /** The top level and the level of every real copy, breadth first. Links have no level here. */
  levels: Level[];
  firstCopies: Map<PlannedPackage, Placement>;
}

/**
 * Conflicts can make copies multiply at each level. Once there are this many copies per package on
 * average, which no real project comes near, each further copy is a link to the first.
 */
const MAX_COPIES_PER_PACKAGE = 50;

/** Lays a graph out as flat as it can be while Node still resolves every edge to its target. */
export function planLayout(graph: Graph, bundledNamesOf: BundleLookup = () => []): Placement[] {
  const layout: Layout = {
    graph,
    bundledNamesOf,
    caseTwins: findCaseTwins(graph),
    reservedAtTop: reserveTopNames(graph),
    levels: [createLevel(undefined, undefined, [])],
    firstCopies: new Map(),
  };
  // Placing a package adds its level to the list, so the loop goes on to that level too.
  for (const level of layout.levels) placeDependencies(layout, level);
  return layout.levels.flatMap(({ children }) =>
    [...children.values()].flatMap(({ placement }) => placement ?? []),
  );
}

/**
 * A direct dependency has to be at the top. Otherwise the version that the project hoisted stays
 * there, because an undeclared import finds whatever is at the top.
 */
function reserveTopNames({ roots, packages }: Graph): Map<string, string> {
  const reserved = new Map<string, string>();
  for (const pkg of packages.values()) {
    if (pkg.hoisted && !reserved.has(pkg.name)) reserved.set(pkg.name, pkg.key);
  }
  for (const { name, target } of roots) {
    if (target !== undefined) reserved.set(name, target);
  }
  return reserved;
}

function findCaseTwins({ packages }: Graph): Map<string, string[]> {
  const names = new Set([...packages.values()].map(({ name }) => name));
  const caseTwins = new Map<string, string[]>();
  for (const spellings of groupBy([...names], (name) => name.toLowerCase()).values()) {
    if (spellings.length === 1) continue;
    for (const name of spellings) {
      const twins = spellings.filter((spelling) => spelling !== name);
      caseTwins.set(name, twins);
    }
  }
  return caseTwins;
}

/** Gives each dependency of one package a home: the level whose node_modules holds it. */
function placeDependencies(layout: Layout, dependent: Level): void {
  const { graph } = layout;
  const edges = dependent.placement?.pkg.edges ?? graph.roots;
  const homes = new Map<string, Level>();
  for (const { name, target } of edges) {
    if (target !== undefined) homes.set(name, findHighestHome(layout, dependent, name, target));
  }
  keepBesidePeers(graph, dependent, edges, homes);

  for (const { name, target } of edges) {
    const home = homes.get(name);
    if (!home || target === undefined) continue;
    for (let level = dependent; level !== home; level = level.parent ?? home) {
      level.passingLookups.set(name, target);
    }
    if (!home.children.has(name)) placePackage(layout, home, name, packageAt(graph, target));
  }
}

/** Climbs until a level has the package already, or the next level needs another version. */
function findHighestHome(layout: Layout, dependent: Level, name: string, target: string): Level {
  let home = dependent;
  for (let level: Level | undefined = dependent; level; level = level.parent) {
    if (level !== dependent && isClosedTo(layout, level, name)) break;
    const placedKey = level.children.get(name)?.placement?.pkg.key;
    if (placedKey === target) return level;
    const reservations = level.parent ? level.passingLookups : layout.reservedAtTop;
    const claimedKey = placedKey ?? reservations.get(name);
    if (claimedKey !== undefined && claimedKey !== target) break;
    home = level;
  }
  return home;
}

/**
 * Whether no package of that name may lie at `level`, or be looked up through it. A bundled package
 * hides all copies above it. And npm, like some disks, takes `Ab` and `ab` for the same folder.
 */
function isClosedTo({ caseTwins, reservedAtTop }: Layout, level: Level, name: string): boolean {
  if (level.bundledNames.includes(name)) return true;
  const twins = caseTwins.get(name);
  if (!twins || level.children.has(name)) return false;
  const reservations = level.parent ? level.passingLookups : reservedAtTop;
  const isReserved = reservations.has(name);
  return twins.some((twin) => level.children.has(twin) || (!isReserved && reservations.has(twin)));
}

/**
 * A package and its dependent must load the same copy of a peer, so the package may not rise above
 * that copy. Lowering one home can force another down, so this repeats until no home moves.
 */
function keepBesidePeers(
  graph: Graph,
  dependent: Level,
  edges: Edge[],
  homes: Map<string, Level>,
): void {
  let hasMoved = true;
  while (hasMoved) {
    hasMoved = false;
    for (const edge of edges) {
      // The dependent does not provide its own peers, so it has no say in where they are.
      if (edge.target === undefined || isPeer(edge)) continue;
      for (const peer of packageAt(graph, edge.target).edges) {
        if (!isPeer(peer) || peer.target === undefined) continue;
        const peerHome = findPeerHome(dependent, edges, homes, peer);
        if (peerHome && peerHome.depth > (homes.get(edge.name)?.depth ?? 0)) {
          homes.set(edge.name, peerHome);
          hasMoved = true;
        }
      }
    }
  }
}

/** The level that holds the dependent's copy of `peer`, if the dependent loads that version. */
function findPeerHome(
  dependent: Level,
  edges: Edge[],
  homes: Map<string, Level>,
  peer: Edge,
): Level | undefined {
  const isDependency = edges.some(
    ({ name, target }) => name === peer.name && target === peer.target,
  );
  if (isDependency) return homes.get(peer.name);
  const visibleCopy = lookUp(dependent, peer.name);
  return visibleCopy?.placement?.pkg.key === peer.target ? visibleCopy?.parent : undefined;
}

function lookUp(start: Level, name: string): Level | undefined {
  for (let level: Level | undefined = start; level; level = level.parent) {
    const child = level.children.get(name);
    if (child) return child;
  }
  return undefined;
}

function placePackage(layout: Layout, home: Level, name: string, pkg: PlannedPackage): void {
  const parent = home.placement;
  const placement: Placement = {
    path: parent ? `${parent.path}/node_modules/${name}` : `node_modules/${name}`,
    name,
    pkg,
    parent,
    linkTo: findCopyToLinkTo(layout, parent, pkg),
    resolve: (wantedName) => lookUp(level, wantedName)?.placement,
  };
  const level = createLevel(placement, home, layout.bundledNamesOf(pkg));
  home.children.set(name, level);
  if (placement.linkTo) return;
  if (!layout.firstCopies.has(pkg)) layout.firstCopies.set(pkg, placement);
  layout.levels.push(level);
}

/** The copy that a new place for `pkg` should link to; `undefined` where it gets real files. */
function findCopyToLinkTo(
  { graph, levels, firstCopies }: Layout,
  parent: Placement | undefined,
  pkg: PlannedPackage,
): Placement | undefined {
  const enclosingCopies: Placement[] = [];
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.pkg === pkg) enclosingCopies.push(ancestor);
  }
  // A package that is already nested in itself is in a cycle of conflicts, which would never end.
  if (enclosingCopies.length > 1) return enclosingCopies[0];
  const hasTooManyCopies = levels.length > MAX_COPIES_PER_PACKAGE * graph.packages.size;
  return hasTooManyCopies ? firstCopies.get(pkg) : undefined;
}

function createLevel(
  placement: Placement | undefined,
  parent: Level | undefined,
  bundledNames: string[],
): Level {
  const depth = parent ? parent.depth + 1 : 0;
  return { placement, parent, depth, children: new Map(), bundledNames, passingLookups: new Map() };
}
