// Projects on a disk that ignores case, as those of macOS and Windows do.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { bin, cli } from '../support/built.js';
import { installedProject, runOnSystem } from '../support/faults.js';
import { listFiles, readText, tempDir, writeFiles } from '../support/folders.js';

const FOR_LINUX = ['--target', 'linux-x64-glibc'];

function createApp(files) {
  const dir = join(tempDir(), 'app');
  fs.renameSync(installedProject({ files }), dir);
  return dir;
}
const packOnMac = (dir, ...flags) => runOnSystem('darwin', dir, [bin, 'pack', ...flags]);

function bundleOnMac(dir, options) {
  const code = `import { rollup } from '${new URL('../node_modules/rollup/dist/es/rollup.js', import.meta.url)}';
    import splitter from '${pathToFileURL(join(bin, '../rollup.js'))}';
    const plugins = [splitter(${JSON.stringify(options)})];
    const build = await rollup({ input: 'lib/index.js', external: /^dep|Data/i, plugins });
    await build.write({ dir: 'dist', format: 'cjs' });`;
  return runOnSystem('darwin', dir, ['--input-type=module', '-e', code]);
}

describe('a name whose case is wrong', () => {
  const files = {
    'lib/index.js': `require('./Db'); require('./Models/user'); require('Dep'); require('dep');
      exports.later = () => [require('dep/Extra'), fs.readFileSync(__dirname + '/Data.txt')];
      const fs = require('fs');`,
    'lib/db.js': '',
    'lib/data.txt': '',
    'lib/models/user.js': '',
    'node_modules/dep/index.js': "require('./Inner');",
    'node_modules/dep/inner.js': '',
    'node_modules/dep/extra.js': '',
  };

  test.for([
    ['copy', []],
    ['install', []],
    ['trace', ['--entry', 'lib/index.js']],
    ['none', ['--entry', 'lib/index.js']],
  ])('fails a build for Linux, with modules: %s', async ([mode, flags]) => {
    const { all } = await packOnMac(createApp(files), ...FOR_LINUX, '--modules', mode, ...flags);
    expect(all).toContain('[TRACE_MISSING]');
    for (const line of [
      /lib\/index\.js:1:\d+ +\.\/Db, which is lib\/db\.js/,
      /\.\/Models\/user, which is lib\/models\/user\.js/,
      / Dep, which is node_modules\/dep\/index\.js/,
      /dep\/Extra, which is node_modules\/dep\/extra\.js/,
      /Data\.txt, which is lib\/data\.txt/,
      /dep\/index\.js:1:\d+ +\.\/Inner, which is node_modules\/dep\/inner\.js/,
    ])
      expect(all).toMatch(line);
  });

  test('only warns in a build for macOS, which gets the file', async () => {
    const dir = createApp({ 'lib/index.js': "require('./Db');", 'lib/db.js': '' });
    const { exitCode, all } = await packOnMac(dir, '--entry', 'lib/index.js');
    expect(exitCode, all).toBe(0);
    expect(all).toContain('./Db, which is lib/db.js');
    expect(listFiles(join(dir, 'artifacts'))).toContain('app/lib/db.js');
  });

  test.for([
    ['dep/Extra.js', /lib\/index\.js.* dep\/Extra\.js, which is node_modules\/dep\/extra\.js/],
    ['Dep', /lib\/index\.js imports "Dep".*its real name is "dep"/],
  ])("fails as a bundler's external %s", async ([request, message]) => {
    const dir = createApp({ ...files, 'lib/index.js': `import '${request}';` });
    expect((await bundleOnMac(dir, { target: { os: 'linux' } })).all).toMatch(message);
  });

  test('fails as an entry', async () => {
    const dir = createApp({
      'package.json': { name: 'app', scripts: { start: 'node lib/Index' } },
    });
    expect((await packOnMac(dir, ...FOR_LINUX)).all).toContain(
      'starts from lib/Index.js, but its real name is lib/index.js',
    );
  });
});

describe('two names that differ only in case', () => {
  const config = { include: [{ from: 'notes.txt', to: 'lib/INDEX.js' }] };
  const files = { 'notes.txt': '', 'package-splitter.config.json': config };

  test('are refused in a folder on such a disk, and named for such a target', async () => {
    const dir = createApp(files);
    expect((await packOnMac(dir, ...FOR_LINUX)).all).toMatch(/FILE_CONFLICT.*index\.js.*INDEX\.js/);
    const { all } = await cli(dir, ['pack', '--format', 'zip', '--target', 'win32-x64']);
    expect(all).toMatch(/NAMES_COLLIDE[^]*lib\/index\.js and lib\/INDEX\.js/);
  });
});

describe('what is only renamed in case stays', () => {
  test('as an artifact', async () => {
    const dir = createApp();
    for (const name of ['Api', 'api']) {
      writeFiles(dir, { 'package-splitter.config.json': { entry: { [name]: 'lib/index.js' } } });
      const { exitCode, all } = await packOnMac(dir, '--individually', '--format', 'zip');
      expect(exitCode, all).toBe(0);
    }
    expect(listFiles(join(dir, 'artifacts')).slice(1)).toEqual(['api.zip']);
  });

  test("as a file in the bundler's folder", async () => {
    const dir = createApp({ 'a.txt': 'same', 'b.txt': 'old' });
    const includeIn = (...paths) => ({
      include: paths.map((to) => ({ from: to.slice(-5).toLowerCase(), to })),
    });
    await bundleOnMac(dir, includeIn('Docs/A.txt', 'Docs/B.txt'));
    writeFiles(dir, { 'b.txt': 'new' });
    const { exitCode, all } = await bundleOnMac(dir, includeIn('docs/a.txt', 'docs/b.txt'));
    expect(exitCode, all).toBe(0);
    expect(['a.txt', 'b.txt'].map((name) => readText(dir, 'dist/docs', name))).toEqual([
      'same',
      'new',
    ]);
  });
});
