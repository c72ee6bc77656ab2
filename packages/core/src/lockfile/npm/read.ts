import { basename } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import {
  declaredEdges,
  inRange,
  withTarget,
  type Edge,
  type LockedPackage,
  type Origin,
} from '../../npm/graph.ts';
import { platformLimits } from '../../npm/platform.ts';
import { registryRange } from '../../npm/specifier.ts';
import { folderKey, type Lockfile, type Repository } from '../lockfile.ts';
import { mayBeOverridden } from '../nested-overrides.ts';
import { isApproved } from '../script-approvals.ts';
import { isGitUrl, localOrigin, lockfileSource, parsedOnce } from '../source.ts';
import { indexEntries, parseNpmDocument } from './document.ts';
import { childPath, folderName, isInstalledPath, type Entry } from './keys.ts';
import { completeLegacy, fromLegacy } from './legacy.ts';
import { writeNpmLockfile } from './write.ts';

const documentOf = parsedOnce(parseNpmDocument);

/** Parses package-lock.json or npm-shrinkwrap.json. A package's key is its path. */
export function parseNpmLockfile(file: string, text: string, repository: Repository): Lockfile {
  const { version, tree, indexed } = documentOf(lockfileSource(file, text, 'npm'));
  const { entries, resolve, installedPaths, isBundled, nameAt, byName, bundles, fromUrl } =
    indexed ?? indexEntries(fromLegacy(tree, repository));
  const entryAt = memoize((path: string): Entry =>
    version === 1 ? completeLegacy(entries, path, resolve, repository) : (entries[path] ?? {}),
  );

  function keyOf(path: string | undefined): string | undefined {
    const { link, resolved = '' } = entries[path ?? ''] ?? {};
    if (link) return isInstalledPath(resolved) ? resolved : folderKey(resolved || '.');
    const local = resolved.startsWith('file:') && localOrigin('.', resolved.slice(5));
    return local && local.type === 'folder' ? folderKey(local.path) : path;
  }

  const get = memoize((path: string): LockedPackage => {
    const entry = entryAt(path);
    // What a package bundles is part of its files. Only their needs from outside it are edges.
    const edges = new Map<string, Edge>();
    for (const from of [...(bundles().get(path) ?? []), path]) {
      for (const edge of declaredEdges(entryAt(from))) {
        const found = resolve(from, edge.name);
        if (found === undefined ? from === path : !isBundled(found))
          edges.set(edge.name, withTarget(edge, keyOf(found)));
      }
    }
    return {
      key: path,
      name: nameAt(path),
      version: entry.version ?? '',
      origin: originOf(entry, fromUrl),
      edges: [...edges.values()],
      integrity: entry.integrity,
      platform: platformLimits(entry),
      hoisted: path === childPath('', nameAt(path)),
      peersUnknown:
        version === 1 && !entry.optional && !repository.installed(folderName(path), entry.version),
    };
  });

  /** With `install-links`, a `file:` folder is copied into node_modules and locked there. */
  const pathOfFolder = memoize((folder: string): string => {
    if (folder === '.') return '';
    if (entries[folder]) return folder;
    return installedPaths().find((path) => keyOf(path) === folderKey(folder)) ?? folder;
  });

  return {
    bindsPeers: true,
    appliesPatches: false,
    mayBuild: (name) => isApproved(repository.manifest('.'), name),
    get,
    find: (name) => (byName().get(name) ?? []).filter((path) => keyOf(path) === path).map(get),
    dependency(importer, name, spec) {
      const from = pathOfFolder(importer);
      const path = resolve(from, name);
      const key = keyOf(path);
      if (key === undefined || key !== path) return key;
      if (inRange(get(key), name, spec)) return key;
      const recorded = entries[from];
      const unchanged = recorded
        ? [recorded.devDependencies?.[name], ...specsOf(recorded, name)].includes(spec)
        : version === 1;
      const explained =
        !registryRange(name, spec) || mayBeOverridden(repository.manifest('.').overrides, name);
      return unchanged && explained ? key : undefined;
    },
    write: (selection) =>
      writeNpmLockfile(selection, {
        fileName: basename(file) === 'npm-shrinkwrap.json' ? basename(file) : 'package-lock.json',
        version,
        rootManifest: repository.manifest('.'),
        entryOf: ({ source: path }) => entryAt(path),
        bundledIn: ({ source: path }) =>
          (bundles().get(path) ?? []).map((inner) => [inner.slice(path.length), entryAt(inner)]),
      }),
  };
}

function specsOf(entry: Entry, name: string): (string | undefined)[] {
  const { dependencies, optionalDependencies, peerDependencies } = entry;
  return [dependencies?.[name], optionalDependencies?.[name], peerDependencies?.[name]];
}

function originOf({ resolved: url, from }: Entry, fromUrl: () => Set<string>): Origin {
  if (url === undefined) return { type: 'registry' };
  if (url.startsWith('file:')) return localOrigin('.', url.slice('file:'.length));
  if (isGitUrl(url)) return { type: 'git', url };
  // A registry package has a URL too. Only the spec that asked for it tells them apart.
  return { type: from || fromUrl().has(url) ? 'url' : 'registry', url };
}
