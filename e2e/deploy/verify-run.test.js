// `verify.run` under each front end. The rules are tested in deploy/verify/run/.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { pack } from '@package-splitter/core';
import { repository } from '../../scripts/service-example.js';
import { cli } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { exists, readText } from '../support/folders.js';
import { preinstalledProject } from '../support/project.js';

// The names come from the arguments, which no analysis can see.
const CHECK = "require('node:fs').existsSync(process.argv[2]);";
const LOAD = `const load = require('node:module').createRequire(process.argv[1]);
for (const request of process.argv.slice(3)) try { load(request); } catch {}`;
const files = { 'src/index.js': CHECK, 'data/[id].txt': '' };
const missesIn = (warnings) =>
  warnings.map((warning) => warning.message ?? warning).filter((text) => text.includes(' ran, '));

test('the options that a run names ship what it missed', async () => {
  const dir = preinstalledProject(['plugin', 'kit'], {
    ...files,
    'src/index.js': `require('kit');\n${CHECK}\n${LOAD}`,
    'node_modules/kit/late.js': '',
  });
  const verify = { run: "node src/index.js 'data/[id].txt' plugin kit/late" };
  const options = { dir, entry: 'src/index.js', verify };
  const [message] = missesIn((await pack(options)).warnings);
  expect(message).toContain("looked for by src/index.js:2: add include: ['data/[id].txt']");
  expect(message).toContain("add includeModules.forceInclude: ['plugin']");
  expect(message).toContain("add trace.include: ['node_modules/kit/late.js']");

  const { warnings } = await pack({
    ...options,
    include: ['data/[id].txt'],
    includeModules: { forceInclude: ['plugin'] },
    trace: { include: ['node_modules/kit/late.js'] },
  });
  expect(missesIn(warnings)).toEqual([]);
});

test.each(['webpack', 'rollup'])('under %s, an artifact has its own command', async (bundler) => {
  const dir = preinstalledProject([], files);
  const artifacts = {
    plain: { entries: ['index'] },
    // With no native code, an artifact for another platform runs here too.
    checked: {
      entries: ['index'],
      target: { os: 'aix' },
      verify: { run: "node index.js 'data/[id].txt'" },
    },
  };
  const { warnings } = await bundlers[bundler](dir, { options: { artifacts } });
  expect(missesIn(warnings)).toEqual([expect.stringMatching(/checked ran, .*\n {2}data\/\[id\]/)]);
});

test("--run replaces the config's command, and a failure writes nothing", async () => {
  const dir = preinstalledProject([], {
    ...files,
    'package-splitter.config.json': { entry: 'src/index.js', verify: { run: 'exit 3' } },
  });
  const { exitCode, stderr } = await cli(dir, ['pack']);
  expect([exitCode, exists(dir, 'artifacts/app')]).toEqual([1, false]);
  expect(stderr).toContain('[VERIFY_FAILED] `exit 3` failed (exit code 3) in a copy of app');
  expect((await cli(dir, ['pack', '--run', 'node src/index.js a'])).exitCode).toBe(0);
  const late = await cli(dir, ['pack', '--run', 'sleep 100', '--run-timeout', '100']);
  expect(late.stderr).toMatch(/VERIFY_FAILED.* did not end within 100 ms/);
});

test('verify --run compares a stored artifact with the package that it lies in', async () => {
  const root = preinstalledProject([], {
    'api/package.json': { name: 'api', version: '1.0.0' },
    'api/index.js': "require('node:fs').readdirSync(__dirname + '/routes');",
    'api/routes/a.js': '',
    'api/routes/b.js': '',
  });
  const [{ path }] = (await pack({ dir: join(root, 'api') })).artifacts;
  const verify = async () =>
    JSON.parse((await cli(root, ['verify', path, '--run', 'node .', '--json'])).stdout).warnings;
  expect(await verify()).toEqual([]);
  rmSync(join(path, 'routes/b.js'));
  expect(await verify()).toEqual([
    { code: 'NOT_SHIPPED', message: expect.stringContaining("add include: ['routes/b.js']") },
  ]);
});

const hasCurl = spawnSync('curl', ['--version']).status === 0;

test.runIf(hasCurl)('a server is checked as the docs show, and is then ended', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  const dir = preinstalledProject([], {
    'package.json': { name: 'app', files: ['server.js'], scripts: { start: 'node server.js' } },
    'server.js': `require('node:http').createServer(({ url }, response) => {
      require('node:fs').readFile(url.slice(1), () => response.end());
    }).listen(process.env.PORT, '127.0.0.1');`,
    'style.css': '',
  });
  const [, command] = /--run '(PORT[^']+)'/.exec(readText(repository, 'docs/verifying.md'));
  const { warnings } = await pack({ dir, verify: { run: command.replaceAll('4000', port) } });
  expect(missesIn(warnings)).toEqual([expect.stringContaining("add include: ['style.css']")]);
  await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow('fetch failed');
});

test('a build that is interrupted ends its command', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const dir = preinstalledProject([], {
    'index.js': `require('node:net').connect(${server.address().port}, '127.0.0.1');`,
  });
  const build = cli(dir, ['pack', '--run', 'node index.js & wait']);
  const [socket] = await once(server, 'connection');
  build.kill('SIGINT');
  // The connection stays open for as long as the command's process lives.
  await once(socket.resume(), 'close');
  expect((await build).exitCode).not.toBe(0);
});
