import { expect, test } from 'vitest';
import { createProject, libraryImportOf, packagesOf, planFor } from './project.fixture.ts';

/** Plans a bundle in which both the project's code and a bundled library import `dep`. */
function planBoth(projectSpec, librarySpec, options = {}, lockedForLibrary = undefined) {
  const sections = { dependencies: { dep: librarySpec } };
  const project = createProject({
    manifest: { dependencies: { dep: projectSpec } },
    packages: {
      'dep@1.0.0': {},
      'dep@1.5.0': {},
      'dep@2.0.0': {},
      'dep@fork': { version: '1.5.0', origin: { type: 'git', url: 'git+file:///fork#abc' } },
      'lib@1.0.0': { ...sections, resolved: { dep: lockedForLibrary } },
    },
  });
  return planFor(project, [libraryImportOf('dep', sections), 'dep'], options);
}

test("the project's version ships if it serves all, even where another is higher", async () => {
  const sections = { dependencies: { dep: '>=1' } };
  const project = createProject({
    manifest: { dependencies: { dep: '>=1.0' } },
    packages: { 'dep@1.0.0': {}, 'dep@2.0.0': {}, 'lib@1.0.0': sections },
  });
  project.lockfile.dependency = () => 'dep@1.0.0';
  const plan = await planFor(project, [libraryImportOf('dep', sections), 'dep']);
  expect(packagesOf(plan)).toEqual(['dep@1.0.0']);
});

test("the library's version ships if only that serves all", async () => {
  const plan = await planBoth('^1', '~1.0');
  expect(plan.manifest.dependencies).toEqual({ dep: '~1.0' });
  expect(packagesOf(plan)).toEqual(['dep@1.0.0']);
});

test('a conflict is refused, and the error says who needs what', async () => {
  await expect(planBoth('^1', '^2')).rejects.toThrow(
    [
      '[VERSION_CONFLICT] No one version of "dep" serves all the bundled code:',
      '  src/index.js needs ^1, and has 1.5.0 in the project',
      '  node_modules/lib/index.js needs ^2, and has 2.0.0 in the project',
    ].join('\n'),
  );
});

test("versionConflicts: 'warn' ships the project's version", async () => {
  const plan = await planBoth('^1', '^2', { versionConflicts: 'warn' });
  expect(packagesOf(plan)).toEqual(['dep@1.5.0']);
  expect(plan.warnings).toEqual([
    {
      code: 'VERSION_CONFLICT',
      subject: 'dep@1.5.0',
      message: expect.stringMatching(/\nShipping 1\.5\.0\.$/),
    },
  ]);
});

test("versionConflicts: 'highest' ships the highest version, silently", async () => {
  const plan = await planBoth('^1', '^2', { versionConflicts: 'highest' });
  expect([packagesOf(plan), plan.warnings]).toEqual([['dep@2.0.0'], []]);
});

test("a fork and the registry's package do not serve each other at one version", async () => {
  await expect(planBoth('^1', '^1', {}, 'dep@fork')).rejects.toThrow('VERSION_CONFLICT');
});

test('a version that an override forced is not replaced by one in the declared range', async () => {
  await expect(planBoth('^1', '^1', {}, 'dep@2.0.0')).rejects.toThrow('VERSION_CONFLICT');
});

test('a package is optional only if every importer can do without it', async () => {
  const sections = { dependencies: { dep: '^1' } };
  const project = createProject({
    manifest: { optionalDependencies: { dep: '^1' } },
    packages: { 'dep@1.0.0': {}, 'lib@1.0.0': sections },
  });
  const plan = await planFor(project, ['dep', libraryImportOf('dep', sections)]);
  expect(plan.dependencies).toMatchObject([{ name: 'dep', kind: 'prod' }]);
});

test('direct dependencies are sorted by name, whatever the order of the imports', async () => {
  const project = createProject({
    manifest: { dependencies: { b: '^1', a: '^1' } },
    packages: { 'a@1.0.0': {}, 'b@1.0.0': {} },
  });
  const plan = await planFor(project, ['b', 'a']);
  expect(plan.dependencies.map(({ name }) => name)).toEqual(['a', 'b']);
});
