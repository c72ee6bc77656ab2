// Packages are split, published to a registry on loopback, and used by a fresh consumer.
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { publish, split } from '@package-splitter/core';
import { bundlers } from '../support/bundlers.js';
import {
  filesWith,
  listFiles,
  readJson,
  readText,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import {
  compilerOptions,
  judgeTarball,
  libraryManifest,
  librarySources,
  listedPackages,
  thirdParty,
  tsc,
} from '../support/library.js';
import { managers } from '../support/managers.js';
import { createProject } from '../support/project.js';
import { createWorkspace } from '../support/workspace.js';

const createCodebase = (manifest, options) =>
  createProject({
    packages: thirdParty,
    manifest: { ...libraryManifest, ...manifest },
    files: {
      ...librarySources,
      'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options }, include: ['src'] },
    },
  });

function logIn({ root, registry }) {
  const line = `${registry.url.slice('http:'.length)}:_authToken=${registry.token}\n`;
  writeFiles(root, { '.npmrc': readText(root, '.npmrc') + line });
}

/** Publishes what a plugin wrote, as its user would. */
async function publishTarballs(project) {
  logIn(project);
  for (const { name } of listedPackages)
    await project.run('publish', `./artifacts/${name}.tgz`, '--registry', project.registry.url);
}

/** Installs `names` in a new project, type-checks `source` as each kind of module, and runs it. */
async function consume({ registry }, names, source, kinds) {
  const dir = writeFiles(tempDir(), {
    ...managers.npm.settings(registry, tempDir()),
    'package.json': {},
    ...Object.fromEntries(kinds.map((kind) => [`use.${kind}ts`, source])),
    'tsconfig.json': { compilerOptions: { ...compilerOptions, rootDir: '.', module: 'node16' } },
  });
  await execa('npm', ['install', ...names], { cwd: dir });
  await tsc(dir);
  const run = (kind) =>
    execa(process.execPath, ['--enable-source-maps', `use.${kind}js`], { cwd: dir });
  return { dir, printed: (await Promise.all(kinds.map(run))).map(({ stdout }) => stdout) };
}

const USE = `import { count, type Shape } from '@lib/core';
import { area, fail, later } from '@lib/kit';
declare const console: { log(text: string): void };
const shape: Shape = { side: 3 };
// @ts-expect-error: the types are real, not \`any\`.
export const wrong = () => area({ side: 'long' });
const line = [count(), area(shape)].join(' ');
Promise.all([later(), fail().catch((error) => /addon.index\\.\\w+:\\d+:\\d+/.exec(error.stack))]).then(
  ([{ word }, place]) => console.log([line, word, place].join(' ')));`;
/** The count carries on from one package to the next, which shows that its module exists once. */
const PRINTED = '1 9,2,ranged@1.2.0,wide@3.0.0 later';
const NAMES = ['@lib/kit', '@lib/core'];

async function judgeAll({ dir }, options) {
  for (const { name } of listedPackages)
    await judgeTarball(join(dir, `artifacts/${name}.tgz`), options);
}

test('built twice by tsc, they work from both module systems, with ranges and peers kept', async () => {
  const project = await createCodebase({}, { sourceMap: true, declarationMap: true });
  await tsc(
    project.dir,
    '--module',
    'es2022',
    '--moduleResolution',
    'bundler',
    '--outDir',
    'dist/esm',
  );
  await tsc(project.dir, '--module', 'commonjs', '--outDir', 'dist/cjs');
  const options = {
    dir: project.dir,
    packages: listedPackages,
    builtDir: ['dist/esm', 'dist/cjs'],
  };
  expect((await split({ ...options, format: 'tgz' })).warnings).toEqual([]);
  await judgeAll(project);
  logIn(project);
  await publish({ ...options, registry: project.registry.url, dryRun: false });

  const { dir, printed } = await consume(project, NAMES, USE, ['m', 'c']);
  // The throw is on a line in which an import was rewritten.
  const column = librarySources['src/addon/index.ts'].split('\n')[5].indexOf('new Error') + 1;
  expect(printed).toEqual(Array(2).fill(`${PRINTED} addon/index.ts:6:${column}`));
  const [core, addon] = ['core', 'addon'].map((name) => join(dir, 'node_modules/@lib', name));
  const { dependencies, peerDependencies, devDependencies, engines } = readJson(
    addon,
    'package.json',
  );
  expect([dependencies, peerDependencies, devDependencies, engines]).toEqual([
    { '@lib/core': '0.0.1', ranged: '^1.1.0' },
    { wide: '>=2 <5' },
    undefined,
    { node: '>=20' },
  ]);
  expect([...filesWith(addon, 'tester'), ...filesWith(addon, project.dir)]).toEqual([]);
  expect(listFiles(core).filter((path) => !/^cjs|\.map$|package.json/.test(path))).toEqual([
    'LICENSE',
    'README.md',
    ...'index.d.ts index.js shape.d.ts state.d.ts state.js'
      .split(' ')
      .map((name) => `esm/core/${name}`),
  ]);
  expect([readText(core, 'README.md'), readText(addon, 'README.md')]).toEqual(['# core', '# all']);
});

const entries = Object.fromEntries(
  ['core', 'addon', 'kit'].map((name) => [`${name}/index`, `js/${name}/index.js`]),
);

test('built by Rollup, two outputs become the conditions of one exports map', async () => {
  const project = await createCodebase(
    {},
    { module: 'es2022', moduleResolution: 'bundler', outDir: 'js' },
  );
  await tsc(project.dir);
  const { warnings } = await bundlers.rollup(project.dir, {
    entries,
    options: { packages: listedPackages, format: 'tgz' },
    rollup(config) {
      config.output = ['es', 'cjs'].map((format) => ({
        format,
        dir: join(project.dir, 'dist', format),
        preserveModules: true,
        sourcemap: true,
      }));
    },
  });
  expect(warnings).toEqual([]);
  await judgeAll(project);
  await publishTarballs(project);
  const { printed } = await consume(project, NAMES, USE, ['m', 'c']);
  expect(printed).toEqual(Array(2).fill(expect.stringContaining(`${PRINTED} addon/index.js:`)));
});

test('built by webpack, they keep their chunks, and a module that is bundled twice is reported', async () => {
  const project = await createCodebase(
    {},
    { module: 'es2022', moduleResolution: 'bundler', outDir: 'js' },
  );
  await tsc(project.dir);
  const build = (externals) =>
    bundlers.webpack(project.dir, {
      entries,
      externals,
      // With this library type, Node can detect the exported names.
      webpack({ output }) {
        output.library.type = 'commonjs-static';
      },
      options: { packages: listedPackages, format: 'tgz' },
    });
  expect((await build({})).warnings.join()).toMatch(/DUPLICATE_MODULE.*js\/core\/state\.js/);
  const core = 'commonjs2 ../core/index.js';
  const { warnings } = await build({
    '../core/state.js': core,
    '../core/index.js': core,
    '../addon/index.js': 'commonjs2 @lib/addon',
  });
  expect(warnings).toEqual([]);
  await publishTarballs(project);
  const { printed } = await consume(project, NAMES, USE, ['c']);
  expect(printed).toEqual([expect.stringContaining(PRINTED)]);
  await judgeTarball(join(project.dir, 'artifacts/@lib/addon.tgz'));
});

test('a workspace package embeds its private dependencies, and keeps the public ones', async () => {
  const workspaceFiles = (name, fields, files) => ({
    [`packages/${name}/package.json`]: { name, version: '2.0.0', ...fields },
    ...Object.fromEntries(
      Object.entries(files).map(([path, text]) => [`packages/${name}/${path}`, text]),
    ),
  });
  const dependencies = { inner: 'workspace:*', open: 'workspace:^', ranged: '^1.0.0' };
  const project = await createWorkspace('pnpm10', {
    packages: { ...thirdParty, 'open@2.0.0': {} },
    dependencies,
    manifest: {
      type: 'module',
      exports: {
        '.': { source: './src/index.ts', types: './dist/index.d.ts', default: './dist/index.js' },
      },
      scripts: { postinstall: 'node -e 0' },
      dependencies,
    },
    root: { catalog: { ranged: '^1.2.0' }, license: 'MIT' },
    files: {
      'apps/app/dist/index.js':
        "import { greet } from 'inner';\nimport open from 'open';\nimport 'ranged';\nexport const text = () => `${greet()} ${open.id}`;",
      'apps/app/dist/index.d.ts': "export declare const text: () => import('inner').Greeting;",
      ...workspaceFiles('open', {}, { 'index.js': '' }),
      ...workspaceFiles(
        'inner',
        {
          private: true,
          main: 'lib/main',
          types: 'lib/main.d.ts',
          dependencies: { deep: 'workspace:*', ranged: 'catalog:' },
        },
        {
          'lib/main.js':
            "exports.greet = () => [require('deep/word'), require('ranged').id, require('../package.json').version].join();",
          'lib/main.d.ts': 'export type Greeting = string;',
          'lib/unused.js': '',
        },
      ),
      ...workspaceFiles(
        'deep',
        { private: true, exports: { './word': './word.json' } },
        { 'word.json': '"hello"' },
      ),
    },
  });
  const options = { dir: project.dir, manifest: { name: '@lib/sdk' } };
  const { artifacts, warnings } = await split({ ...options, format: 'tgz' });
  expect(warnings).toMatchObject([{ code: 'SCRIPT_LEFT_OUT' }]);
  await judgeTarball(artifacts[0].path, { esmOnly: true });
  logIn(project);
  await publish({ ...options, registry: project.registry.url, dryRun: false });
  const use = `import { text } from '@lib/sdk';
    declare const console: { log(text: string): void };
    // @ts-expect-error
    export const wrong = (): number => text();
    console.log(text());`;
  const { dir, printed } = await consume(project, ['@lib/sdk'], use, ['m']);
  expect(printed).toEqual(['hello,ranged@1.2.0,2.0.0 open@2.0.0']);
  const sdk = join(dir, 'node_modules/@lib/sdk');
  expect(readJson(sdk, 'package.json').dependencies).toEqual({ open: '^2.0.0', ranged: '^1.2.0' });
  expect(listFiles(sdk).join()).not.toContain('unused');
});
