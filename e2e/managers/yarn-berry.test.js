import { expect, test } from 'vitest';
import { packageFiles, tarballOf } from '../support/registry.js';
import { createWorkspace, member, patchFor } from '../support/workspace.js';

/** A patch that changes the mark which `patchFor(id, 'first')` left. */
const secondPatchFor = (id) =>
  patchFor(id, 'second').replace(`-exports.id = '${id}'`, `-exports.id = '${id} first'`);

test("yarn4: the artifact has each entry as Yarn's own rules make it", async () => {
  const firstPatch = encodeURIComponent('twice@patch:twice@npm%3A1.0.0#~/first.patch');
  const project = await createWorkspace('yarn4', {
    packages: {
      'twice@1.0.0': {},
      'fork@1.0.0': {},
      'host@1.0.0': {},
      'core@1.0.0': { dependencies: { helper: '^1' } },
      'helper@1.0.0': { peerDependencies: { core: '*', hoisted: '*' } },
      'hoisted@1.0.0': {},
      'plugin@1.0.0-rc.1': { peerDependencies: { host: '*' } },
    },
    root: { extensions: { 'plugin@>=1.0.0': { dependencies: { host: '^1' } } } },
    dependencies: {
      twice: `patch:${firstPatch}#optional!~/second.patch`,
      packed: 'patch:packed@file%3A./packed.tgz#~/packed.patch',
      // Yarn applies its built-in patch for TypeScript to whatever has that name.
      typescript: 'npm:fork@^1',
      plugin: '1.0.0-rc.1',
      lib: 'workspace:*',
      alias: 'npm:core@^1',
      core: '^1',
    },
    files: {
      'apps/rival/package.json': { name: 'rival', dependencies: { hoisted: '^1' } },
      'first.patch': patchFor('twice@1.0.0', 'first'),
      'second.patch': secondPatchFor('twice@1.0.0'),
      'packed.tgz': tarballOf(packageFiles('packed@1.0.0')),
      'packed.patch': patchFor('packed@1.0.0', 'patched'),
      ...member('packages/lib', 'lib@1.0.0', {
        os: ['!aix'],
        dependencies: { fork: '' },
        peerDependencies: { plugin: 'next' },
        dependenciesMeta: { fork: { injected: true } },
      }),
    },
  });
  await project.buildBothWays();
  expect(await project.expectSameEdges()).toEqual(
    expect.arrayContaining([
      'app > twice > twice@1.0.0 second',
      'app > packed > packed@1.0.0 patched',
      'helper@1.0.0 > hoisted > hoisted@1.0.0',
      'plugin@1.0.0-rc.1 > host > host@1.0.0',
    ]),
  );
});
