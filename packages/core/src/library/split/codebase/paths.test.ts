import { expect, test } from 'vitest';
import { declarationOf, isBelow, pathFrom, requestFor, scriptOf, stemOf } from './paths.ts';

test.each([
  ['a/b.js', 'a/b.d.ts'],
  ['a/b.mjs', 'a/b.d.mts'],
  ['a/b.cjs', 'a/b.d.cts'],
])('%s and %s are one module', (script, declaration) => {
  expect(declarationOf(script)).toBe(declaration);
  expect(scriptOf(declaration)).toBe(script);
  expect([stemOf(script), stemOf(declaration)]).toEqual(['a/b', 'a/b']);
});

test('an asset keeps its extension', () => {
  expect([stemOf('a.json'), scriptOf('a.json')]).toEqual(['a.json', 'a.json']);
});

test.each([
  ['a', 'a/b', true],
  ['a', 'a', false],
  ['a', 'ab/c', false],
  ['.', 'a', true],
  ['.', '../a', false],
])('whether %s holds %s: %s', (dir, path, expected) => {
  expect(isBelow(dir, path)).toBe(expected);
});

test.each([
  ['.', 'a/b', 'a/b'],
  ['a', 'a', '.'],
  ['a/b', 'a/c/d', '../c/d'],
  ['a', '../b', '../../b'],
])('the path from %s to %s is %s', (dir, path, expected) => {
  expect(pathFrom(dir, path)).toBe(expected);
});

test('a request always starts with a dot', () => {
  expect(requestFor('a/b.js', 'a/c.js')).toBe('./c.js');
  expect(requestFor('a/b.js', 'c.js')).toBe('../c.js');
});
