import { expect, test } from 'vitest';
import type { FileTree } from '../../../model/file-tree.ts';
import { resolveSettings } from '../../../options/settings.ts';
import { runsHere } from './runs-here.ts';

test.each([
  [{}, true],
  [{ os: ['aix'] }, false],
  [{ optionalDependencies: { [`a-${process.platform}-${process.arch}`]: '1' } }, false],
])('an artifact for another platform, with a package of %j, runs here: %s', (fields, expected) => {
  const content = JSON.stringify({ name: 'a', version: '1.0.0', ...fields });
  const tree: FileTree = new Map([['node_modules/a/package.json', { content }]]);
  expect(runsHere(tree, resolveSettings({ target: { os: 'aix' } }))).toBe(expected);
});
