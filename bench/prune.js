// Taking one app out of a large workspace: alone for each lockfile format, and beside the peers.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { create } from 'tar';
import { build } from 'tsdown';
import { packRepository, repository } from '../scripts/service-example.js';
import {
  formats,
  generateGraph,
  ranges,
  writeFiles,
  writeWorkspace,
} from './generate-workspace.js';
import { machine, median, printTable, timeProcess, workFolder } from './measure.js';

const SIZE = 5000;
const work = workFolder();
const integrity = (data) => `sha512-${createHash('sha512').update(data).digest('base64')}`;

async function alone() {
  // The core has no public entry that takes a plan without a bundler.
  const outDir = join(repository, 'node_modules/.cache/bench');
  await build({
    config: false,
    cwd: repository,
    entry: 'packages/core/src/adapter.ts',
    outDir,
    dts: false,
    logLevel: 'error',
  });
  const rows = [
    ['Lockfile', 'First app', 'Each further app', 'First, 10× the size', 'Further, 10× the size'],
  ];
  for (const format of formats) {
    const row = [format];
    for (const size of [SIZE, 10 * SIZE]) {
      const dir = join(work, `${format}-${size}`);
      writeWorkspace(dir, generateGraph(size), format, integrity);
      const runs = [];
      for (let run = 0; run < (size === SIZE ? 5 : 1); run++) {
        const { stdout } = await execa(process.execPath, [
          join(repository, 'bench/prune-apps.js'),
          join(outDir, 'adapter.mjs'),
          dir,
        ]);
        runs.push(JSON.parse(stdout));
      }
      row.push(
        ...[runs.map(([first]) => first), runs.flatMap((times) => times.slice(1))].map(
          (times) => `${median(times).toFixed(0)} ms`,
        ),
      );
    }
    rows.push(row);
  }
  printTable(`Reading and pruning a lockfile of ${SIZE} packages`, rows);
}

/** Serves each package's tarball on loopback, which is all that a frozen install asks for. */
async function serve({ packages }) {
  const tarballs = new Map();
  for (const { name, needs } of packages) {
    const cwd = join(work, 'tarball');
    writeFiles(cwd, {
      'package/package.json': { name, version: '1.0.0', dependencies: ranges(needs) },
      'package/index.js': needs.map((one) => `require('${one}');\n`).join(''),
    });
    tarballs.set(name, create({ cwd, gzip: true, sync: true }, ['package']).read());
  }
  const server = createServer(({ url }, response) => {
    const data = url.endsWith('.tgz') && tarballs.get(url.split('/')[1]);
    response.writeHead(data ? 200 : 404).end(data || undefined);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    hash: (name) => integrity(tarballs.get(name)),
  };
}

async function besidePeers() {
  const tools = join(work, 'tools');
  writeFiles(tools, { 'package.json': {} });
  await execa(
    'npm',
    ['install', 'turbo@2.11.14', 'pnpm@10.34.10', 'rollup@4', await packRepository(work)],
    { cwd: tools },
  );
  const graph = generateGraph(SIZE);
  const { url, hash } = await serve(graph);
  const root = join(work, 'peers');
  const app = join(root, 'apps/app-0');
  writeWorkspace(root, graph, 'pnpm', hash);
  writeFiles(root, {
    'package.json': { name: 'root', private: true, packageManager: 'pnpm@10.34.10' },
    'turbo.json': { tasks: {} },
    '.npmrc': `registry=${url}\nstore-dir=${join(work, 'store')}\nupdate-notifier=false\n`,
  });
  writeFiles(tools, {
    'rollup.config.mjs': `import splitter from 'package-splitter/rollup';
      export default { input: 'index.js', external: /^package-/, output: { dir: process.env.OUT },
        plugins: [splitter({ modules: process.env.MODULES })] };`,
  });
  const out = join(work, 'out');
  const env = {
    PATH: join(tools, 'node_modules/.bin') + delimiter + process.env.PATH,
    OUT: out,
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
  };
  await execa('pnpm', ['install', '--frozen-lockfile'], { cwd: root, env });

  const before = () =>
    [out, join(app, 'node_modules/.cache')].forEach((dir) =>
      rmSync(dir, { recursive: true, force: true }),
    );
  const rollup = ['rollup', '--config', join(tools, 'rollup.config.mjs')];
  const cases = [
    ['turbo prune', false, ['turbo', 'prune', 'app-0', '--out-dir', out], root],
    ["Rollup, `modules: 'none'`", false, rollup, app, 'none'],
    ['pnpm deploy', true, ['pnpm', '--filter', 'app-0', 'deploy', '--prod', out], root],
    ["Rollup, `modules: 'install'`", true, rollup, app, 'install'],
    ["Rollup, `modules: 'auto'`", true, rollup, app, 'auto'],
  ];
  const rows = [['Whole process', 'Gives', 'Time', "Peer's time ÷ this"]];
  let peer;
  for (const [name, installs, command, cwd, MODULES] of cases) {
    const seconds = await timeProcess(command, { cwd, env: { ...env, MODULES }, before });
    if (!existsSync(join(out, 'pnpm-lock.yaml'))) throw new Error(`${name} wrote no lockfile`);
    if (installs) await execa(process.execPath, ['-e', "require('package-0')"], { cwd: out });
    if (!MODULES) peer = seconds;
    rows.push([
      name,
      installs ? 'lockfile and modules' : 'lockfile',
      `${seconds.toFixed(2)} s`,
      (peer / seconds).toFixed(2),
    ]);
  }
  printTable(`One app of a pnpm workspace of ${SIZE} packages`, rows);
}

console.log(machine);
await alone();
await besidePeers();
