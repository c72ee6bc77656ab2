// A command in `node_modules/.bin` is a link to its program. On Windows it is a set of small
// scripts instead, since a link to a file needs a privilege there, and would not run.
import { posix } from 'node:path';
import type { FileTree } from '../model/file-tree.ts';
import { readContent, type RegularFile } from './file-content.ts';
import { parseInterpreter, readStart } from './file-start.ts';

/** The shim that names the program: `.cmd` from npm, pnpm and Yarn, and `.bunx` from Bun. */
const NAMING_SHIM = /^(?<command>(?:.*\/)?node_modules\/\.bin\/[^/]+)\.(?<kind>cmd|CMD|bunx)$/;
const SHIM_ENDINGS = ['', '.cmd', '.CMD', '.ps1', '.bunx', '.exe'];
/** The path from the shim's own folder that comes just before the command's arguments. */
const PROGRAM_IN_CMD = /"%(?:~dp0|dp0%)\\([^"]+)"\s+%\*/;

export function isInBinFolder(path: string): boolean {
  return path.includes('/.bin/');
}

/** Replaces the shims of each command with the link that any other system has. */
export function replaceShimsWithLinks(tree: FileTree): void {
  for (const [path, file] of tree) {
    const shim = isInBinFolder(path) ? NAMING_SHIM.exec(path)?.groups : undefined;
    if (!shim?.command || 'link' in file) continue;
    const program = shim.kind === 'bunx' ? readBunProgram(file) : readCmdProgram(file);
    if (program === undefined) continue;
    for (const ending of SHIM_ENDINGS) tree.delete(shim.command + ending);
    tree.set(shim.command, { link: program.replaceAll('\\', '/') });
  }
}

/** The shims that stand for the link at `path`: one for `cmd.exe`, and one for a POSIX shell. */
export function createShims(tree: FileTree, path: string, link: string): [string, RegularFile][] {
  const program = tree.get(posix.join(path, '..', link));
  const interpreter = program && !('link' in program) && parseInterpreter(readStart(program));
  const launch = interpreter ? `${interpreter} ` : '';
  const forShell = `#!/bin/sh\nexec ${launch}"$(dirname "$0")/${link}" "$@"\n`;
  const forCmd = `@${launch}"%~dp0\\${link.replaceAll('/', '\\')}" %*\r\n`;
  return [
    [path, { content: forShell, executable: true }],
    [`${path}.cmd`, { content: forCmd }],
  ];
}

function readCmdProgram(shim: RegularFile): string | undefined {
  return PROGRAM_IN_CMD.exec(readContent(shim).toString())?.[1];
}

/** Bun's shim starts with the path from node_modules, in UTF-16, and ends that with a quote. */
function readBunProgram(shim: RegularFile): string | undefined {
  const [, path] = /^([^"]+)"/.exec(readContent(shim).toString('utf16le')) ?? [];
  return path && `../${path}`;
}
