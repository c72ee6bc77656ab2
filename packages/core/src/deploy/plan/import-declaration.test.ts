import { describe, expect, test } from 'vitest';
import {
  createProject,
  importOf,
  libraryImportOf,
  optionalPeer,
  packagesOf,
  planFor,
} from './project.fixture.ts';

const versions = { 'dep@1.0.0': {}, 'dep@1.5.0': {}, 'dep@2.0.0': {} };

describe('an import in a bundled library', () => {
  function planWith(manifest, librarySections, versionOnDisk) {
    const packages = { ...versions, 'lib@1.0.0': librarySections };
    const imports = [libraryImportOf('dep', librarySections, versionOnDisk)];
    return planFor(createProject({ manifest, packages }), imports);
  }

  test("takes the library's version, and not the project's", async () => {
    const plan = await planWith({ dependencies: { dep: '^2' } }, { dependencies: { dep: '~1.0' } });
    expect(plan.manifest.dependencies).toEqual({ dep: '~1.0' });
    expect(packagesOf(plan)).toEqual(['dep@1.0.0']);
  });

  test('takes the version on disk where copies of the library differ', async () => {
    const sections = { dependencies: { dep: '^1' } };
    const packages = {
      ...versions,
      'lib@1.0.0': sections,
      'lib@nested': { ...sections, version: '1.0.0', resolved: { dep: 'dep@1.0.0' } },
    };
    const imports = [libraryImportOf('dep', sections, '1.0.0')];
    expect(packagesOf(await planFor(createProject({ packages }), imports))).toEqual(['dep@1.0.0']);
  });

  test("of a peer takes the project's version", async () => {
    const plan = await planWith(
      { dependencies: { dep: '~1.0' } },
      { peerDependencies: { dep: '*' } },
    );
    expect(packagesOf(plan)).toEqual(['dep@1.0.0']);
  });

  test('of a required peer ships even a devDependency of the project', async () => {
    const manifest = { devDependencies: { dep: '~1.0' } };
    const plan = await planWith(manifest, { peerDependencies: { dep: '*' } });
    expect(plan.manifest.dependencies).toEqual({ dep: '~1.0' });
  });

  test('of a required peer that the project does not declare takes the locked one', async () => {
    const plan = await planWith({}, { peerDependencies: { dep: '^1' } });
    expect(packagesOf(plan)).toEqual(['dep@1.5.0']);
  });

  test('of an optional peer ships only a production dependency of the project', async () => {
    const asProd = await planWith({ dependencies: { dep: '^2' } }, optionalPeer('dep'));
    expect(packagesOf(asProd)).toEqual(['dep@2.0.0']);

    const asDev = await planWith({ devDependencies: { dep: '^2' } }, optionalPeer('dep'));
    expect(packagesOf(asDev)).toEqual([]);
    expect(asDev.warnings.map(({ code }) => code)).toEqual(['OPTIONAL_SKIPPED']);
  });

  test('of a package that nobody declares takes the version on disk', async () => {
    expect(packagesOf(await planWith({}, {}, '1.5.0'))).toEqual(['dep@1.5.0']);
  });

  test("of an undeclared package is refused if that is the project's devDependency", async () => {
    await expect(planWith({ devDependencies: { dep: '^2' } }, {}, '2.0.0')).rejects.toMatchObject({
      code: 'DEV_DEPENDENCY',
    });
  });

  test('is refused if the bundled version of the library is not locked', async () => {
    const project = createProject({ packages: { ...versions, 'lib@2.0.0': {} } });
    const imports = [libraryImportOf('dep', { dependencies: { dep: '^1' } })];
    await expect(planFor(project, imports)).rejects.toThrow(
      '[LOCKFILE_OUT_OF_DATE] lib@1.0.0 was bundled from /repo/node_modules/lib',
    );
  });
});

describe('an import in a bundled workspace package', () => {
  function planWith(manifest, memberManifest) {
    const owner = { type: 'local', folder: 'packages/ui', manifest: memberManifest };
    return planFor(createProject({ manifest, packages: versions }), [importOf('dep', { owner })]);
  }

  test("takes that package's version", async () => {
    const plan = await planWith({ dependencies: { dep: '^2' } }, { dependencies: { dep: '^1' } });
    expect(packagesOf(plan)).toEqual(['dep@1.5.0']);
  });

  test("of its devDependency takes the project's version, or is refused", async () => {
    const member = { devDependencies: { dep: '^1' } };
    const plan = await planWith({ dependencies: { dep: '^2' } }, member);
    expect(packagesOf(plan)).toEqual(['dep@2.0.0']);
    await expect(planWith({}, member)).rejects.toMatchObject({ code: 'DEV_DEPENDENCY' });
  });
});

test("a workspace root's dependency counts, unless the app declares its own", async () => {
  const workspace = { '.': { dependencies: { dep: '^2' } } };
  const planWith = (manifest) =>
    planFor(createProject({ importer: 'apps/a', manifest, workspace, packages: versions }), [
      'dep',
    ]);
  expect(packagesOf(await planWith({}))).toEqual(['dep@2.0.0']);
  expect(packagesOf(await planWith({ dependencies: { dep: '^1' } }))).toEqual(['dep@1.5.0']);
});
