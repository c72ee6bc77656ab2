import { compareText, dictionary, sortedRecord } from '../../encoding/json.ts';
import {
  declaredEdges,
  isOptional,
  findKeysReachedWithout,
  type Edge,
  type EdgeKind,
  type PlannedPackage,
} from '../../npm/graph.ts';
import type { PrunedGraph } from '../lockfile.ts';
import type { Fields, PnpmDocument } from './document.ts';
import { keyPrefixOf, packageIdOf } from './keys.ts';
import { planSnapshotKeys } from './snapshot-keys.ts';
import { buildTarballEntry } from './tarball.ts';

export interface PrunedEntries {
  /** The artifact's direct dependencies, by section. */
  importer: Fields;
  /** By snapshot key. In version 6, a snapshot also has the fields of its package. */
  snapshots: Map<string, Fields>;
  /** The entries of the embedded packages, by id. Other packages keep their original entries. */
  tarballEntries: Map<string, Fields>;
}

/** How a dependency called `name` refers to the planned package with the key `target`. */
type ReferenceLookup = (name: string, target: string) => string;

export function buildPrunedEntries(graph: PrunedGraph, document: PnpmDocument): PrunedEntries {
  const { isLegacy } = document;
  const snapshotKeys = planSnapshotKeys(graph, isLegacy);
  const requiredKeys = findKeysReachedWithout(graph, 'optional');
  const referenceTo = createReferenceLookup(snapshotKeys, isLegacy);

  const snapshots = new Map<string, Fields>();
  const tarballEntries = new Map<string, Fields>();
  for (const pkg of graph.packages.values()) {
    const key = snapshotKeys.get(pkg.key) ?? '';
    const tarball = graph.embedded.get(pkg.key);
    let baseFields = document.snapshots[pkg.source];
    if (tarball) {
      const tarballEntry = buildTarballEntry(pkg, tarball, isLegacy);
      tarballEntries.set(packageIdOf(key), tarballEntry);
      baseFields = isLegacy ? tarballEntry : {};
    }
    snapshots.set(key, {
      ...baseFields,
      ...buildDependencyFields(pkg, referenceTo),
      optional: requiredKeys.has(pkg.key) ? undefined : true,
      ...(isLegacy ? buildLegacyFields(key) : undefined),
    });
  }
  return { importer: buildImporter(graph, referenceTo), snapshots, tarballEntries };
}

function createReferenceLookup(
  snapshotKeys: Map<string, string>,
  isLegacy: boolean,
): ReferenceLookup {
  return (name, target) => {
    const key = snapshotKeys.get(target) ?? '';
    const prefix = keyPrefixOf(name, isLegacy);
    return key.startsWith(prefix) ? key.slice(prefix.length) : key;
  };
}

function buildDependencyFields({ edges }: PlannedPackage, referenceTo: ReferenceLookup): Fields {
  // A section that stays `undefined` erases the one in the original snapshot.
  const sections: Record<string, Fields | undefined> = {
    dependencies: undefined,
    optionalDependencies: undefined,
  };
  for (const edge of edges.toSorted(compareNames)) {
    if (edge.target === undefined) continue;
    const sectionName = isOptional(edge) ? 'optionalDependencies' : 'dependencies';
    sections[sectionName] ??= dictionary();
    sections[sectionName][edge.name] = referenceTo(edge.name, edge.target);
  }
  return sections;
}

/** Version 6 gives an `id` to a package that is not from a registry, if its key has suffixes. */
function buildLegacyFields(key: string): Fields {
  const id = packageIdOf(key);
  const needsId = key !== id && !key.startsWith('/');
  return { dev: false, id: needsId ? id : undefined };
}

function buildImporter({ manifest, roots }: PrunedGraph, referenceTo: ReferenceLookup): Fields {
  const targets = new Map(roots.map(({ name, target }) => [name, target]));
  const edges = declaredEdges({ ...manifest, peerDependencies: undefined }, { dev: true });
  const sections: Record<string, Fields> = {};
  for (const { name, spec, kind } of edges.toSorted(compareNames)) {
    const target = targets.get(name);
    if (target === undefined) continue;
    const sectionName = importerSectionOf(kind);
    sections[sectionName] ??= {};
    sections[sectionName][name] = { specifier: spec, version: referenceTo(name, target) };
  }
  return sortedRecord(Object.entries(sections));
}

function importerSectionOf(kind: EdgeKind): string {
  if (kind === 'dev') return 'devDependencies';
  return kind === 'optional' ? 'optionalDependencies' : 'dependencies';
}

function compareNames(a: Edge, b: Edge): number {
  return compareText(a.name, b.name);
}
