// The key of an entry is its place in a hoisted install, without the node_modules segments. For
// example, `a/@s/b` is the package `@s/b` in the node_modules of `a`. The root's place is empty.

/** Starts the place of a workspace package whose name another package has at the top. */
export const SHADOWED_PREFIX = './';

/** The last package name in a place, with the slash before it. */
const LAST_NAME = /(?:^|\/)(?:@[^/]+\/)?[^/]+$/;
const SCOPES = /@[^/]+\//g;

/** The place of the package whose node_modules holds `place`. */
export function parentPlaceOf(place: string): string {
  return place.includes('/') ? place.replace(LAST_NAME, '') : '';
}

/** The name that the package at `place` is installed under. */
export function installedNameOf(place: string): string {
  const parentPlace = parentPlaceOf(place);
  return parentPlace === '' ? place : place.slice(parentPlace.length + 1);
}

/** The number of package names in a place. */
export function depthOf(place: string): number {
  return place.replace(SCOPES, '').split('/').length;
}

/** Bun records no edges. A dependency resolves as in Node, to the nearest entry of its name. */
export function resolvePlace(
  entries: Record<string, unknown>,
  fromPlace: string,
  name: string,
): string | undefined {
  let holder = fromPlace;
  for (;;) {
    const place = holder === '' ? name : `${holder}/${name}`;
    if (Object.hasOwn(entries, place)) return place;
    const parentPlace = parentPlaceOf(holder);
    if (parentPlace === holder) return undefined;
    holder = parentPlace;
  }
}
