import { isInRange } from '../../npm/graph.ts';
import { recordIn } from '../../npm/manifest.ts';
import { folderKeyOf, folderOf } from '../lockfile.ts';
import { mayBeOverridden } from '../nested-overrides.ts';
import { localOriginOf } from '../origin.ts';
import { identityOf, idOf, summaryOf, type BunDocument } from './document.ts';
import { resolvePlace } from './keys.ts';
import type { BunReader } from './read.ts';

/** Captures the path of a folder. After `link:`, only text that starts with a dot is a path. */
const FOLDER_RESOLUTION = /^(?:workspace:|file:|root:|link:(?=\.))(.*)/;

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: BunReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const { document, repository } = reader;
  const isRoot = importer === '.';
  const importerPlace = isRoot ? '' : reader.localPlaceByKey().get(folderKeyOf(importer));
  if (importerPlace === undefined) return undefined;
  const key = keyAt(document, resolvePlace(document.entries, importerPlace, name));
  if (key === undefined || folderOf(key) !== undefined) return key;
  const range = repository.catalogRange(name, spec);
  if (isInRange(reader.getPackage(key), name, range)) return key;

  // The locked package does not satisfy the spec. It still counts if the lockfile was made from
  // this very spec. A `catalog:` spec stays the same when its range changes, so it also needs an
  // override that explains the mismatch.
  const { workspaces, overrides } = document.fields;
  const lockedManifest =
    workspaces[isRoot ? '' : importer] ?? summaryOf(document.entryAt(importerPlace));
  const isSpecUnchanged = Object.values(lockedManifest).some(
    (section) => recordIn(section)[name] === spec,
  );
  if (!isSpecUnchanged) return undefined;
  const isFromCatalog = range !== spec;
  return !isFromCatalog || mayBeOverridden(overrides, name) ? key : undefined;
}

/** The key of the package at `place`: a folder's key, or else the package's first place. */
export function keyAt(document: BunDocument, place: string | undefined): string | undefined {
  if (place === undefined) return undefined;
  const entry = document.entryAt(place);
  const { resolution } = identityOf(entry);
  const folder = FOLDER_RESOLUTION.exec(resolution)?.[1];
  if (folder !== undefined) return folderKeyOf(localOriginOf('.', folder).path);
  // `link:name` points into Bun's global folder of links, which is not part of any repository.
  if (resolution.startsWith('link:')) return undefined;
  return document.placesById.get(idOf(entry))?.[0];
}
