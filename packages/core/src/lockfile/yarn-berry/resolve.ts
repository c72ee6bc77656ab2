import { registryRange, satisfies, splitDescriptor } from '../../npm/specifier.ts';
import { folderKeyOf, folderOf } from '../lockfile.ts';
import { localOriginOf } from '../origin.ts';
import { entryAt, type BerryDocument, type Entry } from './document.ts';
import { bindingOf, isBuiltinPatch, parsePatch, rangeOf, unpatched, withProtocol } from './keys.ts';
import { boundFolderOf } from './local-paths.ts';
import type { BerryReader } from './read.ts';
import { findRule, type Parent } from './resolutions.ts';

/** Where a relative path in a range starts: in a folder of the repository, or in a package. */
type PathStart = { folder: string } | { locator: string };

/** Captures the path in a range that starts with `file:`, `link:` or `portal:`, or is a path. */
const PATH_RANGE = /^(?:file:|link:|portal:|(?=\.{0,2}\/))(.*)/;

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: BerryReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const manifest = reader.repository.manifest(importer);
  const parent = { name: manifest.name ?? '', reference: `workspace:${importer}` };
  const resolve = (range: string): string | undefined =>
    resolveDependency(reader, parent, { folder: importer }, name, range);
  // For a name that is a devDependency too, a workspace gets only what that range is locked to.
  const devSpec = manifest.devDependencies?.[name];
  const isShadowed = devSpec !== undefined && devSpec !== spec && isWorkspace(reader, parent);
  const devKey = isShadowed ? resolve(devSpec) : undefined;
  return devKey !== undefined && fits(reader, devKey, name, spec) ? devKey : resolve(spec);
}

/** The key that a dependency of the package at `locator` is locked to. */
export function resolvePackageDependency(
  reader: BerryReader,
  locator: string,
  name: string,
  spec: string,
): string | undefined {
  const parent = { name: splitDescriptor(locator).name, reference: rangeOf(locator) };
  return resolveDependency(reader, parent, { locator: unpatched(locator) }, name, spec);
}

/** The entries that `name@range` may be locked to, where `range` is not yet in Yarn's own form. */
export function findEntries(document: BerryDocument, name: string, range: string): Entry[] {
  const entries = document.entriesFor(`${name}@${withProtocol(range)}`);
  if (document.isYarn4) return entries;
  // Before Yarn 4, a range that a workspace satisfies has no `npm:`. Up to Yarn 3.0, neither has
  // the range of a package that is patched.
  const bareEntries = document.entriesFor(`${name}@${range}`);
  const takesWorkspace = bareEntries.some((entry) => workspaceFolderOf(entry) !== undefined);
  return takesWorkspace || entries.length === 0 ? bareEntries : entries;
}

function resolveDependency(
  { document, repository, rules }: BerryReader,
  parent: Parent,
  parentStart: PathStart,
  name: string,
  declaredRange: string,
): string | undefined {
  const rule = findRule(rules, parent, name, declaredRange);
  const range = repository.catalogRange(name, rule?.spec ?? declaredRange);
  // Rules and catalogs are written at the root, so a path in one starts there.
  const start = rule || range !== declaredRange ? { folder: '.' } : parentStart;
  const path = PATH_RANGE.exec(range)?.[1];
  if (path !== undefined && 'folder' in start) {
    const origin = localOriginOf(start.folder, path);
    if (origin.type === 'folder') return folderKeyOf(origin.path);
  }
  const lockedRange = path === range ? `file:${path}` : range;
  const entry = chooseEntry(findEntries(document, name, lockedRange), start);
  return entry ? keyOf(document, entry) : undefined;
}

/** Of several entries for one descriptor, prefers the entry whose path starts at `start`. */
function chooseEntry(entries: Entry[], start: PathStart): Entry | undefined {
  if (entries.length <= 1) return entries[0];
  const startsThere = ({ resolution }: Entry): boolean =>
    'folder' in start
      ? boundFolderOf(resolution) === start.folder
      : bindingOf(resolution) === start.locator;
  return entries.find(startsThere) ?? entries[0];
}

function keyOf(document: BerryDocument, entry: Entry): string {
  const folder = workspaceFolderOf(entry);
  if (folder !== undefined) return folderKeyOf(folder);
  const { resolution } = entry;
  // A built-in patch is not one of the project's, so the package counts as unpatched.
  const patch = parsePatch(rangeOf(resolution));
  if (patch && isBuiltinPatch(patch)) return patch.inner;
  // JSR's packages come from an npm registry, and Yarn locks each under that name as well.
  const npmResolution = resolution.replace(/^@(.+?)\/(.+?)@jsr:/, '@jsr/$1__$2@npm:');
  return document.entryByResolution.has(npmResolution) ? npmResolution : resolution;
}

function workspaceFolderOf({ resolution }: Entry): string | undefined {
  return /^workspace:(.*)/.exec(rangeOf(resolution))?.[1];
}

/** A folder that is only linked or copied has no devDependencies installed. */
function isWorkspace({ document }: BerryReader, { name, reference }: Parent): boolean {
  return reference === 'workspace:.' || document.entryByResolution.has(`${name}@${reference}`);
}

/** Whether the package at `key` is one that `name@spec` asks for. */
function fits(reader: BerryReader, key: string, name: string, spec: string): boolean {
  const { document, repository } = reader;
  const folder = folderOf(key);
  if (spec.startsWith('workspace:')) return folder !== undefined;
  const { version = '' } =
    folder === undefined ? entryAt(document, key) : repository.manifest(folder);
  const request = registryRange(name, repository.catalogRange(name, spec));
  return request !== undefined && satisfies(version, request.range);
}
