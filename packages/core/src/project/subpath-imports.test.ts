import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from './project.fixture.ts';
import { readSubpathImports } from './subpath-imports.ts';

const FILES = {
  'package.json': {
    imports: {
      '#db': { browser: 'idb', node: 'pg', default: 'sqlite' },
      '#lib/*': 'general/*',
      '#lib/special/*': 'special/*.js',
    },
  },
  'lib/package.json': { imports: { '#db': 'mysql' } },
};

test.each([
  ['plain', 'index.js', ['plain'], []],
  ['#db', 'index.js', ['pg', 'sqlite'], ['#db']],
  ['#db', 'lib/index.js', ['mysql'], ['#db']],
  ['#lib/$&', 'lib/index.js', ['general/$&'], ['#lib/*']],
  ['#lib/special/a', 'index.js', ['special/a.js'], ['#lib/special/*']],
])('%s in %s becomes %j, by the mappings %j', async (request, file, requests, keys) => {
  const project = await createProject(FILES);
  const imports = {};
  const external = { request, importer: join(project.dir, file) };
  const externals = readSubpathImports(project, [external], imports);
  expect(externals).toEqual(requests.map((target) => ({ ...external, request: target })));
  expect(Object.keys(imports)).toEqual(keys);
});

test('a name that nothing maps is an error, unless the import is optional', async () => {
  const project = await createProject(FILES);
  expect(readSubpathImports(project, [{ request: '#no', optional: true }], {})).toEqual([]);
  expect(() => readSubpathImports(project, [{ request: '#no' }], {})).toThrow(
    '[UNDECLARED_DEPENDENCY] The bundle imports "#no", which no "imports" field maps.',
  );
});

test('one name cannot have two mappings in an artifact', async () => {
  const project = await createProject(FILES);
  const importer = join(project.dir, 'lib/index.js');
  const externals = [{ request: '#db' }, { request: '#db', importer }];
  expect(() => readSubpathImports(project, externals, {})).toThrow(
    '[VERSION_CONFLICT] The bundle imports "#db", which other bundled code maps to something else.',
  );
});
