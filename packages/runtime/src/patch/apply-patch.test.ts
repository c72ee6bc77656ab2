import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { applyPatches } from './apply-patch.ts';

/** Patches a package, given as texts by path. The text of an executable file starts with `*`. */
function patched(files, ...patches) {
  const changes = applyPatches(new Map(patches.map((text, at) => [`${at}.patch`, text])), {
    name: 'a',
    programs: ['cli.js'],
    readFile(path) {
      if (files[path] === undefined) return undefined;
      const content = Buffer.from(files[path].replace(/^\*/, ''));
      return { content, executable: files[path].startsWith('*') };
    },
  });
  const result = { ...files };
  for (const [path, file] of changes) {
    if (file) result[path] = (file.executable ? '*' : '') + file.content.toString();
    else delete result[path];
  }
  return result;
}

function expectAppliedOnce(before, patches, after) {
  expect(patched(before, ...patches)).toEqual(after);
  expect(patched(after, ...patches)).toEqual(after);
}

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
    expectAppliedOnce(Object.fromEntries(before), [text], Object.fromEntries(after));
  }
});

const hunk = '@@ -1,2 +1,3 @@\n a\n-b\n+c\n+d\n';
const header = (path) => `diff --git a/${path} b/${path}\n--- a/${path}\n+++ b/${path}\n`;
const apply = (patch, text = 'a\nb\n') => patched({ 'x.js': text }, patch)['x.js'];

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

test('new lines keep the endings that the patch gives them, and old ones their own', () => {
  expect(apply(header('x.js') + hunk, 'a\r\nb\r\n')).toBe('a\r\nc\nd\n');
  expect(apply(`${header('x.js')}@@ -1 +1 @@\n-a\r\n+a\n`, 'a\r\n')).toBe('a\n');
});

test.each([
  ['adds a blank last line', '@@ -1 +1,2 @@\n a\n+\n', 'a\n', 'a\n\n'],
  ['removes a blank last line', '@@ -1,2 +1 @@\n a\n-\n', 'a\n\n', 'a\n'],
  ['repeats the last line', '@@ -2 +2,2 @@\n a\n+a\n', 'a\na\n', 'a\na\na\n'],
  ['has lost its blank context', '@@ -1,3 +1,3 @@\n-a\n+b', 'a\n\n\n', 'b\n\n\n'],
  ['starts past the end', '@@ -99999999999999 +1 @@\n-a\n+b\n', 'a\n', 'b\n'],
])('a hunk that %s applies once', (_, text, before, after) => {
  expectAppliedOnce({ 'x.js': before }, [header('x.js') + text], { 'x.js': after });
});

describe('where similar code stands elsewhere in the file', () => {
  const [bare, checked] = ['open\nclose\n', 'open\ncheck\nclose\n'];
  const gap = '.\n'.repeat(5);
  const patchHeader = header('node_modules/a/x.js');
  const add = (line) => `${patchHeader}@@ -${line},2 +${line},3 @@\n open\n+check\n close\n`;
  const remove = (line) => `${patchHeader}@@ -${line},3 +${line},2 @@\n open\n-check\n close\n`;
  const file = (...parts) => ({ 'x.js': parts.join(gap) });

  test.each([
    ['a later function has the new line', add(1), [bare, checked], [checked, checked]],
    ['an earlier one has it', add(9), [checked, bare], [checked, checked]],
    ['the line numbers are a little off', add(3), [bare, checked], [checked, checked]],
    ['a twin is to stay without it', add(1), [bare, bare], [checked, bare]],
    ['a twin is to keep a removed line', remove(1), [checked, checked], [bare, checked]],
    ['another never had that line', remove(1), [checked, bare], [bare, bare]],
  ])('a patch applies once although %s', (_, patch, before, after) => {
    expectAppliedOnce(file(...before), [patch], file(...after));
  });

  test("patch-package's patch is refused if it is only found far away", () => {
    const files = file('rewritten\n', gap.repeat(4), checked);
    expect(() => patched(files, add(1))).toThrow('x.js is not as the patch expects');
  });
});

describe('a series of patches', () => {
  const replace = (from, to) => `${header('x.js')}@@ -1 +1 @@\n-${from}\n+${to}\n`;

  test.each(['a', 'b', 'c'])('that change one line is completed from state %s', (state) => {
    const series = [replace('a', 'b'), replace('b', 'c')];
    expect(patched({ 'x.js': `${state}\n` }, ...series)).toEqual({ 'x.js': 'c\n' });
  });

  test('may take back a part of an earlier one', () => {
    const series = [`${replace('a', 'b')}@@ -2 +2 @@\n-y\n+z\n`, replace('b', 'a')];
    expectAppliedOnce({ 'x.js': 'a\ny\n' }, series, { 'x.js': 'a\nz\n' });
  });

  test('is refused in the name of the patch that does not fit', () => {
    expect(() => patched({ 'x.js': 'a\n' }, replace('a', 'b'), replace('y', 'z'))).toThrow(
      expect.objectContaining({ patchPath: '1.patch' }),
    );
  });
});

const gitHeader = (from, to, ...lines) => `diff --git a/${from} b/${to}\n${lines.join('\n')}\n`;
const chmod = (path, from, to) => gitHeader(path, path, `old mode 100${from}`, `new mode 100${to}`);
const rename = gitHeader('x', 'y', 'rename from x', 'rename to y');

test.each([
  ['makes a file executable', chmod('x', 644, 755), { x: 'a' }, { x: '*a' }],
  ['makes one plain', chmod('x', 755, 644), { x: '*a' }, { x: 'a' }],
  ["would make the package's program plain", chmod('cli.js', 755, 644), { 'cli.js': '*a' }],
  ['changes an executable file', header('x') + hunk, { x: '*a\nb\n' }, { x: '*a\nc\nd\n' }],
  ['adds an empty, executable file', gitHeader('x', 'x', 'new file mode 100755'), {}, { x: '*' }],
  ['deletes a file', gitHeader('x', 'x', 'deleted file mode 100644'), { x: 'a' }, {}],
  ['renames a file', rename, { x: '*a' }, { y: '*a' }],
  ['renames and changes one', rename + hunk, { x: 'a\nb\n' }, { y: 'a\nc\nd\n' }],
  ['copies one', rename.replaceAll('rename', 'copy'), { x: 'a' }, { x: 'a', y: 'a' }],
])('a patch that %s applies once', (_, patch, before, after = before) => {
  expectAppliedOnce(before, [patch], after);
});

test('a binary file keeps its bytes when it is renamed, and cannot be changed', () => {
  const file = { content: Buffer.from([0xff, 0, 0xfe]), executable: false };
  const target = { name: 'a', programs: [], readFile: (path) => (path === 'x' ? file : undefined) };
  expect(applyPatches(new Map([['p', rename]]), target).get('y')).toEqual(file);
  for (const line of ['GIT binary patch', 'Binary files a/x and b/x differ']) {
    expect(() => patched({ x: '' }, gitHeader('x', 'x', line))).toThrow('binary');
  }
});
