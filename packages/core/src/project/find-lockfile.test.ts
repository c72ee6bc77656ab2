import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  createFolder,
  createProject,
  EMPTY_LOCKFILES,
  readTestProject,
} from './project.fixture.ts';

const { npm, pnpm, bun, 'yarn-classic': yarn } = EMPTY_LOCKFILES;
const ALL_LOCKFILES = {
  'pnpm-lock.yaml': pnpm,
  'yarn.lock': yarn,
  'bun.lock': bun,
  'package-lock.json': npm,
};

test.each([
  [['pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'package-lock.json']],
  [['yarn.lock', 'bun.lock', 'package-lock.json']],
  [['bun.lock', 'package-lock.json']],
])('of %j, the first is used and a warning names the rest', async (names) => {
  const project = await createProject(
    Object.fromEntries(names.map((name) => [name, ALL_LOCKFILES[name]])),
  );
  const [chosenFile, ...otherFiles] = names.map((name) => join(project.dir, name));
  expect(project.lockfilePath).toBe(chosenFile);
  expect(project.warnings).toEqual([
    {
      code: 'SEVERAL_LOCKFILES',
      message:
        `Using ${chosenFile}, and not ${otherFiles.join(' or ')}. To choose, set ` +
        '"packageManager" in package.json or the packageLockPath option, or delete the stale one.',
    },
  ]);
});

test.each([
  ['bun@1.2.0', undefined, 'bun.lock'],
  [undefined, 'yarn', 'yarn.lock'],
  ['yarn@1.22.0', 'npm', 'yarn.lock'],
  ['other@1.0.0', 'npm', 'package-lock.json'],
])('packageManager %s and packager %s choose %s', async (packageManager, packager, name) => {
  const files = { ...ALL_LOCKFILES, 'package.json': { packageManager } };
  const project = await createProject(files, { packager });
  expect(project).toMatchObject({ lockfilePath: join(project.dir, name), warnings: [] });
});

test.each([
  ['npm-shrinkwrap.json', { 'npm-shrinkwrap.json': npm, 'package-lock.json': npm }],
  ['bun.lock', { 'bun.lock': bun, 'bun.lockb': '' }],
])("%s wins over its manager's other format, with no warning", async (name, files) => {
  const project = await createProject(files);
  expect(project).toMatchObject({ lockfilePath: join(project.dir, name), warnings: [] });
});

test("a workspace's lockfile wins over one inside it, with a warning", async () => {
  const root = createFolder({
    'package.json': { workspaces: ['app'] },
    'package-lock.json': npm,
    'app/package.json': {},
    'app/package-lock.json': npm,
  });
  expect(await readTestProject(join(root, 'app'))).toMatchObject({
    lockfilePath: join(root, 'package-lock.json'),
    warnings: [{ code: 'SEVERAL_LOCKFILES' }],
  });
});

test('the outermost of nested workspaces holds the lockfile', async () => {
  const root = createFolder({
    'package.json': { workspaces: ['group'] },
    'package-lock.json': npm,
    'group/package.json': { workspaces: ['app'] },
    'group/package-lock.json': npm,
    'group/app/package.json': {},
  });
  expect(await readTestProject(join(root, 'group/app'))).toMatchObject({
    lockfilePath: join(root, 'package-lock.json'),
    importer: 'group/app',
  });
});

test.each([
  ['pnpm', 'pnpm-lock.yaml', { 'pnpm-workspace.yaml': 'packages: [packages/*]' }],
  ['Lerna', 'package-lock.json', { 'lerna.json': {} }],
])("under %s, a package's own lockfile wins, with no warning", async (_tool, name, files) => {
  const root = createFolder({
    ...files,
    [name]: ALL_LOCKFILES[name],
    'packages/app/package.json': {},
    [`packages/app/${name}`]: ALL_LOCKFILES[name],
  });
  expect(await readTestProject(join(root, 'packages/app'))).toMatchObject({
    lockfilePath: join(root, 'packages/app', name),
    warnings: [],
  });
});

test.each([
  [{}, 'pnpm-lock.yaml'],
  [{ '.npmrc': 'shared-workspace-lockfile=false' }, 'app/pnpm-lock.yaml'],
  [
    { 'pnpm-workspace.yaml': 'packages: [app]\nsharedWorkspaceLockfile: false' },
    'app/pnpm-lock.yaml',
  ],
  [{ 'app/node_modules/.pnpm/lock.yaml': '' }, 'app/pnpm-lock.yaml'],
])("with %j, a package that pnpm's shared lockfile lists takes %s", async (files, expected) => {
  const root = createFolder({
    'pnpm-workspace.yaml': 'packages: [app]',
    'pnpm-lock.yaml': `${EMPTY_LOCKFILES.pnpm}\n  app: {}\n`,
    'app/package.json': {},
    'app/pnpm-lock.yaml': EMPTY_LOCKFILES.pnpm,
    ...files,
  });
  expect(await readTestProject(join(root, 'app'))).toMatchObject({
    root,
    lockfilePath: join(root, expected),
  });
});

test('a lockfile that the options name has to exist', async () => {
  const root = createFolder({ 'package.json': {}, 'package-lock.json': npm });
  await expect(
    readTestProject(root, { packagerOptions: { lockFile: 'missing.lock' } }),
  ).rejects.toMatchObject({ code: 'LOCKFILE_NOT_FOUND', file: join(root, 'missing.lock') });
});

test('a lockfile that does not exist yet is watched for', async () => {
  const root = createFolder({ 'package.json': {} });
  const watchedFiles = [];
  await readTestProject(root, {}, watchedFiles);
  expect(watchedFiles).toContain(join(root, 'yarn.lock'));
});
