import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { edgesFrom } from '../support/project.js';
import { createWorkspace, everyManager } from '../support/workspace.js';

/** Set SEEDS to try more, such as `SEEDS=1,2,3,4,5`. */
const seeds = (process.env.SEEDS ?? '1,2').split(',').map(Number);

/**
 * Packages in two majors each, with conflicts, cycles, aliases and optionals, and an app and a
 * rival that shapes the hoisting. Whoever depends on a plugin also provides its peer, since
 * managers differ on any other.
 */
function randomProject(seed) {
  let state = seed * 7919;
  const pick = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
  const names = [...'abcdefgh'].map((letter) => `lib-${letter}`);
  function sections(self, odds) {
    const fields = { dependencies: {}, optionalDependencies: {} };
    for (const [index, name] of names.entries()) {
      // Only first majors point backwards, or a cycle could nest without end.
      const backwards = index <= names.indexOf(self?.name);
      if (name === self?.name || pick(odds) !== 0 || (backwards && self.major === 2)) continue;
      const range = backwards ? '^1.0.0' : `^${1 + pick(2)}.0.0`;
      const kind = pick(6);
      if (kind === 0) fields.dependencies[`alias-${name}-${range[1]}`] = `npm:${name}@${range}`;
      else fields[kind === 1 && self ? 'optionalDependencies' : 'dependencies'][name] = range;
    }
    if (pick(3) === 0) {
      const major = 1 + pick(2);
      Object.assign(fields.dependencies, { plugin: `^${major}.0.0`, host: `^${major}.0.0` });
    }
    if (self && pick(5) === 0) fields.optionalDependencies['for-aix'] = '^1.0.0';
    return fields;
  }
  const packages = { 'for-aix@1.0.0': { os: ['aix'] } };
  for (const major of [1, 2]) {
    packages[`host@${major}.0.0`] = {};
    packages[`plugin@${major}.0.0`] = { peerDependencies: { host: `^${major}.0.0` } };
    for (const name of names) packages[`${name}@${major}.0.0`] = sections({ name, major }, 4);
  }
  return {
    packages,
    dependencies: { 'lib-a': '^2.0.0', ...sections(undefined, 3).dependencies },
    files: {
      'apps/a-rival/package.json': { name: 'a-rival', version: '1.0.0', ...sections(undefined, 2) },
    },
  };
}

describe.each(everyManager.filter((manager) => manager !== 'yarn4pnp'))('%s', (manager) => {
  test.each(seeds)(
    'random graph %i keeps every edge, in its own lockfile and in an npm one',
    async (seed) => {
      const setup = randomProject(seed);
      const project = await createWorkspace(manager, setup);
      await project.registry.publish(
        Object.fromEntries(
          Object.keys(setup.packages).map((id) => [id.replace('.0.0', '.1.0'), {}]),
        ),
      );
      await project.buildBothWays();
      const edges = await project.expectSameEdges();
      await project.build({ packager: 'npm', modules: 'none' }, { out: 'for-npm' });
      expect(await edgesFrom(await project.reinstall(join(project.dir, 'for-npm'), 'npm'))).toEqual(
        edges,
      );
    },
  );
});
