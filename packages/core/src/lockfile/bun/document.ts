import * as v from 'valibot';
import { groupBy, memoize } from '../../control/memoize.ts';
import { checkShape, isRecord, parseJsonc, type Source } from '../../encoding/json.ts';
import { declaredEdges, type Edge } from '../../npm/graph.ts';
import { listIn } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { localOriginOf } from '../origin.ts';
import { checkPlace, createUnsupportedVersionError } from '../parsing.ts';
import { parentPlaceOf, SHADOWED_PREFIX } from './keys.ts';

const SUPPORTED_VERSIONS = [0, 1, 2, 3];
const LOCAL_ID = /.@(?:workspace|file|link):/;
/** Captures the path of a folder. After `link:`, only text that starts with a dot is a path. */
const FOLDER_RESOLUTION = /^(?:workspace:|file:|root:|link:(?=\.))(.*)/;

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
  for (const place of places) {
    const isShadowed = place.startsWith(SHADOWED_PREFIX);
    checkPlace(source, place, isShadowed ? place.slice(SHADOWED_PREFIX.length) : place);
  }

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
  // The root package may have no name.
  if (idOf(entry) === '@root:') return { name: '', resolution: 'root:' };
  const { name, spec = '' } = splitDescriptor(idOf(entry));
  return { name, resolution: spec };
}

/** The fields of the package's manifest that the entry records. */
export function summaryOf(entry: Entry): Record<string, unknown> {
  return entry.find(isRecord) ?? {};
}

/** The dependencies that the entry records, not yet resolved. */
export function edgesOf(entry: Entry): Edge[] {
  const summary = summaryOf(entry);
  // Bun has a list of `optionalPeers` where a manifest has `peerDependenciesMeta`.
  const peerDependenciesMeta = Object.fromEntries(
    listIn(summary.optionalPeers).map((name) => [name, { optional: true }]),
  );
  return declaredEdges(Object.assign({ peerDependenciesMeta }, summary));
}

/** The folder of the package at `place`, if it is a workspace or a linked one. */
export function folderAt(document: BunDocument, place: string): string | undefined {
  const folder = FOLDER_RESOLUTION.exec(identityOf(document.entryAt(place)).resolution)?.[1];
  return folder === undefined ? undefined : localOriginOf('.', folder).path;
}
