import { isRecord } from '../../encoding/json.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import { edgesOf, type BunDocument, type Entry } from './document.ts';
import { installedNameOf, parentPlaceOf, resolvePlace } from './keys.ts';

/**
 * The places of all that the package at `owner` carries in its tarball. Bun marks only the
 * dependencies that the package lists as bundled, and puts what those need beside them unmarked.
 */
export function findBundledPlaces(document: BunDocument, owner: string): string[] {
  const places = new Set(document.placesByOwner.get(owner));
  // A loop over a Set also visits the places that are added while it runs.
  for (const place of places) {
    for (const { name } of edgesOf(document.entryAt(place))) {
      const targetPlace = resolvePlace(document.entries, place, name);
      if (targetPlace?.startsWith(`${owner}/`)) places.add(targetPlace);
    }
  }
  return [...places];
}

/** The names that a package's bundle takes in its node_modules, and that it has no edge for. */
export function findBundledNames(document: BunDocument, pkg: PlannedPackage): string[] {
  return findBundledPlaces(document, pkg.source)
    .filter((place) => parentPlaceOf(place) === pkg.source)
    .map(installedNameOf)
    .filter((name) => !pkg.edges.some((edge) => edge.name === name));
}

/** Where another package than its owner needs a bundled package, Bun has to fetch a copy. */
export function withoutBundledMark(entry: Entry): Entry {
  return entry.map((part) => {
    if (!isRecord(part)) return part;
    const { bundled: _bundled, ...summary } = part;
    return summary;
  });
}
