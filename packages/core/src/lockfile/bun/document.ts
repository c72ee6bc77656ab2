import * as v from 'valibot';
import { groupBy, memoize } from '../../control/memoize.ts';
import { checkShape, isRecord, parseJsonc, type Source } from '../../encoding/json.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { checkPlace, createUnsupportedVersionError } from '../parsing.ts';
import { parentPlaceOf } from './keys.ts';

const SUPPORTED_VERSIONS = [1, 2, 3];
const LOCAL_ID = /.@(?:workspace|file|link):/;

const lockfileSchema = v.looseObject({
  workspaces: v.record(v.string(), v.custom<Record<string, unknown>>(isRecord, 'an object')),
  packages: v.optional(v.record(v.string(), v.looseTuple([v.string()]))),
});

/**
 * The first item is the id, `name@resolution`. Depending on the kind of package, it is followed by
 * a URL, a summary of the manifest, and a hash.
 */
export type Entry = unknown[];

export interface BunDocument {
  /** The top-level fields of the lockfile. */
  fields: v.InferInput<typeof lockfileSchema>;
  entries: Record<string, Entry>;
  /** The entry at `place`, or one with an empty id if there is none. */
  entryAt(place: string): Entry;
  /** The place of the package whose tarball holds `place`; `undefined` unless it is bundled. */
  bundleOwnerOf(place: string): string | undefined;
  /** Places by their `bundleOwnerOf`. */
  placesByOwner: Map<string | undefined, string[]>;
  /** The places of each package that is not bundled, by its id. */
  placesById: Map<string, string[]>;
  /** The places of workspaces, and of `file:` and `link:` dependencies. */
  localPlaces: string[];
}

export function parseBunDocument(source: Source): BunDocument {
  const fields = checkShape(lockfileSchema, parseJsonc(source), source);
  if (!SUPPORTED_VERSIONS.includes(Number(fields.lockfileVersion))) {
    throw createUnsupportedVersionError(source.file, fields.lockfileVersion, 'Bun 1.2 to 1.5');
  }
  const entries: Record<string, Entry> = fields.packages ?? {};
  const places = Object.keys(entries);
  for (const place of places) checkPlace(source, place, place);

  const entryAt = (place: string): Entry => entries[place] ?? [''];
  const bundleOwnerOf = memoize((place: string): string | undefined => {
    const parentPlace = parentPlaceOf(place);
    if (parentPlace === '') return undefined;
    const outerOwner = bundleOwnerOf(parentPlace);
    if (outerOwner !== undefined) return outerOwner;
    return summaryOf(entryAt(place)).bundled === true ? parentPlace : undefined;
  });
  const placesByOwner = groupBy(places, bundleOwnerOf);
  const unbundledPlaces = placesByOwner.get(undefined) ?? [];
  return {
    fields,
    entries,
    entryAt,
    bundleOwnerOf,
    placesByOwner,
    placesById: groupBy(unbundledPlaces, (place) => idOf(entryAt(place))),
    localPlaces: places.filter((place) => LOCAL_ID.test(idOf(entryAt(place)))),
  };
}

export function idOf(entry: Entry): string {
  return String(entry[0]);
}

export function identityOf(entry: Entry): { name: string; resolution: string } {
  const { name, spec = '' } = splitDescriptor(idOf(entry));
  return { name, resolution: spec };
}

/** The fields of the package's manifest that the entry records. */
export function summaryOf(entry: Entry): Record<string, unknown> {
  return entry.find(isRecord) ?? {};
}
