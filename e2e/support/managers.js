import { chmodSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { dump, load } from 'js-yaml';
import { vi } from 'vitest';
import { exists, readText, tempDir, writeFiles } from './folders.js';

export const toolPath = (path) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url)));

/** A tool's native program, from the package for this platform that was installed beside it. */
function nativeProgram(tool, scope, file) {
  const folder = join(toolPath(tool), '..', scope);
  const name = readdirSync(folder).sort()[0];
  return [join(folder, name, process.platform === 'win32' ? `${file}.exe` : file)];
}

/** The YAML file in `dir`, with `fields` added. */
export function withYaml(dir, file, fields) {
  return { [file]: dump({ ...(exists(dir, file) && load(readText(dir, file))), ...fields }) };
}

const npmrc = ({ url }, cache) => ({
  '.npmrc': `registry=${url}\ncache=${cache}\naudit=false\nfund=false\nupdate-notifier=false\n`,
});

const pnpm = (major) => ({
  command: 'pnpm',
  program: () =>
    major < 12
      ? [process.execPath, toolPath(`pnpm${major}/bin/pnpm.cjs`)]
      : nativeProgram('pnpm12', '@pnpm', 'pnpm'),
  lockfile: 'pnpm-lock.yaml',
  install: ['install', '--no-frozen-lockfile'],
  frozen: ['install', '--frozen-lockfile'],
  // Every fixture package was published a moment ago.
  settings: (registry, cache, dir) => ({
    ...npmrc(registry, cache),
    ...(major >= 12 && withYaml(dir, 'pnpm-workspace.yaml', { minimumReleaseAge: 0 })),
  }),
});

const yarn4 = (nodeLinker) => ({
  command: 'yarn',
  program: () => [process.execPath, toolPath('@yarnpkg/cli-dist/bin/yarn.js')],
  lockfile: 'yarn.lock',
  install: ['install', '--no-immutable'],
  frozen: ['install', '--immutable'],
  node: nodeLinker === 'pnp' ? ['yarn', 'node'] : undefined,
  settings: ({ url }, globalFolder, dir) =>
    withYaml(dir, '.yarnrc.yml', {
      ...(!exists(dir, 'yarn.lock') && { nodeLinker }),
      npmRegistryServer: url,
      unsafeHttpWhitelist: ['127.0.0.1'],
      npmMinimalAgeGate: 0,
      enableTelemetry: false,
      globalFolder,
    }),
});

/** Yarn 3 refuses a setting that it does not know. */
const yarn3 = {
  ...yarn4('node-modules'),
  program: () => [process.execPath, toolPath('yarn3/bin/yarn.js')],
  settings(registry, globalFolder, dir) {
    const { '.yarnrc.yml': text } = managers.yarn4.settings(registry, globalFolder, dir);
    return { '.yarnrc.yml': text.replace(/^npmMinimalAgeGate.*\n/m, '') };
  },
  // Its cache is compressed, so only Yarn can work out the checksum of an embedded package.
  withoutAdditions: (lockfile) =>
    lockfile.replace(/( {2}resolution: "[^"]*@file:.*\n(?: .*\n)*?) {2}checksum: .*\n/g, '$1'),
};

/** How each real package manager is set up and run. */
export const managers = {
  npm: {
    command: 'npm',
    lockfile: 'package-lock.json',
    install: ['install'],
    frozen: ['ci'],
    settings: npmrc,
  },
  yarn1: {
    command: 'yarn',
    program: () => [process.execPath, toolPath('yarn/bin/yarn.js')],
    lockfile: 'yarn.lock',
    install: ['install', '--non-interactive', '--production=false'],
    frozen: ['install', '--non-interactive', '--frozen-lockfile'],
    settings: (registry, cache) => ({
      ...npmrc(registry, cache),
      '.yarnrc': `registry "${registry.url}"\ncache-folder ${JSON.stringify(cache)}\ndisable-self-update-check true\n`,
    }),
  },
  yarn3,
  yarn4: yarn4('node-modules'),
  yarn4pnp: yarn4('pnp'),
  pnpm8: pnpm(8),
  pnpm9: pnpm(9),
  pnpm10: pnpm(10),
  pnpm12: pnpm(12),
  bun: {
    command: 'bun',
    program: () => nativeProgram('bun', '@oven', 'bin/bun'),
    lockfile: 'bun.lock',
    install: ['install'],
    frozen: ['install', '--frozen-lockfile'],
    settings: ({ url }, cache) => ({
      'bunfig.toml': `telemetry = false\n\n[install]\nregistry = "${url}"\n\n[install.cache]\ndir = ${JSON.stringify(cache)}\n`,
    }),
  },
};

/**
 * Puts the manager on the PATH for this test, with empty stores, and gives a function that runs
 * it.
 */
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
    for (const kind of ['DATA', 'CACHE', 'STATE']) vi.stubEnv(`XDG_${kind}_HOME`, join(bin, kind));
    vi.stubEnv('PNPM_HOME', undefined);
  }
  const env = { ...process.env };
  return (cwd, args) => execa(command, args, { cwd, env, stdin: 'ignore' });
}
