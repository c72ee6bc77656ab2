import { expect, test } from 'vitest';
import { graphOf } from '../../model/plan.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { createProject, planFor } from '../plan/project.fixture.ts';
import { locatePackages } from './locate.ts';

const platform = { os: 'linux', cpu: 'x64', libc: 'glibc' };
const limitedTo = (os) => ({ platform: { os: [os], cpu: [], libc: [] } });

/**
 * Looks for `dep` and the other locked `packages` in a flat tree. `installed` has the further
 * manifest fields of each installed package, by `name@version`. A package's folder is its name.
 */
async function locate(sectionsOfDep, packages, installed) {
  const project = createProject({
    manifest: { dependencies: { dep: '^1' } },
    packages: { 'dep@1.0.0': sectionsOfDep, ...packages },
  });
  const manifests = new Map(
    Object.entries({ 'dep@1.0.0': {}, ...installed }).map(([label, fields]) => {
      const { name, spec: version } = splitDescriptor(label);
      return [name, { name, version, ...fields }];
    }),
  );
  const find = (name) => (manifests.has(name) ? name : undefined);
  const tree = {
    resolveRoot: find,
    resolve: (_from, name) => find(name),
    readManifest: (dir) => manifests.get(dir),
  };
  const plan = await planFor(project, ['dep']);
  const { graph, faults, absent } = locatePackages(graphOf(plan), tree, platform);
  return { shipped: [...graph.packages.keys()], faults, absent };
}

const requires = (name) => ({ dependencies: { [name]: '^1' } });
const mayUse = (name) => ({ optionalDependencies: { [name]: '^1' } });
const onlyDep = { shipped: ['dep@1.0.0'], faults: [], absent: [] };

test('a tree that matches the plan has no faults, whatever else it holds', async () => {
  const installed = { 'leaf@v1.0.0': {}, 'extraneous@1.0.0': {} };
  expect(await locate(requires('leaf'), { 'leaf@1.0.0': {} }, installed)).toEqual({
    ...onlyDep,
    shipped: ['dep@1.0.0', 'leaf@1.0.0'],
  });
});

test.each([
  ['nothing', {}],
  ['leaf@1.0.1', { 'leaf@1.0.1': {} }],
  ['impostor@1.0.0', { 'leaf@1.0.0': { name: 'impostor' } }],
])('finding %s for a required package is a fault', async (finding, installed) => {
  const { faults } = await locate(requires('leaf'), { 'leaf@1.0.0': {} }, installed);
  expect(faults).toEqual([`dep@1.0.0 needs leaf@1.0.0 as "leaf", but finds ${finding}`]);
});

test('a required package for another platform is a fault', async () => {
  const { faults } = await locate(requires('leaf'), { 'leaf@1.0.0': limitedTo('aix') }, {});
  expect(faults).toEqual(['dep@1.0.0 needs leaf@1.0.0, which is not made for linux-x64-glibc']);
});

test('a missing optional package is absent, or a fault if it is made for the platform', async () => {
  expect(await locate(mayUse('leaf'), { 'leaf@1.0.0': {} }, {})).toEqual({
    ...onlyDep,
    absent: ['leaf@1.0.0'],
  });
  const { faults } = await locate(mayUse('leaf'), { 'leaf@1.0.0': limitedTo('linux') }, {});
  expect(faults).toEqual(['dep@1.0.0 needs leaf@1.0.0 as "leaf", but finds nothing']);
});

test.each([
  ['the lockfile', 'leaf', limitedTo('aix'), {}],
  ['its installed manifest', 'leaf', limitedTo('linux'), { 'leaf@1.0.0': { libc: ['musl'] } }],
  ['the C library in its name', 'leaf-linux-x64-musl', limitedTo('linux'), {}],
  ['its name, for want of all else', 'leaf-darwin-x64', { peersUnknown: true }, {}],
])(
  'an optional package is left out where %s rules it out',
  async (_by, name, fields, installed) => {
    expect(await locate(mayUse(name), { [`${name}@1.0.0`]: fields }, installed)).toEqual(onlyDep);
  },
);

test("where only the name tells, the platform's own optional package has to be there", async () => {
  const packages = { 'leaf-linux-x64@1.0.0': { peersUnknown: true } };
  const { faults } = await locate(mayUse('leaf-linux-x64'), packages, {});
  expect(faults).toHaveLength(1);
});

test.each([
  ['1.0.0', ['host']],
  ['1.2.0', []],
])('a bundled copy at %s stands in for the locked one, and leaves %j', async (version, names) => {
  const project = createProject({
    manifest: requires('dep'),
    packages: { 'dep@1.0.0': requires('inner'), 'inner@1.0.0': requires('host'), 'host@1.0.0': {} },
  });
  const manifests = {
    dep: { name: 'dep', bundledDependencies: ['inner'] },
    'dep/inner': { name: 'inner', version },
    host: { name: 'host' },
  };
  const find = (name) => (name === 'inner' ? 'dep/inner' : name);
  const tree = {
    resolveRoot: find,
    resolve: (_from, name) => find(name),
    readManifest: (dir) => manifests[dir],
  };
  const plan = await planFor(project, ['dep']);
  const { graph, faults } = locatePackages(graphOf(plan), tree, platform);
  expect(faults).toEqual([]);
  expect(graph.packages.get('dep@1.0.0').edges.map(({ name }) => name)).toEqual(names);
});
