import { planLayout } from '../../npm/hoist.ts';
import type { PrunedGraph } from '../lockfile.ts';
import type { BunDocument, Entry } from './document.ts';
import { buildTarballEntry } from './tarball.ts';

/** Lays the graph out in node_modules, and returns each place with its entry. */
export function buildPrunedEntries(graph: PrunedGraph, document: BunDocument): [string, Entry][] {
  const entries: [string, Entry][] = [];
  for (const { path, pkg, linkTo } of planLayout(graph)) {
    const place = path.replaceAll('node_modules/', '');
    const tarball = graph.embedded.get(pkg.key);
    entries.push([place, tarball ? buildTarballEntry(pkg, tarball) : document.entryAt(pkg.source)]);
    if (tarball || linkTo) continue;
    // The packages that this one bundles move with it.
    for (const originalPlace of document.placesByOwner.get(pkg.source) ?? []) {
      const subpath = originalPlace.slice(pkg.source.length);
      entries.push([place + subpath, document.entryAt(originalPlace)]);
    }
  }
  return entries;
}
