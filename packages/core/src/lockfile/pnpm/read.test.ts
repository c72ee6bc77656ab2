import { dump, load } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { hexDigest } from '../../encoding/digest.ts';
import type { Manifest } from '../../npm/manifest.ts';
import type { PrunedGraph, Repository } from '../lockfile.ts';
import { parsePnpmLockfile } from './read.ts';

const PATCH = 'diff --git a/a b/a\n';
const PATCH_HASH = hexDigest('sha256', PATCH);

/** A lockfile whose root has `locked`, as specs by name, each locked at 1.0.0. */
function open({ locked = {}, entries = {}, settings = {}, pnpmfile = '', ...fields }) {
  const names = Object.keys(locked);
  const all = { ...Object.fromEntries(names.map((name) => [`${name}@1.0.0`, {}])), ...entries };
  const toTable = (toEntry) => Object.fromEntries(Object.entries(all).map(toEntry));
  const dependencies = names.map((name) => [name, { specifier: locked[name], version: '1.0.0' }]);
  const text = dump({
    lockfileVersion: '9.0',
    ...(pnpmfile && { pnpmfileChecksum: 'x' }),
    ...fields,
    importers: { '.': { dependencies: Object.fromEntries(dependencies) } },
    packages: toTable(([key, { dependencies: _, ...entry }]) => [
      key.replace(/\(.*/, ''),
      { resolution: { integrity: 'sha512-A' }, ...entry },
    ]),
    snapshots: toTable(([key, entry]) => [key, { dependencies: entry.dependencies ?? {} }]),
  });
  const repository: Repository = {
    manifest: () => ({ name: 'app', version: '1.0.0' }),
    settings: () => settings,
    list: () => [],
    text: () => PATCH,
    script: (path) => (path === '.pnpmfile.cjs' ? pnpmfile : undefined),
    catalogRange: (_name, spec) => spec,
    workspaces: new Map(),
    installed: () => undefined,
  };
  return parsePnpmLockfile('pnpm-lock.yaml', text, repository);
}

describe('the dependencies of a local package', () => {
  const amend = (project, dependencies) =>
    open(project).amendManifest?.('.', { name: 'app', version: '1.0.0', dependencies })
      .dependencies;

  test.each([
    ['app', { a: '1', b: '1' }],
    ['app@1', { a: '1', b: '1' }],
    ['app@2', { a: '1' }],
  ])('under an extension of %s are %j', (selector, expected) => {
    const settings = { packageExtensions: { [selector]: { dependencies: { a: '2', b: '1' } } } };
    expect(amend({ settings, packageExtensionsChecksum: 'x' }, { a: '1' })).toEqual(expected);
  });

  test('get no extension for `*` in a prerelease', () => {
    const settings = { packageExtensions: { 'app@*': { dependencies: { b: '1' } } } };
    const manifest = { name: 'app', version: '1.0.0-beta.1' };
    const lockfile = open({ settings, packageExtensionsChecksum: 'x' });
    expect(lockfile.amendManifest?.('.', manifest)).toEqual(manifest);
  });

  test.each([
    ['a', {}, {}],
    ['app>a', {}, {}],
    ['other>a', {}, { a: '1' }],
    ['a@2', { a: '1' }, { a: '1' }],
  ])('under a removal of %s, with %j locked, are %j', (selector, locked, expected) => {
    expect(amend({ locked, overrides: { [selector]: '-' } }, { a: '1' })).toEqual(expected);
  });

  test.each([
    ["pkg.dependencies.held = '1'; delete pkg.dependencies['gone']", { held: '1', edited: '2' }],
    [
      'pkg.dependencies = { ...pkg.dependencies, held: "1" }',
      { held: '1', gone: '2', edited: '2' },
    ],
    ['for (const name in pkg.dependencies) pin(name)', { held: '1', edited: '1' }],
    ["module.exports = require('./hooks')", { held: '1', edited: '1' }],
  ])('under the hook `%s` are %j', (pnpmfile, expected) => {
    const project = { pnpmfile, locked: { held: '1', edited: '1' } };
    expect(amend(project, { held: '2', gone: '2', edited: '2' })).toEqual(expected);
  });

  test('take a catalog that only a hook defines from the lockfile', () => {
    const catalogs = { default: { a: { specifier: '^1', version: '1.0.0' } } };
    const project = { pnpmfile: 'hooks', catalogs, locked: { a: 'catalog:' } };
    expect(amend(project, { a: 'catalog:' })).toEqual({ a: '^1' });
  });

  test('do not include a runtime', () => {
    expect(amend({}, { node: 'runtime:22' })).toEqual({});
  });

  test.each([
    [{ a: '1.0.0' }, 'a@1.0.0'],
    [{ 'other>a': '1.0.0' }, undefined],
    [{ 'a@<1': '>=1' }, undefined],
  ])('that are locked out of range under the overrides %j are %s', (overrides, key) => {
    expect(open({ locked: { a: '1.0.0' }, overrides }).dependency('.', 'a', '^2')).toBe(key);
  });

  test('in a linked folder are those of the package around it, if in range', () => {
    const lockfile = open({ locked: { a: '1' } });
    expect(lockfile.dependency('src/parts', 'a', '^1')).toBe('a@1.0.0');
    expect(lockfile.dependency('src/parts', 'a', '^2')).toBeUndefined();
    expect(lockfile.dependency('../parts', 'a', '^1')).toBeUndefined();
  });
});

test.each([
  ['a@work:1.0.0', { integrity: 'x' }, { type: 'registry' }],
  ['a@file:a.tgz', { integrity: 'x' }, { type: 'archive', path: 'a.tgz' }],
  [
    'a@git+https://example.com/a.git#f0',
    { type: 'git', repo: 'git@example.com:a.git', commit: 'f0', path: 'sub' },
    { type: 'git', url: 'git+ssh://git@example.com/a.git#f0&path:sub' },
  ],
])('%s has its origin', (key, resolution, origin) => {
  const version = origin.type === 'registry' ? {} : { version: '1.0.0' };
  const lockfile = open({ entries: { [key]: { resolution, ...version } } });
  expect(lockfile.get(key)).toMatchObject({ version: '1.0.0', origin });
});

test("a package's runtime stays in the lockfile only", () => {
  const entries = {
    'a@1.0.0': { dependencies: { node: 'runtime:22.0.0' } },
    'node@runtime:22.0.0': {},
  };
  expect(open({ entries }).get('a@1.0.0').edges).toMatchObject([{ name: 'node', implied: true }]);
});

describe('an artifact', () => {
  /** Writes an artifact that depends on the first of `keys` as `a`. A tarball gets embedded. */
  function write(project, keys: string[], fields: Manifest = {}) {
    const lockfile = open(project);
    const packages = keys.map((key) => ({ ...lockfile.get(key), source: key, parent: undefined }));
    const tarball = { path: 'vendor/a.tgz', data: new Uint8Array(), manifest: {} };
    const graph: PrunedGraph = {
      manifest: { name: 'app', dependencies: { a: '1.0.0' }, ...fields },
      roots: [{ name: 'a', spec: '1.0.0', kind: 'prod', target: keys[0] }],
      packages: new Map(packages.map((pkg) => [pkg.key, pkg])),
      embedded: new Map(keys.filter((key) => key.includes('file:')).map((key) => [key, tarball])),
    };
    const { manifest, files } = lockfile.write(graph);
    const read = (file: string) => load(String(files.get(file)));
    return { manifest, locked: read('pnpm-lock.yaml'), settings: read('pnpm-workspace.yaml') };
  }

  test('has one override at most for a direct dependency', () => {
    const overrides = { 'a@<0.8': '>=0.8', 'a@<0.5': '>=0.5' };
    const { manifest, settings } = write({ locked: { a: '>=0.8' }, overrides }, ['a@1.0.0']);
    expect(settings.overrides).toEqual({ 'a@<0.8': '>=0.8' });
    expect(manifest.dependencies).toEqual({ a: '>=0.8' });
  });

  test('keeps the patch of a tarball in its key', () => {
    const key = `a@file:a.tgz(patch_hash=${PATCH_HASH})`;
    const project = {
      entries: { [key]: { version: '1.0.0' } },
      patchedDependencies: { a: PATCH_HASH },
      settings: { patchedDependencies: { a: 'a.patch' } },
    };
    expect(Object.keys(write(project, [key]).locked.snapshots)).toEqual([
      `a@file:vendor/a.tgz(patch_hash=${PATCH_HASH})`,
    ]);
  });

  test('lets an embedded package depend on a URL', () => {
    const url = 'https://example.com/b.tgz';
    const entries = {
      'a@file:a.tgz': { dependencies: { b: url } },
      [`b@${url}`]: { resolution: { tarball: url } },
    };
    const project = { entries, settings: { blockExoticSubdeps: true } };
    expect(write(project, Object.keys(entries)).settings.blockExoticSubdeps).toBe(false);
  });

  test('with no dependencies has the text that pnpm would write', () => {
    const graph = { manifest: {}, roots: [], packages: new Map(), embedded: new Map() };
    expect(open({}).write(graph).files.get('pnpm-lock.yaml')).toMatch(
      /^lockfileVersion: '9.0'\n\nsettings:\n.*\n.*\n\nimporters:\n\n {2}\.: \{\}\n$/,
    );
  });

  test('downloads no runtime', () => {
    const engines = { runtime: { name: 'node', version: '22', onFail: 'download' } };
    const { manifest } = write({ locked: { a: '1' } }, ['a@1.0.0'], { engines });
    expect(manifest.engines).toEqual({ runtime: { ...engines.runtime, onFail: 'warn' } });
  });
});
