import { edgesOf, type BunDocument } from './document.ts';
import { resolvePlace } from './keys.ts';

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
