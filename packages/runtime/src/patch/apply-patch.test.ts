import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { applyPatch } from './apply-patch.ts';

/** Each line stays, goes or comes. Lines differ, so that a hunk fits in one place. */
const change = fc
  .record({
    fates: fc.array(fc.constantFrom('stays', 'stays', 'stays', 'stays', 'goes', 'comes'), {
      maxLength: 30,
      size: 'max',
    }),
    start: fc.constantFrom('', '-- ', '++ ', '@@ ', ' ', '$& é'),
    ends: fc.tuple(fc.constantFrom('\n', ''), fc.constantFrom('\n', '')),
    name: fc.constantFrom('a', 'with space', 'café', '[id]$&'),
  })
  .map(({ fates, start, ends, name }) => {
    const text = (without, end) =>
      ['first', ...fates.flatMap((fate, at) => (fate === without ? [] : `${start}${at}`))].join(
        '\n',
      ) + end;
    return { name, before: text('comes', ends[0]), after: text('goes', ends[1]) };
  });

test('what git diffs is applied as git would, once, also from a CRLF checkout', () => {
  const dir = mkdtempSync(join(tmpdir(), 'splitter-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', HOME: dir };
  const git = (...args) =>
    execFileSync('git', args, { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' });
  const samples = fc.sample(change, { seed: 1, numRuns: 200 });
  const [before, after] = ['before', 'after'].map(
    (side) => new Map(samples.map((sample, at) => [`${sample.name}${at}.js`, sample[side]])),
  );
  git('init');
  for (const [path, text] of before) writeFileSync(join(dir, path), text);
  git('add', '.');
  for (const [path, text] of after) writeFileSync(join(dir, path), text);
  const patch = git('diff');

  for (const text of [patch, patch.replaceAll('\n', '\r\n')]) {
    const changes = applyPatch(text, 'a', (path) => before.get(path));
    expect(new Map([...before, ...changes])).toEqual(after);
    expect(applyPatch(text, 'a', (path) => after.get(path))).toEqual(new Map());
  }
});

const hunk = '@@ -1,2 +1,3 @@\n a\n-b\n+c\n+d\n';
const header = (path) => `diff --git a/${path} b/${path}\n--- a/${path}\n+++ b/${path}\n`;
const apply = (patch, text = 'a\nb\n') => applyPatch(patch, 'a', () => text).get('x.js');

test('a plain unified diff applies too', () => {
  expect(apply(`--- a/node_modules/a/x.js\n+++ b/node_modules/a/x.js\n${hunk}`)).toBe('a\nc\nd\n');
});

test("a CRLF checkout of a patch keeps the package's own CRLF", () => {
  const patch = (header('x.js') + hunk).replaceAll('\n', '\r\n');
  expect(apply(patch, 'a\r\nb\r\n')).toBe('a\r\nc\r\nd\r\n');
});

test('a patch that is cut short is refused', () => {
  expect(() => apply(header('x.js') + hunk.replace('+d\n', ''))).toThrow('cut short');
});

test.each(['../x.js', 'y/..', '..\\x.js', '/x.js', '\\056\\056/x.js', 'node_modules/a/../b/x.js'])(
  'a patch to %s is refused',
  (path) => expect(() => apply(header(path) + hunk)).toThrow('not inside the package'),
);
