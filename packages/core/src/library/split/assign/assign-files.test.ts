import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { splitFiles, splitSingle, type Files } from '../split.fixture.ts';

const splitList = (files: Files, packages) => splitFiles(files, { builtDir: 'dist', packages });
const splitFolders = (files: Files) =>
  splitFiles(
    { 'src/a/package.json': '', 'src/b/package.json': '', ...files },
    { packages: { from: 'src' } },
  );

describe('a package holds', () => {
  test('what its entries reach, and nothing else', async () => {
    const { paths } = await splitSingle({
      'dist/a.js': "require('./b'); import('./lazy.js');",
      'dist/b.js': "require('./a'); require('./data.json');",
      'dist/lazy.js': '',
      'dist/data.json': '1',
      'dist/unused.js': '',
    });
    expect(paths).toEqual(['a.js', 'b.js', 'data.json', 'lazy.js']);
  });

  test('the declarations, but not the scripts, of what only its types import', async () => {
    const { paths } = await splitSingle({
      'dist/a.js': '',
      'dist/a.d.ts': '/// <reference path="globals.d.ts" />\nimport b = require("./b");',
      'dist/globals.d.ts': '',
      'dist/b.d.ts': '',
      'dist/b.js': '',
    });
    expect(paths).toEqual(['a.d.ts', 'a.js', 'b.d.ts', 'globals.d.ts']);
  });

  test('the files that its styles name', async () => {
    const { paths } = await splitSingle({
      'dist/a.js': "require('./a.css');",
      'dist/a.css':
        '@import "b.css"; a { background: url( ./a.png?v=1 ), url("data:,"), url(/c.png) }',
      'dist/b.css': '',
      'dist/a.png': '',
      'dist/c.png': '',
    });
    expect(paths).toEqual(['a.css', 'a.js', 'a.png', 'b.css']);
  });

  test("the matches of a computed request, but no tests and no sibling's entry", async () => {
    const { packages } = await splitList(
      {
        'dist/a.js': "module.exports = (name) => require('./locale/' + name);",
        'dist/locale/fr.js': '',
        'dist/locale/fr.test.js': '',
        'dist/locale/de.js': '',
      },
      [{ name: 'a' }, { name: 'de', entries: ['locale/de'] }],
    );
    expect(packages.a.paths).toEqual(['a.js', 'locale/fr.js']);
  });

  test('nothing for a path that could be any file of the project', async () => {
    const { paths } = await splitSingle({
      'dist/a.js': "module.exports = (name) => read(require('path').join(__dirname, '..', name));",
      'notes.txt': '',
    });
    expect(paths).toEqual(['a.js']);
  });

  test('only the chunks and assets that the bundler wrote for its entry', async () => {
    const files = ['a.js', 'chunk.js', 'a.png'];
    const entries = [{ name: 'a', file: 'a.js', files, externals: [] }];
    const { paths } = await splitSingle(
      {
        'dist/a.js': "module.exports = (id) => require('./' + id + '.js');",
        'dist/chunk.js': '',
        'dist/other-chunk.js': '',
        'dist/a.png': '',
      },
      {
        builtDir: undefined,
        bundles: (root) => [{ dir: join(root, 'dist'), type: 'commonjs', entries, files }],
      },
    );
    expect(paths).toEqual(['a.js', 'a.png', 'chunk.js']);
  });
});

describe('in a list', () => {
  const sharing = {
    'dist/a.js': "require('./state');",
    'dist/b.js': "require('./state');",
    'dist/state.js': '',
  };

  test('packages that do not depend on each other both carry a file', async () => {
    const { packages } = await splitList(sharing, [{ name: 'a' }, { name: 'b' }]);
    expect(packages.a.paths).toEqual(['a.js', 'state.js']);
    expect(packages.b.paths).toEqual(['b.js', 'state.js']);
  });

  test('a listed sibling owns what it reaches, exports it, and comes first', async () => {
    const { packages } = await splitList(sharing, [{ name: 'b', dependsOn: ['a'] }, { name: 'a' }]);
    expect(Object.keys(packages)).toEqual(['a', 'b']);
    expect(packages.b.texts).toEqual({ 'b.js': "require('a/state.js');" });
    expect(packages.a.manifest.exports).toMatchObject({ './state.js': './state.js' });
  });

  test('of two siblings that reach a file, the one that has it as an entry owns it', async () => {
    const { packages } = await splitList(sharing, [
      { name: 'a' },
      { name: 'state' },
      { name: 'b', dependsOn: ['a', 'state'] },
    ]);
    expect(packages.b.texts).toEqual({ 'b.js': "require('state');" });
  });

  test('a package keeps its own entry, even if a sibling reaches it', async () => {
    const { packages } = await splitList(sharing, [
      { name: 'a' },
      { name: 'b', entries: ['b', 'state'], dependsOn: ['a'] },
    ]);
    expect(packages.b.texts['b.js']).toBe("require('./state');");
  });

  test('a sibling that is imported by name gains the subpath, and what that reaches', async () => {
    const { packages } = await splitList(
      {
        'dist/a.js': '',
        'dist/b.js': "require('a/inner');",
        'dist/inner.js': "require('./deep');",
        'dist/deep.js': '',
      },
      [{ name: 'a' }, { name: 'b' }],
    );
    expect(packages.a.manifest.exports).toMatchObject({ './inner': './inner.js' });
    expect(packages.a.paths).toEqual(['a.js', 'deep.js', 'inner.js']);
  });
});

describe('among folders', () => {
  test('a file belongs to its folder, even if only a sibling imports it', async () => {
    const { packages } = await splitFolders({
      'src/a/index.js': "require('../b/hidden');",
      'src/b/index.js': '',
      'src/b/hidden.js': '',
      'src/b/hidden.d.ts': '',
    });
    expect(Object.keys(packages)).toEqual(['b', 'a']);
    expect(packages.a.texts).toEqual({ 'index.js': "require('b/hidden.js');" });
    expect(packages.b.paths).toEqual(['hidden.d.ts', 'hidden.js', 'index.js']);
  });

  test('a file outside every package goes under _shared', async () => {
    const { packages } = await splitFolders({
      'src/a/index.js': "require('../common');",
      'src/b/index.js': '',
      'src/common.js': '',
    });
    expect(packages.a.texts).toEqual({
      'index.js': "require('./_shared/common.js');",
      '_shared/common.js': '',
    });
  });
});

describe('a cycle is refused', () => {
  test('with the files that make it', async () => {
    const files = { 'src/a/index.js': "require('../b')", 'src/b/index.js': "require('../a/')" };
    await expect(splitFolders(files)).rejects.toThrow(
      '[PACKAGE_CYCLE] The packages depend on each other: a > b > a\n  src/a/index.js imports b\n  src/b/index.js imports a\n',
    );
  });

  test('where it is only listed', async () => {
    await expect(splitList({ 'dist/a.js': '' }, [{ name: 'a', dependsOn: ['a'] }])).rejects.toThrow(
      '[PACKAGE_CYCLE] The packages depend on each other: a > a\n  a lists a\n',
    );
  });
});
