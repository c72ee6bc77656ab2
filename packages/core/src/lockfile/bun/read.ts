import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import { checkShape, parseJsonc } from '../../encoding/json.ts';
import {
  declaredEdges,
  inRange,
  withTarget,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { listIn, recordIn, stringsIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import { folderKey, folderOf, type Lockfile, type Repository } from '../lockfile.ts';
import { mayBeOverridden } from '../nested-overrides.ts';
import {
  checkPlace,
  isGitUrl,
  localOrigin,
  lockfileSource,
  parsedOnce,
  unsupportedVersion,
} from '../source.ts';
import {
  identityOf,
  infoOf,
  lockfileSchema,
  parentKey,
  resolveKey,
  type Entry,
} from './keys.ts';
import { writeBunLockfile } from './write.ts';

const documentOf = parsedOnce((source) => {
  const data = checkShape(lockfileSchema, parseJsonc(source), source);
  if (![1, 2, 3].includes(Number(data.lockfileVersion))) {
    throw unsupportedVersion(source.file, data.lockfileVersion, 'Bun 1.2 to 1.5');
  }
  const entries: Record<string, Entry> = data.packages ?? {};
  for (const key in entries) checkPlace(source, key, key);
  const entryAt = (key: string): Entry => entries[key] ?? [''];
  const bundleOwner = memoize((key: string): string | undefined => {
    const parent = parentKey(key);
    if (parent === '') return undefined;
    return bundleOwner(parent) ?? (infoOf(entryAt(key)).bundled === true ? parent : undefined);
  });
  const bundles = groupBy(Object.keys(entries), bundleOwner);
  const places = groupBy(bundles.get(undefined) ?? [], (key) => entryAt(key)[0]);
  const folders = Object.keys(entries).filter((key) =>
    /.@(?:workspace|file|link):/.test(String(entryAt(key)[0])),
  );
  return { data, entries, entryAt, bundleOwner, bundles, places, folders };
});

/** Parses bun.lock. A package may stand at several places; its key is the first. */
export function parseBunLockfile(file: string, text: string, repository: Repository): Lockfile {
  const { data, entries, entryAt, bundleOwner, bundles, places, folders } = documentOf(
    lockfileSource(file, text, 'bun'),
  );
  const firsts = (): string[] => [...places.values()].flatMap(([first]) => first ?? []);
  const byName = lazy(() => groupBy(firsts(), (key) => identityOf(entryAt(key)).name));
  const placeOfFolder = lazy(() => new Map(folders.map((key) => [keyOf(key), key])));
  const patches = stringsIn(data.patchedDependencies) ?? {};
  const trusted = repository.manifest('.').trustedDependencies;

  function keyOf(place: string | undefined): string | undefined {
    if (place === undefined) return undefined;
    const { resolution } = identityOf(entryAt(place));
    const folder = /^(?:workspace:|file:|root:|link:(?=\.))(.*)/.exec(resolution)?.[1];
    if (folder !== undefined) return folderKey(localOrigin('.', folder).path);
    // A bare `link:` is to Bun's global folder of links, which no repository holds.
    return resolution.startsWith('link:') ? undefined : places.get(entryAt(place)[0])?.[0];
  }

  const get = memoize((key: string): LockedPackage => {
    const entry = entryAt(key);
    const { name, resolution } = identityOf(entry);
    const info = infoOf(entry);
    const origin = originOf(resolution, entry);
    const optional = listIn(info.optionalPeers).map((peer) => [peer, { optional: true }] as const);
    const edges = declaredEdges(
      Object.assign({ peerDependenciesMeta: Object.fromEntries(optional) }, info),
    ).flatMap((edge) => {
      const place = resolveKey(entries, key, edge.name);
      return place !== undefined && bundleOwner(place) !== undefined
        ? []
        : withTarget(edge, keyOf(place));
    });
    const patch = patches[`${name}@${resolution}`];
    return {
      key,
      name,
      // Only a registry package has its version in the lockfile.
      version: origin.type === 'registry' ? resolution : installedVersion(key, repository),
      origin,
      edges,
      integrity: listIn(entry).find((item) => /^sha\d+-/.test(item) && item !== entry[0]),
      platform: platformLimits(info),
      hoisted: places.get(entry[0])?.includes(name),
      bin: info.bin,
      patches: patch === undefined ? undefined : [patch],
    };
  });

  return {
    // Its places suit a hoisted install. An isolated one binds each peer by the dependent.
    bindsPeers: false,
    appliesPatches: true,
    get,
    find: (name) => (byName().get(name) ?? []).filter((key) => keyOf(key) === key).map(get),
    mayBuild: (name) => (trusted === undefined ? undefined : listIn(trusted).includes(name)),
    dependency(importer, name, spec) {
      const from = importer === '.' ? '' : placeOfFolder().get(folderKey(importer));
      const key = from === undefined ? undefined : keyOf(resolveKey(entries, from, name));
      if (key === undefined || folderOf(key) !== undefined) return key;
      const range = repository.catalogRange(name, spec);
      if (inRange(get(key), name, range)) return key;
      const recorded =
        data.workspaces[importer === '.' ? '' : importer] ?? infoOf(entryAt(from ?? ''));
      const unchanged = Object.values(recorded).some((section) => recordIn(section)[name] === spec);
      return unchanged && (range === spec || mayBeOverridden(data.overrides, name))
        ? key
        : undefined;
    },
    write: (selection) =>
      writeBunLockfile(selection, {
        fields: data,
        repository,
        entryOf: ({ source: key }) => entryAt(key),
        bundledIn: ({ source: key }) =>
          (bundles.get(key) ?? []).map((inner) => [inner.slice(key.length), entryAt(inner)]),
      }),
  };
}

function installedVersion(key: string, repository: Repository): string {
  const parent = parentKey(key);
  return (
    repository.installed(parent === '' ? key : key.slice(parent.length + 1))?.manifest.version ?? ''
  );
}

function originOf(resolution: string, [, url]: Entry): Origin {
  if (isGitUrl(resolution)) return { type: 'git', url: resolution };
  if (/^https?:/.test(resolution)) return { type: 'url', url: resolution };
  // The URL is empty for the default registry.
  if (typeof url === 'string') return { type: 'registry', url: url || undefined };
  return { type: 'archive', path: resolution };
}
