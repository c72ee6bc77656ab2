import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse } from 'ini';
import { expect, onTestFinished, test } from 'vitest';
import { readRcFile } from './rc-files.ts';

function createFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'splitter $& é;#-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

function carry(name, text, dir) {
  writeFileSync(join(dir, name), text);
  return readRcFile(name, [dir])[0]?.[1] ?? '';
}

test('npm reads from the carried .npmrc what it reads from the one in the project', () => {
  const dir = createFolder();
  const line = fc
    .tuple(
      fc.constantFrom('', '  ', '\t', '# ', '; '),
      fc.constantFrom('@s:registry', '//host/:_authToken', 'ca[]'),
      fc.constantFrom('=', ' = ', '\t=\t'),
      fc.string({ unit: fc.constantFrom(...'aé=#;$&{} \'"\\') }),
    )
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(line), fc.constantFrom('\n', '\r\n', '\r', ' \n\n'), (lines, end) => {
      const text = lines.join(end);
      expect(parse(carry('.npmrc', text, dir))).toEqual(parse(text));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['cache=store ; kept offline', 'store'],
  ['cache = store#old', 'store'],
  ['cache="my ; store"', 'my ; store'],
  [String.raw`cache=a\;b`, 'a;b'],
])('the path in `%s` becomes absolute', (text, folder) => {
  const dir = createFolder();
  expect(parse(carry('.npmrc', text, dir))).toEqual({ cache: join(dir, folder) });
});

test('an .npmrc loses its sections and what the plan decides, and keeps its variables', () => {
  const text = 'omit[]=dev\nnode_linker=pnp\nnodeLinker=pnp\ncache=${HOME}/c\n[old]\nregistry=a';
  expect(carry('.npmrc', text, createFolder())).toBe('cache=${HOME}/c\n');
});

test("a member's setting replaces the root's", () => {
  const root = createFolder();
  const member = join(root, 'member');
  mkdirSync(member);
  writeFileSync(join(root, '.npmrc'), 'ca[]=root\noffline\n[section]');
  writeFileSync(join(member, '.npmrc'), 'ca[]=member');
  expect(readRcFile('.npmrc', [root, member])).toEqual([['.npmrc', 'ca[]=member\noffline=true\n']]);
});

test('a .yarnrc is read in its own syntax', () => {
  const dir = createFolder();
  const lines = [
    '# a comment',
    'cache-folder store#1 # kept offline',
    '"@s:registry" "http://localhost/a b" # ours',
    'network-timeout: 600',
    '--install.frozen-lockfile true',
    'yarn-offline-mirror false',
  ];
  expect(carry('.yarnrc', lines.join('\n'), dir).trimEnd().split('\n')).toEqual([
    `cache-folder ${JSON.stringify(join(dir, 'store#1'))}`,
    '"@s:registry" "http://localhost/a b"',
    'network-timeout 600',
    'yarn-offline-mirror false',
  ]);
});
