import { expect, test } from 'vitest';
import { createWorkspace } from '../support/workspace.js';

const packages = {
  'host@1.0.0': {},
  'host@2.0.0': {},
  'plugin@1.0.0': { peerDependencies: { host: '*' } },
  'user@1.0.0': { dependencies: { plugin: '1', host: '1' } },
};

test.each(['bun', 'yarn1'])(
  "%s: a hoisted package loads the peer beside it, and not the app's",
  async (manager) => {
    const project = await createWorkspace(manager, {
      bundler: 'rollup',
      install: false,
      packages,
      root: { devDependencies: { plugin: '1', host: '1' } },
      dependencies: { plugin: '1', host: '2' },
    });
    await project.install(...(manager === 'bun' ? ['--linker=hoisted'] : []));
    await project.buildBothWays();
    expect(await project.expectSameEdges()).toContain('plugin@1.0.0 > host > host@1.0.0');
  },
);

test("bun: an isolated package loads each dependent's peer, also after an install", async () => {
  const project = await createWorkspace('bun', {
    bundler: 'rollup',
    packages,
    dependencies: { plugin: '1', host: '2', user: '1' },
  });
  await project.build();
  const edges = await project.expectSameEdges();
  expect(edges.filter((edge) => edge.startsWith('plugin'))).toHaveLength(2);
});
