import { describe, expect, test } from 'vitest';
import { rootManifest, splitApp, splitSingle } from '../split.fixture.ts';

test('built-in modules and URLs need nothing', async () => {
  const code = "import 'fs'; import 'node:test'; import 'https://example.test/a.js';";
  const { manifest, texts } = await splitSingle({ 'dist/a.js': code });
  expect(texts).toEqual({ 'a.js': code });
  expect(manifest).not.toHaveProperty('dependencies');
});

describe('a #subpath import', () => {
  const splitWith = (target: unknown) =>
    splitSingle({
      'package.json': rootManifest({ imports: { '#x': target }, dependencies: { dep: '1' } }),
      'dist/a.js': "require('#x');",
      'dist/x.js': '',
    });

  test.each([
    ['./dist/x.js', "require('./x.js');"],
    ['dep/inner', "require('dep/inner');"],
  ])('of %s becomes %s', async (target, code) => {
    expect((await splitWith(target)).texts['a.js']).toBe(code);
  });

  test('must lead to one file under all conditions', async () => {
    await expect(splitWith({ browser: './dist/y.js', default: './dist/x.js' })).rejects.toThrow(
      /SPLIT_FAILED.*"#x" leads to different files/,
    );
  });
});

test('a workspace package that imports its own name gets a relative request', async () => {
  const { texts } = await splitApp(
    { exports: { '.': './index.js', './part': './lib/part.js' } },
    { 'app/index.js': "require('app/part');", 'app/lib/part.js': '' },
  );
  expect(texts['index.js']).toBe("require('./lib/part.js');");
});

describe('a private workspace dependency', () => {
  const splitWithInner = (fields: object, files: object) =>
    splitApp(
      { dependencies: { inner: 'workspace:*' } },
      {
        'app/index.js': "require('inner');",
        'libs/inner/package.json': { name: 'inner', private: true, ...fields },
        ...files,
      },
    );

  test('is embedded as far as it is reached, and its dependencies are merged in', async () => {
    const { manifest, texts } = await splitWithInner(
      { main: 'lib/main', dependencies: { dep: '^1.0.0', unused: '1' } },
      { 'libs/inner/lib/main.js': "require('dep');", 'libs/inner/lib/unused.js': '' },
    );
    expect(texts).toEqual({
      'index.js': "require('./_embedded/inner/lib/main.js');",
      '_embedded/inner/lib/main.js': "require('dep');",
    });
    expect(manifest.dependencies).toEqual({ dep: '^1.0.0' });
  });

  test('gives declarations its types', async () => {
    const { texts } = await splitWithInner(
      { exports: { types: './types/main.d.ts', default: './main.js' } },
      {
        'app/index.d.ts': "export * from 'inner';",
        'libs/inner/main.js': '',
        'libs/inner/types/main.d.ts': '',
      },
    );
    expect(texts['index.d.ts']).toBe("export * from './_embedded/inner/types/main.js';");
  });

  test.each([
    [/PACKAGE_NOT_BUILT.*inner has not been built.*is TypeScript/, { main: 'main.ts' }],
    [
      /SPLIT_FAILED.*"inner" leads to different/,
      { exports: { browser: './b.js', node: './n.js' } },
    ],
  ])('is refused with %s', async (message, fields) => {
    const files = { 'libs/inner/main.ts': '', 'libs/inner/n.js': '' };
    await expect(splitWithInner(fields, files)).rejects.toThrow(message);
  });
});

test('a file: folder is embedded, even if it is not private', async () => {
  const { paths } = await splitApp(
    { dependencies: { local: 'file:../vendor' } },
    {
      'app/index.js': "require('local');",
      'vendor/package.json': { name: 'local', version: '1.0.0' },
      'vendor/index.js': '',
    },
  );
  expect(paths).toEqual(['_embedded/local/index.js', 'index.js']);
});

test('a file that cannot be parsed is named', async () => {
  const files = { 'dist/a.js': "const a: string = require('./' + b);" };
  await expect(splitSingle(files)).rejects.toThrow(/SPLIT_FAILED.*Cannot parse.*line 1[^]*a\.js/);
});
