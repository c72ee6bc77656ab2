// Loads that a bundler leaves out of its graph, or compiles into something else.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundlers } from '../support/bundlers.js';
import { packagesIn, writeFiles } from '../support/folders.js';
import { preinstalledProject, resultOf } from '../support/project.js';

const shipped = (dir) => packagesIn(join(dir, 'dist')).map((id) => id.split('@')[0]);
const options = { modules: 'copy' };

/**
 * A dependency ships if any string names it. So only a project that has none shows which names are
 * taken for loads: they are those that its build asks for.
 */
async function namesAskedFor(build) {
  const { message } = await build.catch((error) => error);
  return /Add (.*) to "dependencies"/.exec(message)[1].split(', ').toSorted();
}

test.each(['webpack', 'rspack'])('%s: loads by an alias, eval or a banner ship', async (host) => {
  const names = ['aliased', 'banner', 'chosen', 'created', 'evaluated'];
  const files = {
    'src/index.js': `
      const load = typeof __webpack_require__ === 'function' ? __non_webpack_require__ : require;
      const created = require('node:module').createRequire(__filename);
      if (false) load('dead');
      exports.other = (load) => load('shadowed');
      exports.result = [load('aliased'), 'banner',
        __non_webpack_require__(process.env.UNSET ? 'aliased' : 'chosen'),
        created('created'), eval('require')('evaluated')];`,
  };
  const banner = { raw: true, banner: "require('banner').trim();" };
  const setup = {
    options,
    webpack(config) {
      config.node = { __filename: false };
      config.plugins.push((compiler) => new compiler.webpack.BannerPlugin(banner).apply(compiler));
    },
  };
  expect(await namesAskedFor(bundlers[host](preinstalledProject([], files), setup))).toEqual(names);

  const dir = preinstalledProject([...names, 'dead'], files);
  await bundlers[host](dir, setup);
  expect(shipped(dir)).toEqual(names);
  expect(await resultOf(join(dir, 'dist'))).toEqual(names);
});

test('webpack: the loads of a file under noParse ship', async () => {
  const dir = preinstalledProject(['dep'], { 'src/index.js': "exports.result = require('dep');" });
  await bundlers.webpack(dir, {
    options,
    webpack: (config) => Object.assign(config, { module: { noParse: /src/ } }),
  });
  expect(await resultOf(join(dir, 'dist'))).toBe('dep');
});

test("webpack: a createRequire that it ties to the source's URL is refused", async () => {
  const dir = preinstalledProject(['dep'], {
    'src/index.js': "import m from 'node:module'; m.createRequire(import.meta.url)('dep');",
  });
  await expect(bundlers.webpack(dir, { options })).rejects.toThrow('[UNSAFE_PATH]');
});

const pathOfData = (expression) =>
  preinstalledProject(['dep'], {
    'node_modules/dep/data.txt': 'the data',
    'src/index.js': `import { readFileSync } from 'node:fs';
      export const result = readFileSync(${expression}, 'utf8');`,
  });

test('webpack: import.meta.resolve of an external is refused, and ships when left to Node', async () => {
  const dir = pathOfData("new URL(import.meta.resolve('dep/data.txt'))");
  await expect(bundlers.webpack(dir, { options, esm: true })).rejects.toThrow(
    /BUNDLER_UNSUPPORTED.*"dep\/data\.txt"[^]*index\.js[^]*resolve: false/,
  );
  const parser = { javascript: { importMeta: { resolve: false } } };
  const webpack = (config) => Object.assign(config, { module: { parser } });
  await bundlers.webpack(dir, { options, esm: true, webpack });
  expect(await resultOf(join(dir, 'dist'))).toBe('the data');
});

test.each(['webpack', 'rspack'])(
  '%s: the URL of an external is refused, and that of an emitted file works',
  async (host) => {
    const dir = pathOfData("new URL('dep/data.txt', import.meta.url)");
    await expect(bundlers[host](dir, { options, esm: true })).rejects.toThrow(
      /BUNDLER_UNSUPPORTED.*"dep\/data\.txt"[^]*dependencyType 'url'/,
    );
    const externals = async ({ request, dependencyType }) =>
      dependencyType !== 'url' && !request.startsWith('.') ? request : undefined;
    const webpack = (config) => Object.assign(config, { externals });
    await bundlers[host](dir, { options, esm: true, webpack });
    expect(await resultOf(join(dir, 'dist'))).toBe('the data');
  },
);

const brokenResolves = ({ warnings }) => warnings.filter((text) => text.includes('RESOLVE_BROKEN'));

test('rspack: import.meta.resolve of an external ships when left to Node', async () => {
  const dir = pathOfData("new URL(import.meta.resolve('dep/data.txt'))");
  const parser = { javascript: { importMeta: false } };
  const webpack = (config) => Object.assign(config, { module: { parser } });
  await bundlers.rspack(dir, { options, esm: true, webpack });
  expect(await resultOf(join(dir, 'dist'))).toBe('the data');
});

test.each(['webpack', 'rspack'])(
  '%s: require.resolve of an external warns, but not as a probe or when left to Node',
  async (host) => {
    const dir = pathOfData("require.resolve('dep/data.txt')");
    expect(brokenResolves(await bundlers[host](dir, { options }))).toEqual([
      expect.stringMatching(/index\.js[^]*dep\/data\.txt[^]*__non_webpack_require__/),
    ]);
    writeFiles(dir, {
      'src/index.js': `try { require.resolve('dep'); } catch {}
        exports.result = require('fs').readFileSync(__non_webpack_require__.resolve('dep/data.txt'), 'utf8');`,
    });
    expect(brokenResolves(await bundlers[host](dir, { options }))).toEqual([]);
    expect(await resultOf(join(dir, 'dist'))).toBe('the data');
  },
);

test.each(['rollup', 'rolldown', 'vite'])(
  '%s: import.meta.resolve warns in CommonJS output, and both of its fixes work',
  async (host) => {
    const dir = pathOfData("new URL(import.meta.resolve('dep/data.txt'))");
    expect(brokenResolves(await bundlers[host](dir, { options }))).toEqual([
      expect.stringMatching(/index\.js.*output\.format/),
    ]);
    expect(brokenResolves(await bundlers[host](dir, { options, esm: true }))).toEqual([]);
    expect(await resultOf(join(dir, 'dist'))).toBe('the data');

    writeFiles(dir, {
      'src/index.js': `import { readFileSync } from 'node:fs';
        import { createRequire } from 'node:module';
        const unused = () => import.meta.resolve('dep');
        export const result = readFileSync(createRequire(import.meta.url).resolve('dep/data.txt'), 'utf8');`,
    });
    expect(brokenResolves(await bundlers[host](dir, { options }))).toEqual([]);
    expect(await resultOf(join(dir, 'dist'))).toBe('the data');
  },
);

test.each(['module', 'module-import'])(
  'webpack: a `require` that externalsType %s hoists out of its `try` is not optional',
  async (externalsType) => {
    const dir = preinstalledProject([], { 'src/index.js': "try { require('absent'); } catch {}" });
    const webpack = (config) => Object.assign(config, { externalsType });
    await expect(bundlers.webpack(dir, { options, esm: true, webpack })).rejects.toThrow(
      '[UNDECLARED_DEPENDENCY]',
    );
    writeFiles(dir, {
      'src/index.js': "export let result; try { await import('absent'); } catch { result = 1; }",
    });
    await bundlers.webpack(dir, { options, esm: true, webpack });
    expect(await resultOf(join(dir, 'dist'))).toBe(1);
  },
);

test.each(['rollup', 'rolldown'])('%s: loads that are in no graph ship', async (host) => {
  const names = ['assigned', 'banner', 'chosen', 'computed', 'constant', 'late', 'shared'];
  const files = {
    'src/load.js': `import { createRequire } from 'node:module';
      export const load = createRequire(import.meta.url);`,
    'src/user.js': "import { load } from './load.js'; export const shared = load('shared');",
    'src/index.js': `
      import { createRequire } from 'node:module';
      import { shared } from './user.js';
      export const early = () => late('late');
      const late = createRequire(import.meta.url);
      let lazy;
      export const assigned = () => { lazy ??= createRequire(import.meta.url); return lazy('assigned'); };
      export function other(f) { const late = f(); late('shadowed'); return late; }
      const name = 'constant';
      const all = [import(process.env.UNSET ? 'late' : 'chosen'),
        import(\`computed/\${process.env.UNSET ?? 'index'}.js\`), import(name)];
      export const result = Promise.all(all).then((found) =>
        [assigned(), 'banner', ...found.map((one) => one.default), early(), shared]);`,
  };
  const rollup = (config) => Object.assign(config.output, { banner: "import 'banner';" });
  const setup = { options, esm: true, rollup };
  const askedFor = await namesAskedFor(bundlers[host](preinstalledProject([], files), setup));
  expect(names).toEqual(expect.arrayContaining(askedFor));
  expect(askedFor).toEqual(
    expect.arrayContaining(['banner', 'chosen', 'constant', 'late', 'shared']),
  );

  const dir = preinstalledProject(names, files);
  await bundlers[host](dir, setup);
  expect(shipped(dir)).toEqual(names);
  expect(await resultOf(join(dir, 'dist'))).toEqual(names);
});

test('rollup: a `try` without a `catch` makes nothing optional', async () => {
  const dir = preinstalledProject([], {
    'src/index.js': "try { await import('absent'); } finally { f(); }",
  });
  await expect(bundlers.rollup(dir, { options, esm: true })).rejects.toThrow(
    '[UNDECLARED_DEPENDENCY]',
  );
});
