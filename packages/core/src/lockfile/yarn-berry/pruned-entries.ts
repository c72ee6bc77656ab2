import { hexDigest } from '../../encoding/digest.ts';
import { exactSpec, type PlannedPackage } from '../../npm/graph.ts';
import type { EmbeddedTarball, InstallFiles, PrunedGraph, Repository } from '../lockfile.ts';
import { shipPatch } from '../patch-files.ts';
import { entryAt, type BerryDocument, type Entry } from './document.ts';
import {
  formatBinding,
  formatPatch,
  parsePatch,
  rangeOf,
  withProtocol,
  type Patch,
} from './keys.ts';
import { buildTarballEntry } from './tarball.ts';

interface TableInputs {
  graph: PrunedGraph;
  document: BerryDocument;
  repository: Repository;
  /** The locator of the artifact itself. */
  rootLocator: string;
  /** Receives the patch files that the entries refer to. */
  files: InstallFiles['files'];
}

/** The entries of the lockfile that is being built, and the descriptors that lead to each. */
export interface EntryTable extends TableInputs {
  resolutionByDescriptor: Map<string, string>;
  rowByResolution: Map<string, { entry: Entry; descriptors: string[] }>;
}

/** The `npm:` after the last `@` of a descriptor. */
const LAST_NPM_PROTOCOL = /@npm:(?=[^@]*$)/;

export function createEntryTable(inputs: TableInputs): EntryTable {
  return { ...inputs, resolutionByDescriptor: new Map(), rowByResolution: new Map() };
}

/** Each entry, with its key in the lockfile. */
export function listEntries({ rowByResolution }: EntryTable): [string, Entry][] {
  return [...rowByResolution.values()].map(({ entry, descriptors }) => [
    descriptors.toSorted().join(', '),
    entry,
  ]);
}

/** The range under which `name` can only mean `pkg`. Ships any patch files that the range names. */
export function pinRange(table: EntryTable, name: string, pkg: PlannedPackage): string {
  const tarball = table.graph.embedded.get(pkg.key);
  if (tarball) return `file:${tarball.path}`;
  const reference = rangeOf(pkg.source);
  const patch = parsePatch(reference);
  if (patch) return formatPatch(unpatchedDescriptorOf(patch), shipPatches(table, pkg));
  return pkg.origin.type === 'registry' ? withProtocol(exactSpec(pkg, name)) : reference;
}

/** Makes `name@range` resolve to `pkg`. Returns `false` if it already resolves to another. */
export function claimRange(
  table: EntryTable,
  name: string,
  range: string,
  pkg: PlannedPackage,
): boolean {
  const { document } = table;
  const tarball = table.graph.embedded.get(pkg.key);
  if (tarball) return claimTarballRange(table, name, range, pkg, tarball);

  let descriptor = `${name}@${range}`;
  let resolution = pkg.source;
  const patch = parsePatch(rangeOf(pkg.source));
  if (patch) {
    // Yarn lists the unpatched original beside a patched package.
    addEntry(table, unpatchedDescriptorOf(patch), patch.inner, () =>
      entryAt(document, patch.inner),
    );
    resolution = rebasePatchResolution(table, pkg, patch);
    if (!document.isYarn4) descriptor += `::${formatBinding(table.rootLocator)}`;
  }
  if (!addEntry(table, descriptor, resolution, () => entryAt(document, pkg.source))) return false;
  if (name === pkg.name) addBuiltinPatchEntry(table, pkg, descriptor, resolution);
  return true;
}

function claimTarballRange(
  table: EntryTable,
  name: string,
  range: string,
  pkg: PlannedPackage,
  tarball: EmbeddedTarball,
): boolean {
  const { document } = table;
  const binding = formatBinding(table.rootLocator);
  const descriptor = `${name}@${range}::${binding}`;
  const resolution = document.isYarn4
    ? `${name}@${range}#${tarball.path}::hash=${shortHashOf(tarball)}&${binding}`
    : descriptor;
  return addEntry(table, descriptor, resolution, () =>
    buildTarballEntry(name, pkg, tarball, document),
  );
}

/** The resolution of a patched package, with the paths that its patches have in the artifact. */
function rebasePatchResolution(table: EntryTable, pkg: PlannedPackage, patch: Patch): string {
  const parameters = new URLSearchParams(patch.parameters);
  parameters.delete('locator');
  const parameterText = table.document.isYarn4
    ? parameters.toString()
    : `${parameters.toString()}&${formatBinding(table.rootLocator)}`;
  return `${pkg.name}@${formatPatch(patch.inner, shipPatches(table, pkg), parameterText)}`;
}

/** Where Yarn applies a built-in patch to a package, it expects an entry for the result as well. */
function addBuiltinPatchEntry(
  table: EntryTable,
  { name, source }: PlannedPackage,
  descriptor: string,
  resolution: string,
): void {
  const { builtinPatchEntries, isYarn4 } = table.document;
  const entry = builtinPatchEntries.get(source);
  if (!entry) return;
  const patch = parsePatch(rangeOf(entry.resolution));
  if (!patch) return;
  // Yarn 3 leaves the `npm:` out of this descriptor.
  const innerDescriptor = isYarn4 ? descriptor : descriptor.replace(LAST_NPM_PROTOCOL, '@');
  const range = formatPatch(innerDescriptor, patch.paths);
  const reference = formatPatch(resolution, patch.paths, patch.parameters.toString());
  addEntry(table, `${name}@${range}`, `${name}@${reference}`, () => entry);
}

/** Returns whether `descriptor` now leads to `resolution`. Each entry is built only once. */
function addEntry(
  { resolutionByDescriptor, rowByResolution }: EntryTable,
  descriptor: string,
  resolution: string,
  buildEntry: () => Entry,
): boolean {
  const claimedResolution = resolutionByDescriptor.get(descriptor);
  if (claimedResolution !== undefined) return claimedResolution === resolution;
  resolutionByDescriptor.set(descriptor, resolution);
  const row = rowByResolution.get(resolution);
  if (row) {
    row.descriptors.push(descriptor);
  } else {
    const entry = Object.assign({}, buildEntry(), { resolution });
    rowByResolution.set(resolution, { entry, descriptors: [descriptor] });
  }
  return true;
}

/** Adds a package's patches to the artifact, and returns their paths as Yarn spells them. */
function shipPatches(table: EntryTable, { patches = [] }: PlannedPackage): string[] {
  // Only Yarn 4 has `~/` for a path from the project's root.
  const prefix = table.document.isYarn4 ? '~/' : './';
  return patches.map((path) => prefix + shipPatch(table.files, table.repository, path));
}

function unpatchedDescriptorOf({ inner }: Patch): string {
  return inner.replace(/::.*/, '');
}

function shortHashOf({ data }: EmbeddedTarball): string {
  return hexDigest('sha512', data).slice(0, 6);
}
