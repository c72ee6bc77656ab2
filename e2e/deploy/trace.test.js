import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { elfFor, hashesIn, unzip } from '../support/archives.js';
import { bundlers } from '../support/bundlers.js';
import { listFiles, packagesIn, readJson, readText } from '../support/folders.js';
import {
  createProject,
  evaluate,
  preinstalledProject,
  requiring,
  resultOf,
} from '../support/project.js';

const trace = { modules: 'trace' };
const unused = {
  'index.js': "exports.id = require('./package.json').name + '@1.0.0';",
  'unused.js': '',
  'README.md': '',
  'index.d.ts': '',
  'index.js.map': '',
  'test/a.js': '',
};
const shipped = (dir, name) => listFiles(join(dir, 'node_modules', name));
const dependingOn = (packages) => ({
  dependencies: Object.fromEntries(
    Object.keys(packages).map((id) => [id.replace(/@\d.*/, ''), '*']),
  ),
});

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test('every branch, worker and named plugin ships, and nothing of the working folder', async () => {
    const packages = {
      'branches@1.0.0': {
        exports: {
          types: './index.d.ts',
          browser: './unused.js',
          'module-sync': './sync.mjs',
          import: './esm.mjs',
          require: './index.js',
        },
        imports: { '#part': { node: './node-part.js', default: './unused.js' } },
        files: {
          ...unused,
          'sync.mjs': "export { id } from '#part';",
          'esm.mjs': '',
          'node-part.js': "exports.id = 'part';",
        },
      },
      'pool@1.0.0': {
        dependencies: { 'in-worker': '^1' },
        files: {
          ...unused,
          'index.js': `const { Worker } = require('worker_threads');
            exports.run = () => new Promise((done) => new Worker(require('path').join(__dirname, 'lib', 'worker.js')).once('message', done));`,
          'lib/worker.js':
            "require('worker_threads').parentPort.postMessage(require('in-worker').id);",
        },
      },
      'host@1.0.0': {
        files: {
          ...unused,
          'index.js': `exports.use = (name) => require(name).id;
            exports.read = (name) => require('fs').readFileSync(require('path').join(process.cwd(), name));`,
        },
      },
      'plugin@1.0.0': { files: unused },
      'never-named@1.0.0': {},
    };
    const project = await createProject({
      bundler,
      packages: { ...packages, 'in-worker@1.0.0': { files: unused } },
      manifest: dependingOn(packages),
      files: {
        'src/index.js': `const host = require('host');
          exports.later = () => [host.read(process.argv[2]), import('branches')];
          exports.result = require('pool').run().then((worker) => [require('branches').id, worker, host.use('plugin')]);`,
        '.env': 'SECRET=1',
        'huge.bin': '',
      },
    });
    const { logs } = await project.build({ ...trace, report: true });
    expect(await resultOf(project.dist)).toEqual(['part', 'in-worker@1.0.0', 'plugin@1.0.0']);
    expect(shipped(project.dist, 'branches')).toEqual([
      // webpack turns the `import()` into a `require`.
      ...(bundler === 'rollup' ? ['esm.mjs'] : []),
      'index.js',
      'node-part.js',
      'package.json',
      'sync.mjs',
    ]);

    expect(shipped(project.dist, 'pool')).toEqual(['index.js', 'lib/worker.js', 'package.json']);
    expect(shipped(project.dist, 'plugin')).toEqual(['index.js', 'package.json']);
    // It loads by a name that cannot be known, so it keeps all that could run.
    expect(shipped(project.dist, 'host')).toEqual(['index.js', 'package.json', 'unused.js']);
    expect(listFiles(project.dist).filter((path) => /\.env|huge|never-named/.test(path))).toEqual(
      [],
    );
    expect(logs.join('\n')).toMatch(/computed loads in host$/m);

    const [report] = readJson(project.dir, 'artifacts/report.json').artifacts;
    expect(report.files.map(({ path }) => path)).toEqual(
      listFiles(project.dist).filter((path) => !path.startsWith('.')),
    );
    expect(report.files).toContainEqual(
      expect.objectContaining({
        path: 'node_modules/in-worker/index.js',
        from: 'node_modules/pool/lib/worker.js',
      }),
    );
    expect(report.misses).toContainEqual({
      type: 'dynamic',
      file: 'node_modules/host/index.js',
      line: 1,
      column: 25,
      text: 'require(name)',
    });
  });
});

test('each way of reaching a file keeps it, and no more', async () => {
  const esm = { main: 'index.mjs' };
  const cases = {
    pattern: [
      'module.exports = (l) => require(`./locale/${l}`);',
      ['locale/de.js', 'locale/fr.json'],
    ],
    compiled: [
      "const path_1 = require('path'); module.exports = (l) => require((0, path_1.join)(__dirname, 'locale').concat('/', l));",
      ['locale/de.js', 'locale/fr.json'],
    ],
    constant: [
      "const path = require('path'), base = path.resolve(__dirname, 'data'); require('fs').readFileSync(base + '/a.txt');",
      ['data/a.txt'],
    ],
    folder: ["require('fs').readdirSync(`${__dirname}/data`);", ['data/a.txt', 'data/b.wasm']],
    spelled: ["module.exports = (n) => require('./test/' + n);", ['test/a.js']],
    renamed: [
      "import{createRequire as e}from'module';var r=e(import.meta.url);r('./locale/fr.json');",
      ['locale/fr.json'],
      esm,
    ],
    choice: [
      "require(process.env.X ? './locale/de' : './locale/fr');",
      ['locale/de.js', 'locale/fr.json'],
    ],
    resolved: [
      "exports.start = () => require('child_process').fork(require.resolve('./locale/de'));",
      ['locale/de.js'],
    ],
    wrapped: [
      "const lazy = (path) => () => module.children[0]; lazy('./locale/de.js');",
      ['locale/de.js'],
    ],
    url: ["export const wasm = new URL('./data/b.wasm', import.meta.url);", ['data/b.wasm'], esm],
    meta: [
      "export const where = () => import.meta.resolve('./locale/de.js');",
      ['locale/de.js'],
      esm,
    ],
    created: [
      "import { createRequire } from 'module'; const load = createRequire(import.meta.url); load('./locale/fr.json');",
      ['locale/fr.json'],
      esm,
    ],
    rebuilt: [
      "import { dirname, join } from 'path'; import { fileURLToPath } from 'url'; const __dirname = dirname(fileURLToPath(import.meta.url)); export default join(__dirname, 'data/a.txt');",
      ['data/a.txt'],
      esm,
    ],
    ...Object.fromEntries(
      Object.entries({
        escaped: 'exports.root = __dirname;',
        aliased: 'exports.load = require;',
        hidden: "exports.load = eval('require');",
        changed: "let p = './locale/de'; p = process.argv[2]; exports.f = () => require(p);",
      }).map(([name, code]) => [
        name,
        [code, ['data/a.txt', 'data/b.wasm', 'locale/de.js', 'locale/fr.json', 'unused.js']],
      ]),
    ),
  };
  const files = {
    ...unused,
    'locale/de.js': '',
    'locale/fr.json': {},
    'data/a.txt': '',
    'data/b.wasm': '',
  };
  const packages = Object.fromEntries(
    Object.entries(cases).map(([name, [code, , fields]]) => [
      `by-${name}@1.0.0`,
      { ...fields, files: { ...files, [fields?.main ?? 'index.js']: code } },
    ]),
  );
  const project = await createProject({
    packages,
    manifest: dependingOn(packages),
    files: { 'src/index.js': requiring(...Object.keys(cases).map((name) => `by-${name}`)) },
  });
  await project.build({ ...trace, verify: 'load' });
  const kept = (name) =>
    shipped(project.dist, `by-${name}`).filter(
      (path) => !/^(?:index\.m?js|package\.json)$/.test(path),
    );
  expect(Object.keys(cases).map((name) => [name, kept(name)])).toEqual(
    Object.entries(cases).map(([name, [, wanted]]) => [name, wanted]),
  );
});

test('an addon ships for the target alone, with the libraries that it links to', async () => {
  const packages = {
    'split@1.0.0': {
      optionalDependencies: { 'split-x64': '1', 'split-arm64': '1' },
      files: { 'index.js': 'exports.load = () => require(`split-${process.arch}`);' },
    },
    'addon@1.0.0': {
      optionalDependencies: { 'addon-libs': '1' },
      files: {
        'prebuilds/linux-x64/a.node': elfFor('x64'),
        'prebuilds/linux-arm64/a.node': elfFor('arm64'),
        'src/a.cc': '',
      },
    },
  };
  const project = await createProject({
    packages: {
      ...packages,
      // Their manifests do not tell these apart, so both are installed.
      'split-x64@1.0.0': { os: ['linux'], main: 'a.node', files: { 'a.node': elfFor('x64') } },
      'split-arm64@1.0.0': { os: ['linux'], main: 'a.node', files: { 'a.node': elfFor('arm64') } },
      'addon-libs@1.0.0': { os: ['linux'], files: { 'lib/libx.so.1': elfFor('arm64') } },
    },
    manifest: dependingOn(packages),
    files: { 'src/index.js': requiring('addon', 'split') },
  });
  await project.build({ ...trace, target: 'lambda-arm64' });
  expect(listFiles(project.dist).filter((path) => /\.(?:node|so\.1|cc)$/.test(path))).toEqual([
    'node_modules/addon-libs/lib/libx.so.1',
    'node_modules/addon/prebuilds/linux-arm64/a.node',
    'node_modules/split-arm64/a.node',
  ]);
});

test('missing imports are judged, and the options steer tracing, also for one artifact', async () => {
  const code = `try { require('guarded'); } catch {}
exports.lazy = () => [require('optional'), require('undeclared'), require('nowhere')];
require('./gone');
exports.load = (name) => require(name);
require('big');`;
  const packages = {
    'dep@1.0.0': {
      dependencies: { big: '1' },
      peerDependenciesMeta: { optional: { optional: true } },
      files: { ...unused, 'index.js': code, 'extra.js': '' },
    },
  };
  const project = await createProject({
    packages: {
      ...packages,
      'big@1.0.0': { files: unused },
      'for-tool@1.0.0': { files: unused },
      'undeclared@1.0.0': {},
    },
    manifest: { dependencies: { dep: '1', 'for-tool': '1' }, devDependencies: { undeclared: '1' } },
    files: { 'src/index.js': requiring('dep'), 'tools/run.js': "require('for-tool');" },
  });
  const build = (options) => project.build({ ...trace, trace: options });
  await expect(build({})).rejects.toThrow(
    /TRACE_MISSING.*\n {2}dep\/index\.js:3:1 {2}\.\/gone\nFile/,
  );
  expect((await build({ allowMissing: ['./gone'] })).warnings).toEqual([
    expect.stringMatching(/TRACE_MISSING.*\n {2}dep\/index\.js:2:44 {2}undeclared$/),
  ]);

  const allowMissing = { dep: ['./gone', 'undeclared'] };
  await expect(build({ allowMissing, dynamic: { bail: true } })).rejects.toThrow(
    /TRACE_DYNAMIC[^]*dep\/index\.js:4:26/,
  );
  const dynamic = { bail: true, resolutions: { 'dep/index.js': ['./extra.js'] } };
  await project.build({
    ...trace,
    trace: { allowMissing, dynamic },
    artifacts: {
      index: { trace: { ignores: ['big'], include: ['tools/*.js'] } },
      whole: { entries: ['index'], trace: { keepWhole: ['b*'] } },
    },
  });
  const [index, whole] = ['index', 'whole'].map((name) => join(project.dir, 'artifacts', name));
  expect(shipped(index, 'dep')).toEqual(['extra.js', 'index.js', 'package.json']);
  expect(packagesIn(index)).toEqual(['dep@1.0.0', 'for-tool@1.0.0']);
  expect(shipped(whole, 'big')).toContain('README.md');
});

test('a traced layer has what any of its functions needs, and the cache misses no edit', async () => {
  const packages = {
    'shared@1.0.0': {
      files: { ...unused, 'a.js': "exports.id = 'a';", 'b.js': "exports.id = 'b';" },
    },
  };
  const project = await createProject({
    packages,
    manifest: dependingOn(packages),
    files: {
      'src/a.js': "exports.id = require('shared/a').id;",
      'src/b.js': "exports.id = require('shared/b').id;",
    },
  });
  const build = () =>
    project.build(
      { ...trace, individually: true, format: 'zip', layer: { name: 'deps' } },
      { entries: { a: 'src/a.js', b: 'src/b.js' } },
    );
  const unpacked = (name) => unzip(join(project.dir, `artifacts/${name}.zip`));
  await build();
  const first = hashesIn(join(project.dir, 'artifacts'));
  await build();
  expect(hashesIn(join(project.dir, 'artifacts'))).toEqual(first);

  project.write({ 'node_modules/shared/b.js': "exports.id = require('./index').id;" });
  await build();
  const layer = join(await unpacked('deps'), 'nodejs');
  expect(shipped(layer, 'shared')).toEqual(['a.js', 'b.js', 'index.js', 'package.json']);
  const code = "console.log(JSON.stringify(require('./b.js').id))";
  expect(
    await evaluate(await unpacked('b'), code, { NODE_PATH: join(layer, 'node_modules') }),
  ).toBe('shared@1.0.0');
});

test.each(['copy', 'install', 'none'])(
  "the report gives reasons and duplicates with modules: '%s', outside any artifact",
  async (modules) => {
    const project = await createProject({
      packages: {
        'leaf@1.0.0': {},
        'leaf@2.0.0': {},
        'dep@1.0.0': { dependencies: { leaf: '^1' } },
      },
      manifest: { dependencies: { dep: '^1', leaf: '^2' } },
      files: { 'src/index.js': requiring('dep', 'leaf'), 'mine/report.json': '{}' },
    });
    await project.build({ modules, report: 'reports' });
    const {
      version,
      artifacts: [report],
    } = readJson(project.dir, 'reports/report.json');
    expect([version, report.duplicates]).toEqual([
      1,
      [{ name: 'leaf', versions: ['1.0.0', '2.0.0'] }],
    ]);
    expect(report.packages).toContainEqual(
      expect.objectContaining({
        path: 'node_modules/dep/node_modules/leaf',
        chain: ['dep@1.0.0', 'leaf@1.0.0'],
        reasons: [{ type: 'import', request: 'dep', importer: 'src/index.js' }],
      }),
    );
    expect(report.files).toContainEqual({
      path: 'index.js',
      reason: 'bundle',
      size: fs.statSync(join(project.dist, 'index.js')).size,
    });
    expect(readText(project.dir, 'reports/report.html')).toContain('node_modules/dep');
    await project.build({ modules, report: 'reports' });
    await expect(project.build({ modules, report: 'dist/docs' })).rejects.toThrow(
      'inside an artifact',
    );
    await expect(project.build({ modules, report: 'mine' })).rejects.toThrow('did not write it');
  },
);

test("tracing follows a package's inner node_modules, and `imports` of a builtin", async () => {
  const dir = preinstalledProject(['dep'], {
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
