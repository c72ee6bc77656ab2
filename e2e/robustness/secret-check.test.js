// Every front end runs the one check for secrets on what it is about to ship.
import { generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pack, publish } from '@package-splitter/core';
import { cli } from '../support/built.js';
import { runWebpack, webpackConfig } from '../support/bundlers.js';
import { installedProject } from '../support/faults.js';
import { exists, tempDir, writeFiles } from '../support/folders.js';
import { createProject } from '../support/project.js';
import { createService } from '../support/serverless.js';

const { privateKey, publicKey } = generateKeyPairSync('ed25519', {
  privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  publicKeyEncoding: { type: 'spki', format: 'pem' },
});
const messagesOf = ({ warnings }) => warnings.map(({ code, message }) => `${code} ${message}`);
const warningAbout = (text) => expect.stringMatching(`^SECRET_SHIPPED .*${text}, which may`);

test('a key in `include` or `files` ships with a warning, until it is named', async () => {
  const dir = installedProject({
    files: {
      'config/deep/signing.txt': privateKey,
      'config/signing.pem': publicKey,
      'lib/prod.env': 'A=1',
      'node_modules/dep/test/server.key': privateKey,
    },
  });
  const result = await pack({ dir, include: ['config'] });
  expect(messagesOf(result)).toEqual([warningAbout('holds lib/prod.env, config/deep/signing.txt')]);
  expect(exists(result.artifacts[0].path, 'config/deep/signing.txt')).toBe(true);

  const include = ['config', 'config/deep/signing.txt'];
  expect(messagesOf(await pack({ dir, include, exclude: ['!lib/prod.env'] }))).toEqual([]);
});

test("a bundler's asset is checked, and naming its source accepts it", async () => {
  const dir = installedProject({
    files: {
      'src/index.js': "export const key = new URL('../tls.pem', import.meta.url);",
      'tls.pem': privateKey,
    },
  });
  const build = async (options) =>
    (await runWebpack(webpackConfig(dir, { options }))).warnings.join();
  expect(await build({})).toMatch(/SECRET_SHIPPED.*holds \w+\.pem/);
  expect(await build({ include: ['tls.pem'] })).not.toContain('SECRET_SHIPPED');
});

test("a workspace package's key is found with no modules, in a layer, and by `verify`", async () => {
  const lib = { name: 'lib', version: '1.0.0' };
  const { root, dir } = await createProject({
    app: 'app',
    packages: {},
    manifest: { main: 'index.js', dependencies: { lib: '1.0.0' } },
    files: {
      'package.json': { private: true, workspaces: ['app', 'lib'] },
      'app/index.js': "require('lib');",
      'lib/package.json': lib,
      'lib/index.js': '',
      'lib/tls.pem': privateKey,
    },
  });
  const warnings = [warningAbout('lib ships tls.pem')];
  expect(messagesOf(await pack({ dir, modules: 'none' }))).toEqual(warnings);
  const layered = { dir, layer: { name: 'shared' }, exclude: ['vendor'], verify: false };
  expect(messagesOf(await pack(layered))).toEqual(warnings);
  await pack({ dir });
  expect((await cli(dir, ['verify', 'artifacts/app'])).all).toContain('tls.pem in vendor/lib-1');

  writeFiles(root, { 'lib/package.json': { ...lib, files: ['index.js', 'tls.pem'] } });
  expect(messagesOf(await pack({ dir }))).toEqual([]);
  expect((await cli(dir, ['verify', 'artifacts/app'])).all).not.toContain('SECRET_SHIPPED');
});

test('`publish` warns before it asks a registry anything', async () => {
  const dir = installedProject({ files: { 'certs/tls.pem': privateKey } });
  const said = [];
  const options = { dir, include: ['certs'], onLog: (_, line) => said.push(line) };
  // A private package is refused as soon as it has been split.
  const publishing = publish({ ...options, manifest: { private: true } });
  await expect(publishing).rejects.toMatchObject({ code: 'PACKAGE_PRIVATE' });
  expect(said.join()).toContain('[SECRET_SHIPPED] app holds certs/tls.pem');
});

test('a linked folder from outside is one warning, and none once it is named', async () => {
  const dir = installedProject({ files: { 'assets/own.txt': '' } });
  const outside = writeFiles(tempDir(), { 'a.txt': '', 'b.txt': '' });
  fs.symlinkSync(outside, join(dir, 'assets/shared'), 'junction');
  expect(messagesOf(await pack({ dir, include: ['assets'] }))).toEqual([
    expect.stringContaining('LINK_SKIPPED include: assets/shared is a link'),
  ]);
  const result = await pack({ dir, include: ['assets', 'assets/shared'] });
  expect(messagesOf(result)).toEqual([]);
  expect(exists(result.artifacts[0].path, 'assets/shared/b.txt')).toBe(true);
});

test('Serverless warns once of a key that a pattern takes, and not of one it names', async () => {
  const service = await createService({
    packages: {},
    manifest: {},
    files: {
      'a.js': 'exports.handler = async () => 1;',
      'certs/named.pem': privateKey,
      'certs/included.pem': privateKey,
      'certs/stray.pem': privateKey,
      'certs/.env': '',
    },
  });
  service.configure({
    package: { patterns: ['certs/**', 'certs/named.pem'] },
    custom: { packageSplitter: { include: ['certs/included.pem'] } },
    functions: { a: { handler: 'a.handler' } },
  });
  // This command keeps its folders, which are packed first and zipped afterwards.
  const output = await service.sls('osls3', 'webpack');
  expect(output.match(/\[SECRET_SHIPPED\].*?which/g)).toEqual([
    '[SECRET_SHIPPED] shop holds certs/stray.pem, which',
  ]);
});
