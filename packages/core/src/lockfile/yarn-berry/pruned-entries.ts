import { findKeysReachedWithout } from '../../npm/graph.ts';
import type { Dependency } from './artifact-dependencies.ts';
import {
  bindRange,
  innerTargetOf,
  locatorOf,
  pinRange,
  type Artifact,
  type Target,
} from './artifact-locators.ts';
import { findRuleFor } from './artifact-rules.ts';
import { entryAt, entryUnderName, findBuiltinPatchEntry, type Entry } from './document.ts';
import { formatPatch, parsePatch, rangeOf, withProtocol } from './keys.ts';
import { listMadeUpDescriptors, type Arrival } from './parent-peers.ts';
import type { Rule } from './resolutions.ts';
import { buildTarballEntry } from './tarball.ts';

/** An entry of the lockfile that is being built, and the descriptors that lead to it. */
interface Row {
  entry: Entry;
  descriptors: Set<string>;
  /** Some dependency that is not optional leads here, or a patch is made from this package. */
  isRequired: boolean;
}

/** One of a row's descriptors. */
interface Claim {
  row: Row;
  descriptor: string;
}

interface EntryTable {
  artifact: Artifact;
  rowByLocator: Map<string, Row>;
}

/** Before this version of the lockfile, the range of a package that is patched stays as written. */
const BINDS_PATCHED_RANGES_SINCE = 5;

/** The entries that Yarn would write for these dependencies and rules, each with its key. */
export function buildEntries(
  artifact: Artifact,
  dependencies: Dependency[],
  rules: Rule[],
): [string, Entry][] {
  const table: EntryTable = { artifact, rowByLocator: new Map() };
  const requiredKeys = findKeysReachedWithout(artifact.graph, 'optional');
  const arrivals = dependencies.map((dependency): Arrival => {
    const { pkg, dependentKey } = dependency;
    const { row, descriptor } = addDependency(table, dependency, findRuleFor(rules, dependency));
    row.isRequired ||= requiredKeys.has(pkg.key);
    return { pkg, dependentKey, descriptor, locator: row.entry.resolution };
  });
  for (const made of listMadeUpDescriptors(artifact.document, artifact.graph, arrivals)) {
    table.rowByLocator.get(made.locator)?.descriptors.add(made.descriptor);
  }
  return [...table.rowByLocator.values()].map((row) => [
    [...row.descriptors].toSorted().join(', '),
    finishEntry(row),
  ]);
}

/** Returns the claim on the package that Yarn installs for the dependency. */
function addDependency(table: EntryTable, dependency: Dependency, rule: Rule | undefined): Claim {
  const { artifact } = table;
  const { isYarn4, builtinPatchEntries } = artifact.document;
  const { name, declaredRange } = dependency;
  const boundRange = bindRange(artifact, rule?.spec ?? declaredRange);
  if (!builtinPatchEntries.has(name)) return addTarget(table, dependency, boundRange);
  // Yarn wraps the range in its built-in patch after the rules, and before it binds the range.
  const unruledRange = isYarn4 ? withProtocol(declaredRange) : declaredRange;
  const wrappedRange = rule ? boundRange : unruledRange;
  return addBuiltinPatch(table, dependency, wrappedRange);
}

/** Makes `range`, which is in the form of a key, lead to the target. */
function addTarget(table: EntryTable, target: Target, range: string): Claim {
  const { artifact } = table;
  const inner = innerTargetOf(target);
  if (inner) addPatchSource(table, inner, innerRangeOf(range) ?? pinRange(artifact, inner));
  return addRow(table, `${target.name}@${range}`, locatorOf(artifact, target), () =>
    buildEntry(artifact, target),
  );
}

/** Yarn lists the unpatched original beside a patched package. */
function addPatchSource(table: EntryTable, target: Target, range: string): Claim {
  const { artifact } = table;
  const isBound = artifact.document.version >= BINDS_PATCHED_RANGES_SINCE;
  const claim = addTarget(table, target, isBound ? bindRange(artifact, range) : range);
  claim.row.isRequired = true;
  return claim;
}

function addBuiltinPatch(table: EntryTable, target: Target, range: string): Claim {
  const { name, pkg } = target;
  const { document } = table.artifact;
  const source = addPatchSource(table, target, range);
  const projectEntry = findBuiltinPatchEntry(document, name, pkg.source);
  // The patch's hash depends only on the version, so a workspace's tarball can use its folder's.
  const { resolution = '' } =
    projectEntry ??
    document.builtinPatchEntries.get(name)?.find((entry) => isPatchOf(entry, pkg.version)) ??
    {};
  const patch = parsePatch(rangeOf(resolution));
  if (!patch) return source;
  const { paths, parameters } = patch;
  const descriptor = `${name}@${formatPatch(`${name}@${range}`, paths)}`;
  const reference = formatPatch(source.row.entry.resolution, paths, parameters.toString());
  return addRow(table, descriptor, `${name}@${reference}`, () => ({
    ...source.row.entry,
    checksum: projectEntry?.checksum,
  }));
}

function isPatchOf({ resolution }: Entry, version: string): boolean {
  return parsePatch(rangeOf(resolution))?.parameters.get('version') === version;
}

function innerRangeOf(range: string): string | undefined {
  const patch = parsePatch(range);
  return patch && rangeOf(patch.inner);
}

function buildEntry({ graph, document }: Artifact, target: Target): Entry {
  const { name, pkg, layer } = target;
  if (innerTargetOf(target)) return entryUnderName(document, layer, name);
  const tarball = graph.embedded.get(pkg.key);
  return tarball ? buildTarballEntry(name, pkg, tarball, document) : entryAt(document, layer);
}

/** Each entry is built only once. */
function addRow(table: EntryTable, descriptor: string, locator: string, build: () => Entry): Claim {
  const row = table.rowByLocator.get(locator) ?? {
    entry: { ...build(), resolution: locator },
    descriptors: new Set(),
    isRequired: false,
  };
  table.rowByLocator.set(locator, row);
  row.descriptors.add(descriptor);
  return { row, descriptor };
}

/** Yarn keeps no checksum for a package that it may skip on some platforms. */
function finishEntry({ entry, isRequired }: Row): Entry {
  return entry.conditions === undefined || isRequired ? entry : { ...entry, checksum: undefined };
}
