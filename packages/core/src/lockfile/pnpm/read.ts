import { posix } from 'node:path';
import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import {
  declaredEdges,
  inRange,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { listIn, recordIn, stringsIn } from '../../npm/manifest.ts';
import { platformLimits } from '../../npm/platform.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { checkLastEntry } from '../cut-short.ts';
import { folderKey, folderOf, type Lockfile, type Repository } from '../lockfile.ts';
import { localOrigin, lockfileSource, parsedOnce } from '../source.ts';
import { lockedPatchPath, mayBuild } from './project-settings.ts';
import { lockedPatches, packageId, parsePnpmDocument, patchHashOf, SECTIONS } from './document.ts';
import { overriddenName } from './artifact-settings.ts';
import { pnpmWriter } from './write.ts';

const documentOf = parsedOnce(parsePnpmDocument);

/** Parses pnpm-lock.yaml. A package's key is its snapshot's. */
export function parsePnpmLockfile(file: string, text: string, repository: Repository): Lockfile {
  const source = lockfileSource(file, text, 'pnpm');
  const document = documentOf(source);
  const { legacy, importers, packages, snapshots, fields } = document;
  const entryAt = (key: string) => packages[legacy ? key : packageId(key)] ?? {};
  const directoryOf = (key: string): string | undefined =>
    key.includes('file:') ? listIn(recordIn(entryAt(key).resolution).directory)[0] : undefined;
  // A `file:` folder, or an injected workspace, has a snapshot where a linked one has an importer.
  const injected = lazy(() => groupBy(Object.keys(snapshots), directoryOf));
  const byName = lazy(() => groupBy(Object.keys(snapshots), (key) => identity(key).name));
  const overridden = new Set(Object.keys(recordIn(fields.overrides)).map(overriddenName));
  const published = new Map(
    Object.entries(importers).map(([folder, { publishDirectory }]) => [
      posix.join(folder, ...listIn(publishDirectory)),
      folder,
    ]),
  );

  function identity(key: string): { name: string; version: string } {
    const { name, spec = '' } = splitDescriptor(packageId(key).replace(/^\//, ''));
    const entry = entryAt(key);
    return { name: listIn(entry.name)[0] ?? name, version: String(entry.version ?? spec) };
  }

  function keyOf(from: string, name: string, reference: string): string | undefined {
    if (reference.startsWith('link:')) {
      const { path } = localOrigin(from, reference.slice('link:'.length));
      return folderKey(published.get(path) ?? path);
    }
    const plain = `${legacy ? '/' : ''}${name}@${reference}`;
    const key = snapshots[plain] ? plain : reference;
    if (!snapshots[key] || !entryAt(key).resolution) return undefined;
    const directory = directoryOf(key);
    return directory === undefined ? key : folderKey(published.get(directory) ?? directory);
  }

  function edgesOf(key: string): Edge[] {
    const { peerDependencies, peerDependenciesMeta } = entryAt(key);
    const peers =
      peerDependencies || peerDependenciesMeta
        ? declaredEdges({ peerDependencies, peerDependenciesMeta })
        : [];
    const edges = new Map(peers.map((edge) => [edge.name, edge]));
    for (const kind of ['prod', 'optional'] as const) {
      const section = recordIn(
        snapshots[key]?.[kind === 'prod' ? 'dependencies' : 'optionalDependencies'],
      );
      for (const name in section) {
        const reference = String(section[name]);
        // The lockfile keeps no ranges but those of peers, which it lists with the other dependencies.
        const edge = edges.get(name) ?? { name, spec: packageId(reference), kind };
        edges.set(name, withTarget(edge, keyOf('.', name, reference)));
      }
    }
    return [...edges.values()];
  }

  function checkLast(key: string, edges: Edge[]): void {
    // A hook can take a dependency away, and so can an override.
    if (fields.pnpmfileChecksum !== undefined) return;
    const { name, version } = identity(key);
    const isLost = (one: string): boolean =>
      !edges.some((edge) => edge.name === one) &&
      !overridden.has(one) &&
      fields.ignoredOptionalDependencies === undefined &&
      byName().has(one);
    checkLastEntry(source, key, repository.installed(name, version)?.manifest, isLost);
  }

  const get = memoize((key: string): LockedPackage => {
    const entry = entryAt(key);
    const resolution = stringsIn(entry.resolution) ?? {};
    const hash = patchHashOf(key);
    const patch =
      hash === undefined ? undefined : lockedPatches(document).find((one) => one.hash === hash);
    const edges = edgesOf(key);
    if (key === document.openEntry) checkLast(key, edges);
    return {
      key,
      ...identity(key),
      origin: originOf(key, resolution, legacy),
      edges,
      integrity: resolution.integrity,
      platform: platformLimits(entry),
      patches: patch && [lockedPatchPath(repository, file, patch.selector, patch.hash)],
    };
  });

  function isCurrent(name: string, spec: string, locked: unknown, key: string): boolean {
    const range = repository.catalogRange(name, spec);
    const catalog = recordIn(recordIn(fields.catalogs)[spec.slice('catalog:'.length) || 'default']);
    const recorded = locked === spec && range !== spec ? recordIn(catalog[name]).specifier : locked;
    if (recorded === range || overridden.has(name)) return true;
    return folderOf(key) === undefined
      ? inRange(get(key), name, range)
      : /^(?:workspace|link|file):/.test(range);
  }

  return {
    bindsPeers: true,
    appliesPatches: true,
    get,
    find: (name) =>
      (byName().get(name) ?? []).filter((key) => directoryOf(key) === undefined).map(get),
    mayBuild: (name) => mayBuild(repository, name),
    dependency(importer, name, spec) {
      if (!importers[importer]) {
        const [snapshot] = injected().get(importer) ?? [];
        const edge =
          snapshot === undefined ? undefined : edgesOf(snapshot).find((one) => one.name === name);
        if (edge && (edge.target !== undefined || isPeer(edge))) return edge.target;
      }
      const locked = SECTIONS.map((section) => recordIn(importers[importer]?.[section])[name]).find(
        Boolean,
      );
      // With `excludeLinksFromLockfile`, or in a linked folder, a link is not recorded.
      if (!locked) return spec.startsWith('link:') ? keyOf(importer, name, spec) : undefined;
      const { specifier, version } = recordIn(locked);
      const key = keyOf(importer, name, String(version));
      return key !== undefined && isCurrent(name, spec, specifier, key) ? key : undefined;
    },
    write: pnpmWriter(document, repository),
  };
}

function originOf(key: string, resolution: Record<string, string>, legacy: boolean): Origin {
  const { tarball, repo, commit } = resolution;
  if (repo)
    return {
      type: 'git',
      url: `${repo.startsWith('git') && repo.includes('://') ? '' : 'git+'}${repo}#${commit}`,
    };
  if (tarball?.startsWith('file:'))
    return { ...localOrigin('.', tarball.slice('file:'.length)), type: 'archive' };
  const fromRegistry = legacy ? key.startsWith('/') : !packageId(key).includes(':');
  return tarball && !fromRegistry
    ? { type: 'url', url: tarball }
    : { type: 'registry', url: tarball };
}
