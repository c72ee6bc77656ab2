// Converts between the flat entries of lockfile versions 2 and 3, which the rest of this folder
// works with, and the nested `dependencies` tree, which is all that version 1 has.
import * as v from 'valibot';
import { sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { stringMap } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import { isGitUrl, localOriginOf } from '../origin.ts';
import type { Entries, Entry, EntryIndex } from './document.ts';
import { childPathOf, holderOf, installedNameOf } from './keys.ts';

/** The contents of one node_modules folder, by name. */
export type LegacyTree = Record<string, LegacyEntry>;

interface LegacyEntry {
  version: string;
  resolved?: string | false | undefined;
  integrity?: string | undefined;
  requires?: Record<string, string> | undefined;
  dependencies?: LegacyTree | undefined;
  [field: string]: unknown;
}

export const legacyEntrySchema: v.GenericSchema<LegacyEntry> = v.looseObject({
  version: v.string(),
  resolved: v.optional(v.union([v.string(), v.literal(false)])),
  integrity: v.optional(v.string()),
  requires: stringMap,
  dependencies: v.optional(
    v.record(
      v.string(),
      v.lazy(() => legacyEntrySchema),
    ),
  ),
});

export function flattenLegacyTree(tree: LegacyTree, repository: Repository): Entries {
  const entries: Entries = {};
  const queue = [{ holder: '', children: tree }];
  for (const { holder, children } of queue) {
    for (const [name, legacyEntry] of Object.entries(children)) {
      const { version, resolved, requires, dependencies = {}, bundled, ...rest } = legacyEntry;
      const installedPath = childPathOf(holder, name);
      const linkedFolder = linkedFolderOf(version);
      if (linkedFolder !== undefined) {
        entries[installedPath] = { link: true, resolved: linkedFolder };
      }
      const path = linkedFolder ?? installedPath;
      entries[path] = {
        ...toModernIdentity(name, version, resolved || undefined, repository),
        ...rest,
        ...(bundled ? { inBundle: true } : {}),
        dependencies: requires,
      };
      queue.push({ holder: path, children: dependencies });
    }
  }
  return entries;
}

/** Adds what version 1 does not record: peers, platforms, and which dependencies are optional. */
export function completeLegacyEntry(
  { entries, resolvePath }: EntryIndex,
  path: string,
  repository: Repository,
): Entry {
  const entry = entries[path] ?? {};
  const manifest = repository.installed(installedNameOf(path), entry.version)?.manifest;
  const optionalSpecs = Object.entries(entry.dependencies ?? {}).filter(([name]) => {
    if (manifest) return manifest.optionalDependencies?.[name] !== undefined;
    return entries[resolvePath(path, name) ?? '']?.optional;
  });
  const { peerDependencies, peerDependenciesMeta, os, cpu, libc } = manifest ?? {};
  const optionalDependencies = Object.fromEntries(optionalSpecs);
  return { ...entry, optionalDependencies, peerDependencies, peerDependenciesMeta, os, cpu, libc };
}

/** `entries` must list each package before the packages in its node_modules. */
export function buildLegacyTree(entries: Entries): LegacyTree {
  const root: LegacyEntry = { version: '' };
  const legacyEntriesByPath = new Map([['', root]]);
  for (const [path, entry] of Object.entries(entries)) {
    const holder = legacyEntriesByPath.get(holderOf(path));
    if (path === '' || !holder) continue;
    const legacyEntry = toLegacyEntry(entry);
    legacyEntriesByPath.set(path, legacyEntry);
    holder.dependencies ??= {};
    holder.dependencies[installedNameOf(path)] = legacyEntry;
  }
  return root.dependencies ?? {};
}

function linkedFolderOf(version: string): string | undefined {
  if (!version.startsWith('file:')) return undefined;
  const origin = localOriginOf('.', version.slice('file:'.length));
  return origin.type === 'folder' ? origin.path : undefined;
}

function toModernIdentity(
  name: string,
  version: string,
  resolved: string | undefined,
  repository: Repository,
): Entry {
  if (version.startsWith('npm:')) {
    const alias = splitDescriptor(version.slice('npm:'.length));
    return { name: alias.name, version: alias.spec, resolved };
  }
  if (!version.includes(':')) return { version, resolved };
  // For a git repository or a tarball, the `version` field holds the URL or the path instead.
  const installedVersion = repository.installed(name)?.manifest.version;
  return { version: installedVersion, resolved: version, from: version };
}

function toLegacyEntry(entry: Entry): LegacyEntry {
  const requires = { ...entry.dependencies, ...entry.optionalDependencies };
  return {
    ...toLegacyIdentity(entry),
    integrity: entry.integrity,
    bundled: entry.inBundle,
    dev: entry.dev,
    optional: entry.optional,
    peer: entry.peer,
    ...unlessEmpty('requires', sortedRecord(Object.entries(requires))),
  };
}

function toLegacyIdentity({ name, version = '', resolved, link, from }: Entry): LegacyEntry {
  if (link) return { version: `file:${resolved}` };
  if (resolved && (from || resolved.startsWith('file:') || isGitUrl(resolved))) {
    return { version: resolved, from };
  }
  return { version: name ? `npm:${name}@${version}` : version, resolved };
}
