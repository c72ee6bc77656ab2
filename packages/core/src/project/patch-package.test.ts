import { expect, test } from 'vitest';
import { createPatchFinder } from './patch-package.ts';
import { createProject, EMPTY_LOCKFILES } from './project.fixture.ts';

const RUNS_PATCH_PACKAGE = { 'package.json': { scripts: { postinstall: 'patch-package' } } };

test.each([
  ['a+1.0.0.patch', 'a', '1.0.0'],
  ['@scope+a+1.0.0.patch', '@scope/a', '1.0.0'],
  ['a+1.0.0-beta.1.patch', 'a', '1.0.0-beta.1'],
  ['a+1.0.0+001+label.patch', 'a', '1.0.0'],
  ['parent++@scope+a+1.0.0.patch', '@scope/a', '1.0.0'],
])('%s is a patch of %s at %s only', async (fileName, name, version) => {
  const project = await createProject({ ...RUNS_PATCH_PACKAGE, [`patches/${fileName}`]: '' });
  const findPatches = createPatchFinder(project);
  expect(findPatches({ name, version })).toEqual([`patches/${fileName}`]);
  expect(findPatches({ name, version: '9.0.0' })).toEqual([]);
});

test('patches come in sequence, without those for development', async () => {
  const project = await createProject({
    ...RUNS_PATCH_PACKAGE,
    'patches/a+1.0.0+002.patch': '',
    'patches/a+1.0.0+001.patch': '',
    'patches/a+1.0.0+003.dev.patch': '',
    'patches/README.md': '',
  });
  expect(createPatchFinder(project)({ name: 'a', version: '1.0.0' })).toEqual([
    'patches/a+1.0.0+001.patch',
    'patches/a+1.0.0+002.patch',
  ]);
});

test.each([
  ['tsc', []],
  ['patch-package', ['patches/a+1.0.0.patch']],
  ['patch-package --patch-dir fixes', ['fixes/a+1.0.0.patch']],
  ['patch-package --patch-dir="fixes"', ['fixes/a+1.0.0.patch']],
])('the script `%s` applies %j', async (postinstall, patches) => {
  const project = await createProject({
    'package.json': { scripts: { postinstall } },
    'patches/a+1.0.0.patch': '',
    'fixes/a+1.0.0.patch': '',
  });
  expect(createPatchFinder(project)({ name: 'a', version: '1.0.0' })).toEqual(patches);
});

test('a patch follows the version installed at the top, unless it names a parent', async () => {
  const project = await createProject({
    ...RUNS_PATCH_PACKAGE,
    'node_modules/a/package.json': { version: '1.1.0' },
    'patches/a+1.0.0.patch': '',
    'patches/parent++a+1.0.0.patch': '',
  });
  const findPatches = createPatchFinder(project);
  expect(findPatches({ name: 'a', version: '1.1.0' })).toEqual(['patches/a+1.0.0.patch']);
  expect(findPatches({ name: 'a', version: '1.0.0' })).toEqual(['patches/parent++a+1.0.0.patch']);
});

test.each([
  ['pnpm', []],
  ['npm', ['a.patch']],
])("an install by %s leaves %j of pnpm's patches to apply", async (packager, patches) => {
  const project = await createProject({ 'pnpm-lock.yaml': EMPTY_LOCKFILES.pnpm }, { packager });
  const pkg = { name: 'a', version: '1.0.0', patches: ['a.patch'] };
  expect(createPatchFinder(project)(pkg)).toEqual(patches);
});
