import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test, vi } from 'vitest';
import { filesWith, listFiles, moveAway, readJson, tempDir } from '../support/folders.js';
import { managers, toolPath, useManager, withYaml } from '../support/managers.js';
import { createProject, edgesFrom } from '../support/project.js';
import { createWorkspace, everyManager, linked, member, patchFor } from '../support/workspace.js';

const install = { modules: 'install' };
const except = (...names) => everyManager.filter((manager) => !names.includes(manager));

test.each(except('npm', 'yarn1', 'pnpm8'))(
  '%s: catalogs become their ranges everywhere',
  async (manager) => {
    const project = await createWorkspace(manager, {
      packages: { 'dep@1.0.0': {}, 'dep@2.0.0': {} },
      root: { catalog: { dep: '^2.0.0' }, catalogs: { old: { dep: '^1.0.0' } } },
      dependencies: { dep: 'catalog:', lib: linked(manager) },
      files: member('packages/lib', 'lib@1.0.0', { dependencies: { dep: 'catalog:old' } }),
    });
    await project.registry.publish({ 'dep@1.1.0': {}, 'dep@2.1.0': {} });
    await project.buildBothWays();
    expect(await project.expectSameEdges()).toContain('lib@1.0.0 (local) > dep > dep@1.0.0');
    expect(project.manifest().dependencies.dep).toBe('^2.0.0');
    expect(readJson(project.dist, 'node_modules/lib/package.json').dependencies).toEqual({
      dep: '^1.0.0',
    });
    expect(filesWith(project.dist, 'catalog')).toEqual([]);
  },
);

describe.each(everyManager)('%s', (manager) => {
  test('overrides that are reached travel with the lockfile', async () => {
    const twice = (name) => ({ [`${name}@1.0.0`]: {}, [`${name}@2.0.0`]: {} });
    const project = await createWorkspace(manager, {
      packages: {
        ...twice('forced'),
        ...twice('direct'),
        ...twice('nested'),
        'parent@1.0.0': { dependencies: { forced: '^1', nested: '^1' } },
        'bystander@1.0.0': { dependencies: { nested: '~1.0.0' } },
      },
      root: {
        devDependencies: { nested: '2.0.0' },
        overrides: {
          forced: '2.0.0',
          direct: '1.0.0',
          'parent>nested': '$nested',
          ...(manager !== 'yarn1' && { irrelevant: '1.0.0' }),
        },
      },
      dependencies: { parent: '^1', bystander: '^1', direct: '>=1' },
    });
    await project.buildBothWays();
    const edges = await project.expectSameEdges();
    expect(edges).toEqual(
      expect.arrayContaining([
        'app > direct > direct@1.0.0',
        'bystander@1.0.0 > nested > nested@1.0.0',
        'parent@1.0.0 > forced > forced@2.0.0',
        'parent@1.0.0 > nested > nested@2.0.0',
      ]),
    );
    for (const text of ['irrelevant', '$nested']) expect(filesWith(project.dist, text)).toEqual([]);
    await project.build({ packager: 'npm', modules: 'none' }, { out: 'for-npm' });
    expect(await edgesFrom(await project.reinstall(join(project.dir, 'for-npm'), 'npm'))).toEqual(
      edges,
    );
  });

  test('only reached patches ship, and an edited one misses the cache', async () => {
    const external = manager === 'npm' || manager === 'yarn1';
    const patch = (name, mark) => ({
      [`patches/${name}+1.0.0.patch`]: patchFor(
        `${name}@1.0.0`,
        mark,
        external ? `node_modules/${name}/` : '',
      ),
    });
    const patches = {
      'runtime@1.0.0': 'patches/runtime+1.0.0.patch',
      'dev-only@1.0.0': 'patches/dev-only+1.0.0.patch',
    };
    const project = await createWorkspace(manager, {
      packages: {
        'runtime@1.0.0': {},
        'dev-only@1.0.0': {},
        'user@1.0.0': { dependencies: { runtime: '^1' } },
      },
      root: {
        devDependencies: { 'dev-only': '1.0.0' },
        ...(external ? { scripts: { patch: 'patch-package' } } : { patches }),
      },
      dependencies: { user: '^1', runtime: '^1' },
      files: { ...patch('runtime', 'patched'), ...patch('dev-only', 'patched') },
    });
    const expected = (mark) => [
      `app > runtime > runtime@1.0.0 ${mark}`,
      'app > user > user@1.0.0',
      `user@1.0.0 > runtime > runtime@1.0.0 ${mark}`,
    ];
    if (external)
      await execa(process.execPath, [toolPath('patch-package/index.js')], { cwd: project.root });
    expect(await project.sourceEdges()).toEqual(expected('patched'));
    await project.buildBothWays();
    await project.expectSameEdges();
    expect(filesWith(project.dist, 'dev-only')).toEqual([]);

    project.write(patch('runtime', 'edited'));
    if (!external) await project.install();
    for (const options of [install, {}]) {
      await project.build(options);
      expect(await edgesFrom(moveAway(project.dist))).toEqual(expected('edited'));
    }
    await project.build({ ...install, packager: 'npm' }, { out: 'for-npm' });
    const forNpm = join(project.dir, 'for-npm');
    for (const dir of [moveAway(forNpm), await project.reinstall(forNpm, 'npm')]) {
      expect(await edgesFrom(dir)).toEqual(expected('edited'));
    }
  });

  test('only approved install scripts run', async () => {
    const builds = {
      scripts: { postinstall: `node -e "require('fs').writeFileSync('built', '')"` },
    };
    const project = await createWorkspace(manager, {
      packages: { 'approved@1.0.0': builds, 'denied@1.0.0': builds },
      root: { builds: { approved: true, denied: false, elsewhere: true } },
      dependencies: { approved: '^1', denied: '^1' },
    });
    const built = (dir) => listFiles(dir).filter((path) => path.endsWith('/built'));
    // Yarn 1 has run both in the project, so a copy will not do.
    await (manager === 'yarn1' ? project.build() : project.buildBothWays());
    await project.build({ ...install, packager: 'npm' }, { out: 'for-npm' });
    for (const dir of [project.dist, join(project.dir, 'for-npm')])
      expect(built(dir)).toEqual(['node_modules/approved/built']);
    expect(filesWith(project.dist, 'elsewhere')).toEqual([]);
    await project.expectSameEdges();
  });
});

test.each(except('npm', 'yarn1', 'bun'))(
  '%s: package extensions keep their effect',
  async (manager) => {
    const forgetful =
      "exports.id = 'forgetful'; exports.deps = () => [['needed', require('needed')]];";
    const project = await createWorkspace(manager, {
      packages: { 'forgetful@1.0.0': { files: { 'index.js': forgetful } }, 'needed@1.0.0': {} },
      root: { extensions: { 'forgetful@*': { dependencies: { needed: '^1' } } } },
      dependencies: { forgetful: '^1' },
    });
    await project.buildBothWays();
    expect(await project.expectSameEdges()).toContain('forgetful > needed > needed@1.0.0');
  },
);

test.each(['yarn4', 'pnpm12', 'bun'])(
  "%s: a token in the manager's own settings is used, and never shipped",
  async (manager) => {
    const project = await createWorkspace(manager, {
      install: false,
      packages: { '@private/dep@1.0.0': {} },
      dependencies: { '@private/dep': '^1' },
    });
    const { url, token } = project.registry;
    // Each call empties the caches, so that the next install has to present the token.
    const configure = () => {
      useManager(manager);
      const cache = tempDir();
      const scope = {
        private: {
          npmRegistryServer: url,
          npmMinimalAgeGate: 0,
          npmAuthToken: '${COMPANY_KEY:-none}',
        },
      };
      project.write(
        {
          yarn4: () =>
            withYaml(project.root, '.yarnrc.yml', { npmScopes: scope, globalFolder: cache }),
          pnpm12: () => ({
            '.npmrc': `registry=${url}\n${url.slice('http:'.length)}:_authToken=${token}\n`,
          }),
          bun: () => ({
            'bunfig.toml': `[install]\nregistry = "${url}"\ncache = ${JSON.stringify(cache)}\nscopes.private = { url = "${url}", token = "$COMPANY_KEY" }\n`,
          }),
        }[manager](),
      );
      vi.stubEnv('npm_config_cache', cache);
    };
    vi.stubEnv('COMPANY_KEY', token);
    configure();
    await useManager(manager)(project.root, managers[manager].install);
    for (const packager of [undefined, 'npm']) {
      configure();
      await project.build({ ...install, packager });
      expect(await edgesFrom(moveAway(project.dist))).toEqual([
        'app > @private/dep > @private/dep@1.0.0',
      ]);
      expect(filesWith(project.dir, token)).toEqual([]);
    }
  },
);

test("pnpm's onlyBuiltDependenciesFile approves scripts in the artifact too", async () => {
  const project = await createProject({
    manager: 'pnpm10',
    bundler: 'rollup',
    packages: { 'dep@1.0.0': { scripts: { postinstall: 'echo > built' } } },
    manifest: { dependencies: { dep: '^1' }, pnpm: { onlyBuiltDependenciesFile: 'allowed.json' } },
    files: { 'allowed.json': ['dep'], 'src/index.js': "exports.result = require('dep').id;" },
  });
  await project.build({ modules: 'install' });
  expect(listFiles(project.dist)).toContain('node_modules/dep/built');
});

test("npm accepts an artifact of a workspace that has overrides under the app's name", async () => {
  const project = await createWorkspace('npm', {
    packages: {
      'leaf@2.0.0': {},
      'leaf@3.0.0': {},
      'parent@1.0.0': { dependencies: { leaf: '^1' } },
    },
    dependencies: { parent: '^1.0.0' },
    files: {
      'package.json': {
        workspaces: ['apps/*'],
        overrides: { leaf: '3.0.0', app: { 'parent@1': { leaf: '2.0.0' } } },
      },
    },
  });
  await project.build();
  expect(await project.expectSameEdges()).toContain('parent@1.0.0 > leaf > leaf@2.0.0');
  expect(project.manifest().overrides).toEqual({ parent: { leaf: '2.0.0' } });
});

test("bun: a workspace package's install script runs, and the built-in list stays", async () => {
  const builds = { scripts: { postinstall: 'echo > built' }, files: { '.npmignore': 'built' } };
  const project = await createWorkspace('bun', {
    bundler: 'rollup',
    dependencies: { lib: linked('bun') },
    files: member('packages/lib', 'lib@1.0.0', builds),
  });
  await project.build();
  expect(project.manifest().trustedDependencies).toBeUndefined();
  for (const dir of [project.dist, await project.reinstall()]) {
    expect(listFiles(dir)).toContain('node_modules/lib/built');
  }
});
