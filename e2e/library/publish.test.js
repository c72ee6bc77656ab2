import { once } from 'node:events';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { split } from '../../packages/core/src/commands/split.ts';
import { hashesIn } from '../support/archives.js';
import { cli, linkPackages } from '../support/built.js';
import { exists, listFiles, readText, tempDir, writeFiles } from '../support/folders.js';
import { commitAll } from '../support/git.js';
import { startRegistry } from '../support/registry.js';

const NAMES = ['@acme/core', '@acme/addon', 'solo'];
const CORE = 'dist/core/index.js';
const config = {
  builtDir: 'dist',
  packages: [
    { name: '@acme/addon', entries: ['addon/index.js'], dependsOn: ['@acme/core'] },
    { name: '@acme/core', entries: ['core/index.js'] },
    { name: 'solo', entries: ['solo/index.js'] },
  ],
};

const LOOPBACK_ONLY = `
  const { Socket } = require('node:net');
  const { connect } = Socket.prototype;
  Socket.prototype.connect = function (...args) {
    if (args.flat()[0]?.host === '127.0.0.1') return connect.apply(this, args);
    throw new Error('A test tried to leave loopback.');
  };`;

/**
 * Starts a proxy for a registry that records each request. If `proxy.answer` returns a status or a
 * body for a request, the proxy replies with that and does not forward the request.
 */
async function startProxy(target) {
  const proxy = { requests: [], answer: () => undefined };
  const server = createServer((incoming, response) => {
    const { method, url, headers } = incoming;
    const line = `${method} ${decodeURIComponent(url)}`;
    proxy.requests.push(line);
    const stub = proxy.answer(line, headers);
    if (typeof stub === 'object') return void response.end(JSON.stringify(stub));
    if (stub) {
      const body = JSON.stringify({ error: `refused ${headers.authorization}` });
      return void incoming.resume().on('end', () => response.writeHead(stub).end(body));
    }
    incoming.pipe(
      request(new URL(url, target), { method, headers }, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(proxy, { url: `http://127.0.0.1:${server.address().port}/` });
}

/** Creates three built packages, and settings with which npm can reach only the test's registry. */
async function createCodebase(files) {
  const registry = await startRegistry();
  const proxy = await startProxy(registry.url);
  const home = writeFiles(tempDir(), {
    user: `registry=${proxy.url}\nfetch-retries=0\n`,
    global: '',
    'loopback-only.cjs': LOOPBACK_ONLY,
  });
  const inherited = /^npm_|^ACTIONS_ID_TOKEN|proxy$/i;
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
    npm_config_userconfig: join(home, 'user'),
    npm_config_globalconfig: join(home, 'global'),
    npm_config_cache: join(home, 'cache'),
    NODE_OPTIONS: `--require ${JSON.stringify(join(home, 'loopback-only.cjs'))}`,
    NO_COLOR: '1',
  };
  const options = { env, extendEnv: false };
  const login = `${proxy.url.slice('http:'.length)}:_authToken=${registry.token}\n`;
  const dir = writeFiles(tempDir(), {
    'package.json': { name: 'codebase', version: '3.0.0', type: 'module' },
    'package-lock.json': { lockfileVersion: 3, packages: { '': {} } },
    'package-splitter.config.json': config,
    '.npmrc': login,
    [CORE]: 'export const core = 1;',
    'dist/addon/index.js': "export { core as addon } from '../core/index.js';",
    'dist/solo/index.js': 'export const solo = 1;',
    ...files,
  });
  const run = (...args) => cli(dir, ['publish', ...args], options);
  async function json(...args) {
    const { stdout, stderr, exitCode } = await run('--json', ...args);
    expect(exitCode, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  return {
    dir,
    registry,
    proxy,
    options,
    login,
    run,
    json,
    edit: (more) => writeFiles(dir, more),
    /** Publishes, and returns the status and version of each package, in the order of `NAMES`. */
    async outcome(...args) {
      const { packages } = await json(...args);
      return NAMES.flatMap((name) => packages.filter((release) => release.name === name))
        .map(({ status, version }) => `${status} ${version}`)
        .join(', ');
    },
    async failure(...args) {
      const { all, exitCode } = await run(...args);
      expect(exitCode, all).toBe(1);
      expect(all).not.toContain(registry.token);
      return all;
    },
    uploads: () => proxy.requests.splice(0).flatMap((line) => /^PUT \/(.+)/.exec(line)?.[1] ?? []),
    packument: async (name) => (await fetch(registry.url + name)).json(),
  };
}

const REAL = '--no-dry-run';
const onlyPackage = (index, more) => ({
  'package-splitter.config.json': { ...config, packages: [{ ...config.packages[index], ...more }] },
});

test('a dry run, a first publish, a second, and an edit that dependants follow', async () => {
  const { dir, proxy, options, run, json, outcome, edit, uploads } = await createCodebase();
  const before = hashesIn(dir);
  const { stdout } = await run();
  expect(stdout).toMatch(/@acme\/core +new +0\.0\.1 +latest/);
  expect(stdout).toContain('Add --no-dry-run to publish 3 of 3.');
  expect(uploads()).toEqual([]);

  expect(await outcome(REAL)).toBe('new 0.0.1, new 0.0.1, new 0.0.1');
  expect(uploads().filter((name) => name !== 'solo')).toEqual(['@acme/core', '@acme/addon']);
  expect(await outcome(REAL)).toBe('unchanged 0.0.1, unchanged 0.0.1, unchanged 0.0.1');
  expect(proxy.requests.filter((line) => /^PUT|\.tgz$/.test(line))).toEqual([]);
  expect(hashesIn(dir)).toMatchObject(before);

  edit({ [CORE]: 'export const core = 2;' });
  const { packages } = await json(REAL);
  expect(packages.filter(({ status }) => status !== 'unchanged')).toMatchObject([
    { version: '0.0.2', changes: { changed: [expect.stringMatching(/index\.js$/)], fields: [] } },
    { version: '0.0.2', changes: { changed: [], fields: ['dependencies'] } },
  ]);
  expect(uploads()).toEqual(['@acme/core', '@acme/addon']);

  const consumer = { ...options, cwd: writeFiles(tempDir(), { 'package.json': {} }) };
  await execa('npm', ['install', '--no-audit', '@acme/addon'], consumer);
  const code = "import('@acme/addon').then(({ addon }) => console.log(addon))";
  expect((await execa(process.execPath, ['-e', code], consumer)).stdout).toBe('2');
});

test('after a failure midway, a rerun bumps nothing twice and mirrors everything', async () => {
  const { dir, proxy, registry, failure, outcome, edit, uploads } = await createCodebase();
  await registry.publish({ 'solo@1.4.0': {} });
  await commitAll(dir);
  edit({ [CORE]: 'export const core = "not committed";' });
  const mirror = writeFiles(tempDir(), { 'dist/core/theirs.js': 'kept', [CORE]: 'old' });
  const flags = [REAL, '--max', '--bump', 'minor', '--mirror-to', mirror];

  proxy.answer = (line) => line === 'PUT /@acme/addon' && 503;
  expect(await failure(...flags)).toMatch(
    /PUBLISH_FAILED.*Published: [^\n]*@acme\/core@1\.5\.0[^\n]*\nRemaining: @acme\/addon@1\.5\.0/s,
  );
  uploads();
  proxy.answer = () => undefined;
  expect(await outcome(...flags)).toMatch(/^unchanged 1\.5\.0, new 1\.5\.0, \w+ 1\.5\.0$/);
  expect(uploads()).not.toContain('@acme/core');
  expect(listFiles(mirror).filter((path) => path !== 'package.json')).toEqual([
    'dist/addon/index.js',
    CORE,
    'dist/core/theirs.js',
    'dist/solo/index.js',
  ]);
  expect(readText(mirror, CORE)).toBe('export const core = 1;');
});

test('a mirror is refused where it is unsafe, and a dry run makes none', async () => {
  const { dir, failure, json, uploads } = await createCodebase(onlyPackage(1));
  const [mirror, elsewhere] = [tempDir(), tempDir()];
  expect(await failure(REAL, '--mirror-to', mirror)).toContain('needs a git repository');
  await commitAll(dir);
  await json('--mirror-to', join(mirror, 'dry'));
  expect(exists(mirror, 'dry')).toBe(false);
  mkdirSync(join(mirror, 'dist'));
  symlinkSync(elsewhere, join(mirror, 'dist/core'), 'junction');
  for (const target of [mirror, 'dist', '.git/mirror'])
    expect(await failure(REAL, '--mirror-to', target)).toContain('[UNSAFE_OUTPUT]');
  expect([...listFiles(elsewhere), ...uploads()]).toEqual([]);
});

test('a registry error is never "not published", and a login is needed', async () => {
  const { proxy, failure, edit, uploads } = await createCodebase(onlyPackage(1));
  for (const status of [500, 401]) {
    proxy.answer = (line) => line === 'GET /@acme/core' && status;
    expect(await failure(REAL)).toMatch(new RegExp(`REGISTRY_FAILED.*E${status}`, 's'));
  }
  proxy.answer = () => undefined;
  edit({ '.npmrc': '' });
  expect(await failure(REAL)).toMatch(/NOT_LOGGED_IN.*npm login/s);
  edit(onlyPackage(1, { manifest: { private: true } }));
  expect(await failure(REAL)).toMatch(/PACKAGE_PRIVATE.*@acme\/core/);
  edit({ 'package-splitter.config.json': { ...config, dryRun: false } });
  expect(await failure()).toContain('dryRun is not an option');
  expect(uploads()).toEqual([]);
});

test('a package with no latest tag is not taken for new', async () => {
  const { registry, proxy, outcome, packument } = await createCodebase(onlyPackage(2));
  await registry.publish({ 'solo@1.0.0-3': {} });
  const tags = { next: '1.0.0-3' };
  const answers = {
    'GET /solo': { ...(await packument('solo')), 'dist-tags': tags },
    'GET /-/package/solo/dist-tags': tags,
  };
  proxy.answer = (line) => answers[line];
  expect(await outcome('--bump', 'prerelease')).toBe('changed 1.0.0-4');
});

test("a workspace member is published with the root's login and its own settings", async () => {
  const { outcome, packument } = await createCodebase({
    'package.json': { private: true, workspaces: ['packages/*'] },
    'package-lock.json': {
      lockfileVersion: 3,
      packages: {
        '': { workspaces: ['packages/*'] },
        'node_modules/solo': { resolved: 'packages/solo', link: true },
        'packages/solo': { version: '1.0.0' },
      },
    },
    'packages/solo/package.json': { name: 'solo', version: '1.0.0', main: 'index.js' },
    'packages/solo/index.js': 'exports.solo = 1;',
    'packages/solo/.npmrc': 'tag=beta\n',
  });
  expect(await outcome('packages/solo', REAL)).toBe('new 0.0.1');
  expect((await packument('solo'))['dist-tags'].beta).toBe('0.0.1');
});

test('a named version is published once, and a prerelease goes to next', async () => {
  const { outcome, failure, edit, packument } = await createCodebase(onlyPackage(1));
  expect(await outcome(REAL, '--bump', 'package')).toBe('new 3.0.0');
  expect(await outcome('--bump', '3.0.0')).toBe('unchanged 3.0.0');
  edit({ [CORE]: 'export const core = 2;' });
  expect(await failure('--bump', '3.0.0')).toContain('[VERSION_TAKEN]');
  expect(await outcome('--bump', 'major')).toBe('changed 4.0.0');
  expect(await outcome(REAL, '--bump', 'prerelease')).toBe('changed 3.0.1-0');
  expect(await outcome('--bump', 'prerelease')).toBe('unchanged 3.0.1-0');
  const { 'dist-tags': tags } = await packument('@acme/core');
  expect(tags).toEqual({ latest: '3.0.0', next: '3.0.1-0' });
});

test('commits count where they touch the package since its release', async () => {
  const { dir, options, outcome, edit, packument } = await createCodebase(onlyPackage(1));
  const identity = ['user.name=test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  const git = (...args) =>
    execa('git', [...identity.flatMap((setting) => ['-c', setting]), ...args], { cwd: dir });
  const commit = (message, path) => {
    edit({ [path]: `export const core = '${message}';` });
    return git('commit', '-am', message);
  };
  await commitAll(dir);
  await commit('feat!: before the release', CORE);
  expect(await outcome(REAL, '--bump', 'commits')).toBe('new 0.0.1');
  const { gitHead } = (await packument('@acme/core')).versions['0.0.1'];
  expect(gitHead).toBe((await git('rev-parse', 'HEAD')).stdout);
  await commit('feat!: in another package', 'dist/solo/index.js');
  expect(await outcome('--bump', 'commits')).toBe('unchanged 0.0.1');
  await commit('feat: here', CORE);
  expect(await outcome('--bump', 'commits')).toBe('changed 0.1.0');

  const shallow = tempDir();
  await git('clone', '--no-local', '--depth=1', dir, shallow);
  const { stderr } = await cli(shallow, ['publish', '--bump', 'commits'], options);
  expect(stderr).toMatch(/GIT_FAILED.*shallow/);
});

test('equal content that another tool packed is unchanged', async () => {
  const { dir, options, login, outcome } = await createCodebase(onlyPackage(1));
  await split({ ...config, packages: [config.packages[1]], dir });
  const manifest = listFiles(dir).find((path) => /^artifacts\/.*package\.json$/.test(path));
  const cwd = writeFiles(join(dir, manifest, '..'), { '.npmrc': login });
  await execa('npm', ['publish'], { ...options, cwd });
  rmSync(join(dir, 'artifacts'), { recursive: true });
  expect(await outcome()).toBe('unchanged 3.0.0');
});

test('publish() is dry by default, passes the OTP, and its registry beats every other', async () => {
  const { dir, proxy, registry, options, login, edit, uploads } = await createCodebase();
  const decoy = await startProxy(registry.url);
  edit({ '.npmrc': `${login}@acme:registry=${decoy.url}\nscope=@acme\nregistry=${decoy.url}\n` });
  linkPackages(dir);
  proxy.answer = (line, headers) =>
    line.startsWith('PUT') && headers['npm-otp'] !== '246810' && 401;
  const publishConfig = { registry: decoy.url, '@acme:registry': decoy.url };
  const call = {
    builtDir: 'dist',
    packages: config.packages
      .slice(1)
      .map((definition) => ({ ...definition, manifest: { publishConfig } })),
    publish: { registry: decoy.url, tag: 'beta' },
    registry: proxy.url,
    otp: '246810',
  };
  const code = `import { publish } from 'package-splitter';
    const call = ${JSON.stringify(call)};
    console.log(JSON.stringify([await publish(call), await publish({ ...call, dryRun: false })]));`;
  const { stdout } = await execa(process.execPath, ['--input-type=module', '-e', code], {
    ...options,
    cwd: dir,
  });
  const packages = Array.from({ length: 2 }, () => ({ status: 'new', tag: 'beta' }));
  expect(JSON.parse(stdout)).toMatchObject([
    { dryRun: true, packages },
    { dryRun: false, packages },
  ]);
  expect(uploads().toSorted()).toEqual(['@acme/core', 'solo']);
  expect(decoy.requests).toEqual([]);
});
