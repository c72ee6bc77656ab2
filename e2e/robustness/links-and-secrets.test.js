// Names, links and credentials must stay where they belong.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, pack, split } from '@package-splitter/core';
import { hashesIn, zipEntries } from '../support/archives.js';
import { cli } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { builds, installedProject, runBuild } from '../support/faults.js';
import { exists, filesWith, listFiles, readJson, tempDir, writeFiles } from '../support/folders.js';

const entries = { index: 'lib/index.js' };
const adding = (files) => ({
  apply: (hooks) =>
    hooks.files.tap('test', (tree) => {
      for (const [path, file] of Object.entries(files)) tree.set(path, file);
    }),
});
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test.for([
  '../out',
  '/out',
  'a/../..',
  'C:out',
  'a\\b',
  '.package-splitter-artifacts.json',
  'a\x1bb',
])('%j names no artifact, entry or layer', async (name) => {
  const dir = installedProject();
  const before = hashesIn(dir);
  for (const options of [
    { artifacts: { [name]: { entries: ['app'] } } },
    { entry: { [name]: 'lib/index.js' }, individually: true },
    { layer: { name } },
  ])
    await expect(pack({ dir, cache: false, ...options })).rejects.toThrow(/cannot name an/);
  expect(hashesIn(dir)).toEqual(before);
});

test.for(['../out', '/out', 'a/../../out', '..\\out', 'C:\\out'])(
  'include.to cannot be %j',
  async (to) => {
    const dir = installedProject();
    const include = [{ from: 'lib/index.js', to }];
    await expect(pack({ dir, include })).rejects.toMatchObject({ code: 'UNSAFE_PATH' });
    const packages = [{ name: 'a', entries: ['index.js'], include }];
    await expect(split({ dir, builtDir: 'lib', packages })).rejects.toMatchObject({
      code: 'UNSAFE_PATH',
    });
  },
);

test.for([
  { out: { link: '..' } },
  { 'a/out': { link: 'C:/out' } },
  { 'a/b/up': { link: '../../lib' }, out: { link: 'a/b/up/../..' } },
])('no link leaves the artifact: %j', async (files) => {
  const packing = pack({ dir: installedProject(), plugins: [adding(files)] });
  await expect(packing).rejects.toMatchObject({ code: 'UNSAFE_PATH' });
});

test('a link out of the project or a package brings nothing in', async () => {
  const [dir, outside] = [installedProject(), writeFiles(tempDir(), { 'key.js': '// private' })];
  for (const folder of ['lib', 'node_modules/dep']) {
    fs.symlinkSync(outside, join(dir, folder, 'folder'));
    fs.symlinkSync(join(outside, 'key.js'), join(dir, folder, 'file.js'));
  }
  expect(codesOf(await pack({ dir }))).toContain('LINK_SKIPPED');
  expect(Object.keys(hashesIn(join(dir, 'artifacts/app'))).join()).not.toMatch(/folder|file\.js/);
});

test('a link in outDir is never written or deleted through', async () => {
  const [dir, outside] = [installedProject(), writeFiles(tempDir(), { 'a/mine': '' })];
  const named = (name) => pack({ dir, artifacts: { [name]: { entries: ['app'] } } });
  const relink = (path) => {
    fs.rmSync(join(dir, 'artifacts', path), { recursive: true });
    fs.symlinkSync(outside, join(dir, 'artifacts', path));
  };
  await named('group/a');
  relink('group');
  await expect(named('group/a')).rejects.toMatchObject({ code: 'UNSAFE_OUTPUT' });
  await named('b');
  relink('b');
  await named('b');
  relink('b');
  await named('c');
  expect(listFiles(outside)).toEqual(['a/mine']);
});

test("a link in the bundler's folder does not lead the generated manifest onto the project's", async () => {
  const dir = installedProject();
  await bundlers.rollup(dir, { entries });
  fs.rmSync(join(dir, 'dist/package.json'));
  fs.symlinkSync('../package.json', join(dir, 'dist/package.json'));
  await expect(bundlers.rollup(dir, { entries })).rejects.toThrow('[UNSAFE_OUTPUT]');
  expect(readJson(dir, 'package.json').files).toEqual(['lib']);
});

test('a link does not lead the report into an artifact', async () => {
  const dir = installedProject();
  await pack({ dir });
  fs.symlinkSync('artifacts/app', join(dir, 'current'));
  await expect(pack({ dir, report: 'current/report' })).rejects.toThrow('inside an artifact');
});

test.for([
  'https://me:made-up@127.0.0.1:1/dep.tgz',
  'https://127.0.0.1:1/dep.tgz?v=1&private_token=made-up',
])('%s ships with a warning, and reaches no message or report', async (resolved) => {
  const dir = installedProject({ resolved });
  const result = await pack({ dir, report: true });
  expect(codesOf(result)).toContain('CREDENTIALS_IN_LOCKFILE');
  expect(filesWith(join(dir, 'artifacts'), 'made-up')).toEqual(['app/package-lock.json']);
  const analysis = JSON.stringify(await analyze({ dir }));
  expect(analysis).toContain('127.0.0.1:1/dep.tgz');
  expect(analysis).not.toContain('made-up');

  const manifest = { ...readJson(dir, 'package.json'), dependencies: { dep: resolved } };
  writeFiles(dir, { 'package.json': manifest });
  const error = await pack({ dir }).catch((caught) => caught);
  expect(error.message).toContain('127.0.0.1:1/dep.tgz');
  expect(error.stack).not.toContain('made-up');
  const packages = await split({ dir, outDir: 'packages' });
  expect(codesOf(packages)).toContain('CREDENTIALS_IN_LOCKFILE');
});

test('a secret file that `include` does not name, or a registry token, ships with a warning', async () => {
  const dir = installedProject({ files: { '.env': 'A=1', '.npmrc': '//a/:_authToken=${TOKEN}' } });
  const include = ['.env', '.npmrc'];
  expect(codesOf(await pack({ dir, include }))).toEqual([]);
  const plugins = [adding({ '.env.local': { content: 'A=1' } })];
  expect(codesOf(await pack({ dir, plugins }))).toEqual(['SECRET_SHIPPED']);
  writeFiles(dir, { '.npmrc': '//a/:_authToken=made-up' });
  expect(codesOf(await pack({ dir, include }))).toEqual(['SECRET_SHIPPED']);
});

test('a name reaches neither a shell nor the terminal as code', async () => {
  const name = '$(touch ran)`touch ran`;touch ran';
  const dir = installedProject({ files: { 'lib/odd.js': "require('a\\u001b]0;title\\u0007');" } });
  const artifacts = { [name]: { entries: ['app'] } };
  const packagerOptions = { scripts: ['node -v'] };
  await pack({ dir, entry: { app: 'lib/index.js' }, artifacts, packagerOptions });
  expect(exists(dir, 'artifacts', name, 'lib/index.js')).toBe(true);
  expect(listFiles(dir).filter((path) => path.endsWith('/ran') || path === 'ran')).toEqual([]);

  const { all } = await cli(dir, ['pack', '--entry', 'lib/odd.js'], { env: { NO_COLOR: '1' } });
  expect(all).toContain('a\\u001b]0;title\\u0007');
  expect(all).not.toContain('\x1b');
});

test('a link in an included folder brings in nothing from outside, and no secret', async () => {
  const outside = writeFiles(tempDir(), { 'private.txt': '' });
  const dir = installedProject({ files: { 'assets/own.txt': '', '.env': 'TOKEN=1' } });
  fs.symlinkSync(outside, join(dir, 'assets/outside'), 'junction');
  fs.symlinkSync('../.env', join(dir, 'assets/settings'));
  fs.symlinkSync('own.txt', join(dir, 'assets/alias.txt'));
  const result = await pack({ dir, include: ['assets'] });
  expect(listFiles(join(result.artifacts[0].path, 'assets'))).toEqual(['alias.txt', 'own.txt']);
  expect(codesOf(result)).toEqual(['LINK_SKIPPED', 'LINK_SKIPPED']);
});

test.skipIf(process.platform === 'win32')("a file's name cannot steer the terminal", async () => {
  const files = {
    'lib/index.js': "require('./\x1b[2Ja.js');",
    'lib/\x1b[2Ja.js': "require('dep');",
  };
  const dir = installedProject({ files });
  for (const args of [['why', 'dep'], ['analyze']])
    expect((await cli(dir, args)).stdout).toContain(String.raw`lib/\u001b[2Ja.js`);
});

test('with no privilege to make links a zip is still written, and its names use "/"', async () => {
  const dep = { name: 'dep', version: '1.0.0', bin: 'index.js' };
  const config = { include: [{ from: 'lib/index.js', to: String.raw`deep\er\copy.js` }] };
  const dir = installedProject({
    files: { 'node_modules/dep/package.json': dep, 'package-splitter.config.json': config },
  });
  const act =
    "throw Object.assign(new Error('not permitted'), { code: 'EPERM', syscall: 'symlink' })";
  const run = ({ args }) => runBuild(dir, tempDir(), args, { at: '^symlink', act });
  expect((await run(builds.zip)).exitCode).toBe(0);
  const names = (await zipEntries(join(dir, builds.zip.output))).map(([name]) => name);
  expect(names).toEqual(expect.arrayContaining(['deep/er/copy.js', 'node_modules/.bin/dep']));
  // On Windows a folder gets no links in .bin.
  if (process.platform !== 'win32') expect((await run(builds.dir)).stderr).toContain('IO_FAILED');
});
