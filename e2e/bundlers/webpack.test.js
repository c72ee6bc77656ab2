import fs from 'node:fs';
import { join } from 'node:path';
import { createFsFromVolume, Volume } from 'memfs';
import { expect, test } from 'vitest';
import webpack from 'webpack';
import nodeExternals from 'webpack-node-externals';
import { logsOf, runWebpack, watchWebpack, webpackConfig } from '../support/bundlers.js';
import { exists, packagesIn, readJson, readText } from '../support/folders.js';
import { createProject, requiring, resultOf } from '../support/project.js';
import { everyKindOfImport, projectOf } from '../support/scenarios.js';

const simple = {
  ...projectOf('dep', 'other'),
  files: { 'src/index.js': "exports.result = require('dep').id;" },
};
const installs = (logs) => logs.filter((line) => line.startsWith('installing')).length;

test('concatenation, split chunks, the persistent cache and externalsType change nothing', async () => {
  const { files, entries, reached } = everyKindOfImport;
  const project = await createProject({
    ...projectOf(...reached.a, ...reached.b, 'shaken-out'),
    files,
  });
  const cache = (config) => {
    config.cache = {
      type: 'filesystem',
      cacheDirectory: join(project.dir, '.cache'),
      name: Object.keys(config.entry)[0],
    };
  };
  const variants = [
    {
      webpack: (config) => {
        config.optimization.concatenateModules = false;
      },
    },
    {
      webpack: (config) =>
        Object.assign(config.optimization, {
          runtimeChunk: 'single',
          splitChunks: { chunks: 'all', minSize: 0 },
        }),
    },
    { webpack: cache },
    { webpack: cache },
    ...['commonjs', 'commonjs-module', 'commonjs-static', 'node-commonjs', 'import'].map(
      (type) => ({
        webpack: (config) => {
          config.externalsType = type;
        },
      }),
    ),
    ...['module', 'module-import', 'node-commonjs'].map((type) => ({
      esm: true,
      webpack: (config) => {
        config.externalsType = type;
      },
    })),
    {
      webpack: (config) => {
        config.output.library.type = 'umd';
      },
    },
  ];
  for (const variant of variants) {
    for (const name of ['a', 'b']) {
      await project.build(
        { modules: 'none' },
        { entries: { [name]: entries[name] }, out: name, ...variant },
      );
      expect(Object.keys(readJson(project.dir, name, 'package.json').dependencies)).toEqual(
        reached[name],
      );
    }
  }
});

test('every form of `externals` is understood', async () => {
  const project = await createProject(simple);
  const forms = [
    nodeExternals({ modulesDir: join(project.dir, 'node_modules') }),
    'dep',
    /^dep$/,
    { dep: true },
    { dep: 'commonjs2 dep' },
    { dep: { commonjs2: 'dep', amd: 'other' } },
    { dep: 'var require("dep")' },
    { byLayer: () => ['dep'] },
    ({ request }, done) => (request === 'dep' ? done(undefined, 'commonjs dep') : done()),
  ];
  for (const externals of forms) {
    await project.build(
      {},
      {
        webpack: (config) => {
          config.externals = externals;
        },
      },
    );
    expect(await resultOf(project.dist)).toBe('dep@1.0.0');
  }
  await project.build({}, { externals: { dep: ['other', 'id'] } });
  expect(project.manifest().dependencies).toEqual({ other: '^1.0.0' });
  const { warnings } = await project.build(
    {},
    {
      webpack: (config) => {
        config.externalsType = 'var';
      },
    },
  );
  expect(warnings).toEqual([expect.stringMatching(/GLOBAL_EXTERNAL.*"dep"/)]);
  const absolute = `commonjs ${join(project.dir, 'node_modules/dep')}`;
  await expect(project.build({}, { externals: { dep: absolute } })).rejects.toThrow('UNSAFE_PATH');
});

test('loads that the source hides from webpack ship too', async () => {
  const source =
    "exports.result = import(/* webpackIgnore: true */ 'other').then((m) => [m.id, __non_webpack_require__('dep').id]);";
  const project = await createProject({ ...simple, files: { 'src/index.js': source } });
  await project.build();
  expect(await resultOf(project.dist)).toEqual(['other@1.0.0', 'dep@1.0.0']);
});

test('manifest and lockfile are assets, and output.clean forces no reinstall', async () => {
  const project = await createProject(simple);
  const build = () =>
    project.build(
      { modules: 'install' },
      {
        webpack: (config) => {
          config.output.clean = true;
        },
      },
    );
  const { stats } = await build();
  expect(Object.keys(stats.compilation.assets)).toEqual(
    expect.arrayContaining(['package.json', 'package-lock.json']),
  );
  const written = () => fs.statSync(join(project.dist, 'node_modules/dep/index.js')).ctimeMs;
  const first = written();
  project.write({ 'dist/stale.js': '' });
  expect(installs((await build()).logs)).toBe(0);
  expect([written(), exists(project.dist, 'stale.js')]).toEqual([first, false]);
});

test('compilers that share a folder share its manifest', async () => {
  const project = await createProject({
    ...simple,
    files: { 'src/a.js': requiring('dep'), 'src/b.js': requiring('other') },
  });
  const config = (name, setup) =>
    webpackConfig(project.dir, { entries: { [name]: `src/${name}.js` }, ...setup });
  await runWebpack([config('a'), config('b'), config('b', { out: 'apart' })]);
  expect(packagesIn(project.dist)).toEqual(['dep@1.0.0', 'other@1.0.0']);
  expect(packagesIn(await project.reinstall())).toEqual(['dep@1.0.0', 'other@1.0.0']);
  expect(packagesIn(join(project.dir, 'apart'))).toEqual(['other@1.0.0']);
  await expect(
    runWebpack([config('a', { out: 'mixed' }), config('b', { out: 'mixed', esm: true })]),
  ).rejects.toThrow('MODULE_TYPE_CONFLICT');
});

test('an in-memory output gets the assets, and the disk nothing', async () => {
  const project = await createProject(simple);
  const memory = createFsFromVolume(new Volume());
  await runWebpack(webpackConfig(project.dir), (compiler) => {
    compiler.outputFileSystem = memory;
  });
  expect(memory.readdirSync(project.dist)).toEqual([
    'index.js',
    'package-lock.json',
    'package.json',
  ]);
  expect(exists(project.dist)).toBe(false);
});

test('progress goes to the ProgressPlugin where there is one', async () => {
  const project = await createProject(simple);
  const steps = [];
  const progress = new webpack.ProgressPlugin((_, ...words) => steps.push(words.join(' ')));
  await project.build(
    { modules: 'install' },
    { webpack: (config) => config.plugins.push(progress) },
  );
  expect(steps).toContainEqual(
    expect.stringMatching(/PackageSplitterPlugin installing 1 locked package/),
  );
});

test.each([false, true])(
  'watch: %s rebuilds on a manifest change, and recovers from a bad one',
  async (watch) => {
    const project = await createProject(simple);
    const compiler = webpack(
      webpackConfig(project.dir, { options: { watch, modules: 'install' } }),
    );
    const logs = logsOf(compiler);
    const builds = watchWebpack(project.dir, compiler);
    await builds.until((errors) => expect(errors).toEqual([]));
    await builds.afterWriting(
      { 'src/index.js': "exports.result = require('dep').id + '-edited';" },
      (errors) => {
        expect(errors).toEqual([]);
        expect(readText(project.dist, 'index.js')).toContain('-edited');
      },
    );
    expect([installs(logs), exists(project.dist, 'node_modules')]).toEqual([watch ? 1 : 0, watch]);
    await builds.afterWriting({ 'package.json': { dependencies: { dep: '^9' } } }, (errors) =>
      expect(errors.map(({ code }) => code)).toEqual(['LOCKFILE_OUT_OF_DATE']),
    );
    await builds.afterWriting(
      { 'package.json': { version: '2.0.0', ...simple.manifest } },
      (errors) => expect([errors, project.manifest().version]).toEqual([[], '2.0.0']),
    );
  },
);
