import { expect, test } from 'vitest';
import { compareEntry, createApp, dependingOn, installed } from './compare.fixture.ts';

const client = installed('client', { 'index.js': "require('.made/client');", 'runtime.js': '' });

test.each([
  ["require('client');", client, true],
  ["require('client/runtime');", client, false],
  ["require('client');", {}, true],
])('whether `%s` may load generated code, case %#', async (code, files, mayLoad) => {
  const dir = createApp({ 'index.js': code, ...files }, dependingOn('client'));
  const { comparison } = await compareEntry(dir);
  expect(comparison.mayLoadGeneratedCode).toBe(mayLoad);
});

test('an import of a generated folder ships the package that the folder loads', async () => {
  const made = { 'node_modules/.made/client/index.js': "require('client/runtime');" };
  const files = { 'index.js': "require('.made/client');", ...client, ...made };
  const { comparison } = await compareEntry(createApp(files, dependingOn('client')));
  const [{ externals }] = comparison.bundle.entries;
  expect(externals.map(({ request }) => request.split('/')[0])).toContain('client');
  expect(comparison.misses).toEqual([]);
});
