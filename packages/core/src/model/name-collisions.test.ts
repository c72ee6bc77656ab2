import { expect, test } from 'vitest';
import { findCollisions, findCollisionWarnings } from './name-collisions.ts';

const ACCENTS = ['caf\u00e9.txt', 'cafe\u0301.txt'];

test.for<[string[], string[][]]>([
  [['a/B.js', 'A/b.js'], [['a/B.js', 'A/b.js']]],
  [['docs/a/b.md', 'DOCS'], [['DOCS', 'docs/']]],
  [ACCENTS, [ACCENTS]],
  // The two folders become one, which loses no file.
  [['Lib/a.js', 'lib/b.js'], []],
])('of %j, these collide: %j', ([paths, collisions]) => {
  expect(findCollisions(paths)).toEqual(collisions);
});

test.for<[string, string[], number]>([
  ['linux', ['a', 'A'], 0],
  ['win32', ['a', 'A'], 1],
  ['win32', ACCENTS, 0],
  ['darwin', ACCENTS, 1],
])('for %s, %j give %i warnings', ([os, paths, count]) => {
  expect(findCollisionWarnings(paths, os)).toHaveLength(count);
});
