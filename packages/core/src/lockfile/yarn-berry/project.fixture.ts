import { parseSyml, stringifySyml } from '@yarnpkg/parsers';
import { load } from 'js-yaml';
import { declaredEdges, isLocal, isPeer } from '../../npm/graph.ts';
import { dependencySections } from '../../npm/manifest-fields.ts';
import { addFolderPackages, withAmendedManifests } from '../folder-packages.ts';
import { parseBerryLockfile } from './read.ts';

export const YARN_2 = { version: 4, cacheKey: '7' };
export const YARN_3 = { version: 6, cacheKey: '8' };
export const YARN_4 = { version: 10, cacheKey: '10c0' };

export const ROOT_BINDING = 'locator=app%40workspace%3A.';

/** The entry of a package. Its version is taken from `resolution`, unless `fields` have one. */
export function entry(resolution: string, fields = {}) {
  const version = /\d+\.\d+\.\d+(?:-rc\.\d)?/.exec(resolution)?.[0] ?? '1.0.0';
  return { version, resolution, checksum: 'c0ffee', linkType: 'hard', ...fields };
}

/**
 * The lockfile of a project that exists only as data. `entries` are by key, `root` is the manifest
 * of the app at the top, `folders` has the other manifests, and `hoisted` the installed versions.
 */
export function openProject(metadata, description) {
  const { entries = {}, root = {}, folders = {}, settings = {}, hoisted = {} } = description;
  const manifests = { '.': { name: 'app', ...root }, ...folders };
  const repository = {
    manifest: (folder) => manifests[folder],
    settings: () => settings,
    text: (path) => `the patch in ${path}`,
    catalogRange: (name, spec) => (spec === 'catalog:' ? settings.catalog[name] : spec),
    workspaces: new Map(),
    installed: (name) => hoisted[name] && { hoisted: true, manifest: { version: hoisted[name] } },
  };
  // The last entry shows that the file was not cut short.
  const table = { __metadata: metadata, ...entries, 'zz@npm:1.0.0': entry('zz@npm:1.0.0') };
  const lockfile = parseBerryLockfile('yarn.lock', stringifySyml(table), repository);
  const amendedRepository = withAmendedManifests(repository, lockfile);
  return { ...addFolderPackages(lockfile, amendedRepository), repository: amendedRepository };
}

/** The keys that a package's dependencies resolve to, by name. */
export function targetsOf(lockfile, key: string) {
  const edges = lockfile.get(key).edges.filter((edge) => !isPeer(edge));
  return Object.fromEntries(edges.map(({ name, target }) => [name, target]));
}

/** Writes the app's artifact, and parses its files. Every tarball has the bytes of `content`. */
export function writeArtifact(metadata, description, content = 'code') {
  const lockfile = openProject(metadata, description);
  const { repository } = lockfile;
  const roots = declaredEdges(repository.manifest('.')).map((edge) => ({
    ...edge,
    target: lockfile.dependency('.', edge.name, edge.spec),
  }));
  const packages = new Map();
  const embedded = new Map();
  const keys = new Set(roots.map(({ target }) => target));
  for (const key of keys) {
    const pkg = { ...lockfile.get(key), source: key };
    packages.set(key, pkg);
    if (isLocal(pkg)) embedded.set(key, createTarball(repository, pkg, content));
    for (const { target } of pkg.edges) if (target) keys.add(target);
  }
  for (const root of roots) {
    if (embedded.has(root.target)) root.spec = `file:${embedded.get(root.target).path}`;
  }
  const graph = { roots, packages, embedded };
  const { manifest, files } = lockfile.write({
    ...graph,
    manifest: { name: 'app', ...dependencySections(roots) },
  });
  const { __metadata, 'app@workspace:.': _root, ...entries } = parseSyml(files.get('yarn.lock'));
  const settings = load(files.get('.yarnrc.yml'));
  return { manifest, files, settings, entries, keys: Object.keys(entries), metadata: __metadata };
}

function createTarball(repository, { name, origin }, content: string) {
  const tarball = { path: `vendor/${name}.tgz`, data: Buffer.from(content), manifest: { name } };
  if (origin.type === 'archive') return tarball;
  const members = () => [{ path: 'index.js', mode: 0o644, content: tarball.data }];
  return { ...tarball, manifest: repository.manifest(origin.path), members };
}
