// Plain built files are split to disk, and the packages are run. The rules of splitting have unit
// tests in packages/core/src/library/split/.
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { split } from '@package-splitter/core';
import { cli } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { listFiles, readJson, readText, tempDir, writeFiles } from '../support/folders.js';
import { evaluate } from '../support/project.js';

const writeProject = (files, manifest) =>
  writeFiles(tempDir(), {
    'package.json': { name: 'root', version: '1.0.0', ...manifest },
    ...files,
  });

/** Runs code where the packages, and nothing else, are installed. */
function evaluateInConsumer({ artifacts }, expression) {
  const dir = tempDir();
  for (const { name, path } of artifacts)
    cpSync(path, join(dir, 'node_modules', name), { recursive: true });
  return evaluate(dir, `(async () => console.log(JSON.stringify(${expression})))()`);
}
const pathOf = ({ artifacts }, name) => artifacts.find((artifact) => artifact.name === name).path;
const manifestOf = (result, name) => readJson(pathOf(result, name), 'package.json');

test('folders with a package.json become packages, with all else worked out', async () => {
  const root = {
    type: 'module',
    license: 'MIT',
    engines: { node: '>=20' },
    repository: 'a/b',
    private: true,
  };
  const dir = writeProject(
    {
      'tsconfig.base.json': '{ "compilerOptions": { "outDir": "out" } } // shared',
      'tsconfig.json': { extends: './tsconfig.base.json' },
      'src/@s/package.json': { private: true, dependencies: { near: '^2.0.0' } },
      'src/@s/a/package.json': '',
      'src/@s/b/package.json': {
        description: 'B',
        bin: { b: 'cli.ts' },
        dependencies: { near: null, unused: '1' },
        peerDependencies: { far: null },
      },
      'out/@s/a/index.js': "export { word } from '../../common';",
      'out/@s/a/inner/hidden.js': "import { word } from '../index.js'; export default word;",
      'out/@s/b/index.js':
        "export { default } from '../a/inner/hidden.js';\nexport const load = () => [import('near'), import('far'), import('maybe')];",
      'out/@s/b/cli.js': "#!/usr/bin/env node\nconsole.log('run');",
      'out/common/index.js': "export const word = 'shared';",
    },
    {
      ...root,
      dependencies: { near: '^1.0.0' },
      devDependencies: { far: '~3.1.0' },
      optionalDependencies: { maybe: '4' },
    },
  );
  const result = JSON.parse(
    (await cli(dir, ['split', '--from', 'src', '--json'], { reject: true })).stdout,
  );
  const { private: _root, ...inherited } = root;
  expect(manifestOf(result, '@s/b')).toEqual({
    name: '@s/b',
    version: '1.0.0',
    description: 'B',
    ...inherited,
    main: './index.js',
    exports: { '.': './index.js', './package.json': './package.json' },
    bin: { b: 'cli.js' },
    dependencies: { '@s/a': '1.0.0', near: '^2.0.0' },
    optionalDependencies: { maybe: '4' },
    peerDependencies: { far: '~3.1.0' },
  });
  expect(listFiles(join(dir, 'artifacts/@s/a'))).toEqual([
    '_shared/common/index.js',
    'index.js',
    'inner/hidden.js',
    'package.json',
  ]);
  expect(await evaluateInConsumer(result, "(await import('@s/b')).default")).toBe('shared');
  if (process.platform !== 'win32') {
    expect(statSync(join(pathOf(result, '@s/b'), 'cli.js')).mode & 0o777).toBe(0o755);
    expect((await execa(join(pathOf(result, '@s/b'), 'cli.js'))).stdout).toBe('run');
  }
});

test('a file that two packages would carry is reported, until one depends on the other', async () => {
  const dir = writeProject({
    'dist/a.js': "module.exports = require('./state');",
    'dist/b.js': "module.exports = require('./state'); exports.text = './state';",
    'dist/state.js': 'module.exports = {};',
  });
  const splitWith = (optionsOfB) =>
    split({ dir, builtDir: 'dist', packages: [{ name: 'b', ...optionsOfB }, { name: 'a' }] });
  const sharesState = "require('a') === require('b')";
  const apart = await splitWith();
  expect(apart.warnings).toEqual([
    { code: 'DUPLICATE_MODULE', message: expect.stringMatching(/b and a .*dist\/state.js/) },
  ]);
  expect(await evaluateInConsumer(apart, sharesState)).toBe(false);
  const joined = await splitWith({ peers: ['a'] });
  expect([joined.warnings, await evaluateInConsumer(joined, sharesState)]).toEqual([[], true]);
  expect(manifestOf(joined, 'b').peerDependencies).toEqual({ a: '^1.0.0' });
  expect(readText(pathOf(joined, 'b'), 'b.js')).toBe(
    "module.exports = require('a/state.js'); exports.text = './state';",
  );
});

test('assets, computed imports, subpath imports and includes come along', async () => {
  const dir = writeProject(
    {
      'dist/a/index.js': `const read = (path) => require('fs').readFileSync(require('path').join(__dirname, path), 'utf8');
        exports.all = (name) => [require('./locale/' + name), require('#util'), require('../../package.json').name,
          require('fs').readFileSync(__dirname + '/../data/a.txt', 'utf8')];`,
      'dist/a/locale/fr.js': "module.exports = 'oui';",
      'dist/a/extra/index.js': 'module.exports = 1;',
      'dist/util.js': "module.exports = 'util';",
      'dist/data/a.txt': 'text',
      'dist/data/b.txt': '',
      'notes/a.md': '',
    },
    { imports: { '#util': './dist/util.js' } },
  );
  const result = await split({
    dir,
    builtDir: 'dist',
    packages: [{ name: 'a', entries: ['a/**/index.js'], include: ['notes'] }],
  });
  expect(await evaluateInConsumer(result, "[require('a').all('fr'), require('a/extra')]")).toEqual([
    ['oui', 'util', 'a', 'text'],
    1,
  ]);
  expect(listFiles(pathOf(result, 'a')).filter((path) => !path.endsWith('.js'))).toEqual([
    'data/a.txt',
    'notes/a.md',
    'package.json',
  ]);
});

test('.mjs and .cjs in one folder are conditions, and types reach what only they import', async () => {
  const dir = writeProject(
    {
      'dist/a.mjs': "export default 'esm';",
      'dist/a.cjs': "module.exports = 'cjs';",
      'dist/a.d.mts':
        '/// <reference path="globals.d.ts" />\n/// <reference types="node" />\nexport type A = import("typed").T;',
      'dist/a.d.cts': "import b = require('./b.cjs');\nexport = b;",
      'dist/b.d.cts': 'export {};',
      'dist/b.cjs': "require('never');",
      'dist/globals.d.ts': '',
    },
    { devDependencies: { '@types/typed': '^1.0.0', '@types/node': '^20.0.0' } },
  );
  const result = await split({ dir, builtDir: 'dist', packages: [{ name: 'a' }] });
  expect(await evaluateInConsumer(result, "[(await import('a')).default, require('a')]")).toEqual([
    'esm',
    'cjs',
  ]);
  expect(listFiles(pathOf(result, 'a'))).toEqual([
    'a.cjs',
    'a.d.cts',
    'a.d.mts',
    'a.mjs',
    'b.d.cts',
    'globals.d.ts',
    'package.json',
  ]);
  expect(manifestOf(result, 'a').dependencies).toEqual({ '@types/typed': '^1.0.0' });
});

test('the plain path of a file that moves is rewritten', async () => {
  const dir = writeProject({
    'dist/a.js':
      "const read = (path) => require('fs').readFileSync(path, 'utf8');\nconst { join } = require('path');\nmodule.exports = [JSON.parse(read(join(__dirname, '..', 'package.json'))).name, read(join(__dirname, '../data.txt'))];",
    'dist/b.mjs':
      "import fs from 'node:fs';\nexport default JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url))).name;",
    'data.txt': 'text',
  });
  const result = await split({ dir, builtDir: 'dist', packages: [{ name: 'a' }, { name: 'b' }] });
  const printed = await evaluateInConsumer(result, "[require('a'), (await import('b')).default]");
  expect(printed).toEqual([['a', 'text'], 'b']);
});

test.each([
  ['before any package is made', /PACKAGE_CYCLE.*b > b/, { dependsOn: ['b'] }],
  ['in the last package', /VERIFY_FAILED[^]*gone\.js/, { manifest: { main: 'gone.js' } }],
])('an error %s leaves nothing on disk', async (_when, message, optionsOfB) => {
  const dir = writeProject({ 'dist/a.js': '', 'dist/b.js': '' });
  const filesBefore = listFiles(dir);
  const packages = [{ name: 'a' }, { name: 'b', ...optionsOfB }];
  await expect(split({ dir, builtDir: 'dist', packages })).rejects.toThrow(message);
  expect(listFiles(dir)).toEqual(filesBefore);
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
