import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import type { FileTree } from '../../model/file-tree.ts';
import { findEntries } from './find-entries.ts';

const dir = resolve('/project');
const paths = ['src/a.js', 'src/b/index.js', 'src/[id].js', 'src/c.ts', 'src/data.json'];
const tree: FileTree = new Map(paths.map((path) => [path, { content: '' }]));

test('entries are named by their paths from the folder that they share', () => {
  expect(findEntries(dir, tree, ['src/a', 'src/b/*.js'])).toEqual([
    { name: 'a', roots: ['src/a.js'] },
    { name: 'b', roots: ['src/b/index.js'] },
  ]);
});

test('a glob matches only scripts, less those that are negated', () => {
  expect(findEntries(dir, tree, { all: ['src/*', '!src/a.js'] })).toEqual([
    { name: 'all', roots: ['src/[id].js'] },
  ]);
});

test('an entry that is TypeScript, or that matches no script, is refused', () => {
  expect(() => findEntries(dir, tree, 'src/c.ts')).toThrow('"src/c.ts" is not JavaScript');
  expect(() => findEntries(dir, tree, 'src/*.json')).toThrow('"src/*.json" matches no script');
});
