import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  exists,
  filesWith,
  listFiles,
  moveAway,
  packagesIn,
  readJson,
  readText,
} from '../support/folders.js';
import { createProject, edgesFrom, requiring } from '../support/project.js';
import { packageFiles } from '../support/registry.js';
import {
  createWorkspace,
  everyManager,
  linked,
  member,
  workspaceRoot,
} from '../support/workspace.js';

const install = { modules: 'install' };

describe.each(everyManager)('%s', (manager) => {
  test('each app keeps its locked versions, whatever is hoisted or published later', async () => {
    const bundledLeaf = Object.entries(packageFiles('leaf@3.0.0')).map(([path, content]) => [
      `node_modules/leaf/${path}`,
      content,
    ]);
    const project = await createWorkspace(manager, {
      packages: {
        'leaf@1.0.0': {},
        'leaf@2.0.0': {},
        'leaf@3.0.0': {},
        'dep@1.0.0': { dependencies: { leaf: '^1' }, optionalDependencies: { 'for-aix': '1' } },
        'dep@1.5.0': { dependencies: { leaf: '^2', older: 'npm:leaf@^1' } },
        'for-aix@1.0.0': { os: ['aix'] },
        // Yarn patches a package of this name by itself.
        'fsevents@1.0.0': {},
        '@s/user@1.0.0': { dependencies: { leaf: '^1', fsevents: '^1' } },
        'tool@1.0.0': {
          dependencies: { leaf: '^3' },
          bundleDependencies: ['leaf'],
          files: Object.fromEntries(bundledLeaf),
        },
      },
      root: { devDependencies: { tool: '1.0.0' } },
      dependencies: { dep: '~1.0.0' },
      files: {
        'apps/b/package.json': {
          name: 'b',
          version: '1.0.0',
          dependencies: { dep: '^1.5.0', leaf: '^2.0.0', '@s/user': '^1' },
        },
        'apps/b/src/index.js': requiring('dep', 'leaf', '@s/user'),
      },
    });
    await project.registry.publish({
      'dep@1.9.0': {},
      'dep@1.0.1': {},
      'leaf@1.1.0': {},
      'leaf@2.1.0': {},
    });
    const other = project.sibling('apps/b');
    await Promise.all([project.buildBothWays(), other.buildBothWays()]);
    expect(await project.expectSameEdges()).toEqual([
      'app > dep > dep@1.0.0',
      'dep@1.0.0 > leaf > leaf@1.0.0',
    ]);
    expect(await other.expectSameEdges()).toEqual(
      expect.arrayContaining(['app > dep > dep@1.5.0', '@s/user@1.0.0 > leaf > leaf@1.0.0']),
    );
    expect(readText(project.dist, project.lockfile)).not.toMatch(/tool|user|1\.5\.0/);
    expect(listFiles(join(project.dist, 'node_modules'))).toEqual([
      'dep/index.js',
      'dep/package.json',
      'leaf/index.js',
      'leaf/package.json',
    ]);

    const edges = await other.sourceEdges();
    await other.build({ packager: 'npm', modules: 'none' }, { out: 'for-npm' });
    expect(await edgesFrom(await other.reinstall(join(other.dir, 'for-npm'), 'npm'))).toEqual(
      edges,
    );
  });

  test('workspace packages are embedded, however they are linked', async () => {
    const built = packageFiles('lib-b@1.0.0', {
      mark: ' (local)',
      dependencies: { leaf: '', 'lib-a': '' },
    })['index.js'];
    const link = { npm: 'file:', bun: 'workspace:' }[manager] ?? 'link:';
    const project = await createWorkspace(manager, {
      packages: {
        'leaf@1.0.0': {},
        'lib-a@1.0.0': { mark: ' (decoy)' },
        'lib-b@1.0.0': { mark: ' (decoy)' },
        'released@1.0.0': {},
      },
      root: { patterns: ['apps/*', 'packages/**', '!packages/ignored'] },
      dependencies: {
        'lib-a': linked(manager),
        '@s/exact': linked(manager, 'workspace:1.0.0'),
        'by-file': 'file:../../other/by-file',
        'by-link': link === 'workspace:' ? 'workspace:*' : `${link}../../packages/deep/by-link`,
        released: '^1.0.0',
      },
      files: {
        '.gitignore': 'dist\nnode_modules\n',
        ...member('packages/lib-a', 'lib-a@1.0.0', {
          dependencies: { 'lib-b': linked(manager, 'workspace:^') },
          bin: { a: './index.js' },
        }),
        ...member('packages/lib-b', 'lib-b@1.0.0', {
          main: 'dist/main.js',
          dependencies: { leaf: '^1', 'lib-a': linked(manager) },
          devDependencies: { 'dev-sibling': linked(manager) },
          files: {
            'dist/main.js': "module.exports = require('./part/é.js');",
            'dist/part/é.js': built,
            '.env': 'SECRET=1',
          },
        }),
        ...member('packages/exact', '@s/exact@1.0.0'),
        ...member('packages/dev-sibling', 'dev-sibling@1.0.0'),
        ...member('packages/released', 'released@2.0.0'),
        ...member('packages/deep/by-link', 'by-link@1.0.0', { dependencies: { leaf: '^1' } }),
        ...member('other/by-file', 'by-file@1.0.0'),
      },
    });
    const edges = await project.sourceEdges();
    await project.buildBothWays();
    await project.build({ ...install, packager: 'npm' }, { out: 'for-npm' });
    const [artifact, forNpm] = [moveAway(project.dist), moveAway(join(project.dir, 'for-npm'))];
    fs.rmSync(project.root, { recursive: true });

    expect(edges).toEqual(
      expect.arrayContaining([
        'lib-b@1.0.0 (local) > lib-a > lib-a@1.0.0 (local)',
        'app > released > released@1.0.0',
      ]),
    );
    for (const dir of [
      artifact,
      await project.reinstall(artifact),
      forNpm,
      await project.reinstall(forNpm, 'npm'),
    ]) {
      expect(await edgesFrom(dir)).toEqual(edges);
    }
    expect(listFiles(artifact).filter((path) => path.endsWith('.env'))).toEqual([]);
    for (const text of ['dev-sibling', project.root, '../../'])
      expect(filesWith(artifact, text)).toEqual([]);
  });

  test('a package keeps the one copy, and the peers, that it has in the project', async () => {
    const both = { dependencies: { schema: '^1.0.0' }, peerDependencies: { schema: '^1.0.0' } };
    const project = await createWorkspace(manager, {
      packages: {
        'extra@1.0.0': {},
        'context@1.0.0': {
          peerDependencies: { extra: '*' },
          peerDependenciesMeta: { extra: { optional: true } },
        },
        'schema@1.0.0': {},
        'schema@1.1.0': {},
        'formats@1.0.0': both,
        'alone@1.0.0': { dependencies: { formats2: '^1' } },
        'formats2@1.0.0': { dependencies: { leaf: '^1' }, peerDependencies: { leaf: '^1' } },
        'leaf@1.0.0': {},
      },
      dependencies: {
        ui: linked(manager),
        context: '^1',
        formats: '^1',
        schema: '1.0.0',
        alone: '^1',
      },
      files: member('packages/ui', 'ui@1.0.0', { dependencies: { context: '^1', extra: '^1' } }),
    });
    await project.buildBothWays();
    await project.expectSameEdges();
    // pnpm itself installs one copy for each set of peers.
    const copies = packagesIn(project.dist).filter((id) => id === 'context@1.0.0');
    expect(copies.length).toBeLessThanOrEqual(manager.startsWith('pnpm') ? 2 : 1);
  });

  test("a workspace library's peer is the app's, not its own devDependency", async () => {
    const project = await createWorkspace(manager, {
      packages: {
        'react@17.0.0': {},
        'react@18.0.0': {},
        'store@1.0.0': { dependencies: { hook: '^1' }, peerDependencies: { react: '*' } },
        'hook@1.0.0': { peerDependencies: { react: '*' } },
      },
      dependencies: { ui: linked(manager), react: '^18.0.0' },
      files: member('packages/ui', 'ui@1.0.0', {
        dependencies: { store: '^1' },
        peerDependencies: { react: '*' },
        devDependencies: { react: '^17' },
      }),
    });
    await project.buildBothWays();
    await project.expectSameEdges([
      'app > react > react@18.0.0',
      'app > ui > ui@1.0.0 (local)',
      'hook@1.0.0 > react > react@18.0.0',
      'store@1.0.0 > hook > hook@1.0.0',
      'store@1.0.0 > react > react@18.0.0',
      'ui@1.0.0 (local) > react > react@18.0.0',
      'ui@1.0.0 (local) > store > store@1.0.0',
    ]);
    expect(packagesIn(project.dist)).toEqual([
      'hook@1.0.0',
      'react@18.0.0',
      'store@1.0.0',
      'ui@1.0.0',
    ]);
    expect(readText(project.dist, project.lockfile)).not.toContain('17.0.0');
  });
});

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test.each(['npm', 'pnpm10'])(
    'a bundled workspace package brings its own versions, under %s',
    async (manager) => {
      const project = await createWorkspace(manager, {
        bundler,
        packages: { 'dep@1.0.0': {}, 'dep@2.0.0': {}, 'unused@1.0.0': {} },
        dependencies: { lib: linked(manager), dep: '^2' },
        files: {
          ...member('packages/lib', 'lib@1.0.0', {
            dependencies: { dep: '^1', unused: '^1' },
            files: { 'index.js': "module.exports = require('dep');" },
          }),
          'apps/app/src/index.js': requiring('lib'),
        },
      });
      await project.buildBothWays({}, { bundled: ['lib'] });
      expect(project.manifest().dependencies).toEqual({ dep: '^1' });
      expect(await project.expectSameEdges()).toEqual(['app > lib > dep@1.0.0']);
    },
  );
});

test('an embedded package has the files and fields that publishing would give it', async () => {
  const lib = (fields) => ({
    'packages/lib/package.json': { name: 'lib', version: '1.0.0', ...fields },
  });
  const source = {
    main: 'src/index.ts',
    files: ['dist'],
    scripts: { build: 'tsc' },
    devDependencies: {},
  };
  const project = await createWorkspace('npm', {
    dependencies: { lib: '*' },
    files: { ...lib(source), 'packages/lib/src/index.ts': '' },
  });
  await expect(project.build()).rejects.toThrow(/PACKAGE_NOT_BUILT.*is TypeScript/);
  project.write(lib({ ...source, publishConfig: { main: 'dist/index.js', access: 'public' } }));
  await expect(project.build()).rejects.toThrow(
    /PACKAGE_NOT_BUILT.*lib has not been built.*dist\/index\.js does not exist/,
  );
  project.write({ 'packages/lib/dist/index.js': '', 'packages/lib/README.md': '' });
  await project.build();
  expect(listFiles(join(project.dist, 'node_modules/lib'))).toEqual([
    'README.md',
    'dist/index.js',
    'package.json',
  ]);
  expect(readJson(project.dist, 'node_modules/lib/package.json')).toEqual({
    name: 'lib',
    version: '1.0.0',
    main: 'dist/index.js',
    files: ['dist'],
  });
});

test("under Lerna alone, each package's own lockfile gives its versions", async () => {
  const project = await createProject({
    install: false,
    app: 'packages/app',
    packages: { 'dep@1.0.0': {} },
    manifest: { dependencies: { dep: '^1' } },
    files: {
      'lerna.json': {},
      ...member('packages/lib', 'lib@1.0.0', { dependencies: { dep: '^1' } }),
      'packages/app/src/index.js': requiring('dep', 'lib'),
    },
  });
  const installIn = async (folder) => {
    project.write({ [`${folder}/.npmrc`]: readText(project.root, '.npmrc') });
    await project.run('install', '--prefer-online', '--prefix', folder);
  };
  await installIn('packages/lib');
  await project.registry.publish({ 'dep@1.1.0': {} });
  await installIn('packages/app');
  // As `lerna bootstrap` leaves it: the sibling is linked, and in no lockfile.
  project.write({
    'packages/app/package.json': { name: 'app', dependencies: { dep: '^1', lib: '^1.0.0' } },
  });
  fs.symlinkSync(
    join(project.root, 'packages/lib'),
    join(project.dir, 'node_modules/lib'),
    'junction',
  );
  await project.buildBothWays();
  const edges = [
    'app > dep > dep@1.1.0',
    'app > lib > lib@1.0.0 (local)',
    'lib@1.0.0 (local) > dep > dep@1.0.0',
  ];
  for (const dir of [moveAway(project.dist), await project.reinstall()])
    expect(await edgesFrom(dir)).toEqual(edges);
});

test('of several lockfiles, packageManager decides; otherwise the build says which it took', async () => {
  const project = await createWorkspace('npm', {
    packages: { 'dep@1.0.0': {} },
    dependencies: { dep: '^1' },
  });
  project.write({ 'bun.lockb': 'binary' });
  expect((await project.build({ modules: 'none' })).warnings).toEqual([
    expect.stringMatching(/Using .*package-lock\.json, and not .*bun\.lockb/),
  ]);

  project.write(workspaceRoot('npm', { packageManager: 'npm@11.0.0' }));
  expect((await project.build({ modules: 'none' })).warnings).toEqual([]);
  expect(project.manifest().packageManager).toBe('npm@11.0.0');
  await project.build({ modules: 'none', manifest: { packageManager: undefined } });
  expect(project.manifest()).not.toHaveProperty('packageManager');
  await expect(project.build({ packager: 'pnpm' })).rejects.toThrow(
    /INVALID_OPTIONS[^]*Only 'npm'/,
  );

  project.write(workspaceRoot('npm', { packageManager: 'bun@1.1.0' }));
  await expect(project.build()).rejects.toThrow(/LOCKFILE_UNSUPPORTED[^]*--save-text-lockfile/);
  project.write({
    ...workspaceRoot('npm', { packageManager: 'pnpm@7.0.0' }),
    'pnpm-lock.yaml': 'lockfileVersion: 5.4\n',
  });
  await expect(project.build()).rejects.toThrow(/LOCKFILE_UNSUPPORTED.*5\.4[^]*pnpm 8 to 12/);
  expect(exists(project.dist, 'pnpm-lock.yaml')).toBe(false);
});
