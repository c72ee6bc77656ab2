import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, EMPTY_LOCKFILES, readTestProject, type Files } from './project.fixture.ts';

/** Reads a project in `app`, whose lockfile takes `a` from a tarball in the folder beside it. */
async function readAppLockfile(files: Files) {
  const root = createFolder({
    'app/package.json': {},
    'app/package-lock.json': {
      ...JSON.parse(EMPTY_LOCKFILES.npm),
      packages: { '': {}, 'node_modules/a': { version: '1.0.0', resolved: 'file:../out/a.tgz' } },
    },
    'app/inner/package.json': { name: 'inner' },
    'out/package.json': { name: 'out' },
    ...files,
  });
  return (await readTestProject(join(root, 'app'))).lockfile;
}

test.each([
  {},
  { 'app/package.json': { dependencies: { out: '^1.0.0' } } },
  { 'app/package.json': { dependencies: { out: 'file:../elsewhere' } } },
  { 'app/package.json': { description: '../out' } },
])('with %j, the lockfile may not lead out of the project', async (files) => {
  const lockfile = await readAppLockfile(files);
  expect(() => lockfile.get('folder:../out')).toThrow('[UNSAFE_PATH]');
  expect(() => lockfile.get('node_modules/a')).toThrow('[UNSAFE_PATH]');
  expect(lockfile.get('folder:inner').name).toBe('inner');
});

test.each([
  { 'app/package.json': { dependencies: { out: 'file:../out' } } },
  { 'app/package.json': { devDependencies: { out: 'link:..\\out' } } },
  { 'app/package.json': { overrides: { parent: { out: '../out' } } } },
  { 'app/package.json': { pnpm: { overrides: { out: 'workspace:../out' } } } },
  { 'app/package.json': { resolutions: { a: 'patch:a@1#./a.patch&~/../out::version=1' } } },
  { 'app/pnpm-workspace.yaml': { overrides: { out: 'link:../out' } } },
  { 'app/.yarnrc.yml': { catalog: { out: 'portal:../out' } } },
  {
    'app/package.json': { dependencies: { inner: 'file:inner' } },
    'app/inner/package.json': { dependencies: { out: 'file:../../out' } },
  },
])('with %j, the lockfile may lead to the folder that is named', async (files) => {
  const lockfile = await readAppLockfile(files);
  expect(lockfile.get('folder:../out').name).toBe('out');
  expect(lockfile.get('node_modules/a').origin).toEqual({ type: 'archive', path: '../out/a.tgz' });
});
