import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesWith, moveAway, tempDir, writeFiles } from '../support/folders.js';
import { managers, useManager, withYaml } from '../support/managers.js';
import { createProject, edgesFrom, requiring, resultOf } from '../support/project.js';
import { createWorkspace, member, patchFor, workspaceRoot } from '../support/workspace.js';

const PNPMFILE = `exports.hooks = { readPackage(manifest) {
  if (manifest.name === 'lib') {
    manifest.dependencies = { ...manifest.dependencies, hooked: '1.0.0' };
    delete manifest.dependencies.unhooked;
  }
  if (manifest.dependencies?.held) manifest.dependencies.held = '1.0.0';
  return manifest;
} };`;

test("pnpm's extensions, overrides and hooks apply to workspace packages", async () => {
  const names = ['extra', 'hooked', 'held', 'forced'];
  const project = await createWorkspace('pnpm12', {
    packages: Object.fromEntries(names.map((name) => [`${name}@1.0.0`, {}])),
    root: {
      extensions: {
        app: { dependencies: { extra: '1.0.0' } },
        'lib@1': { dependencies: { extra: '1.0.0' } },
      },
      overrides: { 'lib>forced': '1.0.0', removed: '-' },
    },
    dependencies: { lib: 'workspace:*', held: '2.0.0', removed: '1.0.0' },
    files: {
      '.pnpmfile.cjs': PNPMFILE,
      'apps/app/src/index.js': requiring('lib', 'held', 'extra'),
      ...member('packages/lib', 'lib@1.0.0', {
        dependencies: { forced: '2.0.0', unhooked: '1.0.0', removed: '1.0.0' },
      }),
      'packages/lib/index.js': `exports.id = 'lib';
          exports.deps = () => Object.entries({
            extra: require('extra'), hooked: require('hooked'), forced: require('forced'),
          });`,
    },
  });
  expect((await project.buildBothWays()).warnings).toEqual([]);
  expect(await project.expectSameEdges()).toHaveLength(6);
});

test("without pnpm's shared lockfile, each package's own gives its versions", async () => {
  const project = await createWorkspace('pnpm12', {
    install: false,
    packages: {
      'leaf@1.0.0': {},
      'same@1.0.0': {},
      'dep@1.0.0': { dependencies: { leaf: '^1', same: '^1' } },
    },
    root: {
      catalog: { dep: '^1' },
      patches: { 'same@1.0.0': 'patches/same.patch' },
      dependencies: { same: '1' },
    },
    dependencies: { dep: 'catalog:', lib: 'workspace:*' },
    files: {
      'patches/same.patch': patchFor('same@1.0.0', 'patched'),
      ...member('packages/lib', 'lib@1.0.0', { dependencies: { dep: 'catalog:' } }),
    },
  });
  project.write(withYaml(project.root, 'pnpm-workspace.yaml', { sharedWorkspaceLockfile: false }));
  await project.install('--filter=lib');
  await project.registry.publish({ 'leaf@1.1.0': {} });
  // A new cache lets pnpm see the new release.
  await useManager('pnpm12')(project.root, [...managers.pnpm12.install, '--filter=app']);

  expect((await project.buildBothWays()).warnings).toEqual([]);
  const edges = await project.sourceEdges();
  expect(edges).toContain('dep@1.0.0 > leaf > leaf@1.0.0');
  expect(edges).toContain('dep@1.0.0 > leaf > leaf@1.1.0');
  for (const dir of [moveAway(project.dist), await project.reinstall()])
    expect(await edgesFrom(dir)).toEqual(edges);
  expect(filesWith(join(project.dist, 'node_modules'), "'same@1.0.0")).toHaveLength(1);
});

/** The project's manager, that of the other workspace, and the one that installs the artifact. */
const PAIRS = [
  ['pnpm12', 'pnpm12', 'pnpm12'],
  ['yarn1', 'yarn1', 'yarn1'],
  ['yarn4', 'yarn4', 'yarn4'],
  ['yarn1', 'pnpm12', 'npm'],
];

test.each(PAIRS)(
  '%s: a link into a workspace of %s takes its versions from there',
  async (manager, otherManager, judge) => {
    const project = await createProject({
      manager,
      install: false,
      packages: {
        'dep@1.0.0': { peerDependencies: { peer: '1' } },
        'peer@1.0.0': {},
      },
      manifest: { dependencies: { dep: '^1', peer: '1', lib: 'link:../other/packages/lib' } },
      files: { 'src/index.js': requiring('dep', 'lib') },
    });
    const other = writeFiles(join(project.root, '../other'), {
      ...workspaceRoot(otherManager),
      ...member('packages/lib', 'lib@1.0.0', { dependencies: { dep: '^1', peer: '1' } }),
    });
    writeFiles(other, managers[otherManager].settings(project.registry, tempDir(), other));
    await useManager(otherManager)(other, managers[otherManager].install);
    await project.registry.publish({ 'dep@1.1.0': {} });
    await useManager(manager)(project.root, managers[manager].install);

    const { warnings } = await project.buildBothWays();
    const isConverted = managers[judge].command !== managers[manager].command;
    expect(warnings).toEqual(isConverted ? [expect.stringContaining('LOCKFILE_CONVERTED')] : []);
    const edges = await project.sourceEdges();
    expect(edges).toContain('app > dep > dep@1.1.0');
    expect(edges).toContain('lib@1.0.0 (local) > dep > dep@1.0.0');
    for (const dir of [moveAway(project.dist), await project.reinstall(project.dist, judge)])
      expect(await edgesFrom(dir)).toEqual(edges);
  },
);

test.each([
  ['pnpm12', 'link:'],
  ['yarn4pnp', 'link:'],
])('%s: a folder that is named with %s needs no manifest', async (manager, protocol) => {
  const project = await createProject({
    manager,
    packages: { 'dep@1.0.0': {} },
    manifest: { dependencies: { dep: '1', '@app/parts': `${protocol}./parts` } },
    files: {
      'src/index.js': `exports.result = require('@app/parts/screw.js');`,
      'parts/screw.js': `module.exports = require('dep').id;`,
    },
  });
  const { warnings } = await (manager === 'yarn4pnp' ? project.build() : project.buildBothWays());
  expect(warnings).toEqual([]);
  for (const dir of [project.dist, await project.reinstall()])
    expect(await resultOf(dir)).toBe('dep@1.0.0');
});
