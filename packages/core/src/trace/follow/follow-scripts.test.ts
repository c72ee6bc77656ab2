import { expect, test } from 'vitest';
import { tracedFiles } from './traced-files.fixture.ts';

const PACKAGE = 'node_modules/pkg/';
const OTHER_FILES = ['lib/a.json', 'lib/b.js', 'main.js', 'spec/c.js', 'types.d.ts'];
const RUNTIME_FILES = ['lib/a.json', 'lib/b.js', 'main.js'];

/** The files that are kept beside `lib/entry.js`, when that has `code` and lies below `prefix`. */
async function filesKeptFor(code: string, prefix = PACKAGE): Promise<string[]> {
  const entry = `${prefix}lib/entry.js`;
  const kept = await tracedFiles({
    ...Object.fromEntries(OTHER_FILES.map((path) => [prefix + path, ''])),
    [entry]: code,
    'main.js': `require('./${entry}');`,
    'node_modules/neighbour/index.js': '',
  });
  return kept.map((path) => path.replace('pkg/', '')).filter((path) => path !== 'lib/entry.js');
}

test.each(['name', "'..', name", "'../../..', 'node_modules', name"])(
  'an open-ended path keeps the whole package, and nothing outside it: %s',
  async (segments) => {
    expect(await filesKeptFor(`read(join(__dirname, ${segments}));`)).toEqual(RUNTIME_FILES);
  },
);

test('a path with a fixed ending keeps only the files that fit', async () => {
  expect(await filesKeptFor("read(join(__dirname, name + '.json'));")).toEqual(['lib/a.json']);
});

test("an open-ended path in the app keeps its folder, but never the project's", async () => {
  expect(await filesKeptFor('read(join(__dirname, name));', '')).toEqual([
    'lib/a.json',
    'lib/b.js',
  ]);
  expect(await filesKeptFor("read(join(__dirname, '..', name));", '')).toEqual([]);
});

test('a folder of tests is kept only where a request spells it out', async () => {
  expect(await filesKeptFor("require('../' + name);")).toEqual(RUNTIME_FILES);
  expect(await filesKeptFor("require('../spec/' + name);")).toEqual(['spec/c.js']);
});

test('declarations are kept where the package names their extension', async () => {
  const files = await filesKeptFor("use(__dirname, '.d.ts');");
  expect(files).toEqual([...RUNTIME_FILES, 'types.d.ts']);
});
