import { basename } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { isApproved } from '../script-approvals.ts';
import {
  indexEntries,
  parseNpmDocument,
  type Entry,
  type EntryIndex,
  type NpmDocument,
} from './document.ts';
import { holderOf, installedNameOf } from './keys.ts';
import { completeLegacyEntry, flattenLegacyTree } from './legacy.ts';
import { toLockedPackage } from './locked-package.ts';
import { findPathOfFolder, keyAt, resolveImporterDependency } from './resolve.ts';
import { renderNpmInstallFiles } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface NpmReader extends EntryIndex {
  version: NpmDocument['version'];
  repository: Repository;
  /** Unlike `entries`, this fills in the fields that version 1 does not record. */
  entryAt(path: string): Entry;
  getPackage(path: string): LockedPackage;
  pathOfFolder(folder: string): string;
}

const parseDocument = cacheLastParse(parseNpmDocument);

/** Parses package-lock.json or npm-shrinkwrap.json. A package's key is its path. */
export function parseNpmLockfile(file: string, text: string, repository: Repository): Lockfile {
  const reader = createReader(parseDocument(createLockfileSource(file, text, 'npm')), repository);
  return {
    bindsPeers: true,
    appliesPatches: false,
    mayBuild: (name) => isApproved(repository.manifest('.'), name),
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    // npm installs nothing for a folder outside the project, unless it copies that folder.
    locksFolder: (folder) => !reader.pathOfFolder(folder).startsWith('../'),
    write: (graph) =>
      renderNpmInstallFiles(graph, {
        fileName: basename(file) === 'npm-shrinkwrap.json' ? basename(file) : 'package-lock.json',
        version: reader.version,
        rootManifest: repository.manifest('.'),
        entryOf: (pkg) => reader.entryAt(pkg.source),
        bundledEntriesOf: (pkg) => listBundledEntries(reader, pkg.source),
        bundledNamesOf: (pkg) => listBundledNames(reader, pkg.source),
      }),
  };
}

function createReader(document: NpmDocument, repository: Repository): NpmReader {
  const isLegacy = document.version === 1;
  const index = isLegacy
    ? indexEntries(flattenLegacyTree(document.tree, repository))
    : document.index;
  const reader: NpmReader = {
    ...index,
    version: document.version,
    repository,
    entryAt: memoize((path) =>
      isLegacy ? completeLegacyEntry(index, path, repository) : (index.entries[path] ?? {}),
    ),
    getPackage: memoize((path) => toLockedPackage(reader, path)),
    pathOfFolder: memoize((folder) => findPathOfFolder(index.entries, folder)),
  };
  return reader;
}

function findPackages(reader: NpmReader, name: string): LockedPackage[] {
  const paths = reader.pathsByName().get(name) ?? [];
  // A copy of a local folder has the folder's key instead of its path, and is left out.
  return paths.filter((path) => keyAt(reader.entries, path) === path).map(reader.getPackage);
}

function listBundledEntries(reader: NpmReader, ownerPath: string): [string, Entry][] {
  const paths = reader.bundledPathsOf(ownerPath);
  return paths.map((path) => [path.slice(ownerPath.length), reader.entryAt(path)]);
}

function listBundledNames(reader: NpmReader, ownerPath: string): string[] {
  const paths = reader.bundledPathsOf(ownerPath);
  return paths.filter((path) => holderOf(path) === ownerPath).map(installedNameOf);
}
