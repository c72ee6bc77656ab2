import { describe, expect, test } from 'vitest';
import { planClosure } from './closure.ts';
import {
  createProject,
  edgesOf,
  inFolder,
  optionalPeer,
  packagesOf,
  planFor,
} from './project.fixture.ts';

const needsHost = { peerDependencies: { host: '*' } };

describe.each([true, false])('where the lockfile binds peers: %s', (bindsPeers) => {
  function planPlugin(sections, pluginFields, packages = { 'host@1.0.0': {} }, options = {}) {
    const project = createProject({
      bindsPeers,
      manifest: { ...sections, dependencies: { plugin: '^1', ...sections.dependencies } },
      packages: { 'plugin@1.0.0': pluginFields, ...packages },
    });
    return planFor(project, ['plugin'], options);
  }

  test('a required peer becomes a direct dependency, even from devDependencies', async () => {
    const plan = await planPlugin({ devDependencies: { host: '^1' } }, needsHost);
    expect(plan.manifest.dependencies).toEqual({ host: '^1', plugin: '^1' });
    expect(plan.dependencies[1].reasons).toEqual([{ type: 'peer', of: 'plugin@1.0.0' }]);
    expect(edgesOf(plan)).toEqual(['plugin@1.0.0 > host@1.0.0']);
  });

  test('a required peer that nobody declares takes the version that is installed', async () => {
    const plan = await planPlugin({}, needsHost, { 'host@1.0.0': { hoisted: true } });
    expect(edgesOf(plan)).toEqual(['plugin@1.0.0 > host@1.0.0']);
  });

  test('a required peer that the project lacks is one warning, unless it is excluded', async () => {
    // The peer `logger` joins the direct dependencies, so that the lockfile is walked twice.
    const plugin = { peerDependencies: { host: '^3', logger: '*' } };
    const planWith = (options) =>
      planPlugin({ dependencies: { logger: '^1' } }, plugin, { 'logger@1.0.0': {} }, options);
    expect((await planWith({})).warnings).toEqual([
      {
        code: 'UNMET_PEER',
        subject: 'host',
        message: expect.stringContaining('plugin@1.0.0 needs the peer host@^3'),
      },
    ]);
    expect((await planWith({ includeModules: { forceExclude: ['host'] } })).warnings).toEqual([]);
  });

  test.each([
    ['dependencies', ['host@1.0.0', 'plugin@1.0.0']],
    ['optionalDependencies', ['host@1.0.0', 'plugin@1.0.0']],
    ['devDependencies', ['plugin@1.0.0']],
  ])('an optional peer from %s gives %j', async (section, labels) => {
    const plan = await planPlugin({ [section]: { host: '^1' } }, optionalPeer('host'));
    expect([packagesOf(plan), plan.warnings]).toEqual([labels, []]);
  });

  test('a peer with a default takes that only if the dependent declares none', async () => {
    const peer = { name: 'host', spec: '*', kind: 'peer', hasDefault: true };
    const packages = { 'host@1.0.0': {}, 'host@2.0.0': {} };
    const alone = await planPlugin({}, { edges: [{ ...peer, target: 'host@2.0.0' }] }, packages);
    expect(alone.manifest.dependencies).toEqual({ plugin: '^1' });
    expect(alone.packages[0].edges).toEqual([
      { name: 'host', spec: '*', kind: 'prod', target: 'host@2.0.0' },
    ]);

    const plugin = { edges: [{ ...peer, target: bindsPeers ? 'host@1.0.0' : 'host@2.0.0' }] };
    const provided = await planPlugin({ dependencies: { host: '^1' } }, plugin, packages);
    expect(provided.manifest.dependencies).toEqual({ host: '^1', plugin: '^1' });
    expect(edgesOf(provided)).toEqual(['plugin@1.0.0 > host@1.0.0']);
  });
});

test.each([needsHost, optionalPeer('host')])(
  "a peer keeps the lockfile's binding, although its dependent has another (%#)",
  async (plugin) => {
    const project = createProject({
      manifest: { dependencies: { plugin: '^1', host: '^1' } },
      packages: { 'plugin@1.0.0': plugin, 'host@1.0.0': {}, 'host@2.0.0': {} },
    });
    const plan = await planFor(project, ['plugin', 'host']);
    expect(edgesOf(plan)).toEqual(['plugin@1.0.0 > host@2.0.0']);
  },
);

test('an optional peer that ships for another package keeps its binding', async () => {
  const project = createProject({
    manifest: { dependencies: { plugin: '^1', server: '^1' } },
    packages: {
      'plugin@1.0.0': optionalPeer('host'),
      'server@1.0.0': { dependencies: { host: '^1' } },
      'host@1.0.0': {},
    },
  });
  expect(edgesOf(await planFor(project, ['plugin']))).toEqual([]);
  expect(edgesOf(await planFor(project, ['plugin', 'server']))).toEqual([
    'plugin@1.0.0 > host@1.0.0',
    'server@1.0.0 > host@1.0.0',
  ]);
});

test("a workspace library's peer is the app's version, also for the packages below it", async () => {
  const lockedToOld = { ...needsHost, resolved: { host: 'host@1.0.0' } };
  const project = createProject({
    manifest: { dependencies: { ui: 'workspace:*', host: '^2' } },
    packages: {
      'ui@1.0.0': { ...inFolder('ui'), ...lockedToOld, dependencies: { plugin: '^1' } },
      'plugin@1.0.0': lockedToOld,
      'host@1.0.0': {},
      'host@2.0.0': {},
    },
  });
  expect(edgesOf(await planFor(project, ['ui']))).toEqual([
    'plugin@1.0.0 > host@2.0.0',
    'ui@1.0.0 > host@2.0.0',
    'ui@1.0.0 > plugin@1.0.0',
  ]);
});

test('a peer that is further up the chain of dependents needs no direct dependency', async () => {
  const project = createProject({
    bindsPeers: false,
    manifest: { dependencies: { server: '^1' } },
    packages: {
      'server@1.0.0': { dependencies: { shim: '^1' } },
      'shim@1.0.0': { dependencies: { plugin: '^1' } },
      'plugin@1.0.0': { peerDependencies: { shim: '*' } },
    },
  });
  const plan = await planFor(project, ['server']);
  expect(edgesOf(plan)).toContain('plugin@1.0.0 > shim@1.0.0');
  expect([plan.manifest.dependencies, plan.warnings]).toEqual([{ server: '^1' }, []]);
});

test("a peer keeps a binding that differs from a workspace library's", async () => {
  const project = createProject({
    manifest: { dependencies: { ui: 'workspace:*', plugin: '^1', host: '^2' } },
    packages: {
      'ui@1.0.0': { ...inFolder('ui'), ...needsHost },
      'plugin@1.0.0': { ...needsHost, resolved: { host: 'host@1.0.0' } },
      'host@1.0.0': {},
      'host@2.0.0': {},
    },
  });
  expect(edgesOf(await planFor(project, ['ui', 'plugin']))).toEqual([
    'plugin@1.0.0 > host@1.0.0',
    'ui@1.0.0 > host@2.0.0',
  ]);
});

test('an external gets the peer that the bundled library which imports it has', () => {
  const project = createProject({
    bindsPeers: false,
    packages: {
      'library@1.0.0': { dependencies: { plugin: '^1', host: '^1' } },
      'plugin@1.0.0': needsHost,
      'host@1.0.0': {},
      'host@2.0.0': {},
    },
  });
  const importer = '../node_modules/library/index.js';
  const reasons = [{ type: 'import', request: 'plugin', importer }];
  const root = { name: 'plugin', spec: '^1', kind: 'prod', target: 'plugin@1.0.0', reasons };
  const { packages } = planClosure(project, [root], () => false, []);
  expect([...packages.keys()]).toEqual(['plugin@1.0.0', 'host@1.0.0']);
});
