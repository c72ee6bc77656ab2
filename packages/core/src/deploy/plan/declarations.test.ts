import { expect, test } from 'vitest';
import { createProject, planFor } from './project.fixture.ts';

const manifest = { dependencies: { dep: '^1' } };
const packages = { 'dep@2.0.0': {} };

test('a dependency that is not locked is refused, even if nothing imports it', async () => {
  await expect(planFor(createProject({ manifest, packages }))).rejects.toMatchObject({
    code: 'LOCKFILE_OUT_OF_DATE',
    file: '/repo/package-lock.json',
    hint: "Run your package manager's install in /repo, and commit the lockfile.",
  });
});

test('noFrozenLockfile accepts such a lockfile', async () => {
  const options = { packagerOptions: { noFrozenLockfile: true } };
  const plan = await planFor(createProject({ manifest, packages }), [], options);
  expect(plan.dependencies).toEqual([]);
});

test('a dependency that devDependencies lock at another range gets the real fix', async () => {
  const project = createProject({
    manifest: { ...manifest, devDependencies: { dep: '^2' } },
    packages,
  });
  await expect(planFor(project)).rejects.toMatchObject({
    message: expect.stringContaining('"dep" is ^1 in dependencies and ^2 in devDependencies'),
    hint: 'Remove it from devDependencies, and install again.',
  });
});

test('with no lockfile, a missing package is reported as not installed', async () => {
  const project = createProject({ manifest, lockfilePath: undefined });
  await expect(planFor(project, ['dep'])).rejects.toMatchObject({
    code: 'NOT_INSTALLED',
    file: '/repo/package.json',
  });
});
