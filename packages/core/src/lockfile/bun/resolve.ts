import { isInRange } from '../../npm/graph.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { catalogNameOf } from '../../npm/specifier.ts';
import { folderKeyOf, folderOf } from '../lockfile.ts';
import { mayBeOverridden } from '../nested-overrides.ts';
import { folderAt, idOf, summaryOf, type BunDocument } from './document.ts';
import { resolvePlace, SHADOWED_PREFIX } from './keys.ts';
import type { BunReader } from './read.ts';
import { loadsTheSame } from './same-copies.ts';

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: BunReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const { document, repository } = reader;
  const importerPlace = findImporterPlace(reader, importer);
  if (importerPlace === undefined) return undefined;
  const { workspaces, overrides } = document.fields;
  const lockedManifest =
    workspaces[importer === '.' ? '' : importer] ?? summaryOf(document.entryAt(importerPlace));
  if (listIn(lockedManifest.unresolved).includes(name)) return undefined;
  const key = reader.keyAt(resolvePlace(document.entries, importerPlace, name));
  if (key === undefined || folderOf(key) !== undefined) return key;
  const range = repository.catalogRange(name, spec);
  if (isInRange(reader.getPackage(key), name, range)) return key;

  // The locked package does not satisfy the spec. It still counts if the lockfile was made from
  // this very spec. A `catalog:` spec stays the same when its range changes, so it also needs that
  // range to be the locked one, or an override that explains the mismatch.
  const isSpecUnchanged = Object.values(lockedManifest).some(
    (section) => recordIn(section)[name] === spec,
  );
  if (!isSpecUnchanged) return undefined;
  const isRangeUnchanged = range === spec || range === findLockedCatalogRange(document, name, spec);
  return isRangeUnchanged || mayBeOverridden(overrides, name) ? key : undefined;
}

/** The place from which the dependencies of the package in a folder resolve. */
function findImporterPlace(reader: BunReader, importer: string): string | undefined {
  if (importer === '.') return '';
  const { document } = reader;
  const name = document.fields.workspaces[importer]?.name;
  if (typeof name !== 'string') return reader.localPlaceByFolder().get(importer);
  if (folderAt(document, name) === importer) return name;
  // The root depends on another package of this name, which has taken the place at the top.
  const shadowedPlace = SHADOWED_PREFIX + name;
  const hasEntries = Object.keys(document.entries).some((place) =>
    place.startsWith(`${shadowedPlace}/`),
  );
  return hasEntries ? shadowedPlace : (reader.localPlaceByFolder().get(importer) ?? shadowedPlace);
}

function findLockedCatalogRange({ fields }: BunDocument, name: string, spec: string): unknown {
  const catalogName = catalogNameOf(spec);
  const shorthand = catalogName === 'default' ? recordIn(fields.catalog)[name] : undefined;
  return shorthand ?? recordIn(recordIn(fields.catalogs)[catalogName])[name];
}

/** The key of the package at `place`: a folder's key, or else the first place of an equal copy. */
export function findKeyAt({ document, isHoisted }: BunReader, place: string): string | undefined {
  const folder = folderAt(document, place);
  if (folder !== undefined) return folderKeyOf(folder);
  const id = idOf(document.entryAt(place));
  // `link:name` points into Bun's global folder of links, which is not part of any repository.
  if (id.includes('@link:')) return undefined;
  // A bundled package that others load too may have no place outside the bundle.
  const places = [...(document.placesById.get(id) ?? []), place];
  // In a hoisted install, each copy loads the peers that it finds from its own place.
  return isHoisted ? places.find((other) => loadsTheSame(document, other, place)) : places[0];
}
