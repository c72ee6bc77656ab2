// Taking one app out of a large workspace: for each lockfile format, and beside the peers.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { execa } from 'execa';
import { create } from 'tar';
import { packRepository, repository } from '../scripts/service-example.js';
import {
  formats,
  generateGraph,
  ranges,
  writeFiles,
  writeWorkspace,
} from './generate-workspace.js';
import { machine, measureScript, printTable, remove, timeProcess, workFolder } from './measure.js';

const SIZE = 5000;
const TURBO = '2.11.14';
const PNPM = '12.30.1';
const work = workFolder();
const integrity = (data) => `sha512-${createHash('sha512').update(data).digest('base64')}`;

/** Times `pack --modules none` on one app, and checks that the lockfile keeps only its packages. */
async function measureFormat(format, size) {
  const root = join(work, `${format}-${size}`);
  const out = join(work, 'out');
  const graph = generateGraph(size);
  writeWorkspace(root, graph, format, integrity);
  const command = [join(repository, 'dist/bin.js'), 'pack', 'apps/app-0', '--modules', 'none'];
  const { seconds, memory } = await measureScript([...command, '--out', out], {
    cwd: root,
    runs: size === SIZE ? 5 : 3,
    before: () => remove(out, join(root, 'apps/app-0/node_modules')),
  });

  const lockfile = readdirSync(join(out, 'app-0')).find((name) => name.includes('lock'));
  const text = readFileSync(join(out, 'app-0', lockfile), 'utf8');
  const kept = new Set(text.match(/package-\d+/g)).size;
  // Each dependency of the app brings a group of 50 packages. The first group serves them all.
  const groups = graph.apps[0].needs.length;
  if (kept < groups * 50 || kept > (groups + 1) * 50)
    throw new Error(`The ${format} lockfile kept ${kept} packages.`);
  return [`${seconds.toFixed(2)} s`, `${memory.toFixed(0)} MB`];
}

async function measureEachFormat() {
  const sizes = [SIZE, 10 * SIZE];
  const rows = [['Lockfile', ...sizes.flatMap((size) => [`${size} packages`, 'Peak memory'])]];
  for (const format of formats) {
    const row = [format];
    for (const size of sizes) row.push(...(await measureFormat(format, size)));
    rows.push(row);
  }
  printTable('`pack --modules none` of one app', rows);
}

/** Serves each package's tarball on loopback, which is all that a frozen install asks for. */
async function serve({ packages }) {
  const tarballs = new Map();
  for (const { name, needs } of packages) {
    const cwd = join(work, 'tarball');
    writeFiles(cwd, {
      'package/package.json': { name, version: '1.0.0', dependencies: ranges(needs) },
      'package/index.js': needs.map((dependency) => `require('${dependency}');\n`).join(''),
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

/** Installs the tools and the workspace, and gives the environment in which each command runs. */
async function installWorkspace(root) {
  const tools = join(work, 'tools');
  writeFiles(tools, { 'package.json': {} });
  const packages = [`turbo@${TURBO}`, `pnpm@${PNPM}`, await packRepository(work)];
  await execa('npm', ['install', ...packages], { cwd: tools });

  const graph = generateGraph(SIZE);
  const { url, hash } = await serve(graph);
  writeWorkspace(root, graph, 'pnpm', hash);
  writeFiles(root, {
    'package.json': { name: 'root', private: true, packageManager: `pnpm@${PNPM}` },
    'turbo.json': { tasks: {} },
    '.npmrc': `registry=${url}\n`,
  });
  const env = {
    PATH: join(tools, 'node_modules/.bin') + delimiter + process.env.PATH,
    pnpm_config_store_dir: join(work, 'store'),
    pnpm_config_update_notifier: 'false',
    // The server has tarballs only, so pnpm must not look up a release date, or its own version.
    pnpm_config_minimum_release_age: '0',
    pnpm_config_pm_on_fail: 'ignore',
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
  };
  await execa('pnpm', ['install', '--frozen-lockfile'], { cwd: root, env });
  return env;
}

async function compareWithPeers() {
  const [root, out] = [join(work, 'peers'), join(work, 'out')];
  const env = await installWorkspace(root);
  // Turborepo's own program, without the Node script that npm starts it through.
  const { stdout: turbo } = await execa('turbo', ['bin'], { cwd: root, env });
  const pack = (modules) => ({
    name: `\`pack --modules ${modules}\``,
    command: ['package-splitter', 'pack', 'apps/app-0', '--modules', modules, '--out', out],
    artifact: join(out, 'app-0'),
    installs: modules !== 'none',
  });
  const cases = [
    {
      name: '`turbo prune`',
      command: [turbo, '--skip-infer', 'prune', 'app-0', '--out-dir', out],
      artifact: out,
      installs: false,
    },
    pack('none'),
    {
      name: '`pnpm deploy`',
      command: ['pnpm', '--filter', 'app-0', 'deploy', '--prod', '--offline', out],
      artifact: out,
      installs: true,
    },
    pack('install'),
    pack('auto'),
  ];

  const before = () => remove(out, join(root, 'apps/app-0/node_modules/.cache'));
  const rows = [['Command', 'Gives', 'Time']];
  for (const { name, command, artifact, installs } of cases) {
    const seconds = await timeProcess(command, { cwd: root, env, before, runs: 5 });
    if (!existsSync(join(artifact, 'pnpm-lock.yaml'))) throw new Error(`${name} wrote no lockfile`);
    if (installs) await execa(process.execPath, ['-e', "require('package-0')"], { cwd: artifact });
    rows.push([name, installs ? 'lockfile and modules' : 'lockfile', `${seconds.toFixed(2)} s`]);
  }
  printTable(`One app of a pnpm workspace of ${SIZE} packages`, rows);
}

console.log(machine);
await measureEachFormat();
await compareWithPeers();
