import { chmodSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { vi } from 'vitest';
import { tempDir, writeFiles } from './folders.js';

export const toolPath = (path) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url)));

const npmrc = ({ url }, cache) =>
  `registry=${url}\ncache=${cache}\naudit=false\nfund=false\nupdate-notifier=false\n`;

/** How each real package manager is set up and run. */
export const managers = {
  npm: {
    command: 'npm',
    lockfile: 'package-lock.json',
    install: ['install'],
    frozen: ['ci'],
    settings: (registry, cache) => ({ '.npmrc': npmrc(registry, cache) }),
  },
  yarn1: {
    command: 'yarn',
    program: () => [process.execPath, toolPath('yarn/bin/yarn.js')],
    lockfile: 'yarn.lock',
    install: ['install', '--non-interactive', '--production=false'],
    frozen: ['install', '--non-interactive', '--frozen-lockfile'],
    settings: (registry, cache) => ({
      '.npmrc': npmrc(registry, cache),
      '.yarnrc': `registry "${registry.url}"\ncache-folder ${JSON.stringify(cache)}\ndisable-self-update-check true\n`,
    }),
  },
};

/** Puts the manager on the PATH for this test, and gives a function that runs it. */
export function useManager(name) {
  const { command, program } = managers[name];
  if (program) {
    const line = program()
      .map((word) => `"${word}"`)
      .join(' ');
    const bin = writeFiles(tempDir(), {
      [command]: `#!/bin/sh\nexec ${line} "$@"\n`,
      [`${command}.cmd`]: `@${line} %*\r\n`,
    });
    chmodSync(join(bin, command), 0o755);
    vi.stubEnv('PATH', bin + delimiter + process.env.PATH);
  }
  return (cwd, args) => execa(command, args, { cwd, stdin: 'ignore' });
}
