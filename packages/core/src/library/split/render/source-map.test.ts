import { decode, encode } from '@jridgewell/sourcemap-codec';
import { expect, test } from 'vitest';
import { splitSingle, type Files } from '../split.fixture.ts';

const COMMENT = '\n//# sourceMappingURL=';
const createMap = (fields: object) => ({ version: 3, mappings: '', sources: [], ...fields });

/** Splits `dist/a.js` with a map that has `fields`, and returns the map in the package. */
async function splitMap(code: string, fields: object, files: Files = {}) {
  const { texts } = await splitSingle({
    'dist/a.js': `${code}${COMMENT}a.js.map`,
    'dist/a.js.map': createMap(fields),
    ...files,
  });
  return JSON.parse(texts['a.js.map']);
}

const mappingsAt = (...lines: number[][]) =>
  encode(lines.map((columns) => columns.map((column) => [column, 0, 0, column])));
const columnsOf = (mappings: string) =>
  decode(mappings).map((segments) => segments.map(([column]) => column));

test('columns move with the requests that are rewritten before them on their line', async () => {
  // Each request gains the three characters of `.js`. The statements start at 0, 14 and 28.
  const { mappings } = await splitMap(
    "import './b'; import './b'; run();\nrun(); run();",
    { mappings: mappingsAt([0, 14, 28], [0, 7]) },
    { 'dist/b.js': '' },
  );
  expect(columnsOf(mappings)).toEqual([
    [0, 17, 34],
    [0, 7],
  ]);
});

test('a column inside a request that shrinks stays inside it', async () => {
  // `./x/../x/../b` runs from column 8 to 21, and becomes `./b.js`.
  const { mappings } = await splitMap(
    "import './x/../x/../b'; run();",
    { mappings: mappingsAt([10, 20, 24]) },
    { 'dist/b.js': '' },
  );
  expect(columnsOf(mappings)).toEqual([[10, 14, 17]]);
});

test("a map holds its sources' text, under names that stay inside the package", async () => {
  const map = await splitMap(
    '',
    { sourceRoot: '../src', sources: ['a.ts', 'b.ts', 'gone.ts'], sourcesContent: [null, 'kept'] },
    { 'src/a.ts': 'read', 'src/b.ts': 'changed since' },
  );
  expect(map).toEqual({
    version: 3,
    file: 'a.js',
    mappings: '',
    sources: ['src/a.ts', 'src/b.ts', 'src/gone.ts'],
    sourcesContent: ['read', 'kept', null],
  });
});

test("webpack's names for the project's files are resolved, and virtual ones are kept", async () => {
  const sources = ['webpack://@s/root/./src/a.ts?1', 'webpack://root/webpack/bootstrap'];
  const map = await splitMap('', { sources }, { 'src/a.ts': 'read' });
  expect(map.sources).toEqual(['src/a.ts', 'webpack://root/webpack/bootstrap']);
  expect(map.sourcesContent).toEqual(['read', null]);
});

test('the text of a secret file is not put in a map', async () => {
  const map = await splitMap('', { sources: ['../.env'] }, { '.env': 'TOKEN=1' });
  expect(map.sourcesContent).toEqual([null]);
});

test('an inline map stays inline', async () => {
  const prefix = `${COMMENT}data:application/json;base64,`;
  const { texts, paths } = await splitSingle({
    'dist/a.js': prefix + btoa(JSON.stringify(createMap({ sources: ['../src/a.ts'] }))),
    'src/a.ts': 'read',
  });
  expect(paths).toEqual(['a.js']);
  expect(JSON.parse(atob(texts['a.js'].slice(prefix.length))).sourcesContent).toEqual(['read']);
});

test('a map from another folder is put beside its file', async () => {
  const { texts, paths } = await splitSingle({
    'dist/a.js': `${COMMENT}../my%20maps/first.map`,
    'my maps/first.map': createMap({}),
  });
  expect([paths, texts['a.js']]).toEqual([['a.js', 'a.js.map'], `${COMMENT}a.js.map`]);
});

test('a deleted map is left out, and a damaged one is refused', async () => {
  const script = { 'dist/a.js': `${COMMENT}a.js.map` };
  expect((await splitSingle(script)).paths).toEqual(['a.js']);
  await expect(splitSingle({ ...script, 'dist/a.js.map': '{' })).rejects.toThrow(
    /SPLIT_FAILED[^]*a\.js\.map/,
  );
});

test("a package's sources come from its maps, or else from the paths of its files", async () => {
  const { sources } = await splitSingle({
    'dist/a.js': `require('./b'); require('./c');${COMMENT}a.js.map`,
    'dist/a.js.map': createMap({ sources: ['../lib/first.ts'] }),
    'dist/b.js': '',
    'dist/c.js': '',
    'lib/first.ts': '',
    'src/b.tsx': '',
  });
  expect(sources).toEqual(['lib/first.ts', 'src/b.tsx', 'dist/c.js']);
});
