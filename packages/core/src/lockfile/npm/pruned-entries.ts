import { findKeysReachedWithout, type Graph, type PlannedPackage } from '../../npm/graph.ts';
import { planLayout, type BundleLookup } from '../../npm/hoist.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { buildDependencyFields } from './dependency-fields.ts';
import type { Entry } from './document.ts';
import { buildTarballEntry } from './tarball.ts';

/** Supplies the fields of the entries that a graph does not hold. */
export interface OriginalEntries {
  entryOf(pkg: PlannedPackage): Entry;
  /** The entries that a package carries in its tarball, by subpath, such as `/node_modules/a`. */
  bundledEntriesOf(pkg: PlannedPackage): [string, Entry][];
  bundledNamesOf: BundleLookup;
}

/** Lays the graph out in node_modules, and returns each path with its entry. */
export function buildPrunedEntries(
  graph: PrunedGraph,
  original: OriginalEntries,
): [string, Entry][] {
  const placements = planLayout(graph, original.bundledNamesOf);
  const flagsOf = createFlagLookup(graph);
  const entries: [string, Entry][] = [];
  for (const placement of placements) {
    const { path, name, pkg, linkTo } = placement;
    if (linkTo) {
      entries.push([path, { resolved: linkTo.path, link: true }]);
      continue;
    }
    const flags = flagsOf(pkg.key);
    const tarball = graph.embedded.get(pkg.key);
    const baseEntry = tarball ? buildTarballEntry(pkg, tarball) : original.entryOf(pkg);
    const bundledEntries = original.bundledEntriesOf(pkg);
    const entry = Object.assign(
      // This only makes `name` the first key. Its value is set below, and only for an alias.
      { name },
      baseEntry,
      { name: name === pkg.name ? undefined : pkg.name },
      flags,
      buildDependencyFields(placement, baseEntry, bundledEntries),
    );
    entries.push([path, entry]);
    for (const [subpath, bundledEntry] of bundledEntries) {
      entries.push([path + subpath, { ...bundledEntry, ...flags, inBundle: true }]);
    }
  }
  return entries;
}

/**
 * A flag such as `dev` says that every route to the package passes through an edge of that kind.
 * A flag that does not hold is `undefined`, which erases the value from the project's lockfile.
 */
function createFlagLookup(graph: Graph): (key: string) => Entry {
  const keysWithoutDev = findKeysReachedWithout(graph, 'dev');
  const keysWithoutOptional = findKeysReachedWithout(graph, 'optional');
  const keysWithoutPeer = findKeysReachedWithout(graph, 'peer');
  const hasDevPackages = keysWithoutDev.size !== graph.packages.size;
  const keysWithoutDevOrOptional = hasDevPackages
    ? findKeysReachedWithout(graph, 'dev', 'optional')
    : keysWithoutOptional;
  return (key) => {
    const isDev = !keysWithoutDev.has(key);
    const isOptional = !keysWithoutOptional.has(key);
    const isDevOptional = !isDev && !isOptional && !keysWithoutDevOrOptional.has(key);
    return {
      dev: isDev || undefined,
      optional: isOptional || undefined,
      devOptional: isDevOptional || undefined,
      peer: !keysWithoutPeer.has(key) || undefined,
      extraneous: undefined,
      inBundle: undefined,
    };
  };
}
