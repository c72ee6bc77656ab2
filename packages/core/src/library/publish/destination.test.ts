import { expect, test } from 'vitest';
import { checkNotBehind, planDestination, findPreviousVersion } from './destination.ts';

const config = { registry: 'http://all.test', '@a:registry': 'http://scope.test', tag: 'latest' };
const plan = (name: string, publishConfig = {}, settings = {}) =>
  planDestination({ name, manifest: { publishConfig } }, settings, config);

test('the option beats publishConfig, that the scope, and that the default registry', () => {
  const publishConfig = { registry: 'http://own.test/npm' };
  expect(plan('@b/x').registry).toBe('http://all.test/');
  expect(plan('@a/x').registry).toBe('http://scope.test/');
  expect(plan('@a/x', publishConfig).registry).toBe('http://own.test/npm/');
  expect(plan('@a/x', publishConfig, { registry: 'http://flag.test/' }).registry).toBe(
    'http://flag.test/',
  );
});

test.each([{ tag: '--force' }, { tag: 'a b' }, { tag: 'v1' }, { tag: '' }, { registry: 'here' }])(
  '%j is refused',
  (settings) => expect(() => plan('x', {}, settings)).toThrow('INVALID_OPTIONS'),
);

test('a release follows its tag, and a prerelease the higher of its tag and latest', () => {
  const tags = { latest: '2.0.0', next: '2.0.0-3', beta: '2.1.0-0', old: '1.4.0' };
  expect(findPreviousVersion(tags, undefined, true)).toBe('2.0.0');
  expect(findPreviousVersion(tags, 'beta', true)).toBe('2.1.0-0');
  expect(findPreviousVersion(tags, 'old', false)).toBe('1.4.0');
  expect(findPreviousVersion(tags, 'unused', false)).toBe('2.0.0');
});

test('latest is not moved back', () => {
  expect(() => checkNotBehind('x', '1.9.0', '1.10.0')).toThrow('from the higher 1.10.0');
});
