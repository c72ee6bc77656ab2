import { isPeer, packageAt, type Edge, type Graph, type PlannedPackage } from './graph.ts';

/** A package's place in a plain node_modules. */
export interface Placement {
  /** Such as `node_modules/a/node_modules/b`. */
  path: string;
  /** The name of its folder. */
  name: string;
  pkg: PlannedPackage;
  parent: Placement | undefined;
  /** Set where conflicts would nest for ever, or too often: this place links to that one. */
  linkTo: Placement | undefined;
  /** What Node finds for a name, looking up from here. */
  resolve(name: string): Placement | undefined;
}

interface Level {
  placement: Placement | undefined;
  parent: Level | undefined;
  depth: number;
  children: Map<string, Level>;
  /** Lookups that pass through here on their way up, and what they must go on finding. */
  passing: Map<string, string>;
}

/**
 * Conflicts can make copies multiply at each level. Past this many for each package on average, which
 * no real project nears, a further copy is a link to the first.
 */
const MOST_COPIES = 50;

/** Lays a graph out as flat as it can be while Node still resolves every edge to its target. */
export function planLayout(graph: Graph): Placement[] {
  const top = newLevel(undefined, undefined);
  const preferred = preferredAtTop(graph);
  const queue = [top];
  const firsts = new Map<PlannedPackage, Placement>();
  const most = MOST_COPIES * graph.packages.size;
  for (const from of queue) {
    const edges = from.placement?.pkg.edges ?? graph.roots;
    const homes = new Map<string, Level>();
    for (const { name, target } of edges) {
      if (target !== undefined) homes.set(name, highestHome(from, name, target, preferred));
    }
    keepBesidePeers(graph, from, edges, homes);
    for (const { name, target } of edges) {
      const home = homes.get(name);
      if (!home || target === undefined) continue;
      for (let level = from; level !== home; level = level.parent ?? home) {
        level.passing.set(name, target);
      }
      if (home.children.has(name)) continue;
      const pkg = packageAt(graph, target);
      const child = place(home, name, pkg, queue.length > most ? firsts.get(pkg) : undefined);
      if (!child.placement || child.placement.linkTo) continue;
      if (!firsts.has(pkg)) firsts.set(pkg, child.placement);
      queue.push(child);
    }
  }
  return queue.flatMap(({ children }) => [...children.values()].flatMap((c) => c.placement ?? []));
}

/** Undeclared imports find whatever is at the top, so the project's choice there is kept. */
function preferredAtTop({ roots, packages }: Graph): Map<string, string> {
  const preferred = new Map<string, string>();
  for (const pkg of packages.values()) {
    if (pkg.hoisted && !preferred.has(pkg.name)) preferred.set(pkg.name, pkg.key);
  }
  for (const { name, target } of roots) if (target !== undefined) preferred.set(name, target);
  return preferred;
}

function highestHome(
  from: Level,
  name: string,
  target: string,
  preferred: Map<string, string>,
): Level {
  let home = from;
  for (let level: Level | undefined = from; level; level = level.parent) {
    const present = level.children.get(name)?.placement?.pkg.key;
    if (present === target) return level;
    const claimed = present ?? (level.parent ? level.passing : preferred).get(name);
    if (claimed !== undefined && claimed !== target) break;
    home = level;
  }
  return home;
}

/** A package and its dependent must load one copy of a peer, so it never rises above that copy. */
function keepBesidePeers(
  graph: Graph,
  from: Level,
  edges: Edge[],
  homes: Map<string, Level>,
): void {
  for (let moved = true; moved;) {
    moved = false;
    for (const edge of edges) {
      // The dependent's own peers are where they are; it does not provide them.
      if (edge.target === undefined || isPeer(edge)) continue;
      for (const peer of packageAt(graph, edge.target).edges) {
        if (!isPeer(peer) || peer.target === undefined) continue;
        const shared = edges.some(
          ({ name, target }) => name === peer.name && target === peer.target,
        );
        const floor = shared ? homes.get(peer.name) : holderOf(from, peer);
        if (floor && floor.depth > (homes.get(edge.name)?.depth ?? 0)) {
          homes.set(edge.name, floor);
          moved = true;
        }
      }
    }
  }
}

function holderOf(from: Level, { name, target }: Edge): Level | undefined {
  const found = lookUp(from, name);
  return found?.placement?.pkg.key === target ? found?.parent : undefined;
}

function lookUp(from: Level | undefined, name: string): Level | undefined {
  return from && (from.children.get(name) ?? lookUp(from.parent, name));
}

function place(
  home: Level,
  name: string,
  pkg: PlannedPackage,
  first: Placement | undefined,
): Level {
  const parent = home.placement;
  const repeats: Placement[] = [];
  for (let above = parent; above; above = above.parent) {
    if (above.pkg === pkg) repeats.push(above);
  }
  const path = `${parent ? `${parent.path}/` : ''}node_modules/${name}`;
  const linkTo = repeats.length > 1 ? repeats[0] : first;
  const resolve = (wanted: string): Placement | undefined => lookUp(level, wanted)?.placement;
  const level: Level = newLevel({ path, name, pkg, parent, linkTo, resolve }, home);
  home.children.set(name, level);
  return level;
}

function newLevel(placement: Placement | undefined, parent: Level | undefined): Level {
  const depth = parent ? parent.depth + 1 : 0;
  return { placement, parent, depth, children: new Map(), passing: new Map() };
}
