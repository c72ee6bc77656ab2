import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addConflict, createProject, EMPTY_LOCKFILES } from './project.fixture.ts';

const FORMATS = [
  ['npm', 'package-lock.json'],
  ['yarn-classic', 'yarn.lock'],
  ['yarn-berry', 'yarn.lock'],
  ['pnpm', 'pnpm-lock.yaml'],
  ['bun', 'bun.lock'],
];

/** An npm lockfile in which the root asks for `a` at `spec`, and gets `version`. */
function createNpmLockfile(spec: string, version: string) {
  return {
    lockfileVersion: 3,
    packages: { '': { dependencies: { a: spec } }, 'node_modules/a': { version } },
  };
}

function findLockedVersion({ lockfile }, importer: string, spec: string) {
  const key = lockfile.dependency(importer, 'a', spec);
  return key && lockfile.get(key).version;
}

describe.each(FORMATS)('a lockfile of %s', (manager, name) => {
  const text = EMPTY_LOCKFILES[manager];

  test('decides the package manager', async () => {
    expect(await createProject({ [name]: text })).toMatchObject({ lockedBy: manager, manager });
  });

  test('is recognized under another name', async () => {
    const options = { packagerOptions: { lockFile: 'renamed' } };
    expect((await createProject({ renamed: text }, options)).lockedBy).toBe(manager);
  });

  test('can be written for npm', async () => {
    const project = await createProject({ [name]: text }, { packager: 'npm' });
    expect(project).toMatchObject({ lockedBy: manager, manager: 'npm' });
  });

  test('is refused when it has a merge conflict', async () => {
    await expect(createProject({ [name]: addConflict(text) })).rejects.toThrow(
      /LOCKFILE_INVALID.*at line 2: it has merge-conflict markers/,
    );
  });
});

test("Bun's binary lockfile is refused", async () => {
  await expect(createProject({ 'bun.lockb': '' })).rejects.toMatchObject({
    code: 'LOCKFILE_UNSUPPORTED',
    hint: expect.stringContaining('--lockfile-only`, then delete bun.lockb.'),
  });
});

test('a lockfile cannot be written for another manager than npm', async () => {
  const files = { 'yarn.lock': EMPTY_LOCKFILES['yarn-berry'] };
  await expect(createProject(files, { packager: 'pnpm' })).rejects.toThrow(
    /packager is 'pnpm', but .*yarn\.lock is yarn's\. Only 'npm' can be written from that\./,
  );
});

test('a stale lockfile has nothing for a range that was changed in the manifest', async () => {
  const project = await createProject({ 'package-lock.json': createNpmLockfile('^1', '1.0.0') });
  expect(findLockedVersion(project, '.', '^1')).toBe('1.0.0');
  expect(findLockedVersion(project, '.', '^2')).toBeUndefined();
});

test.each([
  [{ a: '2.0.0' }, '2.0.0'],
  [{ unrelated: '2.0.0' }, undefined],
])('with overrides %j, a version outside the range resolves to %s', async (overrides, version) => {
  const project = await createProject({
    'package.json': { dependencies: { a: '^1' }, overrides },
    'package-lock.json': createNpmLockfile('^1', '2.0.0'),
  });
  expect(findLockedVersion(project, '.', '^1')).toBe(version);
});

test('Lerna links a package whose version fits, although no lockfile says so', async () => {
  const { lockfile } = await createProject({
    'lerna.json': {},
    'package-lock.json': EMPTY_LOCKFILES.npm,
    'packages/lib/package.json': { name: 'lib', version: '1.0.0' },
  });
  expect(lockfile.dependency('.', 'lib', '^1')).toBe('folder:packages/lib');
  expect(lockfile.dependency('.', 'lib', '^2')).toBeUndefined();
});

describe('Lerna packages with lockfiles of their own', () => {
  const files = {
    'lerna.json': {},
    'yarn.lock': '# yarn lockfile v1\n\n\na@^1:\n  version "1.0.0"\n  resolved "a-1.0.0.tgz"\n',
    'packages/lib/package.json': { name: 'lib', version: '1.0.0', dependencies: { a: '^1' } },
    'packages/lib/yarn.lock':
      '# yarn lockfile v1\n\n\na@^1:\n  version "1.5.0"\n  resolved "a-1.5.0.tgz"\n',
  };

  test('each keep their versions, and are written for npm', async () => {
    const project = await createProject(files);
    expect(project).toMatchObject({ lockedBy: 'yarn-classic', manager: 'npm' });
    expect(findLockedVersion(project, '.', '^1')).toBe('1.0.0');
    expect(findLockedVersion(project, 'packages/lib', '^1')).toBe('1.5.0');
  });

  test('cannot be written for their own manager', async () => {
    await expect(createProject(files, { packager: 'yarn' })).rejects.toThrow(
      "packager is 'yarn', but each package has a lockfile of its own.",
    );
  });

  test('are not looked for when the package manager knows the workspace', async () => {
    const project = await createProject({
      ...files,
      'package.json': { workspaces: ['packages/*'] },
    });
    expect(project).toMatchObject({
      manager: 'yarn-classic',
      lockfilePath: join(project.dir, 'yarn.lock'),
    });
  });
});
