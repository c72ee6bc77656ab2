import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hashesIn, hashOf, unzip, zipEntries } from '../support/archives.js';
import { bundlers } from '../support/bundlers.js';
import { listFiles, readText, tempDir, writeFiles } from '../support/folders.js';
import { createProject, edgesFrom, requiring } from '../support/project.js';
import { createWorkspace, member } from '../support/workspace.js';

const entries = { a: 'src/a.js', b: 'src/b.js' };
/** This is several deflate blocks long, and hard to compress. */
const largeContent = createHash('shake256', { outputLength: 2_500_000 }).update('seed').digest();
const twoPackages = {
  packages: {
    'alpha@1.0.0': { files: { 'données/é ü.txt': 'text', empty: '', 'large.bin': largeContent } },
    'beta@1.0.0': { bin: { beta: 'index.js' } },
  },
  manifest: { dependencies: { alpha: '^1', beta: '^1' } },
  files: { 'src/a.js': requiring('alpha'), 'src/b.js': requiring('alpha', 'beta') },
};
const zips = { individually: true, format: 'zip' };

function useUmask(mask) {
  const old = process.umask(mask);
  onTestFinished(() => void process.umask(old));
}

test.skipIf(process.platform === 'win32')(
  'modes are 0644 and 0755, whatever the sources and the umask',
  async () => {
    const project = await createProject({
      ...twoPackages,
      files: { ...twoPackages.files, 'run.sh': '', 'private.txt': '' },
    });
    for (const [path, mode] of [
      ['run.sh', 0o700],
      ['private.txt', 0o600],
      ['node_modules/beta/index.js', 0o600],
    ]) {
      fs.chmodSync(join(project.dir, path), mode);
    }
    useUmask(0o077);
    await project.build(
      {
        include: ['run.sh', 'private.txt'],
        artifacts: { b: { format: 'zip' }, folder: { entries: ['b'] } },
      },
      { entries },
    );
    const modes = Object.fromEntries(await zipEntries(join(project.dir, 'artifacts/b.zip')));
    expect(modes).toMatchObject({
      'b.js': '100644',
      'private.txt': '100644',
      'run.sh': '100755',
      'node_modules/': '40755',
      'node_modules/alpha/données/é ü.txt': '100644',
      'node_modules/beta/index.js': '100755',
    });
    for (const [path, mode] of Object.entries(modes).filter(
      ([name]) => !name.includes('.bin/beta'),
    )) {
      expect([
        path,
        fs.statSync(join(project.dir, 'artifacts/folder', path)).mode.toString(8),
      ]).toEqual([path, mode]);
    }
  },
);

test.each(['zip', 'tgz'])(
  'a %s has the same bytes under another path, zone, locale, umask, cache and times',
  async (format) => {
    const project = await createProject(twoPackages);
    const options = { individually: true, format };
    await project.build(options, { entries });
    const first = hashesIn(join(project.dir, 'artifacts'));

    useUmask(0o077);
    vi.stubEnv('TZ', 'Pacific/Kiritimati');
    vi.stubEnv('LC_ALL', 'tr_TR.UTF-8');
    const copyDir = join(tempDir(), 'else where');
    fs.cpSync(project.dir, copyDir, {
      recursive: true,
      verbatimSymlinks: true,
      filter: (path) => !/(?:artifacts|dist|\.cache)$/.test(path),
    });
    const build = (more) =>
      bundlers.webpack(copyDir, { entries, options: { ...options, ...more } });
    await build({ cache: false, concurrency: 1, modules: 'install' });
    expect(hashesIn(join(copyDir, 'artifacts'))).toEqual(first);

    const times = () =>
      ['a', 'b'].map((name) => fs.statSync(join(copyDir, `artifacts/${name}.${format}`)).mtimeMs);
    const before = times();
    writeFiles(copyDir, { 'src/a.js': `${requiring('alpha')}exports.edited = true;` });
    await build();
    expect(hashOf(copyDir, `artifacts/a.${format}`)).not.toBe(first[`a.${format}`]);
    expect(times()[1]).toBe(before[1]);
  },
);

test('a tgz installs offline, embedded packages included', async () => {
  const project = await createWorkspace('npm', {
    packages: {
      ...twoPackages.packages,
      'dep@1.0.0': {
        dependencies: { alpha: '^1' },
        optionalDependencies: { 'for-aix': '1' },
        peerDependencies: { beta: '1' },
      },
      'for-aix@1.0.0': { os: ['aix'] },
    },
    dependencies: { dep: '^1', lib: '*', beta: '^1' },
    files: member('packages/lib', 'lib@1.0.0', {
      dependencies: { alpha: '^1' },
      files: { [`${'long-'.repeat(40)}.txt`]: 'long' },
    }),
  });
  await project.build({ format: 'tgz' });
  const edges = await project.sourceEdges();
  project.registry.stop();
  const dir = writeFiles(tempDir(), {
    'package.json': {},
    'index.js': "module.exports = require('app');",
  });
  await execa(
    'npm',
    [
      'install',
      '--offline',
      `--cache=${tempDir()}`,
      `--registry=${project.registry.url}`,
      join(project.dir, 'artifacts/app.tgz'),
    ],
    { cwd: dir },
  );
  expect(await edgesFrom(dir)).toEqual(edges);
  expect(
    largeContent.equals(
      fs.readFileSync(join(dir, 'node_modules/app/node_modules/alpha/large.bin')),
    ),
  ).toBe(true);
  expect(readText(dir, `node_modules/app/node_modules/lib/${'long-'.repeat(40)}.txt`)).toBe('long');
});

test('the cache reuses what it has, misses no edit, and survives damage and rivals', async () => {
  const project = await createProject(twoPackages);
  const cache = join(project.dir, 'my-cache');
  const build = async (outDir = 'artifacts') =>
    (await project.build({ ...zips, cache, outDir }, { entries })).logs.filter((line) =>
      line.includes('unchanged'),
    ).length;
  const cached = () =>
    listFiles(cache).reduce((total, path) => total + fs.statSync(join(cache, path)).size, 0);
  expect([await build(), await build()]).toEqual([0, 2]);
  // Both artifacts have the large file, which is compressed and kept once.
  expect(Math.round(cached() / largeContent.length)).toBe(1);

  const file = join(project.dir, 'node_modules/alpha/données/é ü.txt');
  const { atime, mtime } = fs.statSync(file);
  fs.writeFileSync(file, 'TEXT');
  fs.utimesSync(file, atime, mtime);
  expect(await build()).toBe(0);
  expect(Math.round(cached() / largeContent.length)).toBe(1);
  expect(
    readText(
      await unzip(join(project.dir, 'artifacts/a.zip')),
      'node_modules/alpha/données/é ü.txt',
    ),
  ).toBe('TEXT');

  const good = hashesIn(join(project.dir, 'artifacts'));
  const damages = [
    (path, bytes) => (path.endsWith('data') ? bytes.reverse() : bytes),
    (_, bytes) => bytes.subarray(0, bytes.length >> 1),
  ];
  for (const damage of damages) {
    for (const path of listFiles(cache))
      fs.writeFileSync(join(cache, path), damage(path, fs.readFileSync(join(cache, path))));
    project.write({ 'artifacts/a.zip': 'damaged too' });
    await build();
    expect(hashesIn(join(project.dir, 'artifacts'))).toEqual(good);
  }
  fs.rmSync(cache, { recursive: true });
  await Promise.all([build('first'), build('second')]);
  for (const outDir of ['first', 'second'])
    expect(hashesIn(join(project.dir, outDir))).toEqual(good);
});

test('more than 65,535 files make a zip64 archive', async () => {
  const dir = writeFiles(tempDir(), { 'package.json': { name: 'app' }, 'src/index.js': '' });
  const fill = (files) => {
    const file = { content: 'same' };
    for (let index = 0; index < 66_000; index++) files.set(`data/${index}`, file);
  };
  await bundlers.webpack(dir, {
    options: { format: 'zip', plugins: [{ apply: (hooks) => hooks.files.tap('fill', fill) }] },
  });
  expect(await zipEntries(join(dir, 'artifacts/app.zip'))).toHaveLength(66_003);
});
