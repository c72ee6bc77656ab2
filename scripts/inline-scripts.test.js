import { readFileSync } from 'node:fs';
import pageScript from '@package-splitter/report-ui/main?script=esm';
import pageStyle from '@package-splitter/report-ui/style.css?text';
import applyPatches from '@package-splitter/runtime/apply-patches?script=cjs';
import deflateWorker from '@package-splitter/runtime/deflate-worker?script=cjs';
import layerHooks from '@package-splitter/runtime/layer-hooks?script=esm';
import { expect, test } from 'vitest';

const scripts = Object.entries({ applyPatches, deflateWorker, layerHooks, pageScript });

test.each(scripts)('%s names no source file, so every checkout builds it alike', (_name, text) => {
  expect(text).not.toMatch(/#region|\w\.ts\b/);
});

test.each([
  [applyPatches, ['require node:fs', 'require node:path']],
  [layerHooks, ['from node:path', 'from node:url']],
  [pageScript, []],
])('a script loads only built-in modules, in its own format (%#)', (text, expectedLoads) => {
  const loads = [...text.matchAll(/(require|from)[( ]"([^"]+)"\)?;$/gm)];
  expect(loads.map(([, keyword, specifier]) => `${keyword} ${specifier}`)).toEqual(expectedLoads);
});

test('a script carries the licence of the package that is inlined in it', () => {
  const licence = readFileSync(new URL('../node_modules/diff/LICENSE', import.meta.url), 'utf8');
  expect(applyPatches).toContain(licence.trim());
});

test('a style sheet is inlined as it is', () => {
  const file = new URL('../packages/report-ui/src/style.css', import.meta.url);
  expect(pageStyle).toBe(readFileSync(file, 'utf8'));
});
