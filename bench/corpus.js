// Runs each program of bench/corpus in place, from our traced artifact, and from nft's trace.
// `node bench/corpus.js <folder>` keeps the install in that folder for the next run.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, extname, join, parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { rollup } from 'rollup';
import { packageSplitter } from '../dist/rollup.js';
import { repository } from '../scripts/service-example.js';
import { writeFiles } from './generate-workspace.js';
import { machine, printTable, workFolder } from './measure.js';

const work = workFolder();
const dir = resolve(process.argv[2] ?? join(work, 'corpus'));
const tools = join(work, 'tools');
cpSync(join(repository, 'bench/corpus'), dir, { recursive: true });
if (!existsSync(join(dir, 'node_modules'))) await execa('npm', ['install'], { cwd: dir });
writeFiles(tools, { 'package.json': {}, 'nft.mjs': "export * from '@vercel/nft';" });
await execa('npm', ['install', '@vercel/nft@1.11.23'], { cwd: tools });
const { nodeFileTrace } = await import(pathToFileURL(join(tools, 'nft.mjs')));
const programs = readdirSync(join(dir, 'programs')).filter((name) =>
  new RegExp(process.env.ONLY ?? '').test(name),
);

async function outputOf(cwd, file) {
  const { stdout, stderr, failed } = await execa(process.execPath, [file], {
    cwd,
    reject: false,
    timeout: 60_000,
    env: { NODE_PATH: undefined },
  });
  return failed ? `failed: ${/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr.slice(0, 200)}` : stdout;
}

/** The program passes through Rollup as it is, with every package external and no configuration. */
async function ours(program, out) {
  const plugins = [packageSplitter({ modules: 'trace', outDir: out })];
  const build = await rollup({
    input: join(dir, 'programs', program),
    external: /^[@a-z]/,
    treeshake: false,
    plugins,
    logLevel: 'silent',
  });
  await build.write({
    file: join(out, 'bundle', program),
    format: extname(program) === '.mjs' ? 'es' : 'cjs',
    strict: false,
  });
  return [join(out, 'corpus'), program];
}

async function nft(program, out) {
  const { fileList } = await nodeFileTrace([join(dir, 'programs', program)], {
    base: dir,
    processCwd: dir,
  });
  for (const file of fileList) {
    mkdirSync(dirname(join(out, file)), { recursive: true });
    cpSync(join(dir, file), join(out, file), { recursive: true, verbatimSymlinks: true });
  }
  return [out, join('programs', program)];
}

const sizeOf = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((total, entry) => total + statSync(join(entry.parentPath, entry.name)).size, 0);

console.log(machine);
const tracers = process.env.OURS_ONLY ? { ours } : { ours, nft };
const totals = { ours: { same: 0, bytes: 0 }, nft: { same: 0, bytes: 0 } };
const rows = [
  ['Program', ...Object.keys(tracers).map((name) => (name === 'ours' ? 'Package Splitter' : name))],
];
for (const program of programs) {
  const expected = await outputOf(dir, join('programs', program));
  if (expected.startsWith('failed') || expected === '') throw new Error(`${program} ${expected}`);
  const row = [parse(program).name];
  for (const [name, tracer] of Object.entries(tracers)) {
    const out = join(work, `${name}-${program}`);
    const artifact = await tracer(program, out).catch((error) => error);
    const output = artifact instanceof Error ? artifact.message : await outputOf(...artifact);
    const bytes = artifact instanceof Error ? 0 : sizeOf(artifact[0]);
    if (name === 'ours' && output !== expected) {
      console.error(`${program}: ${output}`);
      process.exitCode = 1;
    }
    totals[name].same += Number(output === expected);
    totals[name].bytes += bytes;
    row.push(`${output === expected ? 'same' : 'DIFFERS'}, ${(bytes / 1e6).toFixed(1)} MB`);
    rmSync(out, { recursive: true, force: true });
  }
  rows.push(row);
}
rows.push([
  'All',
  ...Object.keys(tracers).map(
    (name) =>
      `${totals[name].same} of ${programs.length}, ${(totals[name].bytes / 1e6).toFixed(0)} MB`,
  ),
]);
printTable('Output from the traced artifact, against output in place', rows);
