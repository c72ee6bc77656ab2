import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { bin } from './built.js';
import { tempDir, writeFiles } from './folders.js';

const preload = fileURLToPath(new URL('fault-preload.cjs', import.meta.url));

/** An npm project with `dep` installed and locked, which needs no registry. */
export function installedProject({ resolved = 'http://127.0.0.1:1/dep.tgz', files } = {}) {
  const manifest = { name: 'app', version: '1.0.0', dependencies: { dep: '^1.0.0' } };
  const packages = { 'node_modules/dep': { version: '1.0.0', resolved } };
  return writeFiles(tempDir(), {
    'package.json': { ...manifest, files: ['lib'], main: 'lib/index.js' },
    'package-lock.json': { lockfileVersion: 3, packages: { '': manifest, ...packages } },
    'node_modules/.package-lock.json': { lockfileVersion: 3, packages },
    'node_modules/dep/package.json': { name: 'dep', version: '1.0.0' },
    'node_modules/dep/index.js': 'exports.id = 1;',
    'lib/index.js': "exports.dep = require('dep');",
    ...files,
  });
}

/** Node's arguments for each kind of build, and the path that it replaces as a whole. */
export const builds = {
  dir: { args: [bin, 'pack'], output: 'artifacts/app' },
  zip: { args: [bin, 'pack', '--format', 'zip'], output: 'artifacts/app.zip' },
  split: { args: [bin, 'split'], output: 'artifacts/app' },
  'in place': {
    args: [
      '--input-type=module',
      '-e',
      `import { rollup } from '${new URL('../node_modules/rollup/dist/es/rollup.js', import.meta.url)}';
      import splitter from '${pathToFileURL(join(bin, '../rollup.js'))}';
      const build = await rollup({ input: 'lib/index.js', plugins: [splitter()] });
      await build.write({ dir: 'dist', format: 'cjs' });`,
    ],
    output: 'dist/node_modules',
  },
};

/** Runs a build with `temp` as its temporary folder. `fault` is described in fault-preload.cjs. */
export function runBuild(cwd, temp, args, fault = {}) {
  const env = { FAULT: JSON.stringify(fault), TMPDIR: temp, TEMP: temp, NO_COLOR: '1' };
  const options = { cwd, env, stdin: 'ignore', reject: false, all: true };
  return execa(process.execPath, ['--require', preload, ...args], options);
}

/** The temporary folders below `dirs`. */
export const leftoversIn = (...dirs) =>
  dirs
    .flatMap((dir) => fs.readdirSync(dir, { recursive: true }))
    .filter((path) => /\.package-splitter-(?!artifacts\.json)[^/\\]*$/.test(path));

/** Runs Node as if `platform` held `cwd`, as system-preload.cjs describes. */
export function runOnSystem(platform, cwd, args) {
  const system = { platform, code: fs.realpathSync(join(bin, '..')), root: join(cwd, '..') };
  const env = { SYSTEM: JSON.stringify(system), NO_COLOR: '1' };
  const options = { cwd, env, stdin: 'ignore', reject: false, all: true };
  const systemPreload = fileURLToPath(new URL('system-preload.cjs', import.meta.url));
  return execa(process.execPath, ['--require', systemPreload, ...args], options);
}
