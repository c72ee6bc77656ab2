import { isInRange, type LockedPackage } from '../../npm/graph.ts';
import { stringsIn } from '../../npm/manifest.ts';
import { registryRange, satisfies } from '../../npm/specifier.ts';
import { folderKeyOf } from '../lockfile.ts';
import { mayBeOverridden } from '../nested-overrides.ts';
import { localOriginOf } from '../origin.ts';
import { listInstalledPaths, type Entries, type Entry } from './document.ts';
import { isInstalledPath } from './keys.ts';
import type { NpmReader } from './read.ts';

/** Implements `Lockfile.dependency`. */
export function resolveImporterDependency(
  reader: NpmReader,
  importer: string,
  name: string,
  spec: string,
): string | undefined {
  const { entries, repository } = reader;
  const importerPath = reader.pathOfFolder(importer);
  const path = reader.resolvePath(importerPath, name);
  const key = keyAt(entries, path);
  if (key === undefined) return undefined;
  const isLinkOrFolder = key !== path;
  if (isLinkOrFolder) return key;
  const pkg = reader.getPackage(key);
  if (isInRange(pkg, name, spec)) return key;

  // The locked package does not satisfy the spec. It still counts if the lockfile was made from
  // this very spec, and npm had a reason to accept it. Version 1 has no entry for the root, so its
  // specs are taken to be unchanged.
  const importerEntry = entries[importerPath];
  const isSpecUnchanged = importerEntry ? hasSpec(importerEntry, name, spec) : reader.version === 1;
  const acceptedSpec = stringsIn(importerEntry?.acceptDependencies)?.[name];
  const isMismatchExpected =
    mayAccept(spec, name, pkg) ||
    (acceptedSpec !== undefined && mayAccept(acceptedSpec, name, pkg)) ||
    mayBeOverridden(repository.manifest('.').overrides, name);
  return isSpecUnchanged && isMismatchExpected ? key : undefined;
}

/** npm compares only versions, so another package under the alias `name` can meet a range. */
function mayAccept(spec: string, name: string, { version }: LockedPackage): boolean {
  const request = registryRange(name, spec);
  return !request || satisfies(version, request.range);
}

/** The key of the package at `path`. That is the path itself, except for links and folders. */
export function keyAt(entries: Entries, path: string | undefined): string | undefined {
  const { link, resolved = '' } = entries[path ?? ''] ?? {};
  if (link) return isInstalledPath(resolved) ? resolved : folderKeyOf(resolved || '.');
  if (!resolved.startsWith('file:')) return path;
  const origin = localOriginOf('.', resolved.slice('file:'.length));
  return origin.type === 'folder' ? folderKeyOf(origin.path) : path;
}

/** The path of the entry for the package in a folder of the repository. */
export function findPathOfFolder(entries: Entries, folder: string): string {
  if (folder === '.') return '';
  if (entries[folder]) return folder;
  // With `install-links`, npm copies a `file:` folder into node_modules and locks it there.
  const key = folderKeyOf(folder);
  return listInstalledPaths(entries).find((path) => keyAt(entries, path) === key) ?? folder;
}

function hasSpec(entry: Entry, name: string, spec: string): boolean {
  const { devDependencies, dependencies, optionalDependencies, peerDependencies } = entry;
  const sections = [devDependencies, dependencies, optionalDependencies, peerDependencies];
  return sections.some((section) => section?.[name] === spec);
}
