import { join } from 'node:path';
import { rollup, watch } from 'rollup';
import { expect, test } from 'vitest';
import { followRollupWatcher, rollupConfig } from '../support/bundlers.js';
import { exists, packagesIn } from '../support/folders.js';
import { createProject, resultOf } from '../support/project.js';
import { projectOf } from '../support/scenarios.js';

const simple = {
  bundler: 'rollup',
  ...projectOf('dep', 'other'),
  files: { 'src/index.js': "import dep from 'dep'; export const result = dep.id;" },
};

test('`file` output makes its folder the artifact', async () => {
  const project = await createProject(simple);
  const single = (config) =>
    Object.assign(config, {
      input: config.input.index,
      output: { file: join(project.dist, 'app.mjs'), format: 'es' },
    });
  await project.build({}, { rollup: single });
  expect(project.manifest()).toMatchObject({ main: 'app.mjs', type: 'module' });
  expect(await resultOf(project.dist, 'app.mjs')).toBe('dep@1.0.0');
});

test('several outputs each become an artifact, or share one', async () => {
  const project = await createProject(simple);
  const output = [
    { dir: project.dist, format: 'es' },
    { dir: project.dist, format: 'cjs', entryFileNames: '[name].cjs', paths: { dep: 'other' } },
    { dir: join(project.dir, 'apart'), format: 'cjs' },
  ];
  await project.build(
    {},
    {
      rollup: (config) => {
        config.output = output;
      },
    },
  );
  expect(project.manifest()).toMatchObject({ type: 'module', main: 'index.js' });
  expect(await resultOf(project.dist)).toBe('dep@1.0.0');
  expect(await resultOf(project.dist, 'index.cjs')).toBe('other@1.0.0');
  expect(packagesIn(join(project.dir, 'apart'))).toEqual(['dep@1.0.0']);
});

test('preserveModules keeps a bundled library beside the installed ones', async () => {
  const project = await createProject({
    bundler: 'rollup',
    packages: {
      'dep@1.0.0': {},
      'lib@1.0.0': {
        dependencies: { dep: '^1' },
        files: { 'index.js': "exports.id = require('dep').id;" },
      },
    },
    manifest: { dependencies: { lib: '^1' } },
    files: {
      'src/index.js': "export const result = import('./lazy.js').then((m) => m.id);",
      'src/lazy.js': "export { id } from 'lib';",
    },
  });
  for (let build = 0; build < 2; build++) {
    await project.build(
      {},
      {
        bundled: ['lib'],
        rollup: (config) => Object.assign(config.output, { preserveModules: true }),
      },
    );
    expect(exists(project.dist, 'node_modules/lib/index.js')).toBe(true);
    expect(await resultOf(project.dist, project.manifest().main)).toBe('dep@1.0.0');
  }
});

test("createRequire's loads ship, and those of another bundler's `require` do not", async () => {
  const source = `
    import { createRequire } from 'node:module';
    const load = createRequire(import.meta.url);
    export const wrapped = function (require) { return require('internal-id'); };
    export const result = [load('dep').id, load.resolve('other') !== ''];`;
  const project = await createProject({ ...simple, files: { 'src/index.js': source } });
  await project.build({}, { esm: true });
  expect(await resultOf(project.dist)).toEqual(['dep@1.0.0', true]);
});

test('generate() gives the assets and touches no folder', async () => {
  const project = await createProject(simple);
  const { output } = await (await rollup(rollupConfig(project.dir))).generate({ format: 'es' });
  expect(output.map(({ fileName }) => fileName)).toEqual([
    'index.js',
    'package.json',
    'package-lock.json',
  ]);
  expect(exists(project.dist)).toBe(false);
});

test('watch mode follows the manifest, recovers from a bad one, and installs nothing', async () => {
  const project = await createProject(simple);
  const watcher = watch({ ...rollupConfig(project.dir), logLevel: 'silent' });
  const builds = followRollupWatcher(project.dir, watcher);
  await builds.until((errors) => expect(errors).toEqual([]));
  await builds.afterWriting({ 'package.json': { dependencies: { dep: '^9' } } }, (errors) =>
    expect(errors.map(({ pluginCode }) => pluginCode)).toEqual(['LOCKFILE_OUT_OF_DATE']),
  );
  await builds.afterWriting(
    { 'package.json': { version: '2.0.0', ...simple.manifest } },
    (errors) => expect([errors, project.manifest().version]).toEqual([[], '2.0.0']),
  );
  expect(exists(project.dist, 'node_modules')).toBe(false);
});
