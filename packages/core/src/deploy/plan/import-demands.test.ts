import { expect, test } from 'vitest';
import { createProject, importOf, packagesOf, planFor } from './project.fixture.ts';

const project = createProject({
  manifest: {
    dependencies: { dep: '^1', unused: '^1' },
    optionalDependencies: { extra: '^1', unlocked: '^1' },
    devDependencies: { tool: '^1' },
  },
  packages: { 'dep@1.0.0': {}, 'unused@1.0.0': {}, 'extra@1.0.0': {}, 'tool@1.0.0': {} },
});

test('only imported dependencies ship, each with its distinct imports as reasons', async () => {
  const plan = await planFor(project, ['dep/sub', 'dep', 'dep']);
  expect(plan.dependencies).toEqual([
    {
      name: 'dep',
      spec: '^1',
      kind: 'prod',
      target: 'dep@1.0.0',
      reasons: [
        { type: 'import', request: 'dep', importer: 'src/index.js' },
        { type: 'import', request: 'dep/sub', importer: 'src/index.js' },
      ],
    },
  ]);
  expect(plan.warnings).toEqual([]);
});

test('an optional dependency stays optional', async () => {
  const { manifest } = await planFor(project, ['extra']);
  expect([manifest.dependencies, manifest.optionalDependencies]).toEqual([{}, { extra: '^1' }]);
});

test('an import of a devDependency is refused', async () => {
  await expect(planFor(project, ['tool'])).rejects.toMatchObject({
    code: 'DEV_DEPENDENCY',
    file: '/repo/package.json',
    message: expect.stringMatching(/index\.js imports "tool", which is only a devDependency/),
  });
});

test('one error lists every import that cannot ship', async () => {
  const imports = ['tool', importOf('absent/sub', { importer: undefined })];
  await expect(planFor(project, imports)).rejects.toMatchObject({
    code: 'UNDECLARED_DEPENDENCY',
    message: expect.stringMatching(
      /imports "tool".*\n {2}the bundle imports "absent\/sub", which is not a declared dependency/,
    ),
    hint: expect.stringContaining('Add tool, absent to "dependencies"'),
  });
});

test.each([
  ['tool', 'is only a devDependency'],
  ['absent', 'is not a declared dependency'],
])('inside a try, an import of %s is skipped with a warning', async (name, why) => {
  const plan = await planFor(project, [importOf(name, { optional: true })]);
  expect(packagesOf(plan)).toEqual([]);
  expect(plan.warnings).toEqual([
    {
      code: 'OPTIONAL_SKIPPED',
      subject: name,
      message: expect.stringContaining(`src/index.js can do without "${name}", which ${why},`),
    },
  ]);
});

test('an import that is declared but not locked blames the lockfile', async () => {
  await expect(planFor(project, ['unlocked'])).rejects.toMatchObject({
    code: 'LOCKFILE_OUT_OF_DATE',
    file: '/repo/package-lock.json',
    message: expect.stringContaining('nothing for unlocked@^1'),
  });
});

test('an excluded import need not be declared', async () => {
  const includeModules = { forceExclude: ['@cloud/*', 'dep'] };
  const plan = await planFor(project, ['@cloud/sdk', 'dep'], { includeModules });
  expect([plan.packages, plan.warnings]).toEqual([[], []]);
});

test('forceInclude lets an imported devDependency ship as a dependency', async () => {
  const plan = await planFor(project, ['tool'], { includeModules: { forceInclude: ['tool'] } });
  expect(plan.manifest.dependencies).toEqual({ tool: '^1' });
  expect(plan.dependencies[0].reasons.map(({ type }) => type)).toEqual(['forceInclude', 'import']);
});

test('with production: false, an imported devDependency ships as a dependency', async () => {
  const plan = await planFor(project, ['tool'], { packagerOptions: { production: false } });
  expect(plan.manifest.dependencies).toEqual({ tool: '^1' });
});
