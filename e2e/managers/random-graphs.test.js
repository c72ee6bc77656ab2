import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { edgesFrom, resultOf } from '../support/project.js';
import { createRandomWorkspace, FEATURES } from '../support/random-workspace.js';
import { createWorkspace, everyManager } from '../support/workspace.js';

/** Set SEEDS to try more graphs, as in `SEEDS=1,2,3,4,5`. */
const seeds = (process.env.SEEDS ?? '1,2').split(',').map(Number);
/** Set FEATURES to narrow a failure down, as in `FEATURES=bundles,tarballs`. */
const features = process.env.FEATURES?.split(',').filter(Boolean) ?? Object.keys(FEATURES);

const judges = [...everyManager.filter((manager) => manager !== 'yarn4pnp'), 'yarn3'];

describe.each(judges)('%s', (manager) => {
  test.each(seeds)(
    'random graph %i keeps every edge, in its own lockfile and in an npm one',
    async (seed) => {
      const setup = createRandomWorkspace(manager, seed, features);
      const project = await createWorkspace(manager, setup);
      // An install that strays from the lockfile would pick up these newer versions.
      const newerIds = Object.keys(setup.packages).map((id) => id.replace('.0.0', '.1.0'));
      await project.registry.publish(Object.fromEntries(newerIds.map((id) => [id, {}])));
      await project.buildBothWays();
      const edges = await project.expectSameEdges();
      await project.build({ packager: 'npm', modules: 'none' }, { out: 'for-npm' });
      const npmInstall = await project.reinstall(join(project.dir, 'for-npm'), 'npm');
      expect(await edgesFrom(npmInstall)).toEqual(edges);

      const bare = project.sibling('apps/bare');
      await bare.build({ modules: 'none' });
      expect(await resultOf(await bare.reinstall())).toBe('bare');
    },
  );
});
