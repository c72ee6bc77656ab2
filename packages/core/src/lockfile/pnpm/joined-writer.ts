import { packageLabel } from '../../npm/graph.ts';
import type { KnownGuest } from '../joined/guests.ts';
import type { Guest, Lockfile, PrunedGraph } from '../lockfile.ts';
import { lockedPatchesOf, type Fields, type PnpmDocument } from './document.ts';
import { patchHashOf } from './keys.ts';
import type { PnpmReader } from './read.ts';
import { createPnpmWriter } from './write.ts';

/**
 * Gives a writer for graphs that have packages from several pnpm lockfiles, or `undefined` if these
 * are of different formats. The settings are those of `main`. The other lockfiles' overrides and
 * extensions need not ship, because their effect is in the entries.
 */
export function createJoinedWriter(
  main: PnpmReader,
  guests: KnownGuest<PnpmReader>[],
): Lockfile['write'] | undefined {
  const documents = [...guests.map(({ reader }) => reader), main].map(({ document }) => document);
  if (!haveOneFormat(documents)) return undefined;
  // A writer takes a snapshot's dependencies from the graph, so a key may be in several lockfiles.
  const packages = Object.assign({}, ...documents.map((document) => document.packages));
  const snapshots = Object.assign({}, ...documents.map((document) => document.snapshots));
  return (graph) => {
    const patchedDependencies = listPatchesByVersion(graph, documents);
    const fields = { ...main.document.fields, patchedDependencies };
    const document = { ...main.document, fields, packages, snapshots };
    return createPnpmWriter(document, main.repository, guests.flatMap(listApprovedNames))(graph);
  };
}

/** pnpm 9, 10 and 11 each record patches in their own way. */
function haveOneFormat(documents: PnpmDocument[]): boolean {
  const patchForms = documents
    .flatMap(lockedPatchesOf)
    .map(({ hash, hasPath }) => `${hash.length} ${hasPath}`);
  const versions = documents.map(({ isLegacy }) => isLegacy);
  return new Set(versions).size === 1 && new Set(patchForms).size <= 1;
}

/** A patch for a name or a range must not spread to the versions that other lockfiles bring. */
function listPatchesByVersion(graph: PrunedGraph, documents: PnpmDocument[]): Fields {
  const lockedPatches = documents.flatMap(lockedPatchesOf);
  const entries = [...graph.packages.values()].flatMap((pkg) => {
    const patch = lockedPatches.find(({ hash }) => hash === patchHashOf(pkg.source));
    return patch ? [[packageLabel(pkg), patch.hasPath ? { hash: patch.hash } : patch.hash]] : [];
  });
  return Object.fromEntries(entries);
}

/** The names of a guest's packages whose install scripts its own project approves. */
function listApprovedNames({ lockfile, packages }: Guest): string[] {
  return packages.map(({ name }) => name).filter((name) => lockfile.mayBuild(name));
}
