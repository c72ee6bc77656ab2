import { expect, test } from 'vitest';
import { comparePackages } from './compare.ts';

const tree = (manifest: object, files: Record<string, string> = {}) =>
  new Map(
    Object.entries({ ...files, 'package.json': JSON.stringify(manifest) }).map(
      ([path, content]) => [path, { content }],
    ),
  );

test('lists the files and fields that differ, but not gitHead', () => {
  const before = tree({ gitHead: 'a', main: 'a.js' }, { same: '', gone: '', edited: '1' });
  const after = tree({ gitHead: 'b', type: 'module' }, { same: '', fresh: '', edited: '2' });
  expect(comparePackages(before, after)).toEqual({
    added: ['fresh'],
    removed: ['gone'],
    changed: ['edited'],
    fields: ['main', 'type'],
  });
});

test('the order of conditions counts, and that of dependencies does not', () => {
  const both = (value: object) => tree({ exports: value, dependencies: value });
  const { fields } = comparePackages(both({ a: '1', b: '2' }), both({ b: '2', a: '1' }));
  expect(fields).toEqual(['exports']);
});
