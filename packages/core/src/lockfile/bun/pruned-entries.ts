import type { PlannedPackage } from '../../npm/graph.ts';
import { planLayout } from '../../npm/hoist.ts';
import type { PrunedGraph } from '../lockfile.ts';
import { findBundledNames, findBundledPlaces, withoutBundledMark } from './bundles.ts';
import type { BunDocument, Entry } from './document.ts';
import { withPinnedPeers, type PeerPlan } from './peers.ts';
import { buildTarballEntry } from './tarball.ts';

/** Lays the graph out in node_modules, and returns each place with its entry. */
export function buildPrunedEntries(
  graph: PrunedGraph,
  document: BunDocument,
  { pins }: PeerPlan,
): [string, Entry][] {
  const entries = new Map<string, Entry>();
  const placements = planLayout(graph, (pkg) => findBundledNames(document, pkg));
  // A package comes after the one that holds it, so it wins a place over that one's bundle.
  for (const { path, pkg, linkTo } of placements) {
    const place = path.replaceAll('node_modules/', '');
    entries.set(place, withPinnedPeers(entryOf(graph, document, pkg), pins.get(pkg.key)));
    if (linkTo) continue;
    // The packages that this one bundles move with it.
    for (const originalPlace of findBundledPlaces(document, pkg.source)) {
      const subpath = originalPlace.slice(pkg.source.length);
      entries.set(place + subpath, document.entryAt(originalPlace));
    }
  }
  return [...entries];
}

/** The entry that a package has in the artifact. */
export function entryOf(graph: PrunedGraph, document: BunDocument, pkg: PlannedPackage): Entry {
  const tarball = graph.embedded.get(pkg.key);
  return tarball
    ? buildTarballEntry(pkg, tarball)
    : withoutBundledMark(document.entryAt(pkg.source));
}
