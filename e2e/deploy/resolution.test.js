// Tracing resolves requests in a FileTree, with a resolver of our own. Node judges its answers.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createTreeResolver } from '../../packages/core/src/trace/resolve/tree-resolver.ts';
import { tempDir, writeFiles } from '../support/folders.js';

/** Prints the file that Node loads for each `[folder, request, by]`, or else its error's code. */
const JUDGE = `
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
const answers = JSON.parse(fs.readFileSync(0, 'utf8')).map(([from, request, by]) => {
  const parent = pathToFileURL(from + '/importer.js');
  try {
    const file = by === 'require'
      ? createRequire(parent).resolve(request)
      : fileURLToPath(import.meta.resolve(request, parent));
    return fs.statSync(file).isFile() ? { file: fs.realpathSync(file) } : { code: 'FOLDER' };
  } catch ({ code }) {
    return { code };
  }
});
console.log(JSON.stringify(answers));`;

const words = (text) => text.split(' ');
const FILES = words(
  'index.js a.js b.js a.json lib.js lib/index.js lib/a.js lib/b.js x/a.js a%20b.js',
);
const TARGETS = words(
  './a.js ./b.js ./a ./lib ./lib/ ./lib/*.js ./* ./x/* ./a%20b.js ./a.js?x ./gone.js a.js ../a.js ./x/../a.js',
);
const KEYS = words('/a /a.js /* /*.js /lib/* /lib/*.js /lib/ /l*b/a /a* /*/*');
const SUBPATHS = ['', ...words('/ /a /a.js /b /lib /lib/a /lib/b.js /x /a%20b.js /x/../a.js')];
const PLACES = words(
  'node_modules/p node_modules/@s/q node_modules/p/node_modules/@s/q node_modules/@s/q/lib/node_modules/p',
);

function randomCase(seed) {
  let state = seed * 7919;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (list) => list[below(list.length)];
  const some = (make, most = 3) => Array.from({ length: below(most + 1) }, make);
  const target = (leaves, depth = 0) => {
    const kind = below(depth > 1 ? 5 : 9);
    const inner = () => target(leaves, depth + 1);
    if (kind < 5) return kind === 0 ? null : pick(leaves);
    if (kind === 5) return some(inner);
    const conditions = words('node import require default browser node-addons');
    return Object.fromEntries(some(() => [pick(conditions), inner()], 4));
  };
  const map = (start, leaves) =>
    Object.fromEntries(some(() => [start + pick(['', ...KEYS]), target(leaves)], 7));
  const files = {};
  for (const dir of ['.', ...PLACES.filter(() => below(5))]) {
    const at = (path) => (dir === '.' ? path : `${dir}/${path}`);
    for (const file of [...FILES, 'a b.js']) if (below(5)) files[at(file)] = '{}';
    const main = () => pick([undefined, ['a.js'], ...words('a lib lib/ ./lib/a.js gone . ../b')]);
    if (below(2)) files[at('x/package.json')] = JSON.stringify({ main: main() });
    files[at('package.json')] = JSON.stringify({
      name: pick(['p', '@s/q']),
      main: main(),
      exports: pick([undefined, undefined, target(TARGETS), map('.', TARGETS), map('.', TARGETS)]),
      imports: map('#i', [...TARGETS, ...words('p @s/q p/a.js @s/q/*')]),
    });
  }
  if (!below(4)) files['node_modules/p.js'] = '';
  const folders = Object.keys(files).map((path) => join(path, '..'));
  const queries = Array.from({ length: 150 }, () => [
    pick(folders),
    pick(words('p p @s/q @s/q #i #i .')) + pick(SUBPATHS),
    pick(['require', 'import']),
  ]);
  return { files, queries };
}

test('resolution in a tree agrees with Node on random packages', () => {
  const root = tempDir();
  const cases = Array.from({ length: Number(process.env.RESOLUTION_CASES ?? 40) }, (_, index) => {
    const { files, queries } = randomCase(index + 1);
    const entries = Object.entries(files).map(([path, content]) => [path, { content }]);
    return { seed: index + 1, dir: writeFiles(join(root, `${index}`), files), entries, queries };
  });
  const input = JSON.stringify(
    cases.flatMap(({ dir, queries }) =>
      queries.map(([from, ...rest]) => [join(dir, from), ...rest]),
    ),
  );
  const flags = words('--no-warnings --experimental-import-meta-resolve --input-type=module -e');
  const answers = JSON.parse(
    execFileSync(process.execPath, [...flags, JUDGE], { input, maxBuffer: 2 ** 28 }),
  ).reverse();
  const wrong = [];
  let found = 0;
  for (const { seed, dir, entries, queries } of cases) {
    const resolver = createTreeResolver(new Map(entries));
    for (const query of queries) {
      const { file, code } = answers.pop();
      const [ours] = resolver.resolve(...query);
      if (file) found++;
      // An `import` may lack its extension, and a broken `main` does not end the search.
      const judged = file || /^ERR_(?:PACKAGE|INVALID_PACKAGE)/.test(code);
      if (judged && ours !== file?.slice(dir.length + 1))
        wrong.push(`seed ${seed}: ${query.join(' ')} gives ${ours}, not ${file ?? code}`);
    }
  }
  expect(wrong.slice(0, 12)).toEqual([]);
  expect(found).toBeGreaterThan(cases.length * 20);
});
