import { expect, test } from 'vitest';
import { createFolder } from '../project/project.fixture.ts';
import { isSourceOnlyPackage, readEntryFiles } from './entry-files.ts';

test('a `*` in an export crosses folders, also in the middle of a name', () => {
  const dir = createFolder({ 'dist/x-a.js': '', 'dist/x-b/c/d.js': '', 'dist/y.js': '' });
  expect(readEntryFiles(dir, { exports: { './*': './dist/x-*.js' } })).toEqual([
    'dist/x-a.js',
    'dist/x-b/c/d.js',
  ]);
});

test('a `*` in an export makes no entries of tests, unless the export names them', () => {
  const dir = createFolder({ 'src/a.js': '', 'src/a.test.js': '', 'src/__mocks__/b.js': '' });
  expect(readEntryFiles(dir, { exports: { './*': './src/*.js' } })).toEqual(['src/a.js']);
  expect(readEntryFiles(dir, { exports: { './*': './src/__mocks__/*.js' } })).toEqual([
    'src/__mocks__/b.js',
  ]);
});

test.for([
  [{ exports: './src/index.ts' }, true],
  [{ exports: { './*': './src/*.ts' } }, true],
  [{ exports: { types: './src/index.ts', default: './dist/missing.js' } }, false],
  [{ exports: { import: './src/index.ts', require: './lib/index.js' } }, false],
  [{ main: 'src/index.ts' }, true],
  [{ main: 'src' }, true],
  [{ main: 'lib' }, false],
  [{ main: 'dist/missing.js' }, false],
  [{}, false],
] as const)('whether %j has only sources is %s', ([manifest, expected]) => {
  const dir = createFolder({ 'src/index.ts': '', 'lib/index.js': '' });
  expect(isSourceOnlyPackage(dir, manifest)).toBe(expected);
});

test('the fix for a package of sources covers an app that has already bundled it', () => {
  const dir = createFolder({ 'index.ts': '' });
  expect(() => readEntryFiles(dir, { exports: './index.ts' })).toThrow(
    /devDependencies.*forceExclude.*--entry/,
  );
});
