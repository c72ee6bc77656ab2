import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readBunLinker } from './read-bunfig.ts';

test.each([
  [{ 'bunfig.toml': '[install]\nlinker = "hoisted"', 'node_modules/.bun/a': '' }, 'hoisted'],
  [{ '.npmrc': 'install-strategy=linked' }, 'isolated'],
  [{ 'node_modules/.bun/a': '', 'node_modules/a/b': '' }, 'isolated'],
  [{ 'node_modules/a/b': '' }, 'hoisted'],
  [{ 'node_modules/.cache/a': '' }, undefined],
])('with %j, the linker is %s', (files, linker) => {
  const root = mkdtempSync(join(tmpdir(), 'splitter-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  expect(readBunLinker(root)).toBe(linker);
});
