import { expect, test } from 'vitest';
import type { FileTree } from '../model/file-tree.ts';
import { findCrlfScriptWarnings, preparePrograms } from './programs.ts';

const LINUX = { os: 'linux', cpu: 'x64', libc: 'glibc' };
const BIN = 'layer/node_modules/.bin/tool';
const PROGRAM = 'layer/node_modules/@s/tool/cli.js';

function treeOf(files: Record<string, string | Uint8Array>): FileTree {
  return new Map(Object.entries(files).map(([path, content]) => [path, { content }]));
}

test.for<[string, Record<string, string | Uint8Array>]>([
  ['npm', { '': '', '.ps1': '', '.cmd': '"%_prog%"  "%dp0%\\..\\@s\\tool\\cli.js" %*\r\n' }],
  ['pnpm', { '': '', '.CMD': '"%~dp0\\node.exe"  "%~dp0\\..\\@s\\tool\\cli.js" %*\r\n' }],
  ['Bun', { '.exe': '', '.bunx': Buffer.from('@s\\tool\\cli.js"\0node ', 'utf16le') }],
])("%s's shims become a link to a program that can run", ([, shims]) => {
  const tree = treeOf({ [PROGRAM]: '#!/usr/bin/env node\r\n1\r\n' });
  for (const [ending, content] of Object.entries(shims)) tree.set(BIN + ending, { content });
  const forWindows = new Map(tree);
  preparePrograms(forWindows, {}, { ...LINUX, os: 'win32' });
  expect(forWindows).toEqual(tree);

  preparePrograms(tree, {}, LINUX);
  expect(Object.fromEntries(tree)).toEqual({
    [BIN]: { link: '../@s/tool/cli.js' },
    [PROGRAM]: { content: Buffer.from('#!/usr/bin/env node\n1\r\n'), executable: true },
  });
});

test("only the app's own shell scripts get a warning for CRLF", () => {
  const script = '#!/usr/bin/env bash\r\nexec node .\r\n';
  const tree = treeOf({
    bootstrap: script,
    'scripts/start.sh': script,
    'sound.sh': script.replaceAll('\r', ''),
    'bin/www': '#!/usr/bin/env node\r\n',
    'node_modules/dep/test.sh': script,
  });
  preparePrograms(tree, {}, LINUX);
  const [warning] = findCrlfScriptWarnings(tree, LINUX);
  expect(warning?.message).toContain('linux: bootstrap, scripts/start.sh.\n');
});
