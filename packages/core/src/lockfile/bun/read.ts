import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import { listIn, stringsIn } from '../../npm/manifest.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { identityOf, parseBunDocument, type BunDocument } from './document.ts';
import { toLockedPackage } from './locked-package.ts';
import { keyAt, resolveImporterDependency } from './resolve.ts';
import { renderBunInstallFiles } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface BunReader {
  document: BunDocument;
  repository: Repository;
  /** The paths of patch files, by the id of the package that they patch. */
  patchPaths: Record<string, string>;
  getPackage(key: string): LockedPackage;
  /** The first place of each package, by package name. */
  firstPlacesByName(): Map<string, string[]>;
  localPlaceByKey(): Map<string | undefined, string>;
}

const parseDocument = cacheLastParse(parseBunDocument);

/** Parses bun.lock. A package may be installed at several places, and its key is the first. */
export function parseBunLockfile(file: string, text: string, repository: Repository): Lockfile {
  const document = parseDocument(createLockfileSource(file, text, 'bun'));
  const reader = createReader(document, repository);
  const { trustedDependencies } = repository.manifest('.');
  return {
    // The places describe a hoisted install. An isolated install binds each peer by its dependent.
    bindsPeers: false,
    appliesPatches: true,
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    mayBuild: (name) =>
      trustedDependencies === undefined ? undefined : listIn(trustedDependencies).includes(name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    write: (graph) => renderBunInstallFiles(graph, document, repository),
  };
}

function createReader(document: BunDocument, repository: Repository): BunReader {
  const reader: BunReader = {
    document,
    repository,
    patchPaths: stringsIn(document.fields.patchedDependencies) ?? {},
    getPackage: memoize((key) => toLockedPackage(reader, key)),
    firstPlacesByName: lazy(() => {
      const firstPlaces = [...document.placesById.values()].flatMap(([place]) => place ?? []);
      return groupBy(firstPlaces, (place) => identityOf(document.entryAt(place)).name);
    }),
    localPlaceByKey: lazy(
      () => new Map(document.localPlaces.map((place) => [keyAt(document, place), place])),
    ),
  };
  return reader;
}

function findPackages(reader: BunReader, name: string): LockedPackage[] {
  const places = reader.firstPlacesByName().get(name) ?? [];
  // A local folder has the folder's key instead of its place, and is left out.
  return places.filter((place) => keyAt(reader.document, place) === place).map(reader.getPackage);
}
