import { expect, test } from 'vitest';
import type { BundleEntry } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { FileReason } from '../../model/reasons.ts';
import { planEntryWrappers } from './esm-entries.ts';
import { runsCodeElsewhere } from './other-threads.ts';

function entryOf(...roots: string[]): BundleEntry {
  return { name: 'app', file: roots[0], files: roots, roots, externals: [] };
}

function treeOf(files: Record<string, string>): FileTree {
  return new Map(Object.entries(files).map(([path, content]) => [path, { content }]));
}

test.each<[string, FileReason['reason'], boolean]>([
  ["import { Worker } from 'node:worker_threads';", 'import', true],
  ["const { fork } = await import('child_process');", 'import', true],
  ["const { fork } = require('node:child_process');", 'import', true],
  ["import ms from 'ms';", 'asset', true],
  ["import ms from 'ms';", 'import', false],
  ["import './plain.js'; const kind = 'cluster';", 'include', false],
])('%s, shipped as %s, may run elsewhere: %j', async (code, reason, expected) => {
  const tree = treeOf({ 'a.js': '', 'b.js': code, 'node_modules/x/i.js': "require('cluster')" });
  const reasons = new Map([['b.js', { reason }]]);
  expect(await runsCodeElsewhere({ tree, reasons, entries: [entryOf('a.js')] })).toBe(expected);
});

test('each script that an entry starts from gets a wrapper, unless one is CommonJS', async () => {
  const tree = treeOf({ 'a.js': '', 'b.js': '', 'c.cjs': '' });
  const wrappers = await planEntryWrappers(tree, [entryOf('a.js', 'b.js')]);
  expect(wrappers?.map(({ path }) => path)).toEqual(['a.js', 'b.js']);
  expect(await planEntryWrappers(tree, [entryOf('a.js', 'c.cjs')])).toBeUndefined();
});
