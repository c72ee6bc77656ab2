import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, planFor } from '../../deploy/plan/project.fixture.ts';
import { graphOf } from '../../model/plan.ts';
import { addFolderPackages } from '../folder-packages.ts';
import { parseBunLockfile } from './read.ts';
import { buildTarballEntry } from './tarball.ts';

const entry = (id, summary = {}) => [id, '', summary, ''];
const plugin = entry('plugin@1.0.0', { peerDependencies: { host: '*' } });

/** A workspace with the package `app`, in the folder of that name. */
function readLockfile({ app = {}, packages, manifests = {}, linker, catalog, ...fields }) {
  const text = JSON.stringify({
    lockfileVersion: 1,
    workspaces: { '': {}, app: { name: 'app', ...app } },
    packages: { app: ['app@workspace:app'], ...packages },
    catalog,
    ...fields,
  });
  const repository = {
    manifest: (folder) => ({ '.': {}, app, ...manifests })[folder],
    workspaces: new Map([['app', 'app']]),
    installed: () => undefined,
    bunLinker: () => linker,
    catalogRange: (name, spec) => (spec === 'catalog:' ? manifests['.'].catalog[name] : spec),
  };
  return addFolderPackages(parseBunLockfile('bun.lock', text, repository), repository);
}

/** The install files of an artifact that imports all of the app's dependencies. */
async function writeForApp(setup) {
  const lockfile = readLockfile(setup);
  const project = createProject({ manifest: setup.app, importer: 'app', lockfile });
  const plan = await planFor(project, Object.keys(setup.app?.dependencies ?? {}));
  const graph = { ...graphOf(plan), manifest: plan.manifest, embedded: new Map() };
  const { manifest, files } = lockfile.write(graph);
  return { manifest, files, entries: JSON.parse(files.get('bun.lock') ?? '{}').packages };
}

describe('a peer that the app has in another version than is hoisted', () => {
  const setup = {
    app: { dependencies: { plugin: '1', host: '2' } },
    packages: { plugin, host: entry('host@1.0.0'), 'app/host': entry('host@2.0.0') },
  };

  test.each([{}, { lockfileVersion: 0 }, { configVersion: 1, linker: 'hoisted' }])(
    'is the hoisted one, and is written as a dependency, with %j',
    async (fields) => {
      const { entries } = await writeForApp({ ...setup, ...fields });
      expect(entries.plugin[2]).toEqual({ dependencies: { host: '1.0.0' } });
      expect(entries['plugin/host'][0]).toBe('host@1.0.0');
    },
  );

  test.each([{ configVersion: 1 }, { linker: 'isolated' }])(
    "is the app's with %j",
    async (fields) => {
      const { entries } = await writeForApp({ ...setup, ...fields });
      expect(entries).toEqual({ plugin, host: entry('host@2.0.0') });
    },
  );
});

test('copies of a package are one package only where they load the same', () => {
  const { find } = readLockfile({
    packages: {
      host: entry('host@1.0.0'),
      'a/plugin': plugin,
      'b/plugin': plugin,
      'c/plugin': plugin,
      'c/host': entry('host@2.0.0'),
    },
  });
  expect(find('plugin').map(({ key }) => key)).toEqual(['a/plugin', 'c/plugin']);
});

test('a package that loads two versions of a peer needs the isolated linker', async () => {
  const { files } = await writeForApp({
    linker: 'isolated',
    app: { dependencies: { plugin: '1', host: '2', user: '1' } },
    packages: {
      plugin,
      host: entry('host@2.0.0'),
      user: entry('user@1.0.0', { dependencies: { plugin: '1', host: '1' } }),
      'user/host': entry('host@1.0.0'),
    },
  });
  expect(files.get('.npmrc')).toBe('node-linker=isolated\n');
});

test('an artifact with no packages has no lockfile', async () => {
  expect((await writeForApp({ app: {} })).files.size).toBe(0);
});

test('what a bundled package needs moves with its owner, although it is not marked', async () => {
  const packages = {
    owner: entry('owner@1.0.0', { dependencies: { inner: '1' } }),
    'owner/inner': entry('inner@1.0.0', { dependencies: { leaf: '1' }, bundled: true }),
    'owner/leaf': entry('leaf@1.0.0'),
  };
  const { entries } = await writeForApp({ app: { dependencies: { owner: '1' } }, packages });
  expect(entries).toEqual(packages);
});

test('a package that leaves the side of a bundle gets a copy of what it loaded there', async () => {
  const packages = {
    owner: entry('owner@1.0.0', { dependencies: { inner: '1', other: '1' } }),
    'owner/inner': entry('inner@1.0.0', { bundled: true }),
    'owner/other': entry('other@1.0.0', { dependencies: { inner: '1' } }),
  };
  const { entries } = await writeForApp({ app: { dependencies: { owner: '1' } }, packages });
  expect(entries.inner).toEqual(entry('inner@1.0.0'));
  expect(entries['owner/inner']).toEqual(packages['owner/inner']);
});

test("a workspace package's trustedDependencies count, by name and by alias", async () => {
  const { manifest } = await writeForApp({
    app: { dependencies: { alias: 'npm:a@1', b: '1' }, trustedDependencies: ['a', 'elsewhere'] },
    manifests: { '.': { trustedDependencies: ['alias'] } },
    packages: { alias: entry('a@1.0.0'), b: entry('b@1.0.0') },
  });
  expect(manifest.trustedDependencies).toEqual(['a', 'alias']);
});

test.each([
  ['the app', { app: { dependencies: { a: 'file:./a.tgz' } } }, 'app/a.tgz'],
  ['an override', { app: { dependencies: { a: '1' } }, overrides: { a: './a.tgz' } }, 'a.tgz'],
])('the path of a tarball starts at %s that names it', (_, fields, path) => {
  const lockfile = readLockfile({ ...fields, packages: { a: ['a@./a.tgz', {}] } });
  expect(lockfile.get('a').origin).toEqual({ type: 'archive', path });
});

test.each([
  ['next', 'a'],
  ['latest', undefined],
])('a catalog entry that was locked as the tag next, and is now %s, gives %s', (tag, key) => {
  const lockfile = readLockfile({
    app: { dependencies: { a: 'catalog:' } },
    catalog: { a: 'next' },
    manifests: { '.': { catalog: { a: tag } } },
    packages: { a: entry('a@1.0.0') },
  });
  expect(lockfile.dependency('app', 'a', 'catalog:')).toBe(key);
});

test("a workspace whose name the root's dependency has taken keeps its own dependencies", () => {
  const lockfile = readLockfile({
    packages: { app: entry('app@9.0.0'), a: entry('a@2.0.0'), './app/a': entry('a@1.0.0') },
  });
  expect(lockfile.dependency('app', 'a', '*')).toBe('./app/a');
});

test('an optional dependency that did not resolve is not the package of its name above', () => {
  const user = entry('user@1.0.0', { optionalDependencies: { a: '3' }, unresolved: ['a'] });
  const lockfile = readLockfile({ packages: { user, a: entry('a@1.0.0') } });
  expect(lockfile.get('user').edges[0].target).toBeUndefined();
});

test("an embedded tarball's id changes with its content, and still leads to its path", () => {
  const paths = ['old', 'new'].map((text) => {
    const tarball = { path: 'vendor/a.tgz', data: Buffer.from(text), manifest: {} };
    return buildTarballEntry({ name: 'a', edges: [] }, tarball)[0].slice('a@'.length);
  });
  expect(paths[0]).not.toBe(paths[1]);
  expect(paths.map(posix.normalize)).toEqual(['vendor/a.tgz', 'vendor/a.tgz']);
});
