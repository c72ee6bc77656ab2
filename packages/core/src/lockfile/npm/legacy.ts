import * as v from 'valibot';
import { sortedRecord, unlessEmpty } from '../../encoding/json.ts';
import { stringMap } from '../../npm/manifest.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import { isGitUrl, localOrigin } from '../source.ts';
import { childPath, folderName, holderOf, type Entries, type Entry } from './keys.ts';

/** An entry of the nested `dependencies` tree, which is all that lockfile version 1 has. */
interface LegacyEntry {
  version: string;
  resolved?: string | false | undefined;
  integrity?: string | undefined;
  requires?: Record<string, string> | undefined;
  dependencies?: Record<string, LegacyEntry> | undefined;
  [field: string]: unknown;
}

export const legacySchema: v.GenericSchema<LegacyEntry> = v.looseObject({
  version: v.string(),
  resolved: v.optional(v.union([v.string(), v.literal(false)])),
  integrity: v.optional(v.string()),
  requires: stringMap,
  dependencies: v.optional(
    v.record(
      v.string(),
      v.lazy(() => legacySchema),
    ),
  ),
});

/** Turns the nested tree into the flat entries of later versions. */
export function fromLegacy(tree: Record<string, LegacyEntry>, repository: Repository): Entries {
  const entries: Entries = {};
  const queue = [{ holder: '', children: tree }];
  for (const { holder, children } of queue) {
    for (const [name, legacy] of Object.entries(children)) {
      const { version, resolved, requires, dependencies = {}, bundled, ...rest } = legacy;
      let path = childPath(holder, name);
      const local = version.startsWith('file:') ? localOrigin('.', version.slice(5)) : undefined;
      if (local?.type === 'folder') {
        entries[path] = { link: true, resolved: local.path };
        path = local.path;
      }
      entries[path] = {
        ...identity(name, version, resolved || undefined, repository),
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
export function completeLegacy(
  entries: Entries,
  path: string,
  resolve: (from: string, name: string) => string | undefined,
  repository: Repository,
): Entry {
  const entry = entries[path] ?? {};
  const manifest = repository.installed(folderName(path), entry.version)?.manifest;
  const optional = Object.entries(entry.dependencies ?? {}).filter(([name]) =>
    manifest
      ? manifest.optionalDependencies?.[name] !== undefined
      : entries[resolve(path, name) ?? '']?.optional,
  );
  const { peerDependencies, peerDependenciesMeta, os, cpu, libc } = manifest ?? {};
  const optionalDependencies = Object.fromEntries(optional);
  return { ...entry, optionalDependencies, peerDependencies, peerDependenciesMeta, os, cpu, libc };
}

/** The nested tree for flat entries, which must list each holder before what it holds. */
export function toLegacy(entries: Entries): Record<string, LegacyEntry> {
  const root: LegacyEntry = { version: '' };
  const converted = new Map([['', root]]);
  for (const [path, entry] of Object.entries(entries)) {
    const holder = converted.get(holderOf(path));
    if (path === '' || !holder) continue;
    const requires = { ...entry.dependencies, ...entry.optionalDependencies };
    const legacy: LegacyEntry = {
      ...legacyIdentity(entry),
      integrity: entry.integrity,
      bundled: entry.inBundle,
      dev: entry.dev,
      optional: entry.optional,
      peer: entry.peer,
      ...unlessEmpty('requires', sortedRecord(Object.entries(requires))),
    };
    converted.set(path, legacy);
    (holder.dependencies ??= {})[folderName(path)] = legacy;
  }
  return root.dependencies ?? {};
}

function identity(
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
  // For git and tarballs, the place stands where the version would.
  const installed = repository.installed(name)?.manifest.version;
  return { version: installed, resolved: version, from: version };
}

function legacyIdentity({ name, version = '', resolved, link, from }: Entry): LegacyEntry {
  if (link) return { version: `file:${resolved}` };
  if (resolved && (from || resolved.startsWith('file:') || isGitUrl(resolved))) {
    return { version: resolved, from };
  }
  return { version: name ? `npm:${name}@${version}` : version, resolved };
}
