import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { rspack } from '@rspack/core';
import { watch as watchRolldown } from 'rolldown';
import * as vite from 'vite';
import { afterAll, describe, expect, test } from 'vitest';
import { unzip } from '../support/archives.js';
import {
  bundlers,
  followRollupWatcher,
  rolldownConfig,
  viteConfig,
  watchWebpack,
  webpackConfig,
} from '../support/bundlers.js';
import {
  exists,
  filesWith,
  listFiles,
  packagesIn,
  readJson,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import { createProject, resultOf } from '../support/project.js';
import { everyKindOfImport, projectOf } from '../support/scenarios.js';

const { entries, reached } = everyKindOfImport;
const direct = projectOf(...reached.a, ...reached.b, 'shaken-out', 'dep', 'other', 'third');
const manifest = {
  name: 'app',
  version: '1.0.0',
  dependencies: { ...direct.manifest.dependencies, lib: '^1', inner: '^2', late: '^2' },
  devDependencies: { tool: '^1.0.0' },
};
const library = {
  type: 'module',
  exports: './lib.js',
  dependencies: { inner: '1.0.0', late: '1.0.0' },
  files: {
    'lib.js': `import inner from 'inner';
      export const ids = async () => [inner.id, (await import('late')).default.id];`,
  },
};
const simple = { 'src/index.js': "import dep from 'dep'; export const result = dep.id;" };

const installed = tempDir(afterAll);
let installing;

async function install() {
  const others = ['tool@1.0.0', 'inner@1.0.0', 'inner@2.0.0', 'late@1.0.0', 'late@2.0.0'];
  const packages = {
    ...direct.packages,
    ...Object.fromEntries(others.map((id) => [id, {}])),
    'lib@1.0.0': library,
  };
  fs.cpSync((await createProject({ packages, manifest })).dir, installed, { recursive: true });
}

/** One install serves every test, each on a copy of its own. */
async function projectWith(files) {
  installing ??= install();
  await installing;
  const dir = tempDir();
  fs.cpSync(installed, dir, { recursive: true });
  return { dir: writeFiles(dir, files), dist: join(dir, 'dist') };
}

const namesIn = (dir) => packagesIn(dir).map((id) => id.replace('@1.0.0', ''));

/** Neither Rolldown nor a Vite server build bundles a worker, so a plugin emits it. */
const emitWorkers = (config) =>
  config.plugins.unshift({
    name: 'worker',
    transform(code, id) {
      const url = "new URL('./worker.js', import.meta.url)";
      if (!code.includes(url)) return undefined;
      const reference = this.emitFile({ type: 'chunk', id: join(dirname(id), 'worker.js') });
      return code.replace(url, `new URL(import.meta.ROLLUP_FILE_URL_${reference})`);
    },
  });

/** Each builds `dir` in watch mode until the test ends. */
const watchers = {
  rspack: (dir) =>
    watchWebpack(dir, rspack({ ...webpackConfig(dir), infrastructureLogging: { level: 'none' } })),
  rolldown: (dir) =>
    followRollupWatcher(dir, watchRolldown({ ...rolldownConfig(dir), logLevel: 'silent' })),
  async vite(dir) {
    const config = viteConfig(dir);
    config.build.watch = {};
    return followRollupWatcher(dir, await vite.build(config));
  },
};

describe.each(['rspack', 'rolldown', 'vite'])('%s', (host) => {
  const build = (dir, options, setup) => bundlers[host](dir, { options, ...setup });

  describe.each([{ esm: true }, { esm: false }])('with esm: $esm', ({ esm }) => {
    test("each entry's zip holds exactly what its files can load", async () => {
      const { dir } = await projectWith(everyKindOfImport.files);
      const options = { individually: true, format: 'zip' };
      const { warnings } = await build(dir, options, { entries, esm, rollup: emitWorkers });
      expect(warnings).toEqual([]);
      expect(listFiles(join(dir, 'artifacts')).filter((path) => path.endsWith('.zip'))).toEqual([
        'a.zip',
        'b.zip',
      ]);
      const [a, b] = await Promise.all(
        ['a', 'b'].map((name) => unzip(join(dir, `artifacts/${name}.zip`))),
      );
      expect({ a: namesIn(a), b: namesIn(b) }).toEqual(reached);
      expect(
        [filesWith(a, 'in-worker'), filesWith(b, 'in-worker')].map((paths) =>
          paths.some((path) => /^(?!node_modules).*\.[cm]?js$/.test(path)),
        ),
      ).toEqual([true, false]);
      expect(readJson(a, 'package.json').type).toBe(esm ? 'module' : 'commonjs');
      expect(await resultOf(a, 'a.js')).toEqual(
        ['by-import', 'by-require', 'in-shared', 're-exported'].map((name) => `${name}@1.0.0`),
      );
      expect(JSON.stringify(await resultOf(b, 'b.js'))).toMatch(
        /in-shared@.*on-demand@.*in-lazy-chunk@/,
      );
    });

    test("a bundled library's imports take that library's versions", async () => {
      const { dir, dist } = await projectWith({
        'src/index.js': "import { ids } from 'lib'; export const result = ids();",
      });
      await build(dir, {}, { esm, bundled: ['lib'] });
      expect(packagesIn(dist)).toEqual(['inner@1.0.0', 'late@1.0.0']);
      expect(await resultOf(dist)).toEqual(['inner@1.0.0', 'late@1.0.0']);
    });

    test('a load in a `try` is optional, one by createRequire ships, and a dead one does not', async () => {
      const { dir, dist } = await projectWith({
        'src/index.js': `
          import { createRequire as create } from 'node:module';
          import tried from './tried.cjs';
          const load = create(import.meta.url);
          if (false) load('tool');
          export const later = async () => { try { await import('no-import'); } catch {} };
          export const result = [...tried, load('other').id];`,
        'src/tried.cjs': `
          module.exports = [];
          if (false) require('tool');
          try { module.exports.push(require('dep').id); } catch {}
          try { module.exports.push(require('no-require').id); } catch {}`,
      });
      const { warnings } = await build(
        dir,
        {},
        {
          esm,
          absent: ['no-import', 'no-require'],
          webpack: (config) =>
            Object.assign(config, {
              externalsType: 'node-commonjs',
              module: { parser: { javascript: { createRequire: true } } },
            }),
        },
      );
      expect(
        warnings
          .map((text) => /OPTIONAL_SKIPPED.* src\/(\S+) .*?"(.+?)"/.exec(text)?.slice(1) ?? text)
          .sort(),
      ).toEqual([
        ['index.js', 'no-import'],
        ['tried.cjs', 'no-require'],
      ]);
      // A `require` that was created from a path in the project would still find these.
      fs.rmSync(join(dir, 'node_modules'), { recursive: true });
      expect(await resultOf(dist)).toEqual(['dep@1.0.0', 'other@1.0.0']);
    });
  });

  test('an import that cannot ship fails the build, even if its file also tries it', async () => {
    const { dir } = await projectWith({
      'src/index.js': `import tool from 'tool';
        export const result = [tool.id, async () => { try { await import('tool'); } catch {} }];`,
    });
    await expect(build(dir)).rejects.toThrow(/\[DEV_DEPENDENCY\].*src\/index\.js imports "tool"/s);
  });

  test('a failure after the bundle is written fails the build', async () => {
    const { dir } = await projectWith(simple);
    await expect(build(dir, { include: ['missing.txt'] })).rejects.toThrow('[FILE_NOT_FOUND]');
  });

  test('cleaning the output folder leaves the next builds working', async () => {
    const { dir, dist } = await projectWith(simple);
    const cleaning = {
      webpack: (config) => {
        config.output.clean = true;
      },
      rollup(config) {
        if (config.output) config.output.cleanDir = true;
        else config.build.emptyOutDir = true;
      },
    };
    await build(dir, {}, cleaning);
    writeFiles(dir, {
      'dist/stale.js': '',
      'src/index.js': simple['src/index.js'].replace("'dep'", "'other'"),
    });
    await build(dir, {}, cleaning);
    expect([exists(dist, 'stale.js'), namesIn(dist)]).toEqual([false, ['other']]);
    // Without cleaning, a build may replace only what the record says is ours.
    writeFiles(dir, simple);
    const keepOutput = (config) => {
      if (config.build) config.build.emptyOutDir = false;
    };
    await build(dir, {}, { rollup: keepOutput });
    expect(namesIn(dist)).toEqual(['dep']);
    expect(await resultOf(dist)).toBe('dep@1.0.0');
  });

  test('watch mode follows the manifest, recovers from a bad one, and installs nothing', async () => {
    const { dir, dist } = await projectWith(simple);
    const builds = await watchers[host](dir);
    await builds.until((errors) => expect(errors).toEqual([]));
    await builds.afterWriting({ 'package.json': { dependencies: { dep: '^9' } } }, (errors) =>
      expect(errors[0]?.message).toContain('[LOCKFILE_OUT_OF_DATE]'),
    );
    await builds.afterWriting({ 'package.json': { ...manifest, version: '2.0.0' } }, (errors) =>
      expect([errors, readJson(dist, 'package.json').version]).toEqual([[], '2.0.0']),
    );
    expect(exists(dist, 'node_modules')).toBe(false);
  });
});

describe('rspack', () => {
  const build = (dir, webpack, setup) => bundlers.rspack(dir, { webpack, ...setup });

  test('concatenation, split chunks, the persistent cache and externalsType change nothing', async () => {
    const { dir } = await projectWith(everyKindOfImport.files);
    const cache = (config) => {
      config.cache = {
        type: 'persistent',
        storage: { type: 'filesystem', directory: join(dir, '.cache') },
      };
    };
    const variants = [
      [
        (config) => {
          config.optimization.concatenateModules = false;
        },
      ],
      [
        (config) =>
          Object.assign(config.optimization, {
            minimize: true,
            runtimeChunk: 'single',
            splitChunks: { chunks: 'all', minSize: 0 },
          }),
      ],
      [cache],
      [cache],
      [
        (config) => {
          config.output.library.type = 'umd';
        },
      ],
      [
        (config) => {
          config.externalsType = 'commonjs-import';
        },
      ],
      [
        (config) => {
          config.externalsType = 'module-import';
        },
        true,
      ],
      [
        (config) => {
          config.externalsType = 'module-import';
          config.output.library.type = 'modern-module';
        },
        true,
      ],
    ];
    for (const [change, esm] of variants) {
      await build(dir, change, { entries, esm, options: { individually: true, modules: 'none' } });
      const listed = (name) =>
        Object.keys(readJson(dir, 'artifacts', name, 'package.json').dependencies);
      expect({ a: listed('a'), b: listed('b') }, String(change)).toEqual(reached);
    }
  });

  test('loads that the source hides from Rspack ship, as do renamed externals', async () => {
    const { dir, dist } = await projectWith({
      'src/index.js': `exports.result = import(/* webpackIgnore: true */ 'other')
        .then((m) => [m.id, __non_webpack_require__('dep').id, require('old-name')]);`,
    });
    await build(dir, undefined, { externals: { 'old-name': ['third', 'id'] } });
    expect(await resultOf(dist)).toEqual(['other@1.0.0', 'dep@1.0.0', 'third@1.0.0']);
  });

  test("createRequire from the source's URL is refused, and from the bundle's ships", async () => {
    const { dir, dist } = await projectWith({
      'src/index.js': `import { createRequire as create } from 'node:module';
        const load = create(import.meta.url);
        if (false) load('tool');
        export const result = load('dep').id;`,
    });
    await expect(build(dir, undefined, { esm: true })).rejects.toThrow('[UNSAFE_PATH]');
    const keepMeta = (config) => {
      config.module = { parser: { javascript: { importMeta: false } } };
    };
    await build(dir, keepMeta, { esm: true });
    fs.rmSync(join(dir, 'node_modules'), { recursive: true });
    expect(await resultOf(dist)).toBe('dep@1.0.0');
  });

  test("a child compilation's externals ship", async () => {
    const { dir, dist } = await projectWith({ ...simple, 'src/side.js': "require('other');" });
    const onTheSide = (compiler) =>
      compiler.hooks.make.tapAsync('side', (compilation, done) => {
        const plugins = [
          new rspack.EntryPlugin(dir, './src/side.js', { name: 'side' }),
          new rspack.ExternalsPlugin('commonjs', ['other']),
        ];
        compilation.createChildCompiler('side', { filename: 'side.js' }, plugins).runAsChild(done);
      });
    await build(dir, (config) => config.plugins.push(onTheSide));
    expect(namesIn(dist)).toEqual(['dep', 'other']);
  });

  test('a `require` that becomes a static import is not optional', async () => {
    const { dir } = await projectWith({ 'src/index.js': "try { require('absent'); } catch {}" });
    const change = (config) => {
      config.externalsType = 'module';
    };
    await expect(build(dir, change, { esm: true })).rejects.toThrow('[UNDECLARED_DEPENDENCY]');
  });

  test.each(['kept', /kept/, (path) => path.includes('kept')])(
    "output.clean spares our files, and the user's `keep`: %s",
    async (keep) => {
      const { dir, dist } = await projectWith(simple);
      const change = (config) => {
        config.output.clean = { keep };
      };
      await build(dir, change);
      const written = () => fs.statSync(join(dist, 'node_modules/dep/index.js')).ctimeMs;
      const first = written();
      writeFiles(dist, { 'stale.js': '', 'kept/file': '' });
      await build(dir, change);
      expect([written(), exists(dist, 'stale.js'), exists(dist, 'kept/file')]).toEqual([
        first,
        false,
        true,
      ]);
    },
  );
});

test.each(['rolldown', 'vite'])('%s: a worker that is not bundled ships as it is', async (host) => {
  const { dir, dist } = await projectWith({
    'src/index.js': `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      export const result = once(new Worker(new URL('./worker.js', import.meta.url)), 'message');`,
    'src/worker.js': `
      import { parentPort } from 'node:worker_threads';
      import dep from 'dep';
      parentPort.postMessage(dep.id);`,
  });
  const { warnings } = await bundlers[host](dir, { esm: true });
  expect(warnings).toEqual([]);
  expect(await resultOf(dist)).toEqual(['dep@1.0.0']);
});

describe('vite', () => {
  test('an app build packs the server, with its public files, and leaves the client alone', async () => {
    const { dir } = await projectWith({
      ...simple,
      'index.html': '<script type="module" src="/src/client.js"></script>',
      'src/client.js': 'document.title = 1;',
      'public/robots.txt': '',
    });
    const { build: _, ...config } = viteConfig(dir);
    const environments = {
      client: { build: { outDir: 'dist/client' } },
      ssr: { build: { outDir: 'dist/server', ssr: 'src/index.js' } },
    };
    const named = { artifacts: { server: { entries: ['index'] } } };
    const { plugins } = viteConfig(dir, { options: named });
    await (await vite.createBuilder({ ...config, plugins, environments, builder: {} })).buildApp();
    expect(fs.readdirSync(join(dir, 'dist/client'))).toEqual([
      'assets',
      'index.html',
      'robots.txt',
    ]);
    const server = join(dir, 'artifacts/server');
    expect(exists(server, 'robots.txt')).toBe(true);
    expect(await resultOf(server, 'index.mjs')).toBe('dep@1.0.0');
  });

  test("the project is that of Vite's root, wherever the entry lies", async () => {
    const { dir, dist } = await projectWith({
      'shared/package.json': { name: 'shared', dependencies: {} },
      'shared/index.js': 'export const result = 1;',
    });
    await bundlers.vite(dir, { entries: { index: 'shared/index.js' } });
    expect(readJson(dist, 'package.json').name).toBe('app');
  });

  test('the dev server runs without the plugin', async () => {
    const { dir } = await projectWith(simple);
    const { plugins } = await vite.resolveConfig(viteConfig(dir), 'serve');
    expect(plugins.map(({ name }) => name)).not.toContain('package-splitter');
  });
});
