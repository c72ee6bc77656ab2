import { expect, test } from 'vitest';
import { createWorkspace, member } from '../support/workspace.js';

test.each(['npm', 'yarn1', 'pnpm10', 'bun'])(
  'under %s, a bundle serves its owner, and hides nothing from a package nested beside it',
  async (manager) => {
    const project = await createWorkspace(manager, {
      packages: {
        'leaf@1.1.0': {},
        'leaf@2.0.0': {},
        'mid@1.0.0': { dependencies: { leaf: '^2' } },
        'mid@2.0.0': {},
        'outer@1.0.0': {
          dependencies: { leaf: '^1', mid: '^1' },
          bundleDependencies: ['leaf'],
          files: member('node_modules/leaf', 'leaf@1.0.0'),
        },
      },
      dependencies: { outer: '^1', mid: '^2' },
    });
    await project.buildBothWays();
    expect(await project.expectSameEdges()).toEqual(
      expect.arrayContaining([
        'outer@1.0.0 > leaf > leaf@1.0.0 (local)',
        'mid@1.0.0 > leaf > leaf@2.0.0',
      ]),
    );
  },
);
