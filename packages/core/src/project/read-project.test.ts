import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  createFolder,
  createProject,
  EMPTY_LOCKFILES,
  readTestProject,
  writeLink,
} from './project.fixture.ts';

const MONOREPO = {
  'package.json': { name: 'root', workspaces: ['packages/*'] },
  'packages/app/package.json': { name: 'app' },
  'packages/lib/package.json': { name: 'lib', version: '1.0.0' },
};

describe('the main manifest', () => {
  test('is the nearest one above the start', async () => {
    const root = createFolder({ ...MONOREPO, 'packages/app/src/index.js': '' });
    const project = await readTestProject(join(root, 'packages/app/src'));
    expect(project.manifestFile).toBe(join(root, 'packages/app/package.json'));
    expect(project.manifest).toEqual({ name: 'app' });
  });

  test("is never an artifact's", async () => {
    const root = createFolder({
      'package.json': { name: 'app' },
      'dist/package.json': { name: 'artifact' },
      'dist/.package-splitter.json': {},
    });
    expect((await readTestProject(join(root, 'dist'))).dir).toBe(root);
  });

  test.each(['packages/lib', 'packages/lib/package.json'])('can be named as %s', async (path) => {
    const project = await createProject(MONOREPO, { includeModules: { packagePath: path } });
    expect(project.manifest.name).toBe('lib');
  });

  test('has its real path when it is reached through a link', async () => {
    const root = createFolder({ 'real/package.json': {} });
    writeLink(root, 'link', 'real');
    const project = await readTestProject(join(root, 'link'));
    expect(project).toMatchObject({ start: join(root, 'link'), dir: join(root, 'real') });
  });

  test('is an error when packagePath leads nowhere, and is watched for', async () => {
    const root = createFolder({ 'package.json': {} });
    const watchedFiles = [];
    const options = { includeModules: { packagePath: 'missing.json' } };
    await expect(readTestProject(root, options, watchedFiles)).rejects.toMatchObject({
      code: 'MANIFEST_NOT_FOUND',
      file: join(root, 'missing.json'),
      message: expect.stringContaining('The manifest that packagePath names does not exist.'),
    });
    expect(watchedFiles).toEqual([join(root, 'missing.json')]);
  });

  test.each(['{ "name": ', '[]', '{ "dependencies": { "a": 1 } }'])(
    'is refused when it holds %s',
    async (text) => {
      await expect(createProject({ 'package.json': text })).rejects.toMatchObject({
        code: 'MANIFEST_INVALID',
      });
    },
  );
});

describe('the root', () => {
  test.each([
    ['with a lockfile', { 'package-lock.json': EMPTY_LOCKFILES.npm }],
    ['without one', {}],
  ])("is the workspace's root, %s", async (_case, files) => {
    const root = createFolder({ ...MONOREPO, ...files });
    const project = await readTestProject(join(root, 'packages/app'));
    expect(project).toMatchObject({ root, importer: 'packages/app' });
    expect([...project.repository.workspaces]).toEqual([
      ['app', 'packages/app'],
      ['lib', 'packages/lib'],
    ]);
  });

  test('is the project itself when the workspace above does not list it', async () => {
    const root = createFolder({
      ...MONOREPO,
      'package-lock.json': EMPTY_LOCKFILES.npm,
      'tools/package.json': {},
    });
    expect(await readTestProject(join(root, 'tools'))).toMatchObject({
      root: join(root, 'tools'),
      importer: '.',
      lockfilePath: undefined,
    });
  });

  test("is the folder of another project's lockfile when the options name that", async () => {
    const project = await createProject(
      { 'base/package.json': {}, 'base/package-lock.json': EMPTY_LOCKFILES.npm },
      { includeModules: { packageLockPath: 'base/package-lock.json' } },
    );
    expect(project).toMatchObject({ root: join(project.dir, 'base'), importer: '.' });
  });
});

describe('without a lockfile', () => {
  test('a warning says so, if there are dependencies', async () => {
    expect((await createProject({})).warnings).toEqual([]);
    const { warnings, dir } = await createProject({ 'package.json': { dependencies: { a: '1' } } });
    expect(warnings).toEqual([
      {
        code: 'NO_LOCKFILE',
        message:
          `${dir} has no lockfile, so dependencies are pinned to what is installed, and theirs ` +
          'can drift. Install with a lockfile and commit it.',
      },
    ]);
  });

  test.each([
    [undefined, undefined, 'npm', 'npm'],
    ['pnpm@10.0.0', undefined, 'pnpm', 'pnpm'],
    ['bun@1.2.0', undefined, 'bun', 'bun'],
    ['yarn@1.22.0', undefined, 'yarn-classic', 'yarn-classic'],
    ['yarn@4.0.0', undefined, 'yarn-berry', 'yarn-berry'],
    ['yarn@10.0.0', undefined, 'yarn-berry', 'yarn-berry'],
    ['yarn@4.0.0', 'yarn', 'yarn-berry', 'yarn-berry'],
    ['pnpm@10.0.0', 'yarn', 'pnpm', 'yarn-classic'],
  ])(
    'packageManager %s and packager %s mean %s for the project and %s for the artifact',
    async (packageManager, packager, lockedBy, manager) => {
      const project = await createProject({ 'package.json': { packageManager } }, { packager });
      expect(project).toMatchObject({ lockedBy, manager });
    },
  );

  test("the workspace root's packageManager wins over the project's", async () => {
    const root = createFolder({
      'package.json': { workspaces: ['app'], packageManager: 'bun@1.2.0' },
      'app/package.json': { packageManager: 'pnpm@10.0.0' },
    });
    expect((await readTestProject(join(root, 'app'))).declaredManager).toBe('bun@1.2.0');
  });

  test('versions come from the node_modules that nodeModulesRelativeDir names', async () => {
    const { lockfile } = await createProject(
      {
        'node_modules/a/package.json': { name: 'a', version: '1.0.0' },
        'deps/node_modules/a/package.json': { name: 'a', version: '2.0.0' },
      },
      { includeModules: { nodeModulesRelativeDir: 'deps' } },
    );
    expect(lockfile.get(lockfile.dependency('.', 'a', '*')).version).toBe('2.0.0');
  });
});

test.each([{ packagerOptions: { ignoreLockfile: true } }, { includeModules: false }])(
  'with %j, the lockfile tells the manager but is not read',
  async (options) => {
    expect(await createProject({ 'pnpm-lock.yaml': '{ broken' }, options)).toMatchObject({
      lockfilePath: undefined,
      lockedBy: 'pnpm',
      warnings: [],
    });
  },
);
