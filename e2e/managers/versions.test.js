import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { exists, packagesIn, readText, tempDir, writeFiles } from '../support/folders.js';
import { commitAll } from '../support/git.js';
import { createProject, matrix, requiring, resultOf } from '../support/project.js';
import { packageFiles, tarballOf } from '../support/registry.js';

describe.each(matrix)('$bundler with $manager', (tools) => {
  test("a bundled library's import takes the version that the library resolves", async () => {
    const hidden = { exports: { '.': './index.js' } };
    const project = await createProject({
      ...tools,
      packages: {
        'dep@1.0.0': hidden,
        'dep@2.0.0': hidden,
        'lib@1.0.0': {
          dependencies: { dep: '^1.0.0' },
          files: { 'index.js': "exports.dep = require('dep').id;" },
        },
      },
      manifest: { dependencies: { lib: '^1.0.0' } },
      files: { 'src/index.js': "exports.result = require('lib').dep;" },
    });
    await project.registry.publish({ 'dep@1.1.0': hidden });
    const build = (options) => project.build(options, { bundled: ['lib'] });
    await build({ modules: 'install' });
    expect(project.manifest().dependencies).toEqual({ dep: '^1.0.0' });
    expect(await resultOf(project.dist)).toBe('dep@1.0.0');

    project.write({
      'package.json': {
        name: 'app',
        version: '1.0.0',
        dependencies: { lib: '^1.0.0', dep: '^2.0.0' },
      },
      'src/index.js': "exports.result = [require('lib').dep, require('dep').id];",
    });
    await project.install();
    await expect(build()).rejects.toThrow(
      /VERSION_CONFLICT[^]*src\/index\.js needs \^2[^]*node_modules\/lib\/index\.js needs \^1/,
    );
    expect((await build({ versionConflicts: 'warn' })).warnings).toEqual([
      expect.stringContaining('Shipping 2.0.0'),
    ]);
    expect((await build({ versionConflicts: 'highest' })).warnings).toEqual([]);
    expect(packagesIn(project.dist)).toEqual(['dep@2.0.0']);

    project.write({ 'src/index.js': "exports.result = require('absent');" });
    await expect(build()).rejects.toThrow(
      /UNDECLARED_DEPENDENCY[^]*src.index\.js imports "absent"/,
    );
  });

  test('required peers ship, and optional ones only as production dependencies', async () => {
    const optional = { optional: true };
    const project = await createProject({
      ...tools,
      packages: {
        'orm@1.0.0': {
          peerDependencies: { meta: '^1', 'driver-a': '^1', 'driver-b': '^1', compiler: '^1' },
          peerDependenciesMeta: { 'driver-a': optional, 'driver-b': optional, compiler: optional },
        },
        'meta@1.0.0': { peerDependencies: { orm: '^1' } },
        'driver-a@1.0.0': {},
        'driver-b@1.0.0': {},
        'compiler@1.0.0': {},
        'unused@1.0.0': {},
        'tslib@2.0.0': { files: { 'index.js': 'exports.__assign = Object.assign;' } },
      },
      manifest: {
        dependencies: {
          orm: '^1.0.0',
          meta: '^1.0.0',
          'driver-a': '^1.0.0',
          tslib: '^2.0.0',
          unused: '1.0.0',
        },
        devDependencies: { compiler: '^1.0.0' },
      },
    });
    const { transpile } = await import('typescript');
    const source =
      "import { deps } from 'orm'; export const result = { ...{ peers: deps().map((peer) => peer[0]) } };";
    project.write({
      'src/index.js': transpile(source, { importHelpers: true, target: 'es5', module: 'esnext' }),
    });
    await project.buildBothWays();
    const shipped = ['driver-a@1.0.0', 'meta@1.0.0', 'orm@1.0.0', 'tslib@2.0.0'];
    expect(packagesIn(project.dist)).toEqual(shipped);
    expect(packagesIn(await project.reinstall())).toEqual(shipped);
    expect(await resultOf(project.dist)).toEqual({ peers: ['meta', 'driver-a'] });
  });

  test('forceExclude reaches every depth, and spares what others need', async () => {
    const project = await createProject({
      ...tools,
      packages: {
        'client@1.0.0': { dependencies: { '@cloud/sdk': '^1' } },
        '@cloud/sdk@1.0.0': { dependencies: { 'only-sdk': '^1', shared: '^1' } },
        'only-sdk@1.0.0': {},
        'shared@1.0.0': {},
        'extra@1.0.0': {},
      },
      manifest: { dependencies: { client: '^1.0.0', shared: '^1.0.0', extra: '^1.0.0' } },
      files: { 'src/index.js': requiring('client', 'shared', '@cloud/other') },
    });
    const includeModules = { forceExclude: ['@cloud/*'], forceInclude: ['extra', '@cloud/sdk'] };
    expect((await project.build({ includeModules, modules: 'install' })).warnings).toEqual([]);
    expect(packagesIn(project.dist)).toEqual(['client@1.0.0', 'extra@1.0.0', 'shared@1.0.0']);
    expect(Object.keys(project.manifest().dependencies)).toEqual(['client', 'extra', 'shared']);

    const { warnings } = await project.build({ includeModules, modules: 'none' });
    expect(warnings).toEqual([expect.stringMatching(/EXCLUDED_IN_LOCKFILE.*@cloud\/sdk@1\.0\.0/)]);
    expect(exists(project.dist, 'node_modules')).toBe(false);
    expect(packagesIn(await project.reinstall())).toContain('only-sdk@1.0.0');
  });

  test('aliases, git forks and tarballs keep their identity', async () => {
    const fork = writeFiles(
      join(tempDir(), 'fork.git'),
      packageFiles('forked@1.0.0', { mark: ' (fork)' }),
    );
    await commitAll(fork);
    const project = await createProject({
      ...tools,
      install: false,
      packages: {
        'dep@1.0.0': {},
        'dep@2.0.0': {},
        'self@1.0.0': {},
        'self@2.0.0': { dependencies: { 'self-old': 'npm:self@^1' } },
        'forked@1.0.0': {},
        'uses-forked@1.0.0': { dependencies: { 'forked-original': 'npm:forked@1.0.0' } },
        'packed@1.0.0': {},
        'remote@1.0.0': { dependencies: { dep: '^2' } },
      },
      files: {
        'src/index.js': requiring(
          'dep',
          'dep2',
          'self',
          'forked',
          'uses-forked',
          'packed',
          'remote',
        ),
        'third-party/packed.tgz': tarballOf(
          packageFiles('packed@1.0.0', { mark: ' (tarball)', dependencies: { dep: '^1' } }),
        ),
      },
    });
    const dependencies = {
      dep: '^1.0.0',
      dep2: 'npm:dep@^2.0.0',
      forked: `git+${pathToFileURL(fork)}`,
      packed: 'file:third-party/packed.tgz',
      remote: `${project.registry.url}remote/-/remote-1.0.0.tgz`,
      self: '^2.0.0',
      'uses-forked': 'latest',
    };
    project.write({ 'package.json': { name: 'app', version: '1.0.0', dependencies } });
    await project.install();
    writeFiles(fork, packageFiles('forked@1.0.0', { mark: ' (later commit)' }));
    await commitAll(fork);

    await project.buildBothWays();
    expect(project.manifest().dependencies).toEqual({
      ...dependencies,
      packed: 'file:vendor/packed-1.0.0.tgz',
      'uses-forked': '1.0.0',
    });
    expect(await project.expectSameEdges()).toEqual(
      expect.arrayContaining([
        'app > dep2 > dep@2.0.0',
        'app > forked > forked@1.0.0 (fork)',
        'app > packed > packed@1.0.0 (tarball)',
        'self@2.0.0 > self-old > self@1.0.0',
        'uses-forked@1.0.0 > forked-original > forked@1.0.0',
      ]),
    );
  });
});

describe.each(['npm', 'yarn1'])('%s', (manager) => {
  const tree = {
    packages: {
      'leaf@1.0.0': {},
      'leaf@2.0.0': {},
      'dep@1.0.0': {
        dependencies: { leaf: '^1' },
        optionalDependencies: { 'for-aix': '^1', extra: '^1' },
      },
      'for-aix@1.0.0': { os: ['aix'] },
      'extra@1.0.0': {},
      'tool@1.0.0': {},
    },
    manifest: {
      dependencies: { dep: '^1.0.0' },
      optionalDependencies: { leaf: '^2.0.0' },
      devDependencies: { tool: '^1.0.0' },
    },
    files: { 'src/index.js': requiring('dep', 'leaf') },
  };

  test('optional dependencies stay optional, and ship only for their platform', async () => {
    const project = await createProject({ manager, ...tree });
    expect((await project.buildBothWays()).warnings).toEqual([]);
    expect(project.manifest()).toMatchObject({
      dependencies: { dep: '^1.0.0' },
      optionalDependencies: { leaf: '^2.0.0' },
    });
    expect(packagesIn(project.dist)).toEqual([
      'dep@1.0.0',
      'extra@1.0.0',
      'leaf@1.0.0',
      'leaf@2.0.0',
    ]);
    expect(readText(project.dist, project.lockfile)).toContain('for-aix');
    expect(readText(project.dist, project.lockfile)).not.toContain('tool');
    await project.expectSameEdges();
  });

  test('with no lockfile, dependencies are pinned to what is installed', async () => {
    const project = await createProject({ manager, ...tree, install: false });
    await project.install(manager === 'npm' ? '--no-package-lock' : '--no-lockfile');
    await project.registry.publish({ 'dep@1.1.0': {}, 'leaf@1.1.0': {} });
    const { warnings } = await project.build({
      modules: 'install',
      packager: manager.replace('1', ''),
    });
    expect(warnings).toEqual([
      expect.stringContaining('NO_LOCKFILE'),
      expect.stringMatching(/VERSION_DRIFT.*leaf@1\.1\.0/),
    ]);
    expect(project.manifest()).toMatchObject({
      dependencies: { dep: '1.0.0' },
      optionalDependencies: { leaf: '2.0.0' },
    });
    expect(exists(project.dist, project.lockfile)).toBe(false);
    expect(packagesIn(project.dist)).toContain('dep@1.0.0');
  });

  test('forceInclude takes a locked version, wherever the project has it', async () => {
    const project = await createProject({ manager, ...tree, files: { 'src/index.js': '' } });
    await project.build({ includeModules: { forceInclude: ['leaf@^1.0.0', 'tool', 'extra'] } });
    expect(project.manifest().dependencies).toEqual({
      extra: '1.0.0',
      leaf: '^1.0.0',
      tool: '^1.0.0',
    });
    expect(packagesIn(project.dist)).toEqual(['extra@1.0.0', 'leaf@1.0.0', 'tool@1.0.0']);
    await expect(project.build({ includeModules: { forceInclude: ['leaf@^3'] } })).rejects.toThrow(
      'forceInclude names leaf@^3',
    );
  });

  test('bundled dependencies ship inside their package', async () => {
    const inner = (id, fields) =>
      Object.entries(packageFiles(id, { mark: ' (bundled)', ...fields })).map(([path, content]) => [
        `node_modules/${id.split('@')[0]}/${path}`,
        content,
      ]);
    const files = Object.fromEntries([
      ...inner('inner@1.0.0', { dependencies: { leaf: '^1' } }),
      ...inner('leaf@1.0.0'),
    ]);
    const project = await createProject({
      manager,
      packages: {
        'leaf@1.0.0': {},
        'inner@1.0.0': { dependencies: { leaf: '^1' } },
        'outer@1.0.0': { dependencies: { inner: '^1' }, bundleDependencies: ['inner'], files },
      },
      manifest: { dependencies: { outer: '^1.0.0', leaf: '^1.0.0' } },
      files: { 'src/index.js': requiring('outer', 'leaf') },
    });
    await project.buildBothWays();
    expect(await project.expectSameEdges()).toContain('app > leaf > leaf@1.0.0');
  });
});

test.each([
  ['package-lock.json', 1],
  ['package-lock.json', 2],
  ['npm-shrinkwrap.json', 3],
])('%s of version %i is pruned into the same kind', async (name, version) => {
  const project = await createProject({
    install: false,
    packages: {
      'leaf@1.0.0': {},
      'leaf@2.0.0': {},
      'host@1.0.0': {},
      'dep@1.0.0': { dependencies: { leaf: '^1' }, peerDependencies: { host: '^1' } },
      'unused@1.0.0': {},
    },
    manifest: {
      dependencies: { dep: '^1.0.0', two: 'npm:leaf@^2', leaf: '^2', host: '^1', unused: '^1' },
    },
    files: { 'src/index.js': requiring('dep', 'two') },
  });
  await project.install(`--lockfile-version=${version}`);
  if (name === 'npm-shrinkwrap.json') await project.run('shrinkwrap');
  await project.registry.publish({ 'leaf@1.1.0': {} });
  await project.buildBothWays();
  expect(JSON.parse(readText(project.dist, name)).lockfileVersion).toBe(version);
  expect(packagesIn(project.dist)).toEqual(['dep@1.0.0', 'host@1.0.0', 'leaf@1.0.0', 'leaf@2.0.0']);
});

test('a package that devDependencies lock at another range is refused, with the real fix', async () => {
  const project = await createProject({
    packages: { 'dep@1.0.0': {}, 'dep@2.0.0': {} },
    manifest: { dependencies: { dep: '^1' }, devDependencies: { dep: '^2' } },
    files: { 'src/index.js': requiring('dep') },
  });
  await expect(project.build()).rejects.toThrow('Remove it from devDependencies');
});
