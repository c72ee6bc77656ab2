// The built package, as users get it. These tests install from the public registry.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  callHandler,
  expected,
  installExample,
  packRepository,
  repository,
} from '../../scripts/service-example.js';
import { unzip, zipEntries } from '../support/archives.js';
import { bundlers } from '../support/bundlers.js';
import { exists, moveAway, readJson, readText, tempDir, writeFiles } from '../support/folders.js';
import { commitAll } from '../support/git.js';
import { useManager } from '../support/managers.js';
import { createProject, evaluate, requiring, resultOf } from '../support/project.js';
import { usePublicRegistry } from '../support/public-registry.js';
import { workspaceRoot } from '../support/workspace.js';

const work = tempDir(afterAll);
const service = join(work, 'service');
const npm = (cwd, ...args) => execa('npm', [...args, '--prefer-offline', '--no-audit'], { cwd });
const publicRegistry = async () =>
  (await execa('npm', ['config', 'get', 'registry'], { cwd: work })).stdout;
let tarball;

beforeEach(usePublicRegistry);
beforeAll(async () => {
  usePublicRegistry();
  tarball = await packRepository(work);
  await installExample(service, tarball);
});

async function expectBothLoaders(dir) {
  const code = `
    const describe = (m) => Object.keys(m).filter((key) => key !== '__esModule');
    const names = ['package-splitter', 'package-splitter/webpack', 'package-splitter/rollup'];
    Promise.all(names.map((name) => import(name))).then((imported) =>
      console.log(JSON.stringify([names.map((name) => describe(require(name))), imported.map(describe)])));`;
  const exported = [
    ['PackageSplitterError', 'analyze', 'defineConfig', 'pack', 'publish', 'split'],
    ['PackageSplitterPlugin', 'default'],
    ['default', 'packageSplitter'],
  ];
  expect(await evaluate(dir, code)).toEqual([exported, exported]);
}

async function answers(dir) {
  const values = {};
  for (const name of Object.keys(expected)) values[name] = await callHandler(dir, `${name}.js`);
  return values;
}

test('the tarball loads through require and import', () => expectBothLoaders(service));

test('a git URL installs, with no bundler present', async () => {
  const clone = join(tempDir(), 'package-splitter.git');
  const { stdout } = await execa('git', ['ls-files', '-co', '--exclude-standard'], {
    cwd: repository,
  });
  for (const path of stdout.split('\n').filter((file) => exists(repository, file))) {
    fs.mkdirSync(dirname(join(clone, path)), { recursive: true });
    fs.copyFileSync(join(repository, path), join(clone, path));
  }
  await commitAll(clone);
  const dir = writeFiles(tempDir(), { 'package.json': {} });
  await npm(dir, 'install', `git+${pathToFileURL(clone)}`);
  await expectBothLoaders(dir);
});

describe.each(['webpack', 'rollup'])('the service example, built by %s', (bundler) => {
  test('runs when moved away, and again after `npm ci`', async () => {
    fs.rmSync(join(service, 'dist'), { recursive: true, force: true });
    await npm(service, 'run', `build:${bundler}`);
    const away = moveAway(join(service, 'dist'));
    expect(readJson(away, 'package.json').dependencies).toEqual(
      readJson(service, 'package.json').dependencies,
    );
    expect(await answers(away)).toEqual(expected);
    const lockfile = readText(away, 'package-lock.json');
    await npm(away, 'ci');
    expect(readText(away, 'package-lock.json')).toBe(lockfile);
    expect(await answers(away)).toEqual(expected);
  });
});

test('each handler of the service example runs from its traced zip', async () => {
  writeFiles(service, {
    'trace.config.js': `const { PackageSplitterPlugin } = require('package-splitter/webpack');
      module.exports = { ...require('./webpack.config.js'), plugins: [new PackageSplitterPlugin({ individually: true, modules: 'trace', format: 'zip' })] };`,
  });
  await execa('webpack', ['--config', 'trace.config.js'], { cwd: service, preferLocal: true });
  for (const [name, value] of Object.entries(expected)) {
    expect(
      await callHandler(await unzip(join(service, `artifacts/${name}.zip`)), `${name}.js`),
    ).toBe(value);
  }
});

test('the CLI packs the service example with no bundler, and verifies it', async () => {
  const run = (...args) => execa('package-splitter', args, { cwd: service, preferLocal: true });
  const out = tempDir();
  await run('pack', '--entry', 'src/*.js', '--format', 'zip', '--out', out);
  const zip = join(out, `${readJson(service, 'package.json').name}.zip`);
  expect((await run('verify', zip, '--entry', 'src/*.js')).stdout).toContain(
    'is sound (entries: 10',
  );
  const away = await unzip(zip);
  for (const [name, value] of Object.entries(expected))
    expect(await callHandler(away, `src/${name}.js`)).toBe(value);
});

test('Rollup 5 works, on Node 22', async () => {
  const dir = writeFiles(tempDir(), {
    'package.json': { dependencies: { ms: '2.1.3' } },
    'index.mjs': "import ms from 'ms'; export const result = import('ms').then(() => ms('1s'));",
    'rollup.config.mjs': `import splitter from 'package-splitter/rollup';
      export default { input: 'index.mjs', external: ['ms'], output: { dir: 'dist' }, plugins: [splitter()] };`,
  });
  await npm(dir, 'install', '--save-dev', '--include=dev', 'node@22');
  // On this PATH npm itself runs on Node 22, and so installs Rollup's optional native package.
  const local = (file, ...args) => execa(file, args, { cwd: dir, preferLocal: true });
  await local('npm', 'install', '--save-dev', '--include=dev', 'rollup@5', tarball);
  expect((await local('rollup', '--version')).stdout).toMatch(/v5\./);
  await local('rollup', '--config');
  expect(await resultOf(join(dir, 'dist'))).toBe(1000);
});

test("webpack under Plug'n'Play bundles from Yarn's zips and virtual folders", async () => {
  const run = useManager('yarn4pnp');
  const devDependencies = {
    webpack: '^5',
    'webpack-cli': '^7',
    'package-splitter': `file:${tarball.replaceAll('\\', '/')}`,
  };
  const root = writeFiles(tempDir(), {
    ...workspaceRoot('yarn4pnp'),
    '.yarnrc.yml': {
      npmRegistryServer: await publicRegistry(),
      enableTelemetry: false,
      npmMinimalAgeGate: 0,
    },
    'packages/lib/package.json': {
      name: 'lib',
      dependencies: { isarray: '2.0.5' },
      peerDependencies: { debug: '*' },
    },
    'packages/lib/index.js':
      "module.exports = [require('isarray')([]), require('debug').humanize('1s')];",
    'apps/app/package.json': {
      name: 'app',
      dependencies: { lib: 'workspace:*', debug: '4.3.4' },
      devDependencies,
    },
    'apps/app/index.js': "exports.result = require('lib');",
    'apps/app/webpack.config.mjs': `import Splitter from 'package-splitter/webpack';
    export default {
      mode: 'none', target: 'node', entry: './index.js', externals: ['ms', 'isarray', 'supports-color'],
      output: { library: { type: 'commonjs2' } },
      plugins: [new Splitter()] };`,
  });
  await run(root, ['install', '--no-immutable']);
  await run(join(root, 'apps/app'), ['webpack']);
  const dist = join(root, 'apps/app/dist');
  expect(readJson(dist, 'package.json').dependencies).toEqual({ isarray: '2.0.5', ms: '2.1.2' });
  expect(await resultOf(dist, 'main.js')).toEqual([true, 1000]);
});

test('pnpm 12 with `packageManager` locks itself in a first document, which is carried over', async () => {
  const run = useManager('pnpm12');
  const dir = writeFiles(tempDir(), {
    'package.json': {
      packageManager: 'pnpm@12.30.1',
      dependencies: { ms: '2.1.3', isarray: '2.0.5' },
    },
    'src/index.js': "exports.result = require('ms')('1s');",
  });
  await run(dir, ['install', '--no-frozen-lockfile']);
  await bundlers.rollup(dir, { options: { modules: 'none' } });
  const away = moveAway(join(dir, 'dist'));
  const lockfile = readText(away, 'pnpm-lock.yaml');
  expect(lockfile).toContain('packageManagerDependencies');
  await run(away, ['install', '--frozen-lockfile']);
  expect([readText(away, 'pnpm-lock.yaml'), await resultOf(away)]).toEqual([lockfile, 1000]);
});

test('100 entries over 20,000 files take one install, few descriptors and a small heap, then nothing', async () => {
  const many = Object.fromEntries(
    Array.from({ length: 20_000 }, (_, index) => [`lib/${index % 100}/${index}.js`, `// ${index}`]),
  );
  const sets = ['huge', 'small', 'other'];
  const names = Array.from({ length: 100 }, (_, index) => `e${index}`);
  vi.stubEnv('npm_config_registry', undefined);
  const project = await createProject({
    install: false,
    packages: {
      'huge@1.0.0': { files: many },
      'small@1.0.0': {},
      'other@1.0.0': { dependencies: { small: '^1' } },
    },
    manifest: { dependencies: Object.fromEntries(sets.map((name) => [name, '^1'])) },
    files: Object.fromEntries(
      names.map((name, index) => [`src/${name}.js`, requiring(sets[index % 3])]),
    ),
  });
  await project.install('--package-lock-only');
  const config = {
    mode: 'none',
    target: 'node',
    context: project.dir,
    externals: sets,
    entry: Object.fromEntries(names.map((name) => [name, `./src/${name}.js`])),
    output: { path: project.dist, library: { type: 'commonjs2' } },
  };
  writeFiles(service, {
    'many.config.js': `const { PackageSplitterPlugin } = require('package-splitter/webpack');
      module.exports = { ...${JSON.stringify(config)}, plugins: [new PackageSplitterPlugin({ individually: true, format: 'zip' })] };`,
  });
  const build = async () => {
    const command =
      'ulimit -n 256; node --max-old-space-size=256 node_modules/webpack/bin/webpack.js --config many.config.js';
    const { stderr } = await execa('bash', ['-c', command], { cwd: service });
    return ['installing', 'unchanged'].map((word) => stderr.split(word).length - 1);
  };
  expect(await build()).toEqual([1, 0]);
  expect((await zipEntries(join(project.dir, 'artifacts/e99.zip'))).length).toBeGreaterThan(20_000);
  expect(await build()).toEqual([0, 100]);
});
