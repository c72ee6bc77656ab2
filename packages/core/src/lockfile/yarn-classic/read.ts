import { memoize } from '../../control/memoize.ts';
import type { Source } from '../../encoding/json.ts';
import type { LockedPackage } from '../../npm/graph.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { canYarnHold, recognizeGuests, type KnownGuest } from '../joined/guests.ts';
import type { InstallFiles, Lockfile, PrunedGraph, Repository } from '../lockfile.ts';
import { cacheLastParse, createLockfileSource } from '../parsing.ts';
import { isApproved } from '../script-approvals.ts';
import { parseClassicDocument, type ClassicDocument } from './document.ts';
import { toLockedPackage } from './locked-package.ts';
import { isHonored, parseResolutions, type Rule } from './resolutions.ts';
import { findRuleBelow, resolveImporterDependency, resolveRule } from './resolve.ts';
import type { Block } from './syntax.ts';
import { checkEnding } from './truncation.ts';
import { renderClassicInstallFiles } from './write.ts';

/** A lockfile's entries and its repository, with the lookups that are memoized for the pair. */
export interface ClassicReader {
  source: Source;
  document: ClassicDocument;
  repository: Repository;
  rootManifest: Manifest;
  rules: Rule[];
  getPackage(key: string): LockedPackage;
}

const parseDocument = cacheLastParse(parseClassicDocument);

/** Checking the ending needs a repository, so it is remembered apart from the cached parse. */
const checkedDocuments = new WeakSet<ClassicDocument>();

const readers = new WeakMap<Lockfile, ClassicReader>();

/** Parses a Yarn 1 lockfile. A package's key is the first pattern of its block. */
export function parseYarnClassicLockfile(
  file: string,
  text: string,
  repository: Repository,
): Lockfile {
  const reader = createReader(createLockfileSource(file, text, 'yarn'), repository);
  const lockfile: Lockfile = {
    bindsPeers: false,
    appliesPatches: false,
    mayBuild: (name) => isApproved(repository.manifest('.'), name),
    get: reader.getPackage,
    find: (name) => findPackages(reader, name),
    dependency: (importer, name, spec) => resolveImporterDependency(reader, importer, name, spec),
    write: (graph) => write(reader, graph, reader.document.blockByPattern),
    createJoinedWriter(guests, graph) {
      const knownGuests = recognizeGuests(guests, readers);
      if (!knownGuests || !canYarnHold(lockfile, guests, graph)) return undefined;
      return (pruned) => writeJoined(reader, pruned, knownGuests);
    },
  };
  readers.set(lockfile, reader);
  return lockfile;
}

function write(
  reader: ClassicReader,
  graph: PrunedGraph,
  blockByPattern: Map<string, Block>,
): InstallFiles {
  return renderClassicInstallFiles(graph, reader.rootManifest, {
    blockByPattern,
    ruleBelow: (parent, name) =>
      findRuleBelow(reader, { name: parent.name, key: parent.source }, name),
    keyOfRule: (rule) => resolveRule(reader, rule),
  });
}

/** One pattern may mean different blocks in two lockfiles, so each guest's keys get a number. */
function writeJoined(
  reader: ClassicReader,
  graph: PrunedGraph,
  guests: KnownGuest<ClassicReader>[],
): InstallFiles {
  const blockByPattern = new Map(reader.document.blockByPattern);
  const packages = new Map(graph.packages);
  for (const [index, guest] of guests.entries()) {
    for (const pkg of guest.packages) {
      const source = `${index} ${pkg.source}`;
      const block = guest.reader.document.blockByPattern.get(pkg.source);
      if (block) blockByPattern.set(source, block);
      packages.set(pkg.key, { ...pkg, source });
    }
  }
  return write(reader, { ...graph, packages }, blockByPattern);
}

function createReader(source: Source, repository: Repository): ClassicReader {
  const document = parseDocument(source);
  if (!checkedDocuments.has(document)) {
    checkEnding(source, document.blocks, repository);
    checkedDocuments.add(document);
  }
  const rootManifest = repository.manifest('.');
  const reader: ClassicReader = {
    source,
    document,
    repository,
    rootManifest,
    rules: parseResolutions(rootManifest).filter(isHonored),
    getPackage: memoize((key) => toLockedPackage(reader, key)),
  };
  return reader;
}

function findPackages(reader: ClassicReader, name: string): LockedPackage[] {
  const blocks = reader.document.blocksByName().get(name) ?? [];
  // The block of a local folder has no `resolved`, and is left out.
  return blocks
    .filter(({ fields }) => fields.resolved !== undefined)
    .map(({ patterns }) => reader.getPackage(patterns[0] ?? ''));
}
