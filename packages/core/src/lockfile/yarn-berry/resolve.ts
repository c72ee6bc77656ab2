import { folderKeyOf } from '../lockfile.ts';
import { localOriginOf } from '../origin.ts';
import type { Entry } from './document.ts';
import { boundFolderOf, isBuiltinPatch, parsePatch, rangeOf, withProtocol } from './keys.ts';
import type { BerryReader } from './read.ts';
import { findRule, type Parent } from './resolutions.ts';

/** Captures the path in a range that starts with `file:`, `link:`, `portal:`, `./` or `../`. */
const PATH_RANGE = /^(?:file:|link:|portal:|(?=\.{1,2}\/))(.*)/;

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: BerryReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const parent = {
    name: reader.repository.manifest(importer).name ?? '',
    reference: `workspace:${importer}`,
  };
  return resolveDependency(reader, parent, importer, name, spec);
}

/** The key that a dependency of `parent` is locked to, once the resolutions are applied. */
export function resolveDependency(
  { document, repository, rules }: BerryReader,
  parent: Parent,
  parentFolder: string,
  name: string,
  declaredRange: string,
): string | undefined {
  const rule = findRule(rules, parent, name, declaredRange);
  const range = repository.catalogRange(name, rule?.spec ?? declaredRange);
  // Rules are written in the root's manifest, so a path in one starts at the root.
  const fromFolder = rule ? '.' : parentFolder;
  const path = PATH_RANGE.exec(range)?.[1];
  if (path !== undefined) {
    const origin = localOriginOf(fromFolder, path);
    if (origin.type === 'folder') return folderKeyOf(origin.path);
  }
  const lockedRange = path === undefined ? withProtocol(range) : `file:${path}`;
  const entry = chooseEntry(document.entriesFor(`${name}@${lockedRange}`), fromFolder);
  return entry ? keyOf(entry) : undefined;
}

/** Of several entries for one descriptor, prefers the entry whose path starts at `fromFolder`. */
function chooseEntry(entries: Entry[], fromFolder: string): Entry | undefined {
  if (entries.length <= 1) return entries[0];
  return entries.find(({ resolution }) => boundFolderOf(resolution) === fromFolder) ?? entries[0];
}

function keyOf({ resolution }: Entry): string {
  const reference = rangeOf(resolution);
  if (reference.startsWith('workspace:')) return folderKeyOf(reference.slice('workspace:'.length));
  // A built-in patch is not one of the project's, so the package counts as unpatched.
  const patch = parsePatch(reference);
  return patch && isBuiltinPatch(patch) ? patch.inner : resolution;
}
