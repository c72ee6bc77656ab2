import { describe, expect, test } from 'vitest';
import { rootManifest, splitApp, splitFiles, splitSingle } from '../split.fixture.ts';

describe('requests', () => {
  test.each([
    ["require('./b'); require('./c');", "require('./b'); require('./c');"],
    ["import './b'; export * from './c';", "import './b.js'; export * from './c/index.js';"],
    ['import(`./b`); const text = "./b";', 'import(`./b.js`); const text = "./b";'],
    ["import './b.js?query';", "import './b.js?query';"],
    ["require('../outside')('./b');", "require('./_shared/outside.js')('./b');"],
  ])('in %s become %s', async (code, expected) => {
    const files = { 'dist/a.js': code, 'dist/b.js': '', 'dist/c/index.js': '', 'outside.js': '' };
    expect((await splitSingle(files)).texts['a.js']).toBe(expected);
  });

  test.each([
    ['module', "export * from './b.js';"],
    ['commonjs', "export * from './b';"],
  ])('in the declarations of a %s package become %s', async (type, expected) => {
    const { texts } = await splitSingle({
      'package.json': rootManifest({ type }),
      'dist/a.js': '',
      'dist/a.d.ts': "export * from './b';",
      'dist/b.d.ts': '',
    });
    expect(texts['a.d.ts']).toBe(expected);
  });

  test('in a reference directive go on naming the declaration file', async () => {
    const { texts } = await splitSingle({
      'dist/a.js': '',
      'dist/a.d.ts': '/// <reference path="../globals.d.ts" />',
      'globals.d.ts': '',
    });
    expect(texts['a.d.ts']).toBe('/// <reference path="./_shared/globals.d.ts" />');
  });

  test('are escaped for the quotes around them', async () => {
    const { texts } = await splitSingle({ 'dist/a.js': "import './it\\'s';", "dist/it's.js": '' });
    expect(texts['a.js']).toBe("import './it\\'s.js';");
  });

  test('cannot be rewritten unless they are plain strings', async () => {
    const files = { 'dist/a.js': "const path = '../b';\nrequire(path);", 'b.js': '' };
    await expect(splitSingle(files)).rejects.toThrow(
      /SPLIT_FAILED.*At line 2 it loads \.\/_shared\/b\.js by a computed path/,
    );
  });
});

describe('the path of a file that moves', () => {
  const splitReading = (code: string) => splitSingle({ 'dist/a.js': code, 'data.txt': '' });

  test.each([
    ["read(join(__dirname, '..', 'data.txt'))", "read(join(__dirname, './_shared/data.txt'))"],
    [
      "read(new URL('../package.json', import.meta.url))",
      "read(new URL('./package.json', import.meta.url))",
    ],
  ])('is rewritten in %s', async (code, expected) => {
    expect((await splitReading(code)).texts['a.js']).toBe(expected);
  });

  test.each([
    "read(__dirname + '/../data.txt')",
    `read(join(__dirname, '..', "data.txt"))`,
    "read(join(__dirname, '../data.txt')); read(__dirname + '/../data.txt')",
  ])('cannot be rewritten in %s', async (code) => {
    await expect(splitReading(code)).rejects.toThrow(
      /SPLIT_FAILED.*It finds data\.txt by a computed path/,
    );
  });
});

test("an embedded package's manifest keeps only what describes it", async () => {
  const inner = { name: 'inner', version: '2.0.0' };
  const { texts } = await splitApp(
    { dependencies: { inner: 'workspace:*' } },
    {
      'app/index.js': "require('inner');",
      'libs/inner/package.json': { ...inner, private: true, exports: './index.js' },
      'libs/inner/index.js': "require('./package.json');",
    },
  );
  expect(JSON.parse(texts['_embedded/inner/package.json'])).toEqual({ ...inner, type: 'commonjs' });
});

describe('extra files', () => {
  const files = {
    'dist/a/index.js': '',
    'dist/b/index.js': '',
    'src/a/README.md': 'of a',
    'README.md': 'of all',
    LICENSE: '',
  };

  test('are the nearest README and licence', async () => {
    const options = { builtDir: 'dist', packages: [{ name: 'a' }, { name: 'b' }] };
    const { a, b } = (await splitFiles(files, options)).packages;
    expect(a.paths).toEqual(['LICENSE', 'README.md', 'a/index.js']);
    expect([a.texts['README.md'], b.texts['README.md']]).toEqual(['of a', 'of all']);
  });

  test('from include replace the README, and exclude removes any file', async () => {
    const { paths } = await splitSingle(
      { ...files, 'readme.txt': '' },
      { packages: [{ name: 'a', include: ['readme.txt'] }], exclude: ['LICENSE'] },
    );
    expect(paths).toEqual(['a/index.js', 'readme.txt']);
  });
});
