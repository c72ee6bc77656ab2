// Builds that are killed, run out of room or run at once. FAULTS=all upsets every call in turn.
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { pack } from '@package-splitter/core';
import { hashesIn, hashOf } from '../support/archives.js';
import { bin } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { builds, installedProject, leftoversIn, runBuild } from '../support/faults.js';
import { exists, readJson, readText, tempDir, writeFiles } from '../support/folders.js';

const RECORD = 'artifacts/.package-splitter-artifacts.json';
function stateOf(path) {
  if (!exists(path)) return 'absent';
  return fs.statSync(path).isFile() ? hashOf(path) : hashesIn(path);
}
const projectFiles = (dir) =>
  Object.entries(hashesIn(dir)).filter(([path]) => !/^(?:artifacts|dist)\/|\.cache\//.test(path));
const edit = (dir, id) =>
  writeFiles(dir, {
    'lib/index.js': `exports.dep = require('dep'); exports.id = ${id};`,
    'node_modules/dep/index.js': `exports.id = ${id};`,
  });
const succeeds = async (running) => {
  const { exitCode, all } = await running;
  expect(exitCode, all).toBe(0);
};

test.for(
  [
    ['dir', 'kill', ['^rename .*new', '^rename .*facts']],
    ['dir', 'full', ['^rename .*new']],
    ['zip', 'kill', ['^rename .*archive', '^writeFile .*index$']],
    ['zip', 'full', ['^mkdir .*deflated']],
    ['in place', 'kill', ['^writeFile .*outputs']],
    ['split', 'kill', ['^rm ']],
    ['in place', 'full', []],
    ['split', 'full', []],
  ].filter(([, , sample]) => sample.length > 0 || process.env.FAULTS),
)('%s, %s: the artifact is whole, and the next run clears up', async ([kind, act, sample]) => {
  const [dir, temp, log] = [installedProject(), tempDir(), join(tempDir(), 'log')];
  const { args, output } = builds[kind];
  await succeeds(runBuild(dir, temp, args));
  let moments = sample;
  if (process.env.FAULTS) {
    await succeeds(runBuild(edit(dir, 2), temp, args, { log }));
    moments = [...readText(log).trim().split('\n').keys()];
  }
  for (const [round, at] of moments.entries()) {
    const [old, project] = [stateOf(join(dir, output)), projectFiles(edit(dir, round + 3))];
    const upset = await runBuild(dir, temp, args, { at, act });
    const left = stateOf(join(dir, output));
    if (act === 'kill') expect(upset.failed, `${at}`).toBe(true);
    else if (typeof at === 'string') expect(upset.all).toMatch(/IO_FAILED.*ENOSPC.*\nFile: .*app/);
    else if (upset.failed) expect(upset.all).toContain('[IO_FAILED]');

    await succeeds(runBuild(dir, temp, args));
    const fresh = stateOf(join(dir, output));
    expect(fresh).not.toEqual(old);
    // Two folders cannot be exchanged in one step.
    const gap = act === 'kill' && kind !== 'zip' ? ['absent'] : [];
    expect([old, fresh, ...gap], `${at}`).toContainEqual(left);
    expect(leftoversIn(dir, temp), `${at}`).toEqual([]);
    expect(projectFiles(dir)).toEqual(project);
  }
});

/** Code for a fault: another build runs from start to end at that moment. */
const meanwhile = (...args) =>
  `require('node:child_process').execFileSync(process.execPath, ${JSON.stringify([bin, ...args])})`;

test('a build leaves the temporary folders and the claims of a running one alone', async () => {
  const [dir, temp] = [installedProject(), tempDir()];
  const act = meanwhile('pack', '--format', 'zip');
  await succeeds(runBuild(dir, temp, builds.dir.args, { at: '^copyFile', act }));
  expect(Object.keys(readJson(dir, RECORD).artifacts)).toEqual(['app', 'app.zip']);
  await pack({ dir });
  expect(fs.readdirSync(join(dir, 'artifacts'))).toHaveLength(2);
});

test('builds that share outDir keep each other in its record', async () => {
  const [out, temp] = [join(tempDir(), 'artifacts'), tempDir()];
  // Each waits between reading the record and replacing it.
  const act = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)';
  const names = ['a', 'b', 'c'];
  const dirs = names.map((name) =>
    writeFiles(tempDir(), { 'package.json': { name, version: '1.0.0' }, 'index.js': '' }),
  );
  const args = [bin, 'pack', '--out', out];
  const fault = { at: '^rename .*splitter-artifacts', act };
  await Promise.all(dirs.map((dir) => succeeds(runBuild(dir, temp, args, fault))));
  expect(Object.keys(readJson(out, '..', RECORD).artifacts)).toEqual(names);
  for (const dir of dirs) await pack({ dir, outDir: out });
});

test('a build that is killed while it holds the record blocks no other', async () => {
  const dir = installedProject();
  await runBuild(dir, tempDir(), builds.dir.args, {
    at: '^rename .*splitter-artifacts',
    act: 'kill',
  });
  expect(leftoversIn(dir).join()).toContain('-lock-');
  await pack({ dir });
  expect(leftoversIn(dir)).toEqual([]);
});

test("another machine's temporary folder stays for a day, and a user's folder for good", async () => {
  const names = ['00000000-999999999-recent', '00000000-999999999-oldest', 'backup'];
  const dir = installedProject();
  for (const name of names) {
    const path = join(dir, 'artifacts', `.package-splitter-${name}`);
    fs.mkdirSync(path, { recursive: true });
    if (!name.endsWith('recent')) fs.utimesSync(path, 1, 1);
  }
  await pack({ dir });
  expect(
    leftoversIn(dir)
      .map((path) => path.slice(-6))
      .sort(),
  ).toEqual(['backup', 'recent']);
});

test.for([
  ['dir', 'lib/index.js', '^copyFile'],
  ['dir', 'node_modules/dep/index.js', '^copyFile'],
  ['zip', 'lib/index.js', '^mkdir .*deflated'],
])('%s: a change to %s while it is packed fails the build', async ([kind, path, at]) => {
  const dir = installedProject();
  const { args, output } = builds[kind];
  await pack({ dir, format: kind });
  const old = stateOf(join(dir, output));
  const act = `fs.writeFileSync('${path}', "require('not-verified');")`;
  const { all } = await runBuild(edit(dir, 2), tempDir(), args, { at, act });
  expect(all).toContain(`changed while it was being packed.\nFile: ${join(dir, path)}`);
  expect(stateOf(join(dir, output))).toEqual(old);
});

test('a file that is written again with the same bytes does not', async () => {
  const act = "fs.writeFileSync('lib/index.js', fs.readFileSync('lib/index.js'))";
  await succeeds(
    runBuild(installedProject(), tempDir(), builds.dir.args, { at: '^copyFile', act }),
  );
});

test('files that a killed bundler left empty are written again', async () => {
  const empty = { 'dist/.package-splitter.json': '', 'dist/package.json': '' };
  const dir = installedProject({ files: empty });
  const build = () => bundlers.rollup(dir, { entries: { index: 'lib/index.js' } });
  await build();
  expect(readJson(dir, 'dist/package.json').name).toBe('app');
  // The bundler would empty it again before it wrote it.
  fs.utimesSync(join(dir, 'dist/.package-splitter.json'), 1, 1);
  await build();
  expect(fs.statSync(join(dir, 'dist/.package-splitter.json')).mtimeMs).toBe(1000);
});

test('a registry that drops mid-download leaves the old artifact, and no token behind', async () => {
  const server = createServer((_, response) => {
    response.writeHead(200, { 'content-length': 1000 }).write('\x1f', () => response.destroy());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const npmrc = `registry=http://${host}/\n//${host}/:_authToken=made-up-token\nfetch-retries=0\n`;
  const dir = installedProject({
    resolved: `http://${host}/dep.tgz?token=made-up-query`,
    files: { '.npmrc': npmrc },
  });
  const temp = tempDir();
  await pack({ dir });
  const old = hashesIn(join(dir, 'artifacts'));
  const args = [bin, 'pack', '--modules', 'install'];
  await runBuild(dir, temp, args, { at: '^rm ', act: 'kill' });
  expect(exists(temp, leftoversIn(temp)[0], '.npmrc')).toBe(true);
  const { all } = await runBuild(dir, temp, args);
  expect(all).toContain('[INSTALL_FAILED]');
  expect(all).not.toContain('made-up');
  expect(leftoversIn(dir, temp)).toEqual([]);
  expect(hashesIn(join(dir, 'artifacts'))).toEqual(old);
});
