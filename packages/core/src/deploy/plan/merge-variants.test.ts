import { expect, test } from 'vitest';
import { createProject, edgesOf, optionalPeer, packagesOf, planFor } from './project.fixture.ts';

/** Plans `a` and `b`, which both depend on `shared`, from a lockfile that binds no peers. */
function planTwoDependents(extrasOfA, extrasOfB, packages) {
  const project = createProject({
    bindsPeers: false,
    manifest: { dependencies: { a: '^1', b: '^1' } },
    packages: {
      'a@1.0.0': { dependencies: { shared: '^1', ...extrasOfA } },
      'b@1.0.0': { dependencies: { shared: '^1', ...extrasOfB } },
      'host@1.0.0': {},
      'host@2.0.0': {},
      ...packages,
    },
  });
  return planFor(project, ['a', 'b']);
}

const needsHost = { peerDependencies: { host: '*' } };
const edgesBelow = (plan) => edgesOf(plan).filter((edge) => !/^[ab]@/.test(edge));

test('dependents that give the same peer share one copy', async () => {
  const plan = await planTwoDependents(
    { host: '^1' },
    { host: '^1' },
    { 'shared@1.0.0': needsHost },
  );
  expect(edgesBelow(plan)).toEqual(['shared@1.0.0 > host@1.0.0']);
});

test('dependents that give different peers get a copy each, down to the peer', async () => {
  const plan = await planTwoDependents(
    { host: '^1' },
    { host: '^2' },
    { 'shared@1.0.0': { dependencies: { plugin: '^1' } }, 'plugin@1.0.0': needsHost },
  );
  expect(edgesBelow(plan)).toEqual([
    'plugin@1.0.0 > host@1.0.0',
    'plugin@1.0.0#2 > host@2.0.0',
    'shared@1.0.0 > plugin@1.0.0',
    'shared@1.0.0#2 > plugin@1.0.0#2',
  ]);
  expect(edgesOf(plan)).toContain('b@1.0.0 > shared@1.0.0#2');
});

test('an optional peer that only one dependent gives makes no second copy', async () => {
  const plan = await planTwoDependents(
    {},
    { host: '^1' },
    { 'shared@1.0.0': optionalPeer('host') },
  );
  expect(edgesOf(plan)).toEqual([
    'a@1.0.0 > shared@1.0.0',
    'b@1.0.0 > host@1.0.0',
    'b@1.0.0 > shared@1.0.0',
    'shared@1.0.0 > host@1.0.0',
  ]);
});

test('copies that depend on each other in a cycle merge too', async () => {
  const plan = await planTwoDependents(
    {},
    { host: '^1' },
    {
      'shared@1.0.0': { dependencies: { plugin: '^1' } },
      'plugin@1.0.0': { dependencies: { shared: '^1' }, ...optionalPeer('host') },
    },
  );
  expect(packagesOf(plan)).toEqual([
    'a@1.0.0',
    'b@1.0.0',
    'host@1.0.0',
    'plugin@1.0.0',
    'shared@1.0.0',
  ]);
});
