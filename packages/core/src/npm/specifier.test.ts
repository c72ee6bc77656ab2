import { expect, test } from 'vitest';
import { packageNameOf, registryRange } from './specifier.ts';

test.each([
  ['dep/sub/file.js', 'dep'],
  ['@s/dep/sub', '@s/dep'],
  ['punycode/', 'punycode'],
  ['sqlite', 'sqlite'],
  ...[
    'punycode',
    'fs/promises',
    'node:sqlite',
    './a',
    '../a',
    '/opt/x',
    'C:\\x',
    'C:/x',
    '#db',
    '@/x',
    'data:,',
    'https://a.test/x',
  ].map((request) => [request, undefined]),
])('the package of %s is %s', (request, name) => {
  expect(packageNameOf(request)).toBe(name);
});

test.each([
  ['^1.2', { name: 'dep', range: '^1.2' }],
  ['npm:^1.2', { name: 'dep', range: '^1.2' }],
  ['npm:@s/other@~2', { name: '@s/other', range: '~2' }],
  ['npm:other', { name: 'other', range: '*' }],
  ['latest', undefined],
  ['github:user/dep#1.0.0', undefined],
  ['workspace:^1', undefined],
])('the registry range of %s is %j', (spec, range) => {
  expect(registryRange('dep', spec)).toEqual(range);
});
