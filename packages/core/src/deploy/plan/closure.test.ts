import { expect, test } from 'vitest';
import { createProject, edgesOf, inFolder, packagesOf, planFor } from './project.fixture.ts';

function planApp(packages, dependencies = { a: '^1' }) {
  const project = createProject({ manifest: { dependencies }, packages });
  return planFor(project, Object.keys(dependencies));
}

test('every package that is reached ships once, with the dependent that first needed it', async () => {
  const plan = await planApp({
    'a@1.0.0': { dependencies: { b: '^1', leaf: '^1' } },
    'b@1.0.0': { dependencies: { a: '^1', leaf: '^2' } },
    'leaf@1.0.0': {},
    'leaf@2.0.0': {},
    'unused@1.0.0': {},
  });
  expect(plan.packages.map(({ key, parent }) => [key, parent])).toEqual([
    ['a@1.0.0', undefined],
    ['b@1.0.0', 'a@1.0.0'],
    ['leaf@1.0.0', 'a@1.0.0'],
    ['leaf@2.0.0', 'b@1.0.0'],
  ]);
  expect(edgesOf(plan)).toContain('b@1.0.0 > a@1.0.0');
});

test('optional packages stay in the plan for every platform, and need not be locked', async () => {
  const plan = await planApp({
    'a@1.0.0': { optionalDependencies: { 'for-aix': '^1', absent: '^1' } },
    'for-aix@1.0.0': { platform: { os: ['aix'], cpu: [], libc: [] } },
  });
  expect([packagesOf(plan), plan.warnings]).toEqual([['a@1.0.0', 'for-aix@1.0.0'], []]);
});

test('a required dependency that is not locked is refused', async () => {
  await expect(planApp({ 'a@1.0.0': { dependencies: { leaf: '^1' } } })).rejects.toThrow(
    '[LOCKFILE_OUT_OF_DATE] The lockfile is out of step: it has nothing for leaf@^1, which a@1.0.0 needs.',
  );
});

test('a locked name that would lead out of node_modules is refused', async () => {
  const packages = { 'a@1.0.0': { dependencies: { '../up': 'npm:a@1.0.0' } } };
  await expect(planApp(packages)).rejects.toMatchObject({
    code: 'UNSAFE_PATH',
    file: '/repo/package-lock.json',
  });
});

test('a local package that only another package needs becomes a direct dependency', async () => {
  const plan = await planApp(
    {
      'ui@1.0.0': { ...inFolder('ui'), dependencies: { icons: 'workspace:*' } },
      'icons@1.0.0': inFolder('icons'),
    },
    { ui: 'workspace:*' },
  );
  expect(plan.dependencies[1]).toEqual({
    name: 'icons',
    spec: 'file:vendor/icons-1.0.0.tgz',
    kind: 'prod',
    target: 'icons@1.0.0',
    reasons: [{ type: 'embedded', of: 'ui@1.0.0' }],
  });
});

test('such a package stays optional where nothing requires it', async () => {
  const plan = await planApp(
    {
      'ui@1.0.0': { ...inFolder('ui'), optionalDependencies: { icons: 'workspace:*' } },
      'icons@1.0.0': inFolder('icons'),
    },
    { ui: 'workspace:*' },
  );
  expect(plan.manifest.optionalDependencies).toEqual({ icons: 'file:vendor/icons-1.0.0.tgz' });
});

test("such a package takes another name where the registry's release has its own", async () => {
  const plan = await planApp(
    {
      'ui@1.0.0': { ...inFolder('ui'), dependencies: { icons: 'workspace:*' } },
      'icons@1.0.0': {},
      'icons@2.0.0': inFolder('icons'),
    },
    { ui: 'workspace:*', icons: '^1' },
  );
  expect(plan.manifest.dependencies).toEqual({
    icons: '^1',
    'icons-local': 'file:vendor/icons-2.0.0.tgz',
    ui: 'file:vendor/ui-1.0.0.tgz',
  });
});
