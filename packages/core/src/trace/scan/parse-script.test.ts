import { expect, test } from 'vitest';
import { parseScript } from './parse-script.ts';
import { ANY, CERTAINTY, HERE } from './script-scan.ts';

const scan = (code: string) => parseScript('a.js', code, new Set());

test.each([
  ["require('a');", 'always'],
  ["if (x) require('a');", 'deferred'],
  ["require(x ? 'a' : 'b');", 'deferred'],
  ["require.resolve('a');", 'deferred'],
  ["try {} catch { require('a'); }", 'deferred'],
  ["try { require('a'); } catch {}", 'guarded'],
  ["import('a').catch(ignore);", 'guarded'],
  ["define((require) => require('a'));", 'guarded'],
  ["tryRequire('a');", 'guarded'],
] as const)('the load in %j counts as %s', async (code, certainty) => {
  const { loads } = await scan(code);
  expect(loads[0]).toMatchObject({ pattern: 'a', certainty: CERTAINTY[certainty] });
});

test.each([
  ['use(require);', [ANY]],
  ["require.call(null, 'a');", [ANY]],
  ['const load = require;', [ANY]],
  ["if (typeof require === 'function' && require.main === module) run();", []],
  ["const load = createRequire(import.meta.url); load('a');", ['a']],
])('a `require` may load anything only once it is passed around: %j', async (code, patterns) => {
  const { loads } = await scan(code);
  expect(loads.map(({ pattern }) => pattern)).toEqual(patterns);
});

test.each([
  ["read(join(__dirname, 'data', name));", [`${HERE}/data/${ANY}`]],
  ["read(__dirname.concat('/a.txt'));", [`${HERE}/a.txt`]],
  ["read(new URL('a.txt', import.meta.url));", [`${HERE}/a.txt`]],
  ["read(__filename + '.map');", [HERE]],
  ['use(import.meta);', [HERE]],
  ["const base = join(__dirname, 'data'); read(base + '/a.txt');", [`${HERE}/data/a.txt`]],
  ["export const base = join(__dirname, 'data');", [`${HERE}/data`]],
  ["let base = join(__dirname, 'data'); base = other;", [`${HERE}/data`]],
  ['const __dirname = dirname(fileURLToPath(import.meta.url));', []],
  ['if (process.argv[1] === __filename) run();', []],
  ["require(__dirname + '/b.js');", []],
])('only the whole path that is read is recorded in %j', async (code, paths) => {
  expect((await scan(code)).paths.map(({ pattern }) => pattern)).toEqual(paths);
});
