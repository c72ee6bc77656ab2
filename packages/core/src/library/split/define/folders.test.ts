import { describe, expect, test } from 'vitest';
import { rootManifest, splitFiles, type Files } from '../split.fixture.ts';

async function splitFolders(files: Files, builtDir?: string) {
  return (await splitFiles(files, { packages: { from: 'src' }, builtDir })).packages;
}

test('a folder is named by its manifest, else by its path, and a private one is left out', async () => {
  const packages = await splitFolders({
    'src/@s/a/package.json': '',
    'src/@s/a/index.js': '',
    'src/b/c/package.json': {},
    'src/b/c/index.js': '',
    'src/d/package.json': { name: 'named' },
    'src/d/index.js': '',
    'src/e/package.json': { private: true },
    'src/e/index.js': '',
  });
  expect(Object.keys(packages).toSorted()).toEqual(['@s/a', 'b-c', 'named']);
});

test("a folder's fields win over the root's, but its scripts are not kept", async () => {
  const { a } = await splitFolders({
    'package.json': rootManifest({ license: 'MIT', author: 'Root' }),
    'src/a/package.json': { license: 'ISC', keywords: ['k'], scripts: { test: 'x' }, files: [] },
    'src/a/index.js': '',
  });
  expect(a.manifest).toEqual({
    name: 'a',
    version: '1.0.0',
    license: 'ISC',
    author: 'Root',
    keywords: ['k'],
    type: 'commonjs',
    main: './index.js',
    exports: { '.': './index.js', './package.json': './package.json' },
  });
});

describe('entries', () => {
  const scripts = { 'src/a/x.js': '', 'src/a/y/index.js': '' };

  test.each([
    ['main', { main: 'x.ts' }, { '.': './x.js' }],
    [
      'exports',
      { exports: { './z': { types: './no.d.ts', default: './x.js' } } },
      { './z': './x.js' },
    ],
    ['a pattern', { exports: { './p/*': './y/*.js' } }, { './p/index': './y/index.js' }],
    ['each script, without an index', {}, { './x': './x.js', './y': './y/index.js' }],
    ['nothing, for a program', { bin: 'x.js' }, {}],
  ])('come from %s', async (_title, manifest, expected) => {
    const { a } = await splitFolders({ 'src/a/package.json': manifest, ...scripts });
    expect(a.manifest.exports).toEqual({ ...expected, './package.json': './package.json' });
  });

  test('are only the index, where there is one', async () => {
    const { a } = await splitFolders({
      'src/a/package.json': '',
      'src/a/index.js': '',
      ...scripts,
    });
    expect(a.paths).toEqual(['index.js']);
  });

  test('leave out tests and nested packages', async () => {
    const { a } = await splitFolders({
      'src/a/package.json': '',
      'src/a/x.test.js': '',
      'src/a/y/package.json': '',
      ...scripts,
    });
    expect(a.paths).toEqual(['x.js']);
  });

  test('may be a pattern of assets', async () => {
    const { a } = await splitFolders({
      'src/a/package.json': { exports: { './*': './data/*.json' } },
      'src/a/index.js': '',
      'src/a/data/first.json': '1',
    });
    expect(a.manifest.exports).toMatchObject({ './first': './data/first.json' });
  });
});

test.each([
  ['dist/a/index.js', 'index.js'],
  ['dist/src/a/index.js', 'index.js'],
  ['dist/a.js', 'a.js'],
])('the build of src/a may be %s', async (builtFile, place) => {
  const { a } = await splitFolders({ 'src/a/package.json': '', [builtFile]: '' }, 'dist');
  expect(a.paths).toEqual([place]);
});

test.each([
  [/FILE_NOT_FOUND.*packages\.from/, {}],
  [/MANIFEST_NOT_FOUND.*No folder here/, { 'src/a/index.js': '' }],
  [/PACKAGE_NOT_BUILT.*b is not in the build/, { 'src/b/package.json': '', 'src/a.js': '' }],
  [
    /SPLIT_FAILED.*"a" leads to different files/,
    {
      'src/a/package.json': { exports: { browser: './b.js', default: './n.js' } },
      'src/a/n.js': '',
    },
  ],
])('refuses with %s', async (message, files) => {
  await expect(splitFolders(files)).rejects.toThrow(message);
});
