import { expect, test } from 'vitest';
import { createProject, planFor } from './project.fixture.ts';

const manifestOf = async (projectFields, options, request) =>
  (await planFor(createProject(projectFields), [], options, request)).manifest;

test('the manifest has only what the artifact needs, in a fixed order', async () => {
  const source = { scripts: { test: 'x' }, engines: { node: '22' }, version: '1.2.3', name: 'app' };
  const manifest = await manifestOf(
    { manifest: source, declaredManager: 'npm@11.0.0' },
    {},
    { type: 'module', main: 'index.js', imports: { '#db': './db.js' } },
  );
  expect(Object.entries(manifest)).toEqual([
    ['name', 'app'],
    ['version', '1.2.3'],
    ['private', true],
    ['type', 'module'],
    ['main', 'index.js'],
    ['engines', { node: '22' }],
    ['packageManager', 'npm@11.0.0'],
    ['imports', { '#db': './db.js' }],
    ['dependencies', {}],
  ]);
});

test('a project with no name or version is named after its folder', async () => {
  expect(await manifestOf({ dir: '/repo/_My App' })).toStrictEqual({
    name: '-my-app',
    version: '0.0.0',
    private: true,
    type: 'commonjs',
    dependencies: {},
  });
});

test('packageManager is dropped where another manager installs the artifact', async () => {
  const manifest = await manifestOf({ declaredManager: 'pnpm@10.0.0', manager: 'npm' });
  expect(manifest).not.toHaveProperty('packageManager');
});

test("engines and copied fields come from the main manifest, else from the workspace root's", async () => {
  const root = { engines: { node: '20' }, license: 'ISC', author: 'Root' };
  const manifest = await manifestOf(
    { importer: 'apps/a', manifest: { license: 'MIT' }, workspace: { '.': root } },
    { packagerOptions: { copyPackageSectionNames: ['license', 'author', 'absent'] } },
  );
  expect(manifest).toMatchObject({ engines: { node: '20' }, license: 'MIT', author: 'Root' });
  expect(manifest).not.toHaveProperty('absent');
});

test("a hook that edits the manifest in place leaves the project's alone", async () => {
  const source = { engines: { node: '22' } };
  const editInPlace = (manifest) => {
    manifest.engines.node = '18';
    return manifest;
  };
  await manifestOf({ manifest: source }, { manifest: editInPlace });
  expect(source).toEqual({ engines: { node: '22' } });
});
