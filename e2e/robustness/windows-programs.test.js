// Archives for Linux, made where no file has an execute bit and no link can be made.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { elfFor, hashOf, unzip, zipEntries } from '../support/archives.js';
import { bin, cli } from '../support/built.js';
import { runOnSystem } from '../support/faults.js';
import { readText, writeFiles } from '../support/folders.js';
import { createProject } from '../support/project.js';

const PACK = ['pack', '--format', 'zip', '--target', 'linux-x64-glibc'];
const PROGRAMS = { bootstrap: 'exec node .', 'run.sh': '#!/bin/sh\n', helper: elfFor('x64') };

async function createApp(manager, more) {
  const project = await createProject({
    manager,
    packages: {
      'tool@1.0.0': { bin: { tool: 'cli.js' }, files: { 'cli.js': '#!/usr/bin/env node\n' } },
    },
    manifest: { bin: 'cli.js', dependencies: { tool: '1.0.0' } },
    files: {
      'index.js': "require('tool');",
      'cli.js': '#!/usr/bin/env node\r\n// more\r\n',
      ...PROGRAMS,
      ...more,
    },
  });
  for (const name of Object.keys(PROGRAMS)) fs.chmodSync(join(project.dir, name), 0o755);
  return project.dir;
}

/** Packs here and as on Windows, and gives the second zip once it has the bytes of the first. */
async function expectSameZip(dir, flags, prepareWindows = () => {}) {
  const here = await cli(dir, [...PACK, ...flags, '--no-cache', '--out', '../here']);
  expect(here.exitCode, here.all).toBe(0);
  prepareWindows();
  const there = await runOnSystem('win32', dir, [bin, ...PACK, ...flags, '--out', '../there']);
  expect(there.exitCode, there.all).toBe(0);
  const [expected, zip] = ['here', 'there'].map((folder) => join(dir, '..', folder, 'app.zip'));
  expect(await zipEntries(zip)).toEqual(await zipEntries(expected));
  expect(hashOf(zip)).toBe(hashOf(expected));
  return zip;
}

test('a copy has the same bytes, also after a script has run in it', async () => {
  const config = { packagerOptions: { scripts: ['node -v'] } };
  const dir = await createApp('npm', { 'with-script.json': config });
  await expectSameZip(dir, ['--modules', 'copy', '--config', 'with-script.json']);
  const zip = await expectSameZip(dir, ['--modules', 'copy'], () => {
    fs.rmSync(join(dir, 'node_modules/.bin/tool'));
    writeFiles(join(dir, 'node_modules/.bin'), { tool: '', 'tool.cmd': '', 'tool.ps1': '' });
  });
  const entries = await zipEntries(zip);
  expect(entries.filter(([, mode]) => mode === '100755').map(([path]) => path)).toEqual([
    'bootstrap',
    'cli.js',
    'helper',
    'node_modules/tool/cli.js',
    'run.sh',
  ]);
  expect(entries.filter(([path]) => /\.bin\/./.test(path))).toEqual([
    ['node_modules/.bin/tool', '120755'],
  ]);
  expect(readText(await unzip(zip), 'cli.js')).toBe('#!/usr/bin/env node\n// more\r\n');
});

test('so has an install whose links are junctions, and the cache keeps those alive', async () => {
  const dir = await createApp('pnpm10');
  const launcher = join(process.env.PATH.split(':')[0], 'pnpm');
  const toJunctions = `find node_modules -type l -exec sh -c 'ln -sfn "$(realpath "$0")" "$0"' {} ';'`;
  const useJunctions = () =>
    fs.writeFileSync(
      launcher,
      `${readText(launcher).replace('exec ', '').trim()} && ${toJunctions}`,
    );
  await expectSameZip(dir, ['--modules', 'install'], useJunctions);
});
