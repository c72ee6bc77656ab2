import { describe, expect, test } from 'vitest';
import { rootManifest, splitApp, splitFiles, splitSingle } from '../split.fixture.ts';

const splitCode = (code: string, fields: object, options = {}) =>
  splitSingle({ 'package.json': rootManifest(fields), 'dist/a.js': code }, options);

test('just the imported dependencies are listed, each in its own section', async () => {
  const { manifest } = await splitCode(
    "require('z/deep'); require('b'); require('maybe'); require('peer'); require('driver');",
    {
      dependencies: { z: '^1.0.0', b: '2', unused: '1' },
      optionalDependencies: { maybe: '3' },
      peerDependencies: { peer: '>=4', driver: '5' },
      peerDependenciesMeta: { driver: { optional: true } },
    },
  );
  expect(JSON.stringify(manifest.dependencies)).toBe('{"b":"2","z":"^1.0.0"}');
  expect(manifest.optionalDependencies).toEqual({ maybe: '3' });
  expect(manifest.peerDependencies).toEqual({ peer: '>=4', driver: '5' });
  expect(manifest.peerDependenciesMeta).toEqual({ driver: { optional: true } });
});

test('a computed request needs the package that it starts with', async () => {
  const code = "module.exports = (name) => require('@s/dep/locale/' + name);";
  const { manifest, warnings } = await splitCode(code, { dependencies: { '@s/dep': '1' } });
  expect([manifest.dependencies, warnings]).toEqual([{ '@s/dep': '1' }, []]);
});

test("a null range keeps its section, and takes the nearest parent's range", async () => {
  const { packages } = await splitFiles(
    {
      'package.json': rootManifest({ dependencies: { dep: '1' } }),
      'src/package.json': { private: true, devDependencies: { dep: '2' } },
      'src/a/package.json': { peerDependencies: { dep: null } },
      'src/a/index.js': "require('dep');",
    },
    { packages: { from: 'src' } },
  );
  expect(packages.a.manifest.peerDependencies).toEqual({ dep: '2' });
});

test.each([
  ['workspace:*', '2.0.0'],
  ['workspace:^', '^2.0.0'],
  ['workspace:~', '~2.0.0'],
  ['workspace:>=1', '>=1'],
  ['workspace:../libs/open', '^2.0.0'],
  ['workspace:open@^', 'npm:open@^2.0.0'],
  ['workspace:@s/scoped@^', 'npm:@s/scoped@^4.0.0'],
  ['file:../libs/open', '^2.0.0'],
  ['npm:other@1', 'npm:other@1'],
  ['catalog:', '^3.0.0'],
])('a public workspace dependency at %s is published as %s', async (spec, range) => {
  const { manifest } = await splitApp(
    { dependencies: { open: spec } },
    {
      'pnpm-workspace.yaml': 'packages: [app, libs/*]\ncatalog: { open: ^3.0.0 }',
      'app/index.js': "require('open');",
      'libs/open/package.json': { name: 'open', version: '2.0.0' },
      'libs/scoped/package.json': { name: '@s/scoped', version: '4.0.0' },
    },
  );
  expect(manifest.dependencies).toEqual({ open: range });
});

describe('declarations', () => {
  const splitTypes = (code: string, fields: object) =>
    splitSingle({ 'package.json': rootManifest(fields), 'dist/a.js': '', 'dist/a.d.ts': code });
  const devDependencies = { '@types/s__dep': '1', '@types/node': '20' };

  test('bring in the @types that they import, even from devDependencies', async () => {
    const { manifest } = await splitTypes("export * from '@s/dep';", { devDependencies });
    expect(manifest.dependencies).toEqual({ '@types/s__dep': '1' });
  });

  test("make a peer's @types an optional peer", async () => {
    const fields = { devDependencies, peerDependencies: { '@s/dep': '2' } };
    const { manifest } = await splitTypes("export * from '@s/dep';", fields);
    expect(manifest.peerDependencies).toEqual({ '@s/dep': '2', '@types/s__dep': '1' });
    expect(manifest.peerDependenciesMeta).toEqual({ '@types/s__dep': { optional: true } });
  });

  test('leave to the consumer what they only mention', async () => {
    const code = '/// <reference types="node" />\ndeclare module "host" {}';
    const { manifest, warnings } = await splitTypes(code, { devDependencies });
    expect([manifest.dependencies, warnings]).toEqual([undefined, []]);
  });

  test('may not import an alias that the build left unresolved', async () => {
    await expect(splitTypes("export * from '@/alias';", {})).rejects.toThrow(
      /TRACE_MISSING[^]*dist\/a\.d\.ts:1 imports "@\/alias", which leads to no file/,
    );
  });
});

test('forceInclude and forceExclude add and remove names', async () => {
  const { manifest } = await splitCode(
    "require('tool'); require('supplied');",
    { devDependencies: { tool: '1' } },
    { includeModules: { forceInclude: ['tool', 'extra@^2.0.0'], forceExclude: ['supplied'] } },
  );
  expect(manifest.dependencies).toEqual({ extra: '^2.0.0', tool: '1' });
});

test('a guarded import of an undeclared package, and a fully computed one, are warnings', async () => {
  const code =
    "try { require('maybe'); require('./gone'); } catch {}\nexports.a = (id) => require(id);";
  expect((await splitCode(code, {})).warnings).toEqual([
    {
      code: 'OPTIONAL_SKIPPED',
      message:
        'dist/a.js:1 imports "maybe", which is not a declared dependency, so a does not list it.',
    },
    { code: 'TRACE_DYNAMIC', message: expect.stringContaining('\n  dist/a.js:2  require(id)') },
  ]);
});

test('every import that would fail is in one error, under the code of the first', async () => {
  const code = "require('tool');\nrequire('stranger');\nrequire('./gone');";
  await expect(splitCode(code, { devDependencies: { tool: '1' } })).rejects.toThrow(
    [
      '[DEV_DEPENDENCY] a would not work:',
      'dist/a.js:1 imports "tool", which is only a devDependency',
      'dist/a.js:2 imports "stranger", which is not a declared dependency',
      'dist/a.js:3 imports "./gone", which leads to no file',
    ].join('\n  '),
  );
});

test.each([
  [/UNDECLARED_DEPENDENCY/, "require('stranger');", {}],
  [/TRACE_MISSING[^]*"\.\/gone"/, "require('./gone');", {}],
  [/forceInclude names x, which no manifest/, '', { includeModules: { forceInclude: ['x'] } }],
])('refuses with %s', async (message, code, options) => {
  await expect(splitCode(code, {}, options)).rejects.toThrow(message);
});
