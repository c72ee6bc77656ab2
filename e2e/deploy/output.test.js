import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundlers } from '../support/bundlers.js';
import {
  exists,
  listFiles,
  packagesIn,
  readJson,
  readText,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import { createProject, requiring } from '../support/project.js';
import { projectOf } from '../support/scenarios.js';

const simple = { ...projectOf('dep', 'other'), files: { 'src/index.js': requiring('dep') } };

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test('the manifest has what a deployment needs, and no more', async () => {
    const extras = {
      name: '@team/app',
      engines: { node: '>=20' },
      scripts: { test: 'x' },
      description: 'x',
    };
    const project = await createProject({
      bundler,
      ...simple,
      manifest: { ...simple.manifest, ...extras },
    });
    const { logs } = await project.build();
    expect(logs).toContain('app: 1 dependency, 1 package, 5 files in dist');
    const generated = {
      name: '@team/app',
      version: '1.0.0',
      private: true,
      type: 'commonjs',
      main: 'index.js',
      engines: { node: '>=20' },
      dependencies: { dep: '^1.0.0' },
    };
    expect(project.manifest()).toEqual(generated);

    await project.build({
      manifest: { engines: { npm: '11' }, private: undefined, dependencies: { other: '1.x' } },
    });
    expect(project.manifest()).toEqual({
      ...generated,
      private: undefined,
      engines: { node: '>=20', npm: '11' },
      dependencies: { dep: '^1.0.0', other: '1.x' },
    });
    expect(packagesIn(await project.reinstall())).toEqual(['dep@1.0.0', 'other@1.0.0']);

    await project.build({
      manifest: (manifest, { name, entries }) => ({ ...manifest, name: `${name}-${entries}` }),
    });
    expect(readJson(project.dist, 'package-lock.json').name).toBe('app-index');
    await expect(project.build({ manifest: () => undefined })).rejects.toThrow('INVALID_OPTIONS');
  });

  test('include adds files, exclude drops them, and secrets ship only by name', async () => {
    const files = {
      'data/a.txt': 'a',
      'data/deep/b.txt': 'b',
      'data/.env': 's',
      'data/.npmrc': 's',
      '.env.prod': 'p',
      'odd [1].txt': 'o',
    };
    const project = await createProject({
      bundler,
      ...simple,
      files: { ...simple.files, ...files },
    });
    project.write({ 'node_modules/dep/notes.md': '' });
    await project.build({
      include: [
        'data/**',
        '!data/deep',
        '.env.prod',
        'odd [1].txt',
        { from: 'data', to: 'copy' },
        { from: 'data/a.txt', to: 'x/c.txt' },
      ],
      exclude: ['**/dep/*.md', /^copy\/a/g],
    });
    expect(listFiles(project.dist)).toEqual([
      '.env.prod',
      '.package-splitter.json',
      'data/a.txt',
      'index.js',
      'node_modules/dep/index.js',
      'node_modules/dep/package.json',
      'odd [1].txt',
      'package-lock.json',
      'package.json',
      'x/c.txt',
    ]);
    project.write({ 'dist/mine.txt': 'kept' });
    await project.build({ includeModules: false });
    expect(fs.readdirSync(project.dist)).toEqual(['index.js', 'mine.txt']);

    await expect(project.build({ include: ['missing.txt'] })).rejects.toThrow('FILE_NOT_FOUND');
    await expect(
      project.build({ include: [{ from: 'data/a.txt', to: '../a.txt' }] }),
    ).rejects.toThrow('UNSAFE_PATH');
    await expect(
      project.build({ include: [{ from: 'data/a.txt', to: 'index.js' }] }),
    ).rejects.toThrow('FILE_CONFLICT');
    expect((await project.build({ include: ['none/*'] })).warnings).toEqual([
      expect.stringContaining('NOTHING_INCLUDED'),
    ]);
  });

  test('hooks run in order, and can change the manifest and the files', async () => {
    const project = await createProject({ bundler, ...simple });
    const calls = [];
    const apply = (hooks) => {
      hooks.plan.tap('test', (plan) => {
        calls.push(['plan', plan.dependencies[0].reasons]);
        plan.manifest.description = 'from a hook';
      });
      for (const name of ['beforeInstall', 'afterInstall']) {
        hooks[name].tapPromise(
          'test',
          async ({ dir }) => void calls.push([name, exists(dir, 'node_modules')]),
        );
      }
      hooks.files.tap('test', (files) => {
        files
          .set('lib/main.js', files.get('index.js'))
          .set('run.sh', { content: 'true', executable: true });
        files.delete('index.js');
      });
      hooks.done.tap('test', ({ path }) => void calls.push(['done', path]));
    };
    await project.build({ modules: 'install', plugins: [{ apply }] });
    expect(calls).toEqual([
      ['plan', [{ type: 'import', request: 'dep', importer: 'src/index.js' }]],
      ['beforeInstall', false],
      ['afterInstall', true],
      ['done', project.dist],
    ]);
    expect(project.manifest().description).toBe('from a hook');
    expect(
      listFiles(project.dist).filter((path) => !path.includes('package') && !path.includes('dep')),
    ).toEqual(['lib/main.js', 'run.sh']);
  });

  test("the project's own manifest and modules, and files that are not ours, are never replaced", async () => {
    const project = await createProject({ bundler, ...simple });
    const before = [
      readText(project.dir, 'package.json'),
      listFiles(join(project.dir, 'node_modules')),
    ];
    await expect(project.build({}, { out: '.' })).rejects.toThrow(/UNSAFE_OUTPUT.*project's own/);
    fs.symlinkSync(project.dir, join(project.dir, 'alias'), 'junction');
    await expect(project.build({}, { out: 'alias' })).rejects.toThrow('UNSAFE_OUTPUT');
    expect([
      readText(project.dir, 'package.json'),
      listFiles(join(project.dir, 'node_modules')),
    ]).toEqual(before);

    for (const [out, path] of [
      ['one', 'package.json'],
      ['two', 'node_modules/mine/index.js'],
    ]) {
      project.write({ [`${out}/${path}`]: '{"mine":true}' });
      await expect(project.build({}, { out })).rejects.toThrow(/UNSAFE_OUTPUT.*did not write it/);
      expect(readText(project.dir, out, path)).toBe('{"mine":true}');
    }
  });

  test('a missing or broken manifest fails with file, cause and fix', async () => {
    const dir = writeFiles(tempDir(), { 'src/index.js': 'exports.a = 1;' });
    const build = (options) => bundlers[bundler](dir, { options });
    await expect(
      build({ includeModules: { packagePath: join(dir, 'none.json') } }),
    ).rejects.toThrow(/MANIFEST_NOT_FOUND[^]*none\.json\nFix/);
    writeFiles(dir, {
      'package.json': {},
      'broken.json': '{\n"dependencies": {},\n}',
      'typed.json': { dependencies: { dep: 1 } },
    });
    await expect(build({ includeModules: { packagePath: 'broken.json' } })).rejects.toThrow(
      /MANIFEST_INVALID.* line 2[^]*broken\.json/,
    );
    await expect(build({ includeModules: { packagePath: 'typed.json' } })).rejects.toThrow(
      '"dependencies.dep" should be string',
    );
    await expect(build({ includeModules: { packageLockPath: 'none.lock' } })).rejects.toThrow(
      'LOCKFILE_NOT_FOUND',
    );
  });

  test('a failed compile installs nothing', async () => {
    const project = await createProject({ bundler, ...simple });
    project.write({ 'src/index.js': `${requiring('dep', './missing.js')}` });
    const emitOnErrors = (config) => {
      config.optimization.emitOnErrors = true;
    };
    await expect(project.build({}, { webpack: emitOnErrors })).rejects.toThrow('missing.js');
    expect([exists(project.dist, 'package.json'), exists(project.dist, 'node_modules')]).toEqual([
      false,
      false,
    ]);
  });

  test('the manifest and lockfile may lie where the options say', async () => {
    const project = await createProject({
      bundler,
      ...simple,
      app: 'service',
      install: false,
      manifest: {},
    });
    project.write({
      'package.json': simple.manifest,
      'service/src/index.js': requiring('dep'),
      'service/deploy.json': simple.manifest,
    });
    await project.install();
    await project.build({ includeModules: { packagePath: '../package.json' } });
    expect(packagesIn(project.dist)).toEqual(['dep@1.0.0']);
    const includeModules = { packagePath: 'deploy.json', nodeModulesRelativeDir: '..' };
    const { warnings } = await project.build({
      includeModules,
      packagerOptions: { lockFile: '../package-lock.json' },
    });
    expect([warnings, project.manifest().dependencies]).toEqual([[], { dep: '^1.0.0' }]);
  });
});
