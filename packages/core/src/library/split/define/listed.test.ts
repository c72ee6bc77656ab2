import { describe, expect, test } from 'vitest';
import { rootManifest, splitFiles, splitSingle } from '../split.fixture.ts';

const OWN_MANIFEST = { './package.json': './package.json' };
const withEntries = (entries) => ({ packages: [{ name: 'a', entries }] });

describe('entries', () => {
  test('default to the name without its scope, as a file or a folder', async () => {
    const { packages } = await splitFiles(
      { 'dist/a.js': '', 'dist/b/index.js': '' },
      { builtDir: 'dist', packages: [{ name: '@s/a' }, { name: '@s/b' }] },
    );
    expect(packages['@s/a'].manifest.main).toBe('./a.js');
    expect(packages['@s/b'].manifest.main).toBe('./b/index.js');
  });

  test('after the first are subpaths from its folder, under any extension', async () => {
    const { manifest } = await splitSingle(
      { 'dist/a/main.js': '', 'dist/a/extra/index.js': '', 'dist/other.js': '' },
      withEntries(['a/main.ts', 'a/extra/index', 'other.js']),
    );
    expect(manifest.exports).toEqual({
      '.': './a/main.js',
      './extra': './a/extra/index.js',
      './other': './other.js',
      ...OWN_MANIFEST,
    });
  });

  test('are subpaths from inside a main entry that names a folder', async () => {
    const files = { 'dist/a/index.js': '', 'dist/a/b.js': '' };
    const { manifest } = await splitSingle(files, withEntries(['a', 'a/b']));
    expect(manifest.exports).toEqual({ '.': './a/index.js', './b': './a/b.js', ...OWN_MANIFEST });
  });

  test('from a glob have the shallowest index as the main one', async () => {
    const files = { 'dist/a/b.js': '', 'dist/a/deep/index.js': '', 'dist/a/index.js': '' };
    const { manifest } = await splitSingle(files, withEntries(['a/**/*.js']));
    expect(manifest.exports).toEqual({
      '.': './a/index.js',
      './b': './a/b.js',
      './deep': './a/deep/index.js',
      ...OWN_MANIFEST,
    });
  });

  test('may be an object, and may name an asset', async () => {
    const files = { 'dist/x.js': '', 'dist/y.css': '' };
    const { manifest } = await splitSingle(files, withEntries({ '.': 'x', style: 'y.css' }));
    expect(manifest.exports).toEqual({ '.': './x.js', './style': './y.css', ...OWN_MANIFEST });
  });

  test('that start with #! are executable programs, not subpaths', async () => {
    const program = '#!/usr/bin/env node\n';
    const { manifest, executables } = await splitSingle(
      { 'dist/a.js': '', 'dist/cli.js': program, 'dist/tool.js': program },
      { packages: [{ name: '@s/a', entries: ['a', 'cli', 'tool'] }] },
    );
    expect(manifest.bin).toEqual({ a: 'cli.js', tool: 'tool.js' });
    expect(manifest.exports).toEqual({ '.': './a.js', ...OWN_MANIFEST });
    expect(executables).toEqual(['cli.js', 'tool.js']);
  });
});

test('the paths in manifest.bin are in the build', async () => {
  const { manifest, paths } = await splitSingle(
    { 'dist/a.js': '', 'dist/run.js': "require('./part.js');", 'dist/part.js': '' },
    { packages: [{ name: 'a', manifest: { bin: 'run.ts' } }] },
  );
  expect(manifest.bin).toEqual({ a: 'run.js' });
  expect(paths).toEqual(['a.js', 'part.js', 'run.js']);
});

test('only some fields come from the root', async () => {
  const root = rootManifest({ license: 'MIT', description: 'All', private: true });
  const { manifest } = await splitSingle({ 'package.json': root, 'dist/a.js': '' });
  expect(manifest).toEqual({
    name: 'a',
    version: '1.0.0',
    license: 'MIT',
    type: 'commonjs',
    main: './a.js',
    exports: { '.': './a.js', ...OWN_MANIFEST },
  });
});

test.each([
  [/INVALID_OPTIONS[^]*Two packages are named "a"/, [{ name: 'a' }, { name: 'a' }]],
  [/INVALID_OPTIONS[^]*a depends on "c", but the packages are a/, [{ name: 'a', peers: ['c'] }]],
  [/INVALID_OPTIONS[^]*a depends on "c"/, [{ name: 'a', dependsOn: ['c'] }]],
  [/INVALID_OPTIONS[^]*"\.\.\/a" cannot name a package/, [{ name: '../a', entries: ['a'] }]],
  [/Two entries of a would be "\.\/a"/, [{ name: 'a', entries: ['x/index', 'x/a', 'a'] }]],
  [/PACKAGE_NOT_BUILT.*The entry "b" of a/, [{ name: 'a', entries: ['b'] }]],
  [/PACKAGE_NOT_BUILT.*The entry "b\/\*" of a/, [{ name: 'a', entries: ['b/*'] }]],
])('refuses with %s', async (message, packages) => {
  const files = { 'dist/a.js': '', 'dist/x/index.js': '', 'dist/x/a.js': '' };
  await expect(splitSingle(files, { packages })).rejects.toThrow(message);
});
