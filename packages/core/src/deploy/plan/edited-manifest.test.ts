import { expect, test } from 'vitest';
import { createProject, packagesOf, planFor } from './project.fixture.ts';

const project = createProject({
  bindsPeers: false,
  manifest: { dependencies: { plugin: '^1', host: '~1.0' }, optionalDependencies: { extra: '^1' } },
  packages: {
    'plugin@1.0.0': { peerDependencies: { host: '*' } },
    'host@1.0.0': {},
    'host@1.5.0': {},
    'extra@1.0.0': {},
    'added@1.0.0': { dependencies: { leaf: '^1' } },
    'leaf@1.0.0': {},
  },
});

test('an added dependency ships, with what it needs', async () => {
  const plan = await planFor(project, [], { manifest: { dependencies: { added: '^1' } } });
  expect(packagesOf(plan)).toEqual(['added@1.0.0', 'leaf@1.0.0']);
  expect(plan.dependencies).toMatchObject([{ name: 'added', reasons: [{ type: 'manifest' }] }]);
});

test('an added dependency has to be locked', async () => {
  await expect(
    planFor(project, [], { manifest: { dependencies: { added: '^2' } } }),
  ).rejects.toThrow('[UNDECLARED_DEPENDENCY] The generated manifest names added@^2');
});

test('an added peer is only a field of the manifest', async () => {
  const plan = await planFor(project, [], { manifest: { peerDependencies: { absent: '^1' } } });
  expect([plan.manifest.peerDependencies, plan.packages]).toEqual([{ absent: '^1' }, []]);
});

test('a removed dependency stays out, although a shipped package has it as a peer', async () => {
  const manifest = (generated) => ({ ...generated, dependencies: { plugin: '^1' } });
  const plan = await planFor(project, ['plugin'], { manifest });
  expect(plan.manifest.dependencies).toEqual({ plugin: '^1' });
  expect([packagesOf(plan), plan.warnings]).toEqual([['plugin@1.0.0'], []]);
});

test('a section that the edit empties is dropped', async () => {
  const manifest = (generated) => ({ ...generated, optionalDependencies: {} });
  const plan = await planFor(project, ['extra'], { manifest });
  expect(plan.manifest).not.toHaveProperty('optionalDependencies');
});

test.each([
  ['^1', 'host@1.0.0', 'import'],
  ['^1.5', 'host@1.5.0', 'manifest'],
])('a range changed to %s ships %s, for the reason %s', async (spec, target, type) => {
  const plan = await planFor(project, ['host'], { manifest: { dependencies: { host: spec } } });
  expect(plan.dependencies).toMatchObject([{ spec, target, reasons: [{ type }] }]);
});

test('a manifest function is told of the artifact, and the plan hook has the last word', async () => {
  const manifest = async (generated, { name, entries }) => ({
    ...generated,
    description: `${name}: ${entries}`,
    dependencies: { added: '^1' },
  });
  const replaceDependencies = (plan) => {
    plan.manifest.dependencies = { leaf: '^1' };
  };
  const plugins = [{ apply: (hooks) => hooks.plan.tap('test', replaceDependencies) }];
  const plan = await planFor(project, [], { manifest, plugins });
  expect(plan.manifest.description).toBe('app: index');
  expect(packagesOf(plan)).toEqual(['leaf@1.0.0']);
});

test.each([[undefined], [[]], [{ dependencies: { dep: 1 } }]])(
  'a manifest function that returns %j is refused',
  async (result) => {
    await expect(planFor(project, [], { manifest: () => result })).rejects.toMatchObject({
      code: 'INVALID_OPTIONS',
    });
  },
);
