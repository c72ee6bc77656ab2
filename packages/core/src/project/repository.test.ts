import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createFolder, createProject, readTestProject } from './project.fixture.ts';

describe('a catalog', () => {
  const catalogs = { catalog: { a: '^2' }, catalogs: { old: { a: '^1' } } };

  test.each([
    { 'pnpm-workspace.yaml': catalogs },
    { '.yarnrc.yml': catalogs },
    { 'package.json': catalogs },
    { 'package.json': { workspaces: catalogs } },
    { 'package.json': { catalogs: { default: { a: '^2' }, old: { a: '^1' } } } },
  ])('is read from %j', async (files) => {
    const { repository } = await createProject(files);
    const specs = ['catalog:', 'catalog:default', 'catalog:old', '^3'];
    expect(specs.map((spec) => repository.catalogRange('a', spec))).toEqual([
      '^2',
      '^2',
      '^1',
      '^3',
    ]);
  });

  test('does not fall back on the default one', async () => {
    const { repository } = await createProject({ 'package.json': catalogs });
    expect(() => repository.catalogRange('a', 'catalog:new')).toThrow(
      '[CONFIG_INVALID] The new catalog has no entry for a.',
    );
  });
});

describe('a patch', () => {
  test.each(['diff --git a/x b/x\n', '--- a/x\n+++ b/x\n@@ -1 +1 @@\n-a\n+b\n', '\n'])(
    'may be %j',
    async (text) => {
      const { repository } = await createProject({ 'a.patch': text });
      expect(repository.text('a.patch')).toBe(text);
    },
  );

  test.each([
    [{}, /FILE_NOT_FOUND.*A patch that a shipped package needs is missing/],
    [{ 'a.patch': 'KEY=value\n' }, /PATCH_FAILED.*it is named as a patch, but is not one/],
    [
      { 'a.patch': 'diff --git a/x b/x\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n' },
      /PATCH_FAILED.*it has merge-conflict markers/,
    ],
  ])('is refused in %j', async (files, message) => {
    const { repository } = await createProject(files);
    expect(() => repository.text('a.patch')).toThrow(message);
  });
});

test("only the workspace's root may lack a manifest", async () => {
  const root = createFolder({ 'pnpm-workspace.yaml': 'packages: [app]', 'app/package.json': {} });
  const { repository } = await readTestProject(join(root, 'app'));
  expect(repository.manifest('.')).toEqual({});
  expect(() => repository.manifest('deleted')).toThrow('[MANIFEST_NOT_FOUND]');
});

test('a list has to exist, and its file is watched once it has been read', async () => {
  const root = createFolder({ 'package.json': {}, 'list.json': ['a', 1, 'b'] });
  const watchedFiles = [];
  const { repository } = await readTestProject(root, {}, watchedFiles);
  expect(watchedFiles).not.toContain(join(root, 'list.json'));
  expect(repository.list('list.json')).toEqual(['a', 'b']);
  expect(watchedFiles).toContain(join(root, 'list.json'));
  expect(() => repository.list('missing.json')).toThrow('[FILE_NOT_FOUND]');
});

test('an installed package is found at the top first, and then anywhere', async () => {
  const { repository, root } = await createProject({
    'node_modules/a/package.json': { version: '1.0.0' },
    'node_modules/@scope/b/node_modules/a/package.json': { version: '2.0.0' },
    'node_modules/.pnpm/a@3.0.0/node_modules/a/package.json': { version: '3.0.0' },
  });
  expect(repository.installed('a')).toMatchObject({
    manifest: { version: '1.0.0' },
    hoisted: true,
  });
  expect(repository.installed('a', '2.0.0')).toMatchObject({
    dir: join(root, 'node_modules/@scope/b/node_modules/a'),
    hoisted: false,
  });
  expect(repository.installed('a', '3.0.0')?.manifest.version).toBe('3.0.0');
  expect(repository.installed('a', '4.0.0')).toBeUndefined();
});
