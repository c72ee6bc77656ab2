import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, EMPTY_LOCKFILES, readTestProject } from './project.fixture.ts';
import { createImportReader } from './read-imports.ts';

const MONOREPO = {
  'package.json': { name: 'root', workspaces: ['app', 'lib'] },
  'app/package.json': { name: 'app' },
  'lib/package.json': { name: 'lib' },
  'lib/esm/package.json': { type: 'module' },
  'node_modules/@scope/library/package.json': { name: '@scope/library' },
  'node_modules/dep/package.json': { name: 'dep', version: '1.0.0' },
};
const LIB = { type: 'local', folder: 'lib' };
const LIBRARY = {
  type: 'library',
  manifest: { name: '@scope/library' },
  resolved: { name: 'dep' },
};

test.each([
  ['app/src/index.js', undefined],
  ['shared/index.js', undefined],
  ['lib/index.js', LIB],
  ['lib/esm/index.js', LIB],
  ['.yarn/__virtual__/lib-virtual-00/1/lib/index.js', LIB],
  ['node_modules/@scope/library/dist/index.js', LIBRARY],
])('an import in %s belongs to %j', async (importer, owner) => {
  const root = createFolder(MONOREPO);
  const readImports = createImportReader(await readTestProject(join(root, 'app')));
  const imports = readImports([{ request: 'dep/file.js', importer: join(root, importer) }]);
  expect(imports).toMatchObject([{ name: 'dep', owner }]);
});

test('a project inside node_modules is not taken for a library', async () => {
  const dir = join(createFolder(MONOREPO), 'node_modules/dep');
  const readImports = createImportReader(await readTestProject(dir));
  const imports = readImports([{ request: 'a', importer: join(dir, 'index.js') }]);
  expect(imports).toMatchObject([{ name: 'a', owner: undefined }]);
});

test('externals that load no package are dropped', async () => {
  const readImports = createImportReader(await readTestProject(createFolder(MONOREPO)));
  expect(readImports([{ request: 'node:fs' }, { request: './file.js' }])).toEqual([]);
});

test("vendored code whose package.json no install reads counts as the project's", async () => {
  const dir = createFolder({
    'package.json': { name: 'app' },
    'package-lock.json': EMPTY_LOCKFILES.npm,
    'vendor/copy/package.json': { name: 'copy', dependencies: { dep: '^0.1' } },
    'node_modules/dep/package.json': { name: 'dep', version: '1.0.0' },
  });
  const readImports = createImportReader(await readTestProject(dir));
  const imports = readImports([{ request: 'dep', importer: join(dir, 'vendor/copy/index.js') }]);
  expect(imports).toMatchObject([{ name: 'dep', owner: undefined }]);
});
