import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import { stringsIn } from '../../npm/manifest.ts';
import type { Linker, Lockfile, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { folderAt, identityOf, parseBunDocument, type BunDocument } from './document.ts';
import { findTrustedNames } from './install-scripts.ts';
import { toLockedPackage } from './locked-package.ts';
import { findKeyAt, resolveImporterDependency } from './resolve.ts';
import { renderBunInstallFiles } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface BunReader {
  document: BunDocument;
  repository: Repository;
  /** The paths of patch files, by the id of the package that they patch. */
  patchPaths: Record<string, string>;
  getPackage(key: string): LockedPackage;
  /** Whether the project is installed as the places say, and not by the isolated linker. */
  isHoisted: boolean;
  /** The key of the package at a place. */
  keyAt(place: string | undefined): string | undefined;
  /** The places of the packages that are not bundled, by package name. */
  placesByName(): Map<string, string[]>;
  localPlaceByFolder(): Map<string | undefined, string>;
}

const parseDocument = cacheLastParse(parseBunDocument);

/** Parses bun.lock. A package may be installed at several places, and its key is the first. */
export function parseBunLockfile(file: string, text: string, repository: Repository): Lockfile {
  const document = parseDocument(createLockfileSource(file, text, 'bun'));
  const reader = createReader(document, repository);
  const getTrustedNames = lazy(() => findTrustedNames(repository));
  return {
    // The places describe a hoisted install. An isolated install binds each peer by its dependent.
    bindsPeers: reader.isHoisted,
    appliesPatches: true,
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    mayBuild: (name) => getTrustedNames()?.has(name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    write: (graph) => renderBunInstallFiles(graph, document, repository, getTrustedNames()),
  };
}

function createReader(document: BunDocument, repository: Repository): BunReader {
  const reader: BunReader = {
    document,
    repository,
    patchPaths: stringsIn(document.fields.patchedDependencies) ?? {},
    getPackage: memoize((key) => toLockedPackage(reader, key)),
    isHoisted: (repository.bunLinker() ?? defaultLinkerOf(document)) === 'hoisted',
    keyAt: memoize((place) => (place === undefined ? undefined : findKeyAt(reader, place))),
    placesByName: lazy(() =>
      groupBy(
        document.placesByOwner.get(undefined) ?? [],
        (place) => identityOf(document.entryAt(place)).name,
      ),
    ),
    localPlaceByFolder: lazy(
      () => new Map(document.localPlaces.map((place) => [folderAt(document, place), place])),
    ),
  };
  return reader;
}

/** Bun isolates the packages of a workspace that was begun with Bun 1.3.2 or later. */
function defaultLinkerOf({ fields }: BunDocument): Linker {
  const hasWorkspaces = Object.keys(fields.workspaces).length > 1;
  return hasWorkspaces && Number(fields.configVersion) >= 1 ? 'isolated' : 'hoisted';
}

function findPackages(reader: BunReader, name: string): LockedPackage[] {
  const places = reader.placesByName().get(name) ?? [];
  // A local folder has the folder's key instead of its place, and is left out.
  return places.filter((place) => reader.keyAt(place) === place).map(reader.getPackage);
}
