import { expect, test } from 'vitest';
import { resolveSettings } from '../../options/settings.ts';
import { canJoin, joinPlans } from './join-plans.ts';
import { createProject, packagesOf, planFor } from './project.fixture.ts';

const project = createProject({
  manifest: { name: 'app', version: '1.0.0' },
  packages: { 'a@1.0.0': { dependencies: { leaf: '^1' } }, 'leaf@1.0.0': {}, 'leaf@2.0.0': {} },
});
const planWith = (manifest) =>
  planFor(project, [], { manifest, packagerOptions: { noFrozenLockfile: true } });

test.each([
  [{ leaf: '^1' }, { leaf: '1.0.0' }, true],
  [{ leaf: '^1' }, { leaf: '^2' }, false],
  [{ a: '^1' }, { leaf: '^2' }, true],
  [{ unlocked: '^1' }, { unlocked: '^1' }, true],
  [{ unlocked: '^1' }, { unlocked: '^2' }, false],
])('%j and %j can share an install: %s', async (first, second, expected) => {
  const plans = [await planWith({ dependencies: first }), await planWith({ dependencies: second })];
  expect(canJoin(...plans)).toBe(expected);
});

test('the joined plan has the packages of all, and requires what any one requires', async () => {
  const plans = [
    await planWith({ dependencies: { a: '^1' }, optionalDependencies: { leaf: '^2' } }),
    await planWith({ dependencies: { leaf: '^2' }, scripts: { postinstall: 'exit 1' } }),
  ];
  const plan = joinPlans(project, plans, resolveSettings());
  expect(plan.manifest).toEqual({
    name: 'app',
    version: '1.0.0',
    private: true,
    dependencies: { a: '^1', leaf: '^2' },
  });
  expect(packagesOf(plan)).toEqual(['a@1.0.0', 'leaf@1.0.0', 'leaf@2.0.0']);
});
