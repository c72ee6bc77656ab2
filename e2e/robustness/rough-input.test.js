// Files as people save them, in folders as people name them.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, pack, split } from '@package-splitter/core';
import { hashesIn } from '../support/archives.js';
import { bundlers } from '../support/bundlers.js';
import { exists, listFiles, readText, tempDir, writeFiles } from '../support/folders.js';
import { createProject, requiring } from '../support/project.js';

const ODD = `my prôj $HOME $& 'a' [b] (c) {d,e}${process.platform === 'win32' ? '' : ' "g" *'}`;

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED = {
  'a BOM and CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'tabs or comments, and no last newline': (text, file) =>
    /json$|bun\.lock$/.test(file)
      ? text.replace(/^ +/gm, (spaces) => '\t'.repeat(spaces.length / 2)).trimEnd()
      : `# a note\n${text.trimEnd()}`,
};
const conflicted = (text) =>
  text.replace(/\n.*\n/, (line) => `\n<<<<<<< HEAD${line}=======${line}>>>>>>> theirs\n`);

const packages = {
  'a@1.0.0': { dependencies: { b: '1' }, optionalDependencies: { y: '1' } },
  'b@1.0.0': {},
  'c@1.0.0': {},
  'y@1.0.0': {},
  'z@1.0.0': { dependencies: { b: '1', c: '1' } },
};

function workspace(manager) {
  const lib = /pnpm|yarn4|bun/.test(manager) ? 'workspace:*' : '1.0.0';
  return createProject({
    manager,
    packages,
    folder: ODD,
    app: 'packages/app',
    manifest: { main: 'src/index.js', files: ['src'], dependencies: { a: '1', z: '1', lib } },
    files: {
      'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
      ...(manager.startsWith('pnpm') && { 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' }),
      'packages/app/src/index.js': `${requiring('a', 'z', 'lib')}require('./[id] é$&.js');`,
      'packages/app/src/[id] é$&.js': '',
      'packages/lib/package.json': { name: 'lib', version: '1.0.0', description: 'Café' },
      'packages/lib/index.js': "exports.id = 'lib';",
    },
  });
}

async function packed(dir, options) {
  const { artifacts } = await pack({ dir, modules: 'copy', cache: false, ...options });
  return hashesIn(artifacts[0].path);
}
const failure = (work) => work.then(() => undefined).catch((error) => error);

test.each(['npm', 'yarn1', 'yarn4', 'pnpm8', 'pnpm10', 'bun'])(
  "%s's files give one artifact however they are saved, and an error when damaged",
  async (manager) => {
    const { root, dir, lockfile, write } = await workspace(manager);
    const files = [lockfile, 'package.json', 'packages/app/package.json']
      .concat('packages/lib/package.json', 'pnpm-workspace.yaml')
      .concat('.npmrc', '.yarnrc', '.yarnrc.yml', 'bunfig.toml')
      .filter((file) => exists(root, file));
    const clean = Object.fromEntries(files.map((file) => [file, readText(root, file)]));
    const saveAll = (save) =>
      write(Object.fromEntries(files.map((file) => [file, save(clean[file], file)])));
    const expected = await packed(dir);
    expect(expected).toHaveProperty(['node_modules/c/index.js']);

    for (const [name, save] of Object.entries(SAVED)) {
      saveAll(save);
      expect(await packed(dir), name).toEqual(expected);
    }
    // These three carry each kind of settings file to the install.
    if (['yarn1', 'pnpm10', 'bun'].includes(manager)) {
      saveAll(SAVED['UTF-16']);
      expect(await packed(dir, { modules: 'install' })).toEqual(expected);
    }

    for (const file of files) {
      write({ ...clean, [file]: conflicted(clean[file]) });
      const error = await failure(packed(dir, { modules: 'install' }));
      expect(error?.message, file).toContain('at line 2: it has merge-conflict markers');
      expect(error?.file).toBe(join(root, file));
    }

    write(clean);
    const lines = clean[lockfile].trimEnd().split('\n');
    for (let kept = 0; kept < lines.length; kept++) {
      // pnpm 8 itself leaves this line out of some entries, and no artifact depends on it.
      if (kept === lines.length - 1 && lines[kept].includes('dev:')) continue;
      write({ [lockfile]: `${lines.slice(0, kept).join('\n')}\n` });
      const error = await failure(analyze({ dir }));
      expect(error?.code, `cut before line ${kept + 1}`).toMatch(
        /^LOCKFILE_(INVALID|OUT_OF_DATE)$/,
      );
    }
  },
);

test('a project with an odd path, reached through a link, packs in every way', async () => {
  const { root, dir: real, write } = await workspace('npm');
  const link = join(tempDir(), `link ${ODD}`);
  symlinkSync(root, link, 'junction');
  const dir = join(link, 'packages/app');
  write({
    'packages/app/(site)/a [1].txt': 'a',
    'packages/app/(site)/draft (2)/b.txt': 'b',
    'packages/app/(site)/old (3)/c.txt': 'c',
  });
  const options = {
    include: [join(dir, '(site)/**/*.txt'), '!(site)/draft (2)'],
    exclude: ['(site)/old (3)'],
    cache: false,
  };
  const expectWhole = (artifact, label) => {
    const files = listFiles(artifact);
    expect(files, label).toEqual(
      expect.arrayContaining(['node_modules/c/index.js', 'node_modules/lib/index.js']),
    );
    expect(
      files.filter((path) => path.endsWith('.txt')),
      label,
    ).toEqual(['(site)/a [1].txt']);
  };
  // The fixtures load their dependencies by a computed name.
  const trace = { include: ['node_modules/c/*'] };
  for (const [bundler, modules] of [
    ['webpack', 'trace'],
    ['rollup', 'install'],
  ]) {
    await bundlers[bundler](dir, { options: { ...options, modules, trace } });
    expectWhole(join(real, 'dist'), bundler);
    rmSync(join(real, 'dist'), { recursive: true });
  }
  for (const [entry, modules] of [
    [undefined, 'copy'],
    [join(dir, 'src/i*.js'), 'trace'],
  ]) {
    const { artifacts } = await pack({ ...options, modules, trace, verify: 'load', dir, entry });
    expectWhole(artifacts[0].path, modules);
  }
});

test('splitting reads tsconfig.json however it is saved, and refuses a damaged one', async () => {
  const base = '{\n  // shared\n  "compilerOptions": {\n    "outDir": "out [1]",\n  },\n}\n';
  const tsconfig = '{\n  "extends": "./base.json"\n}\n';
  const real = writeFiles(join(tempDir(), ODD), {
    'package.json': { name: 'root', version: '1.0.0' },
    'src/a/package.json': '',
    'src/b/package.json': '',
    'out [1]/a/index.js': "module.exports = require('../b/[id] $&.js');",
    'out [1]/b/index.js': '',
    'out [1]/b/[id] $&.js': '',
  });
  const dir = join(tempDir(), 'link');
  symlinkSync(real, dir, 'junction');
  const run = (files) => split({ dir: writeFiles(dir, files), packages: { from: 'src' } });
  for (const save of Object.values(SAVED)) {
    await run({ 'tsconfig.json': save(tsconfig, 'json'), 'base.json': save(base, 'json') });
    expect(readText(real, 'artifacts/a/index.js')).toMatch(/require\('b\/\[id\] \$&/);
  }
  for (const [text, problem] of [
    [conflicted(base), 'at line 2: it has merge-conflict markers'],
    [base.slice(0, base.indexOf('  },')), 'at line 5: invalid JSON'],
  ]) {
    expect(await failure(run({ 'base.json': text }))).toMatchObject({
      code: 'CONFIG_INVALID',
      file: join(real, 'base.json'),
      message: expect.stringContaining(problem),
    });
  }
});
