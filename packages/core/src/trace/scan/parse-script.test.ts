import { expect, test } from 'vitest';
import { parseScript } from './parse-script.ts';
import { ANY, CERTAINTY, CWD, HERE } from './script-scan.ts';

const scan = (code: string, path = 'a.js') =>
  parseScript(path, code, { all: new Set(), isApp: false });

test.each([
  ["require('a');", 'always'],
  ["if (x) require('a');", 'deferred'],
  ["require(x ? 'a' : 'b');", 'deferred'],
  ["require.resolve('a');", 'deferred'],
  ["try {} catch { require('a'); }", 'deferred'],
  ["try { require('a'); } catch {}", 'guarded'],
  ["import('a').catch(ignore);", 'guarded'],
  ["define((require) => require('a'));", 'guarded'],
  ["try { require('a'); } finally {}", 'always'],
  ["try { use(() => require('a')); } catch {}", 'deferred'],
  ["try { await Promise.resolve().then(() => require('a')); } catch {}", 'guarded'],
  ["try { (() => require('a'))(); } catch {}", 'guarded'],
  ["tryRequire('a');", 'guarded'],
] as const)('the load in %j counts as %s', async (code, certainty) => {
  const { loads } = await scan(code);
  expect(loads[0]).toMatchObject({ pattern: 'a', certainty: CERTAINTY[certainty] });
});

test.each([
  ['use(require);', [ANY]],
  ["require.call(null, 'a');", [ANY]],
  ['const load = require; use(load);', [ANY]],
  ['exports.load = require;', [ANY]],
  ['export const load = createRequire(import.meta.url);', [ANY]],
  [
    "function f() { var load; load = require; load('./' + a); } function g(load) { load('b'); }",
    [`./${ANY}`],
  ],
  ["const load = typeof other === 'function' ? other : require; load('a');", ['a']],
  ["const load = eval('require'); load('a');", ['a']],
  [
    `var r = ((x) => typeof require < 'u' ? require : x)(function (x) { if (typeof require < 'u') return require.apply(this, arguments); throw Error('Dynamic require of ' + x); }); r('a');`,
    ['a'],
  ],
  ["import { __require } from './chunk.js'; __require('a');", ['./chunk.js', 'a']],
  ["if (typeof require === 'function' && require.main === module) run();", []],
  ["const load = createRequire(import.meta.url); load('a');", ['a']],
])('a `require` may load anything only once it is passed around: %j', async (code, patterns) => {
  const { loads } = await scan(code);
  expect(loads.map(({ pattern }) => pattern)).toEqual(patterns);
});

test.each([
  ["new URL('../', import.meta.url)", `${HERE}/../a.json`],
  ["join(__dirname, 'lib', 'any.js')", `${HERE}/lib/a.json`],
  ["process.cwd() + '/'", `${CWD}/a.json`],
  ['import.meta.url', './a.json'],
])('a `require` that is made for %s loads from there', async (base, pattern) => {
  const { loads, paths } = await scan(
    `const load = createRequire(${base}); load('./a.json'); load('b');`,
  );
  expect(loads.map((load) => load.pattern)).toEqual([pattern, 'b']);
  expect(paths).toEqual([]);
});

test.each([
  ["if (process.env.NODE_ENV !== 'production') require('a');", true],
  ["if (process.env.NODE_ENV === 'development' && x) require('a');", true],
  ["const isLive = process.env.NODE_ENV === 'production'; if (!isLive) import('a');", true],
  ["const env = process.env.NODE_ENV || 'dev'; env === 'production' ? x : require('a');", true],
  ["process.env.NODE_ENV === 'production' || require('a');", true],
  ["if (process.env.NODE_ENV === 'production') require('a');", undefined],
  ["if (process.env.NODE_ENV === 'development' || x) require('a');", undefined],
  ["if (process.env.NODE_ENV !== 'test') require('a');", undefined],
])('whether the load in %j is only for development: %s', async (code, development) => {
  expect((await scan(code)).loads.map((load) => load.development)).toEqual([development]);
});

test('TypeScript is parsed by its extension, and its imports of types are no loads', async () => {
  const code = `import type A from 'a'; export type { B } from 'b'; type C = import('c').C;
    import d = require('d'); import { e, type E } from 'e'; const f: F = require('f' as string);`;
  expect((await scan(code, 'a.cts')).loads.map(({ pattern }) => pattern)).toEqual(['d', 'e', 'f']);
});

test('a script with a #! line is parsed', async () => {
  const { loads } = await scan("#!/usr/bin/env node\nuse(require('a'));", 'bin/run');
  expect(loads).toMatchObject([{ pattern: 'a', line: 2 }]);
});
