import { expect, test } from 'vitest';
import { createProject, packagesOf, planFor } from './project.fixture.ts';

const project = createProject({
  manifest: {
    dependencies: { dep: '^1' },
    optionalDependencies: { 'not-locked': '^1' },
    peerDependencies: { host: '^1' },
    devDependencies: { tool: '^1' },
  },
  packages: {
    'dep@1.0.0': {},
    'dep@2.0.0': { hoisted: true },
    'tool@1.0.0': {},
    'leaf@1.0.0': { hoisted: true },
    'leaf@2.0.0': {},
    'leaf@2.1.0': {},
  },
});

test.each([
  ['dep', 'the declared version', { dep: '^1' }, 'dep@1.0.0'],
  ['dep@^2', 'another version than the declared one', { dep: '^2' }, 'dep@2.0.0'],
  ['tool', 'a devDependency', { tool: '^1' }, 'tool@1.0.0'],
  ['leaf', 'the hoisted version, pinned', { leaf: '1.0.0' }, 'leaf@1.0.0'],
  ['leaf@^2', 'the highest version in range', { leaf: '^2' }, 'leaf@2.1.0'],
])('forceInclude of %s takes %s', async (descriptor, _what, dependencies, label) => {
  const plan = await planFor(project, [], { includeModules: { forceInclude: [descriptor] } });
  expect(plan.manifest.dependencies).toEqual(dependencies);
  expect(packagesOf(plan)).toEqual([label]);
});

test('forceInclude gives the version for an import that is not declared', async () => {
  const plan = await planFor(project, ['leaf'], { includeModules: { forceInclude: ['leaf@^2'] } });
  expect(packagesOf(plan)).toEqual(['leaf@2.1.0']);
});

test('forceInclude of a range that is not locked is refused', async () => {
  const includeModules = { forceInclude: ['leaf@^3'] };
  await expect(planFor(project, [], { includeModules })).rejects.toThrow(
    '[UNDECLARED_DEPENDENCY] forceInclude names leaf@^3, but the project has no such package locked.',
  );
});

test('noFrozenLockfile leaves such a range to the package manager, but not a bare name', async () => {
  const planWith = (descriptor) =>
    planFor(project, [], {
      includeModules: { forceInclude: [descriptor] },
      packagerOptions: { noFrozenLockfile: true },
    });
  const plan = await planWith('late@^3');
  expect([plan.manifest.dependencies, plan.packages]).toEqual([{ late: '^3' }, []]);
  await expect(planWith('late')).rejects.toMatchObject({ code: 'UNDECLARED_DEPENDENCY' });
});

test('forceExclude wins over forceInclude', async () => {
  const includeModules = { forceInclude: ['leaf@^2', 'tool'], forceExclude: ['le*'] };
  expect(packagesOf(await planFor(project, [], { includeModules }))).toEqual(['tool@1.0.0']);
});

test('production: false ships the devDependencies, as devDependencies', async () => {
  const { manifest } = await planFor(project, [], { packagerOptions: { production: false } });
  expect([manifest.dependencies, manifest.devDependencies]).toEqual([{}, { tool: '^1' }]);
});

test('declared dependencies ship unimported, except optional ones and peers that are not locked', async () => {
  const plan = await planFor(project, [], {}, { declared: ['dep', 'not-locked', 'host'] });
  expect(plan.dependencies).toMatchObject([{ name: 'dep', reasons: [{ type: 'dependency' }] }]);
});

test('a declared dependency that is imported has only the import as its reason', async () => {
  const plan = await planFor(project, ['dep'], {}, { declared: ['dep'] });
  expect(plan.dependencies).toMatchObject([{ reasons: [{ type: 'import' }] }]);
});
