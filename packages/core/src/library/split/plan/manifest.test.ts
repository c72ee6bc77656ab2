import { describe, expect, test } from 'vitest';
import { rootManifest, splitApp, splitFiles, splitSingle } from '../split.fixture.ts';

const ESM = 'export const a = 1;';
const CJS = 'exports.a = 1;';
const TWO_BUILDS = { builtDir: ['dist/esm', 'dist/cjs'] };

describe('exports', () => {
  test('has a condition for each build, with types first; main and types are CommonJS', async () => {
    const { manifest } = await splitSingle(
      { 'dist/esm/a.js': ESM, 'dist/esm/a.d.ts': '', 'dist/cjs/a.js': CJS },
      TWO_BUILDS,
    );
    const conditions = {
      import: { types: './esm/a.d.ts', default: './esm/a.js' },
      require: { types: './cjs/a.d.ts', default: './cjs/a.js' },
    };
    // The order of conditions matters, and `toEqual` would ignore it.
    expect(JSON.stringify(manifest.exports)).toBe(
      JSON.stringify({ '.': conditions, './package.json': './package.json' }),
    );
    expect(manifest).toMatchObject({ main: './cjs/a.js', types: './cjs/a.d.ts' });
  });

  test('has conditions for .mjs and .cjs in one folder', async () => {
    const { manifest } = await splitSingle({ 'dist/a.mjs': '', 'dist/a.cjs': '' });
    expect(manifest.exports['.']).toEqual({
      import: { default: './a.mjs' },
      require: { default: './a.cjs' },
    });
  });

  test('is sorted, may have subpaths of types only, and is mirrored in typesVersions', async () => {
    const { manifest } = await splitSingle(
      { 'dist/a.d.ts': '', 'dist/a.js': '', 'dist/z.d.ts': '', 'dist/b.d.ts': '' },
      { packages: [{ name: 'a', entries: ['a', 'z', 'b'] }] },
    );
    expect(Object.keys(manifest.exports)).toEqual(['.', './b', './z', './package.json']);
    expect(manifest.exports['./z']).toEqual({ types: './z.d.ts' });
    expect(manifest.typesVersions).toEqual({ '*': { b: ['./b.d.ts'], z: ['./z.d.ts'] } });
  });

  test('cannot hold two builds of one module system', async () => {
    const files = { 'dist/esm/a.js': CJS, 'dist/cjs/a.js': CJS };
    await expect(splitSingle(files, TWO_BUILDS)).rejects.toThrow(
      /INVALID_OPTIONS[^]*"\." of a has two builds of one module system/,
    );
  });
});

describe('type', () => {
  test.each([
    ['module', CJS, 'commonjs'],
    ['commonjs', ESM, 'module'],
    ['module', '', 'module'],
  ])('in a %s project, for the code "%s", is %s', async (type, code, expected) => {
    const files = { 'package.json': rootManifest({ type }), 'dist/a.js': code };
    expect((await splitSingle(files)).manifest.type).toBe(expected);
  });

  test('of a whole build is set by one package.json at its top', async () => {
    const { texts, paths } = await splitSingle(
      { 'dist/esm/a/index.js': ESM, 'dist/cjs/a/index.js': CJS },
      TWO_BUILDS,
    );
    expect(paths).toEqual(['cjs/a/index.js', 'esm/a/index.js', 'esm/package.json']);
    expect(JSON.parse(texts['esm/package.json'])).toEqual({ type: 'module' });
  });

  test("is not taken from the copy of the project's package.json in a build", async () => {
    const { manifest, paths } = await splitSingle({
      'package.json': rootManifest({ type: 'module' }),
      'dist/package.json': rootManifest({ type: 'module' }),
      'dist/a.js': "exports.name = require('./package.json').name;",
    });
    expect([manifest.type, paths]).toEqual(['commonjs', ['a.js']]);
  });
});

describe('sideEffects', () => {
  test('follows the files into each build', async () => {
    const { packages } = await splitFiles(
      {
        'src/a/package.json': { sideEffects: ['./setup.ts', '*.css'] },
        'dist/esm/a/index.js': ESM,
        'dist/cjs/a/index.js': CJS,
      },
      { packages: { from: 'src' }, ...TWO_BUILDS },
    );
    expect(packages.a.manifest.sideEffects).toEqual(['./esm/setup.js', './cjs/setup.js', '*.css']);
  });

  test.each([
    [undefined, ['./_embedded/alias/**']],
    [false, false],
  ])('false, with %s in an embedded package, becomes %j', async (sideEffects, expected) => {
    const { manifest } = await splitApp(
      { sideEffects: false, dependencies: { alias: 'workspace:inner@*' } },
      {
        'app/index.js': "require('alias');",
        'libs/inner/package.json': { name: 'inner', private: true, sideEffects },
        'libs/inner/index.js': '',
      },
    );
    expect(manifest.sideEffects).toEqual(expected);
  });
});

test("the shared manifest option is applied before a package's own", async () => {
  const editManifest = (manifest, { name, entries }) => ({
    ...manifest,
    description: `${manifest.description} ${name} ${entries}`,
  });
  const { manifest } = await splitSingle(
    { 'dist/a.js': '' },
    { manifest: { description: 'Shared' }, packages: [{ name: 'a', manifest: editManifest }] },
  );
  expect(manifest.description).toBe('Shared a .');
});

test('a manifest function has to return a manifest', async () => {
  await expect(splitSingle({ 'dist/a.js': '' }, { manifest: () => ({ name: 1 }) })).rejects.toThrow(
    /INVALID_OPTIONS[^]*is not a package\.json object/,
  );
});
