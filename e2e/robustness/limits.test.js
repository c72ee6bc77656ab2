// Input that is too large, or that points outside. Nothing here needs a registry.
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pack } from '@package-splitter/core';
import { verifyStored } from '../../packages/core/src/commands/verify.ts';
import { cli } from '../support/built.js';
import { listFiles, tempDir, writeFiles } from '../support/folders.js';

const app = (files, manifest) =>
  writeFiles(join(tempDir(), 'app'), {
    'package.json': { name: 'app', version: '1.0.0', ...manifest },
    'index.js': '',
    ...files,
  });

function header(fields) {
  const block = Buffer.alloc(512);
  new Header({ type: 'File', size: 0, mode: 0o644, ...fields }).encode(block);
  return block;
}
const tgz = (...members) => gzipSync(Buffer.concat([...members.map(header), Buffer.alloc(1024)]));
const link = (path, linkpath, type = 'SymbolicLink') => ({ path, linkpath, type });

const npmLock = (packages) => ({ 'package-lock.json': { lockfileVersion: 3, packages } });
/** The app needs `a`, which the lockfile says needs `b`. */
const needingB = (b) =>
  npmLock({
    'node_modules/a': { version: '1.0.0', dependencies: { b: '1' } },
    'node_modules/b': b,
  });
const needsA = { dependencies: { a: '1' } };

describe('under a cap on memory', () => {
  function capped(dir, args, megabytes = 128) {
    const running = cli(dir, args, { env: { NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });
    // Input that is not refused could keep the command busy long after the test has given up.
    onTestFinished(() => void running.kill('SIGKILL'));
    return running;
  }
  const laughs = Array.from(
    { length: 12 },
    (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`,
  );

  test.each(
    [
      ['package-lock.json', 'nested more than 200', `{"a":${'['.repeat(2e7)}`],
      ['pnpm-lock.yaml', 'nested more than 200', `a: ${'['.repeat(1e6)}`],
      [
        'pnpm-workspace.yaml',
        'aliases add more',
        `a0: &a0 x\n${laughs.join('\n')}\npackages: *a12`,
      ],
      ['package-splitter.config.yaml', 'alias holds itself', 'manifest: &a { a: *a }'],
      [
        'bun.lock',
        'key is longer',
        JSON.stringify({
          lockfileVersion: 1,
          workspaces: {},
          packages: { ['a/'.repeat(1e5) + 'a']: ['a@1'] },
        }),
      ],
      ['yarn.lock', 'larger than 256', ''],
    ].map(([file, problem, text]) => ({ file, problem, text })),
  )('$file is refused: $problem', async ({ file, problem, text }) => {
    const dir = app({ [file]: text });
    if (text === '') truncateSync(join(dir, file), 3e8);
    const { exitCode, stderr } = await capped(dir, ['analyze']);
    expect(stderr).toMatch(new RegExp(`LIMIT_EXCEEDED.*${problem}`));
    expect(stderr).toContain(file);
    expect(exitCode).toBe(1);
  });

  test('an archive that unpacks to too much is refused, to verify or as a dependency', async () => {
    const dir = app(
      {
        'b.tgz': tgz({ path: 'package/huge', size: 2e9 }),
        ...needingB({ version: '1.0.0', resolved: 'file:b.tgz' }),
      },
      needsA,
    );
    for (const args of [
      ['verify', 'b.tgz'],
      ['pack', '--modules', 'none'],
    ])
      expect((await capped(dir, args)).stderr).toMatch(/ARCHIVE_INVALID.*unpacks to more than/);
  });

  test('a lockfile of 50,000 packages passes', async () => {
    const ids = Array.from({ length: 50_000 }, (_, at) => `p${String(at).padStart(5, '0')}`);
    const integrity = `sha512-${'A'.repeat(86)}==`;
    const lockfile = `lockfileVersion: '9.0'
importers:
  .:
    dependencies:
      p00002: { specifier: '1', version: 1.0.0 }
packages:
${ids.map((id) => `  ${id}@1.0.0:\n    resolution: {integrity: ${integrity}}\n`).join('')}snapshots:
${ids.map((id, at) => `  ${id}@1.0.0:\n    dependencies:\n      ${ids[at >> 1]}: 1.0.0\n`).join('')}`;
    const dir = app({ 'pnpm-lock.yaml': lockfile }, { dependencies: { p00002: '1' } });
    const { stdout, stderr } = await capped(dir, ['analyze', '--json'], 256);
    expect(stdout, stderr).toContain('p00000');
  });
});

describe('a lockfile', () => {
  const outside = {
    '../private/package.json': { name: 'b', version: '1.0.0' },
    '../private/index.js': '',
    '../private/b.tgz': tgz({ path: 'package/package.json' }),
    '.env': 'TOKEN=1\n',
  };
  const bunLock = (packages, more) => ({
    'bun.lock': { lockfileVersion: 1, workspaces: { '': needsA }, packages, ...more },
  });
  const patchedBy = (path) =>
    bunLock({ a: ['a@1.0.0', '', {}, ''] }, { patchedDependencies: { 'a@1.0.0': path } });
  const pnpmLock = (version) => ({
    'pnpm-lock.yaml': `lockfileVersion: '9.0'\nimporters: { .: { dependencies: { a: { specifier: '1', version: '${version}' } } } }\n`,
  });
  const run = (files, manifest = needsA) =>
    pack({ dir: app({ ...outside, ...files }, manifest), modules: 'none', cache: false });

  test.each(
    Object.entries({
      'an npm link': needingB({ link: true, resolved: '../private' }),
      'an npm tarball': needingB({ version: '1.0.0', resolved: 'file:../private/b.tgz' }),
      'a pnpm link': pnpmLock('link:../private'),
      'a Yarn 1 dependency': {
        'yarn.lock': 'a@1:\n  version "1.0.0"\n  dependencies:\n    b "file:../private"\n',
      },
      'a Yarn 4 workspace': {
        'yarn.lock': `__metadata:\n  version: 8\n"a@npm:1":\n  version: 1.0.0\n  resolution: "a@workspace:../private"\n  linkType: soft\n`,
      },
      'a Bun folder': bunLock({ a: ['a@file:../private', {}] }),
      'a Bun patch': patchedBy('../private/index.js'),
    }),
  )('cannot bring in files from outside as %s', async (_, files) => {
    await expect(run(files)).rejects.toThrow(/UNSAFE_PATH.*private.*no manifest names/);
  });

  test('leads outside where a manifest says so', async () => {
    const { artifacts } = await run(pnpmLock('link:../private'), {
      dependencies: { a: 'link:../private' },
    });
    expect(listFiles(artifacts[0].path)).toContain('vendor/b-1.0.0.tgz');
  });

  test('cannot ship a secret as a patch', async () => {
    await expect(run(patchedBy('.env'))).rejects.toThrow('named as a patch, but is not one');
  });

  test.each([
    npmLock({ 'node_modules/a/node_modules/../../../x': { inBundle: true } }),
    bunLock({ 'a/../../x': ['x@1.0.0'] }),
    bunLock({ 'a/': ['x@1.0.0'] }),
  ])('with a key that is no place in node_modules is refused (%#)', async (files) => {
    await expect(run(files)).rejects.toThrow(/at line \d+: .* is not a place in node_modules/);
  });
});

const main = { path: 'index.js' };

test.each([
  ['is not a path inside it', tgz(main, { path: '../x.js' })],
  ['"m" leads out of it', tgz(main, link('p/q/l', '../../r'), link('m', 'p/q/l/../../y'))],
  ['"l" leads out of it', tgz({ path: 'package/index.js' }, link('package/l', '../beside'))],
  ['"hard" leads out of it', tgz(main, link('hard', '../x', 'Link'))],
  ['"l/x.js" lies below "l"', tgz(main, link('l', 'd'), { path: 'l/x.js' })],
  ['compressed twice', gzipSync(tgz({ path: 'x.js' }))],
])('verify says of an archive: %s', async (problem, data) => {
  const dir = writeFiles(tempDir(), { 'a.tgz': data });
  await expect(verifyStored(join(dir, 'a.tgz'), { load: true })).rejects.toThrow(problem);
});
