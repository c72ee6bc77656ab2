import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createIgnoreFinder } from './git-ignore.ts';

function openRepository(files, project = '.') {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'ignore-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const findIgnored = createIgnoreFinder(root, join(root, project));
  return (path, kind) => {
    const ignoredPath = findIgnored(join(root, path), kind);
    return ignoredPath && relative(root, ignoredPath);
  };
}

test('a file is ignored through the outermost ignored folder above it', () => {
  const find = openRepository({ '.gitignore': 'dist/\nserver\n*.log\n' });
  expect(find('dist/server/a.js')).toBe('dist');
  expect(find('src/a.log')).toBe('src/a.log');
  expect(find('src/a.js')).toBeUndefined();
  expect([find('dist', 'folder'), find('dist', 'file')]).toEqual(['dist', undefined]);
});

test('the nearest rules win, and the rules of the workspace root count', () => {
  const files = { '.gitignore': '*.json\nout\n', 'app/.gitignore': '!keep.json\r\n' };
  const find = openRepository(files, 'app');
  expect([find('app/keep.json'), find('app/a.json')]).toEqual([undefined, 'app/a.json']);
  expect(find('app/out/a.js')).toBe('app/out');
});

test('a project inside an ignored folder keeps its files', () => {
  const find = openRepository({ '.gitignore': 'tmp\n' }, 'tmp/app');
  expect(find('tmp/app/a.js')).toBeUndefined();
});
