import { posix } from 'node:path';
import { declaredEdges, isInRange, isPeer, withTarget, type Edge } from '../../npm/graph.ts';
import { listIn, recordIn } from '../../npm/manifest.ts';
import { folderKeyOf, folderOf } from '../lockfile.ts';
import { localOriginOf } from '../origin.ts';
import {
  DEPENDENCY_SECTIONS,
  lockedCatalogRange,
  packageEntryOf,
  type PnpmDocument,
} from './document.ts';
import { keyPrefixOf, packageIdOf } from './keys.ts';
import { findOverrideSpecs } from './overrides.ts';
import type { PnpmReader } from './read.ts';
import { isRuntimeSpec } from './runtimes.ts';

const FOLDER_SPEC = /^(?:workspace|link|file):/;
const SNAPSHOT_SECTIONS = [
  { sectionName: 'dependencies', kind: 'prod' },
  { sectionName: 'optionalDependencies', kind: 'optional' },
] as const;

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: PnpmReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const importerEntry = reader.document.importers[importer];
  if (!importerEntry) {
    const edge = findInjectedEdge(reader, importer, name);
    if (edge && (edge.target !== undefined || isPeer(edge))) return edge.target;
  }
  const dependency = findImporterDependency(reader, importer, name);
  if (!dependency) {
    // pnpm does not record a link under `excludeLinksFromLockfile`, or inside a linked folder.
    if (spec.startsWith('link:')) return resolveReference(reader, importer, name, spec);
    return locksFolder(reader, importer) ? undefined : findAbove(reader, importer, name, spec);
  }
  const { specifier, version } = recordIn(dependency);
  const key = resolveReference(reader, importer, name, String(version));
  if (key === undefined) return undefined;
  const isCurrent =
    isUpToDate(reader, name, spec, specifier, key) ||
    isOverriddenTo(reader, importer, name, String(specifier));
  return isCurrent ? key : undefined;
}

/** Implements `Lockfile.locksFolder`. */
export function locksFolder(reader: PnpmReader, folder: string): boolean {
  return (
    Object.hasOwn(reader.document.importers, folder) || reader.keysByInjectedFolder().has(folder)
  );
}

function findImporterDependency({ document }: PnpmReader, importer: string, name: string): unknown {
  const entry = document.importers[importer];
  return DEPENDENCY_SECTIONS.map((section) => recordIn(entry?.[section])[name]).find(Boolean);
}

/**
 * pnpm installs nothing for a linked folder. Where that lies in one of the project's packages, Node
 * gives it that package's dependency, which serves if it is in range.
 */
function findAbove(
  reader: PnpmReader,
  folder: string,
  name: string,
  spec: string,
): string | undefined {
  if (folder.startsWith('..') || posix.isAbsolute(folder) || folder === '.') return undefined;
  const parent = posix.dirname(folder);
  const dependency = findImporterDependency(reader, parent, name);
  if (!dependency) return findAbove(reader, parent, name, spec);
  const key = resolveReference(reader, parent, name, String(recordIn(dependency).version));
  if (key === undefined || folderOf(key) !== undefined) return key;
  return isInRange(reader.getPackage(key), name, spec) ? key : undefined;
}

/** The edges of the snapshot with that key. */
export function resolveEdges(reader: PnpmReader, key: string): Edge[] {
  const { document } = reader;
  const { peerDependencies, peerDependenciesMeta } = packageEntryOf(document, key);
  const hasPeers = peerDependencies || peerDependenciesMeta;
  const peers = hasPeers ? declaredEdges({ peerDependencies, peerDependenciesMeta }) : [];
  const edges = new Map(peers.map((edge) => [edge.name, edge]));
  for (const { sectionName, kind } of SNAPSHOT_SECTIONS) {
    const section = recordIn(document.snapshots[key]?.[sectionName]);
    for (const name in section) {
      const reference = String(section[name]);
      // A snapshot lists its bound peers among its dependencies. The lockfile keeps a range only
      // for a peer, so the spec of any other edge is the locked version.
      const spec = packageIdOf(reference);
      const edge = edges.get(name) ?? { name, spec, kind, implied: isRuntimeSpec(spec) };
      edges.set(name, withTarget(edge, resolveReference(reader, '.', name, reference)));
    }
  }
  return [...edges.values()];
}

/**
 * pnpm copies a `file:` folder or an injected workspace into node_modules, and gives it a snapshot
 * where a linked workspace has an importer. Returns the folder of such a snapshot.
 */
export function injectedFolderOf(document: PnpmDocument, key: string): string | undefined {
  if (!key.includes('file:')) return undefined;
  const { directory } = recordIn(packageEntryOf(document, key).resolution);
  return listIn(directory)[0];
}

function findInjectedEdge(reader: PnpmReader, folder: string, name: string): Edge | undefined {
  const key = reader.keysByInjectedFolder().get(folder)?.[0];
  if (key === undefined) return undefined;
  return resolveEdges(reader, key).find((edge) => edge.name === name);
}

function resolveReference(
  reader: PnpmReader,
  fromFolder: string,
  name: string,
  reference: string,
): string | undefined {
  if (reference.startsWith('link:')) {
    return folderKeyAt(reader, localOriginOf(fromFolder, reference.slice('link:'.length)).path);
  }
  const { document } = reader;
  const keyWithName = keyPrefixOf(name, document.isLegacy) + reference;
  const key = document.snapshots[keyWithName] ? keyWithName : reference;
  if (!document.snapshots[key] || !packageEntryOf(document, key).resolution) return undefined;
  const injectedFolder = injectedFolderOf(document, key);
  return injectedFolder === undefined ? key : folderKeyAt(reader, injectedFolder);
}

function folderKeyAt({ workspaceByLinkPath }: PnpmReader, path: string): string {
  return folderKeyOf(workspaceByLinkPath.get(path) ?? path);
}

/** Whether the package at `key`, which was locked for `lockedSpec`, still serves for `spec`. */
function isUpToDate(
  reader: PnpmReader,
  name: string,
  spec: string,
  lockedSpec: unknown,
  key: string,
): boolean {
  const range = reader.repository.catalogRange(name, spec);
  const isFromCatalog = typeof lockedSpec === 'string' && lockedSpec.startsWith('catalog:');
  const lockedRange = isFromCatalog
    ? lockedCatalogRange(reader.document, name, lockedSpec)
    : lockedSpec;
  if (lockedRange === range) return true;
  if (folderOf(key) !== undefined) return FOLDER_SPEC.test(range);
  return isInRange(reader.getPackage(key), name, range);
}

/** Whether an override explains that the importer's dependency was locked for `lockedSpec`. */
function isOverriddenTo(
  { document, repository, overriddenNames }: PnpmReader,
  importer: string,
  name: string,
  lockedSpec: string,
): boolean {
  if (!overriddenNames.has(name)) return false;
  // pnpm respells a path for each importer, and may lock a catalog's name in place of its range.
  return findOverrideSpecs(document, repository.manifest(importer), name).some(
    (spec) => spec === lockedSpec || FOLDER_SPEC.test(spec) || lockedSpec.startsWith('catalog:'),
  );
}
