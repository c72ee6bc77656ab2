import { expect, test } from 'vitest';
import { parseComplaints, shortenOutput } from './command-output.ts';

test("an error is shown once, with the first frames of the artifact's own code", () => {
  const error = [
    "Error: ENOENT, open '/copy/task/a.txt'",
    '    at Object.readFileSync (node:fs:448:20)',
    '    at Object.apply (/copy/watcher/watch-run.cjs:114:69)',
    '    at read (file:///copy/task/a.js:1:1)',
    '    at Array.map (<anonymous>)',
    ...[2, 3, 4].map((line) => `    at /copy/task/a.js:${line}:1`),
    '',
  ].join('\n');
  const dirs = { artifactDir: '/copy/task', watcherDir: '/copy/watcher' };
  expect(shortenOutput(`${error.repeat(30)}\u001B[31mfailed\u001B[0m`, dirs).split('\n')).toEqual([
    "Error: ENOENT, open 'a.txt'",
    '    at read (a.js:1:1)',
    '    at a.js:2:1',
    '    at a.js:3:1',
    'failed',
  ]);
});

test.each([
  ['sh: 1: tool: not found', ['tool', '/task/tool']],
  ['/bin/bash: line 1: tool: command not found', ['tool', '/task/tool']],
  ["'tool' is not recognized as an internal or external command,", ['tool', '/task/tool']],
  ['cat: data/a.txt: No such file or directory', ['/task/data/a.txt']],
  ["ls: cannot access 'data/a': No such file or directory", ['/task/data/a']],
  ['sh: 0: cannot open ./a.sh: No such file', ['/task/a.sh']],
  ['users: not found', []],
])('%s', (line, subjects) => {
  expect(parseComplaints(line, '/task').map(({ subject }) => subject)).toEqual(subjects);
});
