// Runs each program of bench/corpus in place, from our traced artifact, and from nft's trace.
// `node bench/corpus.js <folder>` keeps the install in that folder for the next run.
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { execa } from 'execa';
import { repository } from '../scripts/service-example.js';
import { machine, printTable, remove, workFolder } from './measure.js';

const work = workFolder();
const dir = resolve(process.argv[2] ?? join(work, 'corpus'));
const node = (script, ...args) =>
  execa(process.execPath, [join(repository, script), ...args], { cwd: dir });

/** Each traces a program with no bundler and no hints, and gives the artifact's folder. */
const tracers = {
  async 'Package Splitter'(program, out) {
    await node('dist/bin.js', 'pack', '--entry', program, '--out', out);
    return join(out, 'corpus');
  },
  async nft(program, out) {
    await node('bench/nft.cjs', 'copy', out, program);
    return out;
  },
};

async function outputOf(cwd, file) {
  const { stdout, stderr, failed } = await execa(process.execPath, [file], {
    cwd,
    reject: false,
    timeout: 60_000,
    env: { NODE_PATH: undefined },
  });
  return failed ? `failed: ${/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr.slice(0, 200)}` : stdout;
}

function sizeOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((total, entry) => total + statSync(join(entry.parentPath, entry.name)).size, 0);
}

/** What the program prints from the tracer's artifact, and that artifact's size. */
async function runTraced(tracer, program) {
  const out = join(work, 'out');
  try {
    const artifact = await tracer(program, out);
    return { output: await outputOf(artifact, program), bytes: sizeOf(artifact) };
  } catch (error) {
    return { output: error.message, bytes: 0 };
  } finally {
    remove(out);
  }
}

/** Gives one result for each tracer, in the order of `tracers`. */
async function compare(program) {
  const expected = await outputOf(dir, program);
  if (expected.startsWith('failed') || expected === '') throw new Error(`${program} ${expected}`);
  const results = [];
  for (const [name, tracer] of Object.entries(tracers)) {
    const { output, bytes } = await runTraced(tracer, program);
    const passes = output === expected;
    if (!passes) console.error(`${name}, ${program}: ${output.slice(0, 200)}`);
    if (!passes && name === 'Package Splitter') process.exitCode = 1;
    results.push({ passes, bytes });
  }
  return { name: parse(program).name, results };
}

console.log(machine);
cpSync(join(repository, 'bench/corpus'), dir, { recursive: true });
if (!existsSync(join(dir, 'node_modules/@vercel/nft')))
  await execa('npm', ['install', '--save-dev', '--include=dev', '@vercel/nft@1.11.23'], {
    cwd: dir,
  });

const programs = [];
for (const file of readdirSync(join(dir, 'programs'))) {
  if (new RegExp(process.env.ONLY ?? '').test(file))
    programs.push(await compare(`programs/${file}`));
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
printTable('Output from the traced artifact, against output in place', [
  ['Program', ...Object.keys(tracers)],
  ...programs.map(({ name, results }) => [
    name,
    ...results.map(({ passes, bytes }) => `${passes ? 'same' : 'DIFFERS'}, ${megabytes(bytes)}`),
  ]),
]);

// A broken artifact is small for want of files, so sizes are compared only where both run.
const passedByAll = programs.filter(({ results }) => results.every(({ passes }) => passes));
printTable(`In all, of ${programs.length} programs`, [
  ['Tracer', 'Programs that pass', `Size of the ${passedByAll.length} that pass with both`],
  ...Object.keys(tracers).map((name, column) => [
    name,
    programs.filter(({ results }) => results[column].passes).length,
    megabytes(passedByAll.reduce((total, { results }) => total + results[column].bytes, 0)),
  ]),
]);
