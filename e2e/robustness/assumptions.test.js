import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { externalFaults } from '../../packages/core/src/deploy/verify/resolution.ts';
import { createTreeResolver } from '../../packages/core/src/trace/resolve/tree-resolver.ts';
import { bundlers } from '../support/bundlers.js';
import { listFiles, packagesIn, readJson, tempDir, writeFiles } from '../support/folders.js';
import { createProject, resultOf } from '../support/project.js';

/** Prints the file that Node loads for each `[folder, request, by]`, or else its error's code. */
const JUDGE = `
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
const answers = JSON.parse(fs.readFileSync(0, 'utf8')).map(([from, request, by]) => {
  const parent = pathToFileURL(from + '/importer.js');
  try {
    const file = by === 'require'
      ? createRequire(parent).resolve(request)
      : fileURLToPath(import.meta.resolve(request, parent));
    return fs.statSync(file).isFile() ? { file: fs.realpathSync(file) } : { code: 'FOLDER' };
  } catch ({ code }) {
    return { code };
  }
});
console.log(JSON.stringify(answers));`;

const words = (text) => text.split(' ');
const FILES = words(
  'index.js a.js b.js a.json lib.js lib/index.js lib/a.js lib/b.js x/a.js a%20b.js',
);
const TARGETS = words(
  './a.js ./b.js ./a ./lib ./lib/ ./lib/*.js ./* ./x/* ./a%20b.js ./a.js?x ./gone.js a.js ../a.js ./x/../a.js',
);
const KEYS = words('/a /a.js /* /*.js /lib/* /lib/*.js /lib/ /l*b/a /a* /*/*');
const SUBPATHS = ['', ...words('/ /a /a.js /b /lib /lib/a /lib/b.js /x /a%20b.js /x/../a.js')];
const PLACES = words(
  'node_modules/p node_modules/@s/q node_modules/p/node_modules/@s/q node_modules/@s/q/lib/node_modules/p',
);

function randomCase(seed) {
  let state = seed * 7919;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  const some = (make, most = 3) => Array.from({ length: below(most + 1) }, make);
  const target = (leaves, depth = 0) => {
    const kind = below(depth > 1 ? 5 : 9);
    const inner = () => target(leaves, depth + 1);
    if (kind < 5) return kind === 0 ? null : pick(leaves);
    if (kind === 5) return some(inner);
    const conditions = words('node import require default browser node-addons');
    return Object.fromEntries(some(() => [pick(conditions), inner()], 4));
  };
  const map = (start, leaves) =>
    Object.fromEntries(some(() => [start + pick(['', ...KEYS]), target(leaves)], 7));
  const files = {};
  for (const dir of ['.', ...PLACES.filter(() => below(5))]) {
    const at = (path) => (dir === '.' ? path : `${dir}/${path}`);
    for (const file of [...FILES, 'a b.js']) if (below(5)) files[at(file)] = '{}';
    const main = () => pick([undefined, ['a.js'], ...words('a lib lib/ ./lib/a.js gone . ../b')]);
    if (below(2)) files[at('x/package.json')] = JSON.stringify({ main: main() });
    files[at('package.json')] = JSON.stringify({
      name: pick(['p', '@s/q']),
      main: main(),
      exports: pick([undefined, undefined, target(TARGETS), map('.', TARGETS), map('.', TARGETS)]),
      imports: map('#i', [...TARGETS, ...words('p @s/q p/a.js @s/q/*')]),
    });
  }
  if (!below(4)) files['node_modules/p.js'] = '';
  const folders = Object.keys(files).map((path) => join(path, '..'));
  const queries = Array.from({ length: 150 }, () => [
    pick(folders),
    pick(words('p p @s/q @s/q #i #i .')) + pick(SUBPATHS),
    pick(['require', 'import']),
  ]);
  return { files, queries };
}

test('resolution in a tree agrees with Node on random packages', () => {
  const root = tempDir();
  const cases = Array.from({ length: Number(process.env.RESOLUTION_CASES ?? 40) }, (_, index) => {
    const { files, queries } = randomCase(index + 1);
    const entries = Object.entries(files).map(([path, content]) => [path, { content }]);
    return { seed: index + 1, dir: writeFiles(join(root, `${index}`), files), entries, queries };
  });
  const input = JSON.stringify(
    cases.flatMap(({ dir, queries }) =>
      queries.map(([from, ...rest]) => [join(dir, from), ...rest]),
    ),
  );
  const flags = words('--no-warnings --experimental-import-meta-resolve --input-type=module -e');
  const answers = JSON.parse(
    execFileSync(process.execPath, [...flags, JUDGE], { input, maxBuffer: 2 ** 28 }),
  ).reverse();
  const wrong = [];
  let found = 0;
  for (const { seed, dir, entries, queries } of cases) {
    const resolver = createTreeResolver(new Map(entries));
    for (const query of queries) {
      const { file, code } = answers.pop();
      const [ours] = resolver.resolve(...query);
      if (file) found++;
      // An `import` may lack its extension, and a broken `main` does not end the search.
      const judged = file || /^ERR_(?:PACKAGE|INVALID_PACKAGE)/.test(code);
      if (judged && ours !== file?.slice(dir.length + 1))
        wrong.push(`seed ${seed}: ${query.join(' ')} gives ${ours}, not ${file ?? code}`);
    }
  }
  expect(wrong.slice(0, 12)).toEqual([]);
  expect(found).toBeGreaterThan(cases.length * 20);
});

test.each([
  ['dep', { exports: ['./gone.js', './a.js'] }, /gone\.js is not in the artifact/],
  ['dep/', { exports: './a.js' }, /does not export/],
  ['dep/lib/a.js', { exports: { './lib/': './' } }, /does not export/],
  ['dep', { exports: { node: null, default: './a.js' } }, /does not export/],
  ['dep', { main: ['a.js'] }, /no file/],
  ['dep/sub', {}, /no file/],
])('verification refuses %s of %j, as Node does', (request, manifest, fault) => {
  const tree = new Map([
    ['node_modules/dep/package.json', { content: JSON.stringify(manifest) }],
    ['node_modules/dep/sub/package.json', { content: '{ "main": "gone.js" }' }],
    ['node_modules/dep/a.js', { content: '' }],
  ]);
  const packages = new Map([['node_modules/dep', manifest]]);
  expect(externalFaults(tree, packages, [{ name: 'dep', kind: 'prod' }], [{ request }])).toEqual([
    expect.stringMatching(fault),
  ]);
});

/** A project whose packages, each of which exports its name, are in place without an install. */
function installed(names, files) {
  const dependencies = Object.fromEntries(names.map((name) => [name, '1.0.0']));
  const dir = writeFiles(tempDir(), { 'package.json': { name: 'app', dependencies } });
  for (const name of names) {
    writeFiles(join(dir, 'node_modules', name), {
      'package.json': { name, version: '1.0.0' },
      'index.js': `module.exports = '${name}';`,
    });
  }
  return writeFiles(dir, files);
}

const shipped = (dir) => packagesIn(join(dir, 'dist')).map((id) => id.split('@')[0]);
const options = { modules: 'copy' };

test.each(['webpack', 'rspack'])('%s: loads by an alias, eval or a banner ship', async (host) => {
  const names = words('aliased banner chosen created evaluated');
  const dir = installed([...names, 'dead', 'shadowed'], {
    'src/index.js': `
      const load = typeof __webpack_require__ === 'function' ? __non_webpack_require__ : require;
      const created = require('node:module').createRequire(__filename);
      if (false) load('dead');
      exports.other = (load) => load('shadowed');
      exports.result = [load('aliased'), 'banner',
        __non_webpack_require__(process.env.UNSET ? 'aliased' : 'chosen'),
        created('created'), eval('require')('evaluated')];`,
  });
  const banner = { raw: true, banner: "require('banner').trim();" };
  await bundlers[host](dir, {
    options,
    webpack(config) {
      config.node = { __filename: false };
      config.plugins.push((compiler) => new compiler.webpack.BannerPlugin(banner).apply(compiler));
    },
  });
  expect(shipped(dir)).toEqual(names);
  expect(await resultOf(join(dir, 'dist'))).toEqual(names);
});

test('webpack: the loads of a file under noParse ship', async () => {
  const dir = installed(['dep'], { 'src/index.js': "exports.result = require('dep');" });
  await bundlers.webpack(dir, {
    options,
    webpack: (config) => (config.module = { noParse: /src/ }),
  });
  expect(await resultOf(join(dir, 'dist'))).toBe('dep');
});

test("webpack: a createRequire that it ties to the source's URL is refused", async () => {
  const dir = installed(['dep'], {
    'src/index.js': "import m from 'node:module'; m.createRequire(import.meta.url)('dep');",
  });
  await expect(bundlers.webpack(dir, { options })).rejects.toThrow('[UNSAFE_PATH]');
});

const pathOfData = (expression) =>
  installed(['dep'], {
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
  const webpack = (config) => (config.module = { parser });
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
  const webpack = (config) => (config.module = { parser: { javascript: { importMeta: false } } });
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
    const dir = installed([], { 'src/index.js': "try { require('absent'); } catch {}" });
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
  const names = words('assigned banner chosen computed constant late shared');
  const dir = installed([...names, 'shadowed'], {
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
  });
  const rollup = (config) => (config.output.banner = "import 'banner';");
  await bundlers[host](dir, { options, esm: true, rollup });
  expect(shipped(dir)).toEqual(names);
  expect(await resultOf(join(dir, 'dist'))).toEqual(names);
});

test('rollup: a `try` without a `catch` makes nothing optional', async () => {
  const dir = installed([], { 'src/index.js': "try { await import('absent'); } finally { f(); }" });
  await expect(bundlers.rollup(dir, { options, esm: true })).rejects.toThrow(
    '[UNDECLARED_DEPENDENCY]',
  );
});

test.each(['', '{}'])(
  'rollup: a marker %j below packages.from is not the project',
  async (text) => {
    const dir = writeFiles(tempDir(), {
      'package.json': { name: 'root', version: '1.2.3' },
      'src/@s/a/package.json': text,
      'src/@s/a/index.js': 'export const a = 1;',
    });
    await bundlers.rollup(dir, {
      options: { packages: { from: 'src' } },
      entries: { '@s/a/index': 'src/@s/a/index.js' },
      esm: true,
    });
    expect(readJson(dir, 'artifacts/@s/a/package.json').name).toBe('@s/a');
  },
);

test("tracing follows a package's inner node_modules, and `imports` of a builtin", async () => {
  const dir = installed(['dep'], {
    'src/index.js': "exports.result = require('dep');",
    'node_modules/dep/package.json': {
      name: 'dep',
      version: '1.0.0',
      imports: { '#path': 'path' },
    },
    'node_modules/dep/index.js':
      "module.exports = import('./sep.mjs').then(({ sep }) => sep + require('./lib/a.js'));",
    'node_modules/dep/sep.mjs': "import path from '#path'; export const { sep } = path.posix;",
    'node_modules/dep/lib/a.js': "module.exports = require('inner');",
    'node_modules/dep/lib/node_modules/inner/index.js': "module.exports = 'inner';",
  });
  await bundlers.rollup(dir, { options: { modules: 'trace' } });
  expect(await resultOf(join(dir, 'dist'))).toBe('/inner');
});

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
