import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';

export const bin = join(process.env.BUILT_PACKAGE, 'dist/bin.js');

/** Runs the built CLI. It does not throw: check `exitCode`. */
export function cli(cwd, args, options = {}) {
  return execa(process.execPath, [bin, ...args], {
    cwd,
    stdin: 'ignore',
    reject: false,
    all: true,
    ...options,
  });
}

/** Makes `package-splitter`, and these other packages by their folders, loadable from `dir`. */
export function linkPackages(dir, others = {}) {
  const folders = { 'package-splitter': process.env.BUILT_PACKAGE, ...others };
  for (const [name, folder] of Object.entries(folders)) {
    const link = join(dir, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, 'junction');
  }
}
