// Each build has a process of its own, so it knows of the earlier ones only from the records.
import { readdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { unzip } from '../support/archives.js';
import { linkPackages } from '../support/built.js';
import { exists, listFiles, packagesIn, readJson, writeFiles } from '../support/folders.js';
import { preinstalledProject, resultOf } from '../support/project.js';

const tool = (name) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));

const scripts = {
  'webpack.mjs': `
    import { PackageSplitterPlugin } from 'package-splitter/webpack';
    import webpack from 'webpack';
    const { app, file, options } = JSON.parse(process.argv[2]);
    webpack({
      mode: 'none', target: 'node', entry: { [app]: './src/' + app + '.js' },
      output: { filename: file, library: { type: 'commonjs2' } },
      externals: ['left', 'right'], plugins: [new PackageSplitterPlugin(options)],
    }, (error, stats) => { if (error ?? stats.hasErrors()) throw error ?? stats.toString(); });`,
  'rollup.mjs': `
    import packageSplitter from 'package-splitter/rollup';
    import { rollup } from 'rollup';
    const { app, file, options, format = 'cjs' } = JSON.parse(process.argv[2]);
    const build = await rollup({
      input: 'src/' + app + '.js', external: ['left', 'right'], plugins: [packageSplitter(options)],
    });
    await build.write({ dir: 'dist', entryFileNames: file, format });`,
};

function createApps(bundler) {
  const dir = preinstalledProject(['left', 'right', 'named'], {
    ...scripts,
    'src/till.js': "import left from 'left'; export const result = left;",
    'src/mailer.js': "import right from 'right'; export const result = right;",
  });
  linkPackages(dir, { [bundler]: tool(bundler) });
  async function build(app, { file = '[name].js', ...rest } = {}) {
    const args = [`${bundler}.mjs`, JSON.stringify({ app, file, ...rest })];
    const { all } = await execa(process.execPath, args, { cwd: dir, all: true });
    return all;
  }
  return { dir, dist: join(dir, 'dist'), build };
}

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test('a second app in one folder leaves the first running, until that is deleted', async () => {
    const { dir, dist, build } = createApps(bundler);
    writeFiles(dir, {
      'src/till.js': `import left from 'left';
        export const result = left; export const driver = 'named';`,
      'till.txt': '',
    });
    await build('till', { options: { include: ['till.txt'] } });
    expect(await build('mailer')).toContain('the folder also holds till.js');
    expect(packagesIn(dist)).toEqual(['left@1.0.0', 'named@1.0.0', 'right@1.0.0']);
    expect(await resultOf(dist, 'till.js')).toBe('left');
    expect(await resultOf(dist, 'mailer.js')).toBe('right');
    expect(exists(dist, 'till.txt')).toBe(true);

    rmSync(join(dist, 'till.js'));
    await build('mailer');
    expect([packagesIn(dist), exists(dist, 'till.txt')]).toEqual([['right@1.0.0'], false]);
  });

  test('an entry that is built again with another hash keeps nothing of the old one', async () => {
    const { dir, dist, build } = createApps(bundler);
    const file = bundler === 'webpack' ? '[name].[contenthash].js' : '[name].[hash].js';
    await build('till', { file });
    writeFiles(dir, { 'src/till.js': "import right from 'right'; export const result = right;" });
    await build('till', { file });
    expect(packagesIn(dist)).toEqual(['right@1.0.0']);
  });
});

test("a second app neither replaces nor removes the first one's archive", async () => {
  const { dir, build } = createApps('rollup');
  await build('till', { options: { format: 'zip' } });
  await expect(build('mailer', { options: { format: 'zip' } })).rejects.toThrow(
    /FILE_CONFLICT.*from src\/till\.js/,
  );
  await build('mailer', { options: { format: 'zip', individually: true } });
  expect(await resultOf(await unzip(join(dir, 'artifacts/app.zip')), 'till.js')).toBe('left');
  expect(await resultOf(await unzip(join(dir, 'artifacts/mailer.zip')), 'mailer.js')).toBe('right');
});

test('another module format is refused beside another app, not beside an old build', async () => {
  const { dist, build } = createApps('rollup');
  await build('till');
  await expect(build('mailer', { format: 'es' })).rejects.toThrow('MODULE_TYPE_CONFLICT');
  expect(await resultOf(dist, 'till.js')).toBe('left');

  const output = await build('till', { format: 'es', file: 'index.js' });
  expect(output).toContain('till.js is left from an earlier build');
  expect(await resultOf(dist)).toBe('left');
});

describe('records as version 0.1.0 wrote them', () => {
  test("every path in a folder's record is ours to replace or remove, and no other", async () => {
    const { dist, build } = createApps('webpack');
    writeFiles(dist, {
      '.package-splitter.json': `{
  "version": 1,
  "files": [
    "data/old.txt",
    "node_modules",
    "package.json"
  ]
}
`,
      'data/old.txt': '',
      'node_modules/old/package.json': { name: 'old', version: '1.0.0' },
      'package.json': { name: 'old' },
      'mine.txt': '',
    });
    await build('till');
    expect(listFiles(dist)).toEqual([
      '.package-splitter.json',
      'mine.txt',
      'node_modules/left/index.js',
      'node_modules/left/package.json',
      'package.json',
      'till.js',
    ]);
    expect(readJson(dist, '.package-splitter.json')).toMatchObject({
      version: 1,
      files: ['node_modules', 'package.json'],
    });
  });

  test("outDir's record still says which artifacts are whose", async () => {
    const { dir, build } = createApps('webpack');
    const outDir = writeFiles(join(dir, 'artifacts'), {
      '.package-splitter-artifacts.json': `{
  "version": 1,
  "artifacts": {
    "app.zip": "../dist",
    "other.zip": "../build",
    "stale.zip": "../dist"
  }
}
`,
      'app.zip': '',
      'other.zip': '',
      'stale.zip': '',
      'mine.zip': '',
    });
    await build('till', { options: { format: 'zip' } });
    expect(readdirSync(outDir).filter((name) => name.endsWith('.zip'))).toEqual([
      'app.zip',
      'mine.zip',
      'other.zip',
    ]);
    expect(await resultOf(await unzip(join(outDir, 'app.zip')), 'till.js')).toBe('left');
    const { version, artifacts } = readJson(outDir, '.package-splitter-artifacts.json');
    expect([version, artifacts]).toEqual([1, { 'app.zip': '../dist', 'other.zip': '../build' }]);
  });
});
