import { posix } from 'node:path';
import { packageExtensions } from '@yarnpkg/extensions';
import { groupBy, lazy, memoize } from '../../control/memoize.ts';
import {
  declaredEdges,
  isPeer,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { recordIn, stringsIn } from '../../npm/manifest.ts';
import type { PlatformLimits } from '../../npm/platform.ts';
import { satisfies, splitDescriptor } from '../../npm/specifier.ts';
import { folderKey, type Lockfile, type Repository } from '../lockfile.ts';
import { isGitUrl, localOrigin, lockfileSource, parsedOnce } from '../source.ts';
import { isBuiltin, parsePatch, rangeOf, unbound, withProtocol } from './keys.ts';
import { parseBerryDocument, type Entry } from './document.ts';
import { findRule, parseRule, type Parent } from './resolutions.ts';
import { mayBuild, SETTINGS_FILE } from './artifact-settings.ts';
import { berryWriter } from './write.ts';

const documentOf = parsedOnce(parseBerryDocument);

/** Parses the yarn.lock of Yarn 2 and later. A package's key is its resolution. */
export function parseBerryLockfile(file: string, text: string, repository: Repository): Lockfile {
  const document = documentOf(lockfileSource(file, text, 'yarn'));
  const rules = Object.entries(stringsIn(repository.manifest('.').resolutions) ?? {}).map(
    ([key, value]) => parseRule(key, value),
  );
  // The edges that an extension adds are not in the lockfile, though their targets are.
  const extensions = groupBy(
    [
      ...packageExtensions,
      ...Object.entries(recordIn(repository.settings(SETTINGS_FILE).packageExtensions)),
    ],
    ([selector]) => splitDescriptor(selector).name,
  );
  const byName = lazy(() =>
    groupBy(document.byResolution.keys(), (key) => splitDescriptor(key).name),
  );

  function keyOf({ resolution }: Entry): string {
    const range = rangeOf(resolution);
    if (range.startsWith('workspace:')) return folderKey(range.slice('workspace:'.length));
    const patch = parsePatch(range);
    return patch && isBuiltin(patch) ? patch.inner : resolution;
  }

  function resolve(
    parent: Parent,
    folder: string,
    name: string,
    declared: string,
  ): string | undefined {
    const rule = findRule(rules, parent, name, declared);
    const range = repository.catalogRange(name, rule?.value ?? declared);
    const from = rule ? '.' : folder;
    const path = /^(?:file:|link:|portal:|(?=\.{1,2}\/))(.*)/.exec(range)?.[1];
    const local = path === undefined ? undefined : localOrigin(from, path);
    if (local?.type === 'folder') return folderKey(local.path);
    const found = document.lookUp(`${name}@${local ? `file:${path}` : withProtocol(range)}`);
    const entry =
      (found.length > 1 && found.find(({ resolution }) => boundFolder(resolution) === from)) ||
      found[0];
    return entry && keyOf(entry);
  }

  function edgesOf(entry: Entry, name: string): Edge[] {
    const parent = { name, reference: rangeOf(entry.resolution) };
    const meta = recordIn(entry.dependenciesMeta);
    const edges = declaredEdges(entry).map((edge): Edge => {
      if (isPeer(edge)) return edge;
      const kind = recordIn(meta[edge.name]).optional === 'true' ? 'optional' : 'prod';
      // Yarn adds node-gyp to whatever looks as if it compiles.
      const implied = edge.name === 'node-gyp' && withProtocol(edge.spec) === 'npm:latest';
      return withTarget(
        { name: edge.name, spec: edge.spec, kind, implied },
        resolve(parent, '.', edge.name, edge.spec),
      );
    });
    // A name that is both a dependency and a peer is locked as the one, and loaded as the other.
    for (const edge of edges.filter(
      (one) => !isPeer(one) && entry.peerDependencies?.[one.name] !== undefined,
    )) {
      edges.push({ ...edge, kind: 'peer', hasDefault: true });
      edge.implied = true;
    }
    for (const [selector, fields] of extensions.get(name) ?? []) {
      if (!satisfies(entry.version, rangeOf(selector))) continue;
      for (const edge of declaredEdges(recordIn(fields))) {
        const old = edges.find((one) => one.name === edge.name);
        if (old?.kind === 'peer' && edge.kind === 'optional-peer') old.kind = edge.kind;
        const target = isPeer(edge) ? undefined : resolve(parent, '.', edge.name, edge.spec);
        // The project's Yarn may not have every built-in extension that is known here.
        if (!old && (isPeer(edge) || target !== undefined)) edges.push({ ...edge, target });
      }
    }
    return edges;
  }

  const get = memoize((key: string): LockedPackage => {
    const entry = document.byResolution.get(key) ?? { version: '', resolution: key };
    const { name } = splitDescriptor(key);
    const patch = parsePatch(rangeOf(key));
    return {
      key,
      name,
      version: entry.version,
      origin: originOf(patch?.inner ?? key),
      edges: edgesOf(entry, name),
      platform: parseConditions(entry.conditions),
      bin: entry.bin,
      patches: patch?.paths
        .filter((path) => !path.includes('builtin<'))
        .map((path) => path.replace(/^optional!/, ''))
        .map((path) =>
          path.startsWith('~/') ? path.slice(2) : posix.join(boundFolder(key), path),
        ),
    };
  });

  return {
    bindsPeers: false,
    appliesPatches: true,
    get,
    // A patched package comes before its unpatched twin, which is never installed.
    find: (name) =>
      (byName().get(name) ?? [])
        .filter((key) => !/^(?:workspace|link|portal):|builtin</.test(rangeOf(key)))
        .map(get)
        .filter(({ origin }) => origin.type !== 'folder')
        .toSorted((a, b) => Number(Boolean(b.patches)) - Number(Boolean(a.patches))),
    mayBuild: (name) => mayBuild(repository, document.version, name),
    dependency(importer, name, spec) {
      const parent = {
        name: repository.manifest(importer).name ?? '',
        reference: `workspace:${importer}`,
      };
      return resolve(parent, importer, name, spec);
    },
    write: berryWriter(document, rules, repository),
  };
}

/** The workspace that a relative path in a resolution starts from. */
function boundFolder(resolution: string): string {
  const locator = new URLSearchParams(/::(.*)/.exec(resolution)?.[1]).get('locator') ?? '';
  return /@workspace:(.*)/.exec(locator)?.[1] ?? '.';
}

function originOf(resolution: string): Origin {
  const range = rangeOf(resolution);
  if (range.startsWith('npm:')) {
    const url = new URLSearchParams(/::(.*)/.exec(range)?.[1]).get('__archiveUrl');
    return { type: 'registry', url: url ?? undefined };
  }
  if (range.startsWith('file:'))
    return localOrigin(boundFolder(resolution), unbound(range).replace(/^file:|#.*/g, ''));
  if (!isGitUrl(range) && !range.includes('#commit=')) return { type: 'url', url: range };
  return { type: 'git', url: range.replace(/^(?=https?:|ssh:)/, 'git+').replace('#commit=', '#') };
}

/** Such as `(os=linux | os=darwin) & !cpu=ia32`. */
function parseConditions(conditions: unknown): PlatformLimits | undefined {
  if (typeof conditions !== 'string') return undefined;
  const values = (field: string): string[] =>
    [...conditions.matchAll(new RegExp(`(!?)${field}=([\\w-]+)`, 'g'))].map(
      ([, not, value]) => `${not}${value}`,
    );
  return { os: values('os'), cpu: values('cpu'), libc: values('libc') };
}
