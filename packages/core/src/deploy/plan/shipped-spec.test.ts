import { expect, test } from 'vitest';
import { createProject, inFolder, planFor } from './project.fixture.ts';

const packages = {
  'dep@1.2.0': {},
  'other@2.0.0': {},
  'dep@fork': { version: '1.0.0', origin: { type: 'git', url: 'git+file:///fork#abc' } },
  'dep@local': { name: '@s/dep', version: '1.0.0+b', ...inFolder('dep') },
};

async function shippedSpec(spec, lockedKey, fields = {}) {
  const project = createProject({ manifest: { dependencies: { dep: spec } }, packages, ...fields });
  project.lockfile.dependency = () => lockedKey;
  return (await planFor(project, ['dep'])).manifest.dependencies.dep;
}

test.each([
  ['^1', 'dep@1.2.0', '^1'],
  ['npm:^1', 'dep@1.2.0', '^1'],
  ['latest', 'dep@1.2.0', '1.2.0'],
  ['', 'dep@1.2.0', '1.2.0'],
  ['^3', 'dep@1.2.0', '1.2.0'],
  ['npm:other@^2', 'other@2.0.0', 'npm:other@^2'],
  ['^1', 'other@2.0.0', 'npm:other@2.0.0'],
  ['user/dep#main', 'dep@fork', 'user/dep#main'],
  ['^1', 'dep@fork', 'git+file:///fork#abc'],
  ['workspace:*', 'dep@local', 'file:vendor/s-dep-1.0.0-b.tgz'],
])('%j, locked to %s, ships as %s', async (spec, lockedKey, expected) => {
  expect(await shippedSpec(spec, lockedKey)).toBe(expected);
});

test('a range is pinned where no lockfile ships', async () => {
  expect(await shippedSpec('^1', 'dep@1.2.0', { lockfilePath: undefined })).toBe('1.2.0');
});

test('two local packages of one name and version get different tarballs', async () => {
  const twin = { name: 'twin', version: '1.0.0' };
  const project = createProject({
    manifest: { dependencies: { a: 'file:a', b: 'file:b' } },
    packages: { a: { ...twin, ...inFolder('a') }, b: { ...twin, ...inFolder('b') } },
  });
  project.lockfile.dependency = (_importer, name) => name;
  const { a, b } = (await planFor(project, ['a', 'b'])).manifest.dependencies;
  expect(a).toMatch(/^file:vendor\/twin-1\.0\.0-\w{8}\.tgz$/);
  expect(a).not.toBe(b);
});
