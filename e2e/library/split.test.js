// The rules of splitting, on plain built files.
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { split } from '@package-splitter/core';
import { cli } from '../support/built.js';
import { listFiles, readJson, readText, tempDir, writeFiles } from '../support/folders.js';
import { evaluate } from '../support/project.js';

const project = (files, manifest) =>
  writeFiles(tempDir(), {
    'package.json': { name: 'root', version: '1.0.0', ...manifest },
    ...files,
  });

/** Runs code where the packages, and nothing else, are installed. */
function use({ artifacts }, expression) {
  const dir = tempDir();
  for (const { name, path } of artifacts)
    cpSync(path, join(dir, 'node_modules', name), { recursive: true });
  return evaluate(dir, `(async () => console.log(JSON.stringify(${expression})))()`);
}
const pathOf = ({ artifacts }, name) => artifacts.find((one) => one.name === name).path;
const manifestOf = (result, name) => readJson(pathOf(result, name), 'package.json');

test('folders with a package.json become packages, with all else worked out', async () => {
  const root = {
    type: 'module',
    license: 'MIT',
    engines: { node: '>=20' },
    repository: 'a/b',
    private: true,
  };
  const dir = project(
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
  expect(await use(result, "(await import('@s/b')).default")).toBe('shared');
  if (process.platform !== 'win32') {
    expect(statSync(join(pathOf(result, '@s/b'), 'cli.js')).mode & 0o777).toBe(0o755);
    expect((await execa(join(pathOf(result, '@s/b'), 'cli.js'))).stdout).toBe('run');
  }
});

test('a file that two packages would carry is reported, until one depends on the other', async () => {
  const dir = project({
    'dist/a.js': "module.exports = require('./state');",
    'dist/b.js': "module.exports = require('./state'); exports.text = './state';",
    'dist/state.js': 'module.exports = {};',
  });
  const run = (more) =>
    split({ dir, builtDir: 'dist', packages: [{ name: 'b', ...more }, { name: 'a' }] });
  const same = "require('a') === require('b')";
  const apart = await run();
  expect(apart.warnings).toEqual([
    { code: 'DUPLICATE_MODULE', message: expect.stringMatching(/b and a .*dist\/state.js/) },
  ]);
  expect(await use(apart, same)).toBe(false);
  const joined = await run({ peers: ['a'] });
  expect([joined.warnings, await use(joined, same)]).toEqual([[], true]);
  expect(manifestOf(joined, 'b').peerDependencies).toEqual({ a: '^1.0.0' });
  expect(readText(pathOf(joined, 'b'), 'b.js')).toBe(
    "module.exports = require('a/state.js'); exports.text = './state';",
  );
});

test('assets, computed imports, subpath imports and includes come along', async () => {
  const dir = project(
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
  expect(await use(result, "[require('a').all('fr'), require('a/extra')]")).toEqual([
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
  const dir = project(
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
  expect(await use(result, "[(await import('a')).default, require('a')]")).toEqual(['esm', 'cjs']);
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

test.each([
  ['^1.0.0', '>=1.4.0', undefined, '>=1.0.0 <2.0.0-0 >=1.4.0'],
  ['^1.0.0', '^2.0.0', undefined, 'VERSION_CONFLICT'],
  ['^1.0.0', '^2.0.0', 'warn', '^1.0.0'],
  ['^1.0.0', '^2.0.0', 'highest', '^2.0.0'],
])(
  '%s, with %s in an embedded package, under %s gives %s',
  async (own, inner, versionConflicts, expected) => {
    const dir = project(
      {
        'app/package.json': { name: 'app', dependencies: { inner: '*', dep: own } },
        'app/index.js': "require('inner'); require('dep');",
        'inner/package.json': { name: 'inner', private: true, dependencies: { dep: inner } },
        'inner/index.js': "require('dep');",
      },
      { workspaces: ['app', 'inner'] },
    );
    const outcome = await split({ dir: join(dir, 'app'), versionConflicts }).then(
      (result) => manifestOf(result, 'app').dependencies.dep,
      (error) => error.code,
    );
    expect(outcome).toBe(expected);
  },
);

test("a build's syntax settles its type, whatever package.json lies in it", async () => {
  const dir = project(
    {
      'src/a/package.json': {
        name: 'named',
        exports: { '.': './index.js', './*': './data/*.json' },
      },
      'src/a/index.js': 'export const word = 1;',
      'src/a/data/one.json': '1',
      'cjs/package.json': { name: 'root', version: '0.1.0', type: 'module' },
      'cjs/b.js': "exports.name = require('./package.json').name;",
    },
    { type: 'module' },
  );
  expect(manifestOf(await split({ dir, packages: { from: 'src' } }), 'named')).toMatchObject({
    type: 'module',
    exports: { './one': './data/one.json' },
  });
  const copied = await split({ dir, builtDir: 'cjs', packages: [{ name: 'b' }] });
  expect(manifestOf(copied, 'b').type).toBe('commonjs');
});

test('a package for bundlers keeps what they read, and what its styles need', async () => {
  const dir = project(
    {
      'lib/index.js': 'exports.a = 1;',
      'es/index.js': 'export const a = 1;',
      'a.css': '@import "b.css"; a { background: url( ./a.png?v=1 ), url("data:,") }',
      'b.css': '',
      'a.png': '',
    },
    { main: 'lib/index.js', module: 'es/index.js', style: 'a.css' },
  );
  const result = await split({ dir });
  expect(Object.keys(manifestOf(result, 'root')).join()).not.toMatch(/type|exports/);
  expect(listFiles(pathOf(result, 'root'))).toEqual(expect.arrayContaining(['a.png', 'b.css']));
});

test('the plain path of a file that moves is rewritten', async () => {
  const dir = project({
    'dist/a.js':
      "const read = (path) => require('fs').readFileSync(path, 'utf8');\nconst { join } = require('path');\nmodule.exports = [JSON.parse(read(join(__dirname, '..', 'package.json'))).name, read(join(__dirname, '../data.txt'))];",
    'dist/b.mjs':
      "import fs from 'node:fs';\nexport default JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url))).name;",
    'data.txt': 'text',
  });
  const result = await split({ dir, builtDir: 'dist', packages: [{ name: 'a' }, { name: 'b' }] });
  const found = await use(result, "[require('a'), (await import('b')).default]");
  expect(found).toEqual([['a', 'text'], 'b']);
});

test('.mjs and .cjs files get declarations of their own', async () => {
  const dir = project({
    'dist/a.mjs': 'export {};',
    'dist/a.cjs': '',
    'dist/a.d.ts': "export * from './types';",
    'dist/types.d.ts': 'export type A = 1;',
  });
  const path = pathOf(await split({ dir, builtDir: 'dist', packages: [{ name: 'a' }] }), 'a');
  expect(readText(path, 'a.d.mts')).toBe("export * from './types.mjs';");
  expect(readText(path, 'a.d.cts')).toBe("export * from './types.cjs';");
});

test('aliased workspace packages resolve, and an embedded one keeps its side effects', async () => {
  const dependencies = { one: 'workspace:inner@*', two: 'workspace:@s/open@^' };
  const dir = project({
    'pnpm-workspace.yaml': 'packages: [app, inner, open]',
    'app/package.json': { name: 'app', sideEffects: false, dependencies },
    'app/index.js': "require('one'); require('two');",
    'inner/package.json': { name: 'inner', private: true },
    'inner/index.js': '',
    'open/package.json': { name: '@s/open', version: '2.0.0' },
  });
  expect(manifestOf(await split({ dir: join(dir, 'app') }), 'app')).toMatchObject({
    dependencies: { two: 'npm:@s/open@^2.0.0' },
    sideEffects: ['./_embedded/one/**'],
  });
});

const a = (more) => ({ packages: [{ name: 'a', ...more }] });
const folders = { 'dist/a/package.json': '', 'dist/b/package.json': '' };

test.each([
  [
    /PACKAGE_CYCLE.*a > b > a\n {2}dist\/a\/index.js imports b\n {2}dist\/b\/index.js imports a/,
    { packages: { from: 'dist' } },
    { ...folders, 'dist/a/index.js': "require('../b')", 'dist/b/index.js': "require('../a/')" },
  ],
  [
    /SPLIT_FAILED.*"a" leads to different files/,
    { packages: { from: 'dist' } },
    {
      'dist/a/package.json': { exports: { browser: './b.js', default: './n.js' } },
      'dist/a/n.js': '',
    },
  ],
  [/PACKAGE_CYCLE.*a > a/, a({ dependsOn: ['a'] })],
  [/INVALID_OPTIONS[^]*a depends on "c"/, a({ dependsOn: ['c'] })],
  [/INVALID_OPTIONS[^]*cannot name a package/, a({ name: '../a', entries: ['a'] })],
  [/PACKAGE_NOT_BUILT.*"b" of a/, a({ entries: ['b'] })],
  [/PACKAGE_NOT_BUILT.*folder does not exist/, a({ builtDir: 'lib' })],
  [/DEV_DEPENDENCY[^]*dist\/a.js:1 imports "tool"/, a(), { 'dist/a.js': "require('tool')" }],
  [/TRACE_MISSING[^]*@\/alias/, a(), { 'dist/a.d.ts': "export * from '@/alias';" }],
  [/TRACE_MISSING[^]*"\.\/gone"/, a(), { 'dist/a.js': "require('./gone')" }],
  [
    /VERIFY_FAILED[^]*"\.\/b" has no declarations/,
    a({ entries: ['a', 'b'] }),
    { 'dist/a.d.ts': '', 'dist/b.js': '' },
  ],
  [
    /VERIFY_FAILED[^]*a.js imports b.js/,
    { ...a(), exclude: ['b.js'] },
    { 'dist/a.js': "require('./b')", 'dist/b.js': '' },
  ],
  [/VERIFY_FAILED[^]*x@workspace:\*/, a({ manifest: { dependencies: { x: 'workspace:*' } } })],
  [
    /SPLIT_FAILED.*It finds data.txt/,
    a(),
    { 'dist/a.js': "read(__dirname + '/../data.txt')", 'data.txt': '' },
  ],
  [
    /SPLIT_FAILED.*At line 2/,
    { packages: { from: 'dist' } },
    { ...folders, 'dist/a/index.js': "const path = '../b';\nrequire(path)", 'dist/b/index.js': '' },
  ],
])('refuses with %s', async (message, options, files) => {
  const dir = project({ 'dist/a.js': '', ...files }, { devDependencies: { tool: '1' } });
  const before = listFiles(dir);
  await expect(split({ dir, builtDir: 'dist', ...options })).rejects.toThrow(message);
  expect(listFiles(dir)).toEqual(before);
});
