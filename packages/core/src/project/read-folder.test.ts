import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, writeLink } from './project.fixture.ts';
import { readFolder } from './read-folder.ts';

test('files are listed in sorted order, without what is skipped', () => {
  const dir = createFolder({ 'b.js': '', 'a/z.js': '', 'skipped/c.js': '' });
  expect(readFolder(dir, (path) => path === 'skipped').files).toEqual([
    ['a/z.js', { source: join(dir, 'a/z.js') }],
    ['b.js', { source: join(dir, 'b.js') }],
  ]);
});

test('a link to a file becomes that file unless it is kept, and one to a folder stays', () => {
  const dir = createFolder({ 'a/file.js': '' });
  writeLink(dir, 'copied', 'a/file.js');
  writeLink(dir, 'folder', 'a');
  writeLink(dir, 'kept', 'a/file.js');
  expect(readFolder(dir, undefined, (path) => path === 'kept').files).toEqual([
    ['a/file.js', { source: join(dir, 'a/file.js') }],
    ['copied', { source: join(dir, 'a/file.js') }],
    ['folder', { link: 'a' }],
    ['kept', { link: 'a/file.js' }],
  ]);
});

test('links that are broken, form a cycle or lead outside are set apart', () => {
  const dir = createFolder({ 'outside.js': '' });
  writeLink(dir, 'package/broken', 'package/missing');
  writeLink(dir, 'package/cycle', 'package');
  writeLink(dir, 'package/outward', 'outside.js');
  expect(readFolder(join(dir, 'package'))).toEqual({
    files: [],
    strayLinks: ['broken', 'cycle', 'outward'],
  });
});
