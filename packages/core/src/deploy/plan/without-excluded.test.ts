import { expect, test } from 'vitest';
import { graphOf } from '../../model/plan.ts';
import { resolveSettings } from '../../options/settings.ts';
import { createProject, planFor } from './project.fixture.ts';
import { withoutExcluded } from './without-excluded.ts';

async function keysLeft(packages, forceExclude) {
  const project = createProject({ manifest: { dependencies: { client: '^1' } }, packages });
  const options = { includeModules: { forceExclude } };
  const plan = await planFor(project, ['client'], options);
  return [...withoutExcluded(graphOf(plan), resolveSettings(options)).packages.keys()];
}

test('an excluded package goes at any depth, with what only it needs', async () => {
  const packages = {
    'client@1.0.0': { dependencies: { '@cloud/sdk': '^1', shared: '^1' } },
    '@cloud/sdk@1.0.0': { dependencies: { 'only-sdk': '^1', shared: '^1' } },
    'only-sdk@1.0.0': {},
    'shared@1.0.0': {},
  };
  expect(await keysLeft(packages, ['@cloud/*'])).toEqual(['client@1.0.0', 'shared@1.0.0']);
});

test.each(['alias', 'sdk'])('an aliased package is excluded by the name %s', async (name) => {
  const packages = { 'client@1.0.0': { dependencies: { alias: 'npm:sdk@^1' } }, 'sdk@1.0.0': {} };
  expect(await keysLeft(packages, [name])).toEqual(['client@1.0.0']);
});

test('a dependency that only the package manager wants does not ship', async () => {
  const edge = {
    name: 'node-gyp',
    spec: '*',
    kind: 'prod',
    target: 'node-gyp@1.0.0',
    implied: true,
  };
  const packages = { 'client@1.0.0': { edges: [edge] }, 'node-gyp@1.0.0': {} };
  expect(await keysLeft(packages, [])).toEqual(['client@1.0.0']);
});
