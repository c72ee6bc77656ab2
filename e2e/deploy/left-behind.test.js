// What a build leaves behind, in the log, `analyze`, `why` and the report.
import { expect, test } from 'vitest';
import { analyze, pack } from '@package-splitter/core';
import { cli } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { exists, readJson } from '../support/folders.js';
import { createProject, preinstalledProject, requiring } from '../support/project.js';

const files = {
  '.gitignore': 'node_modules\ndist\nartifacts\nuploads\n.env\n',
  '.env': 'TOKEN=1',
  'uploads/a.txt': '',
  'src/a.js': requiring('web'),
  'src/b.js': requiring('db'),
};
const LINE =
  'left behind: 1 production dependency (unused), 1 git-ignored folder (uploads/), 1 secret (.env)';
const leftBehindIn = (logs) => logs.filter((line) => line.includes('left behind'));

test('a build logs one line, and its report and analyze have the same list', async () => {
  const dir = preinstalledProject(['web', 'db', 'unused'], files);
  const options = { dir, entry: 'src/*.js', individually: true, report: true };
  const logs = [];
  await pack({ ...options, onLog: (_level, line) => logs.push(line) });
  expect(leftBehindIn(logs)).toEqual([LINE]);

  const listsOf = ({ artifacts }) => artifacts.map(({ leftBehind }) => leftBehind);
  const lists = listsOf(readJson(dir, 'artifacts/report.json'));
  expect(lists[0].map(({ name }) => name)).toEqual(['db', 'unused', 'uploads/', '.env']);
  expect(JSON.stringify(lists)).not.toContain(dir);
  expect(listsOf(await analyze(options))).toEqual(lists);
  expect((await cli(dir, ['analyze', '-e', 'src/*.js'])).stdout).toMatch(
    /^ {2}uploads\/ +ignored +git ignores it/m,
  );
});

test.each(['webpack', 'rollup'])('under %s, a bundled dependency is no loss', async (bundler) => {
  const dir = preinstalledProject(['web', 'bundled', 'unused'], {
    ...files,
    'src/index.js': `${requiring('web')}exports.b = require('../node_modules/bundled/index.js');`,
  });
  const { logs } = await bundlers[bundler](dir, { options: { report: true } });
  expect(leftBehindIn(logs)).toEqual([expect.stringContaining(LINE)]);
  const [{ leftBehind }] = readJson(dir, 'artifacts/report.json').artifacts;
  expect(leftBehind[0]).toMatchObject({ name: 'bundled', reason: 'it is bundled into the code' });
});

test('why says what keeps a thing out, and the options that it names ship it', async () => {
  const { dir } = await createProject({
    packages: {
      'web@1.0.0': { dependencies: { spare: '^1' }, files: { 'index.js': '', 'extra.js': '' } },
      'spare@1.0.0': {},
      'tool@1.0.0': {},
    },
    manifest: { dependencies: { web: '^1' }, devDependencies: { tool: '^1' } },
    files,
  });
  const why = (...args) => cli(dir, ['why', ...args, '-e', 'src/a.js']);
  expect(await why('tool')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining('tool does not ship in app, because it is a devDependency.'),
    stderr: expect.stringContaining('No artifact holds'),
  });
  expect(JSON.parse((await why('spare', '--json')).stdout)).toMatchObject({
    version: 1,
    artifacts: [],
    leftBehind: [{ name: 'spare', hint: expect.stringContaining('keepWhole'), artifacts: ['app'] }],
  });

  const shipped = ['tool/index.js', 'spare/index.js', 'web/extra.js'].map(
    (path) => `node_modules/${path}`,
  );
  const logs = [];
  const { artifacts } = await pack({
    dir,
    entry: 'src/a.js',
    include: ['.env', '.npmrc', 'uploads'],
    includeModules: { forceInclude: ['tool'] },
    trace: { keepWhole: ['spare'], include: ['node_modules/web/extra.js'] },
    onLog: (_level, line) => logs.push(line),
  });
  expect(shipped.filter((path) => !exists(artifacts[0].path, path))).toEqual([]);
  expect(leftBehindIn(logs)).toEqual([]);
});
