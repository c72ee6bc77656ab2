import { expect, test } from 'vitest';
import { splitFiles } from '../split.fixture.ts';

async function splitPair(codeOfB: string, optionsOfB: object, optionsOfA: object = {}) {
  const { packages } = await splitFiles(
    { 'dist/a.js': '', 'dist/b.js': codeOfB },
    {
      builtDir: 'dist',
      packages: [
        { name: 'a', ...optionsOfA },
        { name: 'b', ...optionsOfB },
      ],
    },
  );
  return packages.b;
}

test('an imported sibling is a dependency at its exact version', async () => {
  const { manifest, siblings } = await splitPair("require('./a');", { dependsOn: ['a'] });
  expect(manifest.dependencies).toEqual({ a: '1.0.0' });
  expect(siblings).toEqual([{ name: 'a', peer: false }]);
});

test('a sibling that is imported by name need not be listed', async () => {
  expect((await splitPair("require('a');", {})).manifest.dependencies).toEqual({ a: '1.0.0' });
});

test('a listed sibling that is never imported is no dependency', async () => {
  expect((await splitPair('', { dependsOn: ['a'] })).manifest).not.toHaveProperty('dependencies');
});

test('a peer has a caret range, and is listed even if it is never imported', async () => {
  const { manifest, siblings } = await splitPair('', { peers: ['a'] });
  expect(manifest.peerDependencies).toEqual({ a: '^1.0.0' });
  expect(siblings).toEqual([{ name: 'a', peer: true }]);
});

test("a sibling's new name and version reach the manifest and the code", async () => {
  const { manifest, texts } = await splitPair(
    "require('./a');",
    { dependsOn: ['a'] },
    { manifest: { name: '@s/renamed', version: '3.0.0' } },
  );
  expect(manifest.dependencies).toEqual({ '@s/renamed': '3.0.0' });
  expect(texts['b.js']).toBe("require('@s/renamed');");
});

test('a folder makes a sibling a peer in its peerDependencies', async () => {
  const { packages } = await splitFiles(
    {
      'src/a/package.json': '',
      'src/a/index.js': '',
      'src/b/package.json': { peerDependencies: { a: null } },
      'src/b/index.js': "require('../a');",
    },
    { packages: { from: 'src' } },
  );
  expect(packages.b.manifest.peerDependencies).toEqual({ a: '^1.0.0' });
  expect(packages.b.manifest).not.toHaveProperty('dependencies');
});

test('two packages may not be given one name', async () => {
  await expect(splitPair('', { manifest: { name: 'a' } })).rejects.toThrow(
    /INVALID_OPTIONS[^]*gives several packages one name/,
  );
});
