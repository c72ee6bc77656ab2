import { expect, test } from 'vitest';
import { findExternalFaults } from './externals.ts';

test.each([
  ['dep', { exports: ['./gone.js', './a.js'] }, /gone\.js is not in the artifact/],
  ['dep/', { exports: './a.js' }, /does not export/],
  ['dep/lib/a.js', { exports: { './lib/': './' } }, /does not export/],
  ['dep', { exports: { node: null, default: './a.js' } }, /does not export/],
  ['dep', { main: ['a.js'] }, /no file/],
  ['dep/sub', {}, /no file/],
])('verification refuses %s of %j, as Node does', (request, manifest, fault) => {
  const tree = new Map([
    ['node_modules/dep/package.json', { content: JSON.stringify(manifest) }],
    ['node_modules/dep/sub/package.json', { content: '{ "main": "gone.js" }' }],
    ['node_modules/dep/a.js', { content: '' }],
  ]);
  const packages = new Map([['node_modules/dep', manifest]]);
  expect(
    findExternalFaults(tree, packages, [{ name: 'dep', kind: 'prod' }], [{ request }]),
  ).toEqual([expect.stringMatching(fault)]);
});
