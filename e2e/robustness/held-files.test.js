// Files that another program holds, as a virus scanner does on Windows.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashesIn, hashOf } from '../support/archives.js';
import { builds, installedProject, leftoversIn, runBuild } from '../support/faults.js';
import { tempDir, writeFiles } from '../support/folders.js';

const stateOf = (path) => (fs.statSync(path).isFile() ? hashOf(path) : hashesIn(path));

/** A project that has been built, and edited since. */
async function editedProject(kind) {
  const [dir, temp] = [installedProject(), tempDir()];
  const { args, output } = builds[kind];
  const build = (fault) => runBuild(dir, temp, args, fault);
  await build();
  writeFiles(dir, { 'node_modules/dep/index.js': 'exports.id = 2;' });
  return { dir, temp, build, path: join(dir, output), old: stateOf(join(dir, output)) };
}

test.for([
  ['dir', 'EPERM'],
  ['zip', 'EBUSY'],
  ['in place', 'EACCES'],
])('%s: every rename and removal may fail for a moment with %s', async ([kind, code]) => {
  const { dir, temp, build, path, old } = await editedProject(kind);
  const { exitCode, all } = await build({ held: { at: '^(rename|rm|rmdir) ', code, times: 2 } });
  expect(exitCode, all).toBe(0);
  expect(stateOf(path)).not.toEqual(old);
  expect(leftoversIn(dir, temp)).toEqual([]);
});

test.for([
  ['dir', 'the old folder', String.raw`^rename \S+/app `],
  ['dir', 'the new folder', String.raw`^rename \S+/new `],
  ['dir', 'both folders', String.raw`^rename .*/app$`],
  ['zip', 'the old zip', String.raw`^rename .*/app\.zip$`],
])('%s: a lasting hold on %s is an error, and the artifact stays', async ([kind, , at]) => {
  const { build, path, old } = await editedProject(kind);
  const { all } = await build({ held: { at, code: 'EBUSY' } });
  expect(all).toMatch(/\[IO_FAILED] .* in 10 seconds of trying: EBUSY/);
  expect(all).toContain(`File: ${path}\nFix: Close any program`);
  expect(stateOf(path)).toEqual(old);
});

test('a build that only writes its artifact does not load fs-extra', async () => {
  const report = `process.on('exit', () => console.log(Object.keys(require.cache).join()));`;
  const preload = join(writeFiles(tempDir(), { 'report.cjs': report }), 'report.cjs');
  const args = ['--require', preload, ...builds.zip.args];
  const { stdout } = await runBuild(installedProject(), tempDir(), args);
  expect(stdout).toContain('picomatch');
  expect(stdout).not.toContain('fs-extra');
});
