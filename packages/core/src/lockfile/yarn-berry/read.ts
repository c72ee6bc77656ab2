import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import { canYarnHold, recognizeGuests } from '../joined/guests.ts';
import type { Lockfile, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { parseBerryDocument, type BerryDocument } from './document.ts';
import { amendManifest, indexExtensions, type ExtensionIndex } from './extensions.ts';
import { isBuiltinPath, packageNameOf, rangeOf, unpatched } from './keys.ts';
import { isFolder } from './local-paths.ts';
import { joinReaders } from './joined-reader.ts';
import { toLockedPackage } from './locked-package.ts';
import { mayBuild } from './project-settings.ts';
import { parseResolutions, type Rule } from './resolutions.ts';
import { resolveImporterDependency } from './resolve.ts';
import { renderBerryInstallFiles } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface BerryReader {
  document: BerryDocument;
  repository: Repository;
  rules: Rule[];
  extensions: ExtensionIndex;
  getPackage(key: string): LockedPackage;
  keysByName(): Map<string, string[]>;
}

const parseDocument = cacheLastParse(parseBerryDocument);

const readers = new WeakMap<Lockfile, BerryReader>();

/** Parses the yarn.lock of Yarn 2 and later. A package's key is its resolution. */
export function parseBerryLockfile(file: string, text: string, repository: Repository): Lockfile {
  const document = parseDocument(createLockfileSource(file, text, 'yarn'));
  const reader = createReader(document, repository);
  const lockfile: Lockfile = {
    bindsPeers: false,
    appliesPatches: true,
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    mayBuild: (name) => mayBuild(repository, document.version, name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    amendManifest: (folder, manifest) => amendManifest(reader, folder, manifest),
    write: (graph) => renderBerryInstallFiles(graph, reader),
    createJoinedWriter(guests, graph) {
      const knownGuests = recognizeGuests(guests, readers);
      if (!knownGuests || !canYarnHold(lockfile, guests, graph)) return undefined;
      const joinedReader = joinReaders(reader, knownGuests);
      return joinedReader && ((pruned) => renderBerryInstallFiles(pruned, joinedReader));
    },
  };
  readers.set(lockfile, reader);
  return lockfile;
}

function createReader(document: BerryDocument, repository: Repository): BerryReader {
  const reader: BerryReader = {
    document,
    repository,
    rules: parseResolutions(repository.manifest('.'), document),
    extensions: indexExtensions(repository, document),
    getPackage: memoize((key) => toLockedPackage(reader, key)),
    keysByName: lazy(() => groupBy(document.entryByResolution.keys(), packageNameOf)),
  };
  return reader;
}

function findPackages(reader: BerryReader, name: string): LockedPackage[] {
  const keys = reader.keysByName().get(name) ?? [];
  const packages = keys
    .filter((key) => !isFolder(unpatched(key)) && !isBuiltinPath(rangeOf(key)))
    .map(reader.getPackage);
  // A patched package comes first, because Yarn lists but never installs its unpatched original.
  const patchedPackages = packages.filter(({ patches }) => patches);
  const unpatchedPackages = packages.filter(({ patches }) => !patches);
  // With the node-modules linker, a package can load what it does not declare.
  const installedPackage = packages.length > 0 ? reader.repository.installed(name) : undefined;
  const hoistedVersion = installedPackage?.hoisted ? installedPackage.manifest.version : undefined;
  return [...patchedPackages, ...unpatchedPackages].map((pkg) =>
    pkg.version === hoistedVersion ? { ...pkg, hoisted: true } : pkg,
  );
}
