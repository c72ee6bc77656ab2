import { join } from 'node:path';
import { expect, test } from 'vitest';
import { relativePath } from './disk.ts';
import { createFolder } from './project.fixture.ts';
import { findOtherSpelling } from './real-spelling.ts';

test.for<[string, string | undefined]>([
  ['Db.js', 'src/db.js'],
  ['../LIB/a.js', 'lib/a.js'],
  ['caf\u00e9.js', 'src/cafe\u0301.js'],
  ['db.js', undefined],
  ['absent.js', undefined],
  ['db.js/a', undefined],
])('from src, %s is really %s', ([path, expected]) => {
  const dir = createFolder({ 'src/db.js': '', 'src/cafe\u0301.js': '', 'lib/a.js': '' });
  const realPath = findOtherSpelling(join(dir, 'src'), join(dir, 'src', path));
  expect(realPath && relativePath(dir, realPath)).toBe(expected);
});
