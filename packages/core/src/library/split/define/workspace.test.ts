import { expect, test } from 'vitest';
import { splitApp } from '../split.fixture.ts';

test('a workspace package keeps its layout and its exports, apart from sources', async () => {
  const built = { types: './dist/index.d.ts', default: './dist/index.js' };
  const { manifest, paths } = await splitApp(
    { exports: { '.': { source: './src/index.ts', ...built }, './dev': './src/dev.ts' } },
    { 'app/src/index.ts': '', 'app/dist/index.js': '', 'app/dist/index.d.ts': '' },
  );
  expect(manifest.exports).toEqual({ '.': built });
  expect(manifest).toMatchObject({ main: './dist/index.js', types: './dist/index.d.ts' });
  expect(paths).toEqual(['dist/index.d.ts', 'dist/index.js']);
});

test('a pattern in exports takes its matches and their declarations, but no tests', async () => {
  const { paths } = await splitApp(
    { exports: { './*': './dist/*.js' } },
    { 'app/dist/a.js': '', 'app/dist/a.d.ts': '', 'app/dist/a.test.js': '', 'app/other.js': '' },
  );
  expect(paths).toEqual(['dist/a.d.ts', 'dist/a.js']);
});

test('publishConfig is applied, and only its publish settings remain', async () => {
  const { manifest } = await splitApp(
    { exports: './src/index.ts', publishConfig: { exports: './dist/index.js', access: 'public' } },
    { 'app/src/index.ts': '', 'app/dist/index.js': '' },
  );
  expect(manifest).toMatchObject({ exports: './dist/index.js', main: './dist/index.js' });
  expect(manifest.publishConfig).toEqual({ access: 'public' });
});

test("the root's type does not apply", async () => {
  const root = { type: 'module', license: 'MIT', workspaces: ['app'] };
  const { manifest } = await splitApp(
    { main: 'index.cjs' },
    { 'package.json': root, 'app/index.cjs': '' },
  );
  expect(manifest).toMatchObject({ type: 'commonjs', license: 'MIT', version: '0.0.0' });
});

test('a package for bundlers gets no exports, and keeps the files that tools read', async () => {
  const { manifest, paths } = await splitApp(
    { main: 'lib.js', module: 'es.js', style: 'a.css', browser: { './lib.js': './web.js' } },
    { 'app/lib.js': '', 'app/es.js': 'export {};', 'app/web.js': '', 'app/a.css': '' },
  );
  expect(manifest).not.toHaveProperty('exports');
  // With `type: commonjs`, es.js could no longer be recognized by its syntax.
  expect(manifest).not.toHaveProperty('type');
  expect(paths).toEqual(['a.css', 'es.js', 'lib.js', 'web.js']);
});

test('a program without an extension is followed too', async () => {
  const { manifest, paths } = await splitApp(
    { bin: 'bin/run' },
    { 'app/bin/run': "#!/usr/bin/env node\nrequire('../lib.js');", 'app/lib.js': '' },
  );
  expect(manifest.bin).toEqual({ app: 'bin/run' });
  expect(paths).toEqual(['bin/run', 'lib.js']);
});

test.each([
  [/INVALID_OPTIONS[^]*its manifest has no name/, { name: undefined }],
  [/PACKAGE_NOT_BUILT.*dist\/gone\.js does not exist/, { main: 'dist/gone.js' }],
  [/PACKAGE_NOT_BUILT.*its entry gone\.d\.ts/, { types: 'gone' }],
  [
    /PACKAGE_NOT_BUILT.*gone\.js does not exist/,
    { exports: { '.': './index.js', './a': './gone.js' } },
  ],
])('refuses with %s', async (message, fields) => {
  await expect(splitApp(fields, { 'app/index.js': '' })).rejects.toThrow(message);
});
