import { expect, test } from 'vitest';
import type { FileTree } from '../../model/file-tree.ts';
import { ReachedFiles } from '../reached-files.ts';
import { createTreeResolver } from '../resolve/tree-resolver.ts';
import { parseScript } from '../scan/parse-script.ts';
import type { Scanner } from '../scan/scanner.ts';
import { followScripts } from './follow-scripts.ts';

const PACKAGE = 'node_modules/pkg/';
const OTHER_FILES = ['lib/a.json', 'lib/b.js', 'main.js', 'spec/c.js', 'types.d.ts'];
const RUNTIME_FILES = ['lib/a.json', 'lib/b.js', 'main.js'];

/** The files that are kept beside `lib/entry.js`, when that has `code` and lies below `prefix`. */
async function filesKeptFor(code: string, prefix = PACKAGE): Promise<string[]> {
  const entry = `${prefix}lib/entry.js`;
  const tree: FileTree = new Map(OTHER_FILES.map((path) => [prefix + path, { content: '' }]));
  tree.set(entry, { content: code });
  tree.set('node_modules/neighbour/index.js', { content: '' });
  const scanner: Scanner = {
    scan: (path, _file, names) => parseScript(path, path === entry ? code : '', names),
    save() {},
  };
  const resolver = createTreeResolver(tree);
  const target = { os: 'linux', cpu: 'x64', libc: undefined };
  const reached = new ReachedFiles(tree, resolver, scanner, target);
  reached.keepEntry(entry);
  await followScripts({ tree, resolver, reached, options: {} });
  return [...reached.reasons.keys()]
    .filter((path) => path !== entry)
    .map((path) => path.replace(prefix, ''))
    .toSorted();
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
  const files = await filesKeptFor("require(name); use('.d.ts');");
  expect(files).toEqual([...RUNTIME_FILES, 'types.d.ts']);
});
