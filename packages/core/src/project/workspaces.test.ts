import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPackage, relativePath } from './disk.ts';
import {
  addConflict,
  createFolder,
  EMPTY_LOCKFILES,
  ENCODINGS,
  type Files,
} from './project.fixture.ts';
import { readWorkspaces } from './workspaces.ts';

const PACKAGES = {
  'libs/b/package.json': {},
  'libs/a/package.json': {},
  'libs/no-manifest/index.js': '',
  'packages/c/package.json': {},
};

/** Lists the members of the workspace at the top of a folder that has `PACKAGES` and `files`. */
function listMembers(files: Files): string[] | undefined {
  const root = createFolder({ ...PACKAGES, ...files });
  return readWorkspaces(root, readPackage)[0]?.members.map((dir) => relativePath(root, dir));
}

test.each([
  { 'package.json': { workspaces: ['libs/*'] } },
  { 'package.json': { workspaces: { packages: ['./libs/*/'] } } },
  { 'package.json': { workspaces: ['libs\\*'] } },
  { 'package.json': { workspaces: ['/libs/*'] } },
  { 'pnpm-workspace.yaml': 'packages: [libs/*]' },
  { 'lerna.json': { packages: ['libs/*'] } },
  { 'pnpm-workspace.yaml': 'packages: [libs/*]', 'package.json': { workspaces: ['packages/*'] } },
  { 'pnpm-workspace.yaml': 'catalog: {}', 'package.json': { workspaces: ['libs/*'] } },
  { 'package.json': { workspaces: ['libs/*'] }, 'lerna.json': { packages: ['packages/*'] } },
])('%j makes members of the packages in libs, in sorted order', (files) => {
  expect(listMembers(files)).toEqual(['libs/a', 'libs/b']);
});

test('a project that declares no workspace has none', () => {
  expect(listMembers({ 'package.json': {} })).toBeUndefined();
});

test('lerna.json defaults to packages/*', () => {
  expect(listMembers({ 'lerna.json': {} })).toEqual(['packages/c']);
});

test.each([
  [['libs/*', '!libs/a'], ['libs/b']],
  [['!libs/a', 'libs/*'], ['libs/b']],
  [['libs/a', '!libs/*'], ['libs/a']],
])('the negation in %j leaves %j', (workspaces, members) => {
  expect(listMembers({ 'package.json': { workspaces } })).toEqual(members);
});

test.each([
  [{}, ['libs/a', 'libs/b']],
  [{ 'libs/a/yarn.lock': '' }, ['libs/b']],
])('under Yarn 1, a negation with %j leaves %j', (files, members) => {
  const yarnFiles = {
    'package.json': { workspaces: ['libs/*', '!libs/a'] },
    'yarn.lock': EMPTY_LOCKFILES['yarn-classic'],
    'libs/a/package.json': { version: '1.0.0' },
  };
  expect(listMembers({ ...yarnFiles, ...files })).toEqual(members);
});

test('a wide pattern skips the root, node_modules and artifacts', () => {
  const members = listMembers({
    'package.json': { workspaces: ['**'] },
    'libs/a/node_modules/dep/package.json': {},
    'libs/a/dist/package.json': {},
    'libs/a/dist/.package-splitter.json': {},
    'artifacts/.package-splitter-artifacts.json': {},
    'artifacts/api/package.json': {},
  });
  expect(members).toEqual(['libs/a', 'libs/b', 'packages/c']);
});

test('artifacts in the root itself do not hide the packages beside them', () => {
  const members = listMembers({
    'package.json': { workspaces: ['*'] },
    '.package-splitter-artifacts.json': {},
    'app/package.json': {},
  });
  expect(members).toEqual(['app']);
});

test("a nested workspace's members follow it, but its patterns cannot lead upwards", () => {
  const members = listMembers({
    'package.json': { workspaces: ['libs/*'] },
    'libs/a/package.json': { workspaces: ['inner', '../../packages/*'] },
    'libs/a/inner/package.json': {},
  });
  expect(members).toEqual(['libs/a', 'libs/a/inner', 'libs/b']);
});

test('workspaces are listed from the nearest outwards', () => {
  const root = createFolder({
    'package.json': { workspaces: ['group'] },
    'group/package.json': { workspaces: ['app'] },
    'group/app/package.json': {},
  });
  const workspaces = readWorkspaces(join(root, 'group/app'), readPackage);
  expect(workspaces.map((workspace) => workspace.root)).toEqual([join(root, 'group'), root]);
});

test('a pnpm-workspace.yaml that is a list is refused', () => {
  expect(() => listMembers({ 'pnpm-workspace.yaml': '- libs/*' })).toThrow(
    /CONFIG_INVALID.*it should hold `name: value` settings/,
  );
});

const LERNA_JSON =
  '{\n  // Lerna allows this\n  "packages": ["libs/*"],\n  "version": "1.0.0"\n}\n';

test.each(Object.entries(ENCODINGS))('lerna.json may be saved with %s', (_name, encode) => {
  expect(listMembers({ 'lerna.json': encode(LERNA_JSON) })).toEqual(['libs/a', 'libs/b']);
});

test('a merge conflict in lerna.json is named', () => {
  expect(() => listMembers({ 'lerna.json': addConflict(LERNA_JSON) })).toThrow(
    'at line 2: it has merge-conflict markers',
  );
});
