import { expect, test } from 'vitest';
import { splitSingle } from '../split.fixture.ts';

const ESM = 'export const a = 1;';
const CJS = 'exports.a = 1;';

test("builtDir defaults to tsconfig's outDir, through extends and comments", async () => {
  const files = {
    'base.json': '{ "compilerOptions": { "outDir": "out" } } // shared',
    'tsconfig.json': { extends: './base.json' },
    'out/a.js': '',
  };
  expect((await splitSingle(files, { builtDir: undefined })).paths).toEqual(['a.js']);
});

test("a package's own builtDir wins over the shared one", async () => {
  const { texts } = await splitSingle(
    { 'dist/a.js': ESM, 'lib/a.js': CJS },
    { packages: [{ name: 'a', builtDir: 'lib' }] },
  );
  expect(texts).toEqual({ 'a.js': CJS });
});

test("each build gets a folder, and one without declarations gets another's", async () => {
  const { paths } = await splitSingle(
    { 'dist/esm/a.js': ESM, 'dist/esm/a.d.ts': '', 'dist/cjs/a.js': CJS },
    { builtDir: ['dist/esm', 'dist/cjs'] },
  );
  expect(paths).toEqual(['cjs/a.d.ts', 'cjs/a.js', 'esm/a.d.ts', 'esm/a.js', 'esm/package.json']);
});

test("a build without declarations gets those in tsconfig's declarationDir", async () => {
  const { texts } = await splitSingle({
    'tsconfig.json': { compilerOptions: { declarationDir: 'types' } },
    'dist/a.js': '',
    'types/a.d.ts': 'export {};',
  });
  expect(texts).toEqual({ 'a.js': '', 'a.d.ts': 'export {};' });
});

test('.mjs and .cjs files get declarations of their own, which import each other', async () => {
  const { texts } = await splitSingle({
    'dist/a.mjs': 'export {};',
    'dist/a.cjs': '',
    'dist/a.d.ts': "export * from './types';",
    'dist/types.d.ts': 'export type A = 1;',
  });
  expect(texts['a.d.mts']).toBe("export * from './types.mjs';");
  expect(texts['a.d.cts']).toBe("export * from './types.cjs';");
  expect(texts['types.d.mts']).toBe('export type A = 1;');
});

test.each([
  [/INVALID_OPTIONS[^]*builtDir is needed/, {}, { builtDir: undefined }],
  [/PACKAGE_NOT_BUILT.*folder does not exist/, {}, {}],
  [/PACKAGE_NOT_BUILT.*holds no JavaScript/, { 'dist/a.ts': '' }, {}],
  [/CONFIG_INVALID[^]*tsconfig\.json/, { 'tsconfig.json': '{ "compilerOptions": ' }, {}],
  [/CONFIG_INVALID[^]*install what it extends/, { 'tsconfig.json': { extends: './gone' } }, {}],
])('refuses with %s', async (message, files, options) => {
  await expect(splitSingle(files, options)).rejects.toThrow(message);
});
