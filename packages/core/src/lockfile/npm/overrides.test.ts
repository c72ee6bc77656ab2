import { expect, test } from 'vitest';
import { createProject, planFor } from '../../deploy/plan/project.fixture.ts';
import { graphOf } from '../../model/plan.ts';
import { renderNpmInstallFiles } from './write.ts';

/** The overrides that ship where the app needs `a` and `b`, which load `leaf` 2 and 3. */
async function carry(overrides) {
  const needsLeaf = (version) => ({
    dependencies: { leaf: '^1' },
    resolved: { leaf: `leaf@${version}` },
  });
  const project = createProject({
    manifest: { name: 'app', dependencies: { a: '^1.0.0', b: '^1.0.0' } },
    packages: {
      'a@1.0.0': needsLeaf('2.0.0'),
      'b@1.0.0': needsLeaf('3.0.0'),
      'leaf@2.0.0': {},
      'leaf@3.0.0': {},
    },
  });
  const plan = await planFor(project, ['a', 'b']);
  const graph = { ...graphOf(plan), manifest: plan.manifest, embedded: new Map() };
  return renderNpmInstallFiles(graph, {
    fileName: 'package-lock.json',
    version: 3,
    rootManifest: { overrides },
    entryOf: ({ version }) => ({ version }),
    bundledEntriesOf: () => [],
    bundledNamesOf: () => [],
  }).manifest.overrides;
}

test.each([
  { leaf: '3.0.0', a: { leaf: '2.0.0' } },
  { a: { '.': '^1.0.0', leaf: '^2' }, b: { leaf: '^3' } },
  { 'leaf@2': '2.0.0' },
])('%j holds in the artifact, and ships as it is', async (overrides) => {
  expect(await carry(overrides)).toEqual(overrides);
});

test('a rule goes if the rule that made an exception to it does not ship', async () => {
  const overrides = { leaf: '3.0.0', absent: { leaf: '2.0.0' }, b: { leaf: '3.0.0' } };
  expect(await carry(overrides)).toEqual({ b: { leaf: '3.0.0' } });
});

test("the rules below the app's own name rise to the top, and win there", async () => {
  const overrides = { leaf: '3.0.0', app: { leaf: '2.0.0' }, b: { leaf: '3.0.0' } };
  expect(await carry(overrides)).toEqual({ leaf: '2.0.0', b: { leaf: '3.0.0' } });
});

test('a key loses its range where that would respell a direct dependency', async () => {
  expect(await carry({ 'a@1': { leaf: '2.0.0' } })).toEqual({ a: { leaf: '2.0.0' } });
});
