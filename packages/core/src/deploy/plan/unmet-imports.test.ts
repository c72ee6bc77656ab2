import { expect, test } from 'vitest';
import { createProject, importOf, libraryImportOf, planFor } from './project.fixture.ts';

const project = createProject({
  manifest: { dependencies: { lib: '^1' }, devDependencies: { tool: '^1' } },
  packages: { 'lib@1.0.0': {}, 'tool@1.0.0': {} },
});
const fromFiveFiles = (request: string, fields = {}) =>
  [...'edcba'].map((name) => importOf(request, { importer: `/repo/${name}.js`, ...fields }));

test('a package has one line, with its first importers and a count of the rest', async () => {
  const imports = [...fromFiveFiles('absent'), ...fromFiveFiles('absent/sub'), 'tool'];
  const { message } = await planFor(project, imports).catch((error) => error);
  expect(message.split('\n').filter((line) => line.startsWith('  '))).toEqual([
    '  a.js, b.js, c.js and 2 more import "absent", which is not a declared dependency',
    '  src/index.js imports "tool", which is only a devDependency',
  ]);
});

test('an optional package has one warning', async () => {
  const { warnings } = await planFor(project, fromFiveFiles('absent', { optional: true }));
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^a\.js, b\.js, c\.js and 2 more can do without "absent"/),
  ]);
});

test('the fix names the manifest of the workspace package that imports', async () => {
  const owner = { type: 'local', folder: 'packages/ui', manifest: {} };
  await expect(planFor(project, [importOf('absent', { owner })])).rejects.toMatchObject({
    file: '/repo/packages/ui/package.json',
    hint: expect.stringContaining('Add absent to "dependencies" in packages/ui/package.json'),
  });
});

test("a library's optional import of a missing package is recorded, not warned of", async () => {
  const plan = await planFor(project, [{ ...libraryImportOf('absent'), optional: true }]);
  expect(plan.warnings).toEqual([]);
  expect(plan.leftBehind).toMatchObject([{ kind: 'package', name: 'absent' }]);
});
