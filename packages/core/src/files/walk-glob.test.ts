import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { relativePath } from '../project/disk.ts';
import { walkGlob } from './walk-glob.ts';

function walk(glob: string, files: string[], links: Record<string, string> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'walk-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of [...files, ...Object.keys(links)])
    mkdirSync(dirname(join(root, path)), { recursive: true });
  for (const path of files) writeFileSync(join(root, path), '');
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  const { paths, skipped } = walkGlob(root, glob);
  const skips = skipped.map(({ path, cause }) => `${relativePath(root, path)} ${cause}`);
  return { paths: paths.toSorted(), skips: skips.toSorted() };
}

const FILES = ['.a.js', 'b/c.js', 'b/d/e.js', 'f/g.txt', '.git/h.js', 'node_modules/i/j.js'];

test.for([
  ['*.js', ['.a.js'], []],
  ['{b,f}/*', ['b/c.js', 'f/g.txt'], []],
  ['{b/d,f}/*', ['b/d/e.js', 'f/g.txt'], ['node_modules modules']],
  ['[b]/**/*.js', ['b/c.js', 'b/d/e.js'], []],
  ['**/*.js', ['.a.js', 'b/c.js', 'b/d/e.js'], ['node_modules modules']],
  ['**/node_modules/*/*.js', ['node_modules/i/j.js'], []],
] as const)('%s matches %j', ([glob, paths, skips]) => {
  expect(walk(glob, FILES)).toEqual({ paths, skips });
});

test('a link inside a linked folder is followed, also to a folder with a like name', () => {
  const links = { 'app/ui': '../ui', 'ui/icons': '../ui-icons' };
  expect(walk('app/**', ['ui/a', 'ui-icons/b'], links)).toEqual({
    paths: ['app/ui/a', 'app/ui/icons/b'],
    skips: [],
  });
});

test('a broken link and a circle are reported', () => {
  expect(walk('a/**', ['a/b/file'], { 'a/b/self': '.', 'a/gone': 'nothing' })).toEqual({
    paths: ['a/b/file', 'a/b/self/file'],
    skips: ['a/b/self/self circular-link', 'a/gone broken-link'],
  });
});
