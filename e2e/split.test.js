// The rules of splitting, on plain built files.
import { cpSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { split } from '@package-splitter/core';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { cli } from './support/built.js';
import { listFiles, readJson, readText, tempDir, writeFiles } from './support/folders.js';
import { evaluate } from './support/project.js';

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

const a = (more) => ({ packages: [{ name: 'a', ...more }] });
const folders = { 'dist/a/package.json': '', 'dist/b/package.json': '' };

test.each([
  [
    /PACKAGE_CYCLE.*a > b > a\n {2}dist\/a\/index.js imports b\n {2}dist\/b\/index.js imports a/,
    { packages: { from: 'dist' } },
    { ...folders, 'dist/a/index.js': "require('../b')", 'dist/b/index.js': "require('../a/')" },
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
