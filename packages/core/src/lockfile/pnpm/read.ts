import { posix } from 'node:path';
import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import type { Source } from '../../encoding/json.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { recognizeGuests } from '../joined/guests.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { amendManifest } from './amend-manifest.ts';
import { parsePnpmDocument, type PnpmDocument } from './document.ts';
import { createJoinedWriter } from './joined-writer.ts';
import { identityOf, toLockedPackage } from './locked-package.ts';
import { overriddenNameOf } from './overrides.ts';
import { createHookTest } from './pnpmfile.ts';
import { mayBuild } from './project-settings.ts';
import { injectedFolderOf, locksFolder, resolveImporterDependency } from './resolve.ts';
import { checkEnding, findOpenSnapshot } from './truncation.ts';
import { createPnpmWriter } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface PnpmReader {
  source: Source;
  document: PnpmDocument;
  repository: Repository;
  /** The key of the snapshot that a cut at the end of the file may have shortened. */
  openSnapshot: string | undefined;
  overriddenNames: Set<string>;
  /** Workspace folders by the path that links to them use, which is their `publishDirectory`. */
  workspaceByLinkPath: Map<string, string>;
  /** Whether a pnpmfile hook may have added, removed or changed a dependency of this name. */
  mayBeHooked(name: string): boolean;
  getPackage(key: string): LockedPackage;
  keysByName(): Map<string, string[]>;
  keysByInjectedFolder(): Map<string | undefined, string[]>;
}

const parseDocument = cacheLastParse((source) => {
  const document = parsePnpmDocument(source);
  checkEnding(source, document);
  return { document, openSnapshot: findOpenSnapshot(source, document) };
});

const readers = new WeakMap<Lockfile, PnpmReader>();

/** Parses pnpm-lock.yaml. A package's key is that of its snapshot. */
export function parsePnpmLockfile(file: string, text: string, repository: Repository): Lockfile {
  const reader = createReader(createLockfileSource(file, text, 'pnpm'), repository);
  const lockfile: Lockfile = {
    bindsPeers: true,
    appliesPatches: true,
    amendManifest: (folder, manifest) => amendManifest(reader, folder, manifest),
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    mayBuild: (name) => mayBuild(repository, name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    locksFolder: (folder) => locksFolder(reader, folder),
    write: createPnpmWriter(reader.document, repository),
    createJoinedWriter(guests) {
      const knownGuests = recognizeGuests(guests, readers);
      return knownGuests && createJoinedWriter(reader, knownGuests);
    },
  };
  readers.set(lockfile, reader);
  return lockfile;
}

function createReader(source: Source, repository: Repository): PnpmReader {
  const { document, openSnapshot } = parseDocument(source);
  const { fields, snapshots } = document;
  const reader: PnpmReader = {
    source,
    document,
    repository,
    openSnapshot,
    overriddenNames: new Set(Object.keys(recordIn(fields.overrides)).map(overriddenNameOf)),
    workspaceByLinkPath: indexWorkspacesByLinkPath(document),
    mayBeHooked: createHookTest(document, repository),
    getPackage: memoize((key) => toLockedPackage(reader, key)),
    keysByName: lazy(() =>
      groupBy(Object.keys(snapshots), (key) => identityOf(document, key).name),
    ),
    keysByInjectedFolder: lazy(() =>
      groupBy(Object.keys(snapshots), (key) => injectedFolderOf(document, key)),
    ),
  };
  return reader;
}

function indexWorkspacesByLinkPath({ importers }: PnpmDocument): Map<string, string> {
  const workspaces = new Map<string, string>();
  for (const [folder, { publishDirectory }] of Object.entries(importers)) {
    workspaces.set(posix.join(folder, ...listIn(publishDirectory)), folder);
  }
  return workspaces;
}

function findPackages(reader: PnpmReader, name: string): LockedPackage[] {
  const keys = reader.keysByName().get(name) ?? [];
  return keys
    .filter((key) => injectedFolderOf(reader.document, key) === undefined)
    .map(reader.getPackage);
}
