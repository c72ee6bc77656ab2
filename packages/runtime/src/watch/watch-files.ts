import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { toPath } from './caller.ts';
import { beforeCall, fieldOf, stringsIn } from './intercept.ts';
import { logPath } from './log.ts';

type Listener = (args: unknown[]) => void;

const onRead: Listener = ([path]) => logPath('read', path);
const onCheck: Listener = ([path]) => logPath('check', path);

/** Each name stands for the function with a callback, the `Sync` one and that of `fs.promises`. */
const LISTENERS: Record<string, Listener> = {
  readFile: onRead,
  createReadStream: onRead,
  openAsBlob: onRead,
  copyFile: onRead,
  readlink: onRead,
  exists: onCheck,
  access: onCheck,
  stat: onCheck,
  lstat: onCheck,
  realpath: onCheck,
  watch: onCheck,
  readdir: onList,
  opendir: onList,
  glob: onGlob,
  cp: ([source]) => logPath('list', source, '**'),
  open: (args) => (mayCreate(args[1]) ? onWrite(args) : onRead(args)),
  writeFile: onWrite,
  appendFile: onWrite,
  createWriteStream: onWrite,
};

export function watchFiles(): void {
  beforeCall(fs.realpath, 'native', onCheck);
  beforeCall(fs.realpathSync, 'native', onCheck);
  for (const [name, listener] of Object.entries(LISTENERS)) {
    beforeCall(fs, name, listener);
    beforeCall(fs, `${name}Sync`, listener);
    beforeCall(fs.promises, name, listener);
  }
  beforeCall(process, 'chdir', onCheck);
  beforeCall(process, 'loadEnvFile', ([path = '.env']) => logPath('read', path));
  beforeCall(process, 'dlopen', ([, path]) => logPath('read', path));
}

function onList([path, options]: unknown[]): void {
  logPath('list', path, fieldOf(options, 'recursive') ? '**' : '*');
}

function onGlob([patterns, options]: unknown[]): void {
  const cwd = toPath(fieldOf(options, 'cwd')) ?? '.';
  for (const pattern of stringsIn(patterns)) {
    // The folders before the first wildcard say where the listing starts.
    const [base = ''] = /^[^*?[{(]*\//.exec(pattern) ?? [];
    logPath('list', base === '' ? cwd : resolve(cwd, base), pattern.slice(base.length));
  }
}

/** A file that is written need not exist, but its folder has to. */
function onWrite([argument]: unknown[]): void {
  const path = toPath(argument);
  if (path) logPath('write', dirname(path));
}

function mayCreate(flags: unknown): boolean {
  if (typeof flags === 'number') return (flags & fs.constants.O_CREAT) !== 0;
  return typeof flags === 'string' && /[wa]/.test(flags);
}
