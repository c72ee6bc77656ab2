// Each front end, in each `modules` mode, compares its artifact with the project.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pack } from '@package-splitter/core';
import { bundlers } from '../support/bundlers.js';
import { exists } from '../support/folders.js';
import { createProject, resultOf } from '../support/project.js';

const APP = `
const { readdirSync, readFileSync } = require('node:fs');
exports.result = {
  mails: readdirSync('mail').toSorted(),
  page: readFileSync('pages/home.html', 'utf8'),
  driver: require('database').connect('driver'),
  shared: require('shared'),
};`;

function createWorkspace(code) {
  return createProject({
    app: 'apps/api',
    packages: {
      'database@1.0.0': { files: { 'index.js': 'exports.connect = (name) => require(name).id;' } },
      'driver@1.0.0': {},
      'for-tests@1.0.0': {},
      'needy@1.0.0': { files: { 'index.js': "require('for-tests');" } },
    },
    manifest: {
      main: 'src/index.js',
      files: ['src'],
      dependencies: { database: '^1', driver: '^1', needy: '^1', shared: '^1' },
      devDependencies: { 'for-tests': '^1' },
    },
    files: {
      'package.json': { private: true, workspaces: ['apps/*', 'libs/*'] },
      'apps/api/src/index.js': code,
      'apps/api/mail/README.md': '',
      'apps/api/mail/prod.env': 'KEY=1',
      'apps/api/mail/welcome.txt': '',
      'apps/api/pages/home.html': 'home',
      'apps/api/pages/unused.html': '',
      'libs/shared/package.json': { name: 'shared', version: '1.0.0', files: ['index.js'] },
      'libs/shared/index.js':
        "module.exports = require('fs').readFileSync(__dirname + '/word.txt', 'utf8');",
      'libs/shared/word.txt': 'shared',
    },
  });
}

async function buildWith(bundler, dir, options) {
  const { warnings } = await bundlers[bundler](dir, { options });
  return { warnings, folder: join(dir, 'dist'), file: 'index.js' };
}

async function packWith(dir, options) {
  const { artifacts, warnings } = await pack({ dir, ...options });
  return { warnings, folder: artifacts[0].path, file: 'src/index.js' };
}

const builds = [
  (dir) => buildWith('webpack', dir, { modules: 'install' }),
  (dir) => buildWith('rollup', dir, { modules: 'trace' }),
  (dir) => packWith(dir, { modules: 'copy' }),
  (dir) => packWith(dir, { entry: 'src/index.js' }),
];

test('the files and the dependency that code names ship, and a secret among them does not', async () => {
  const { dir } = await createWorkspace(APP);
  for (const build of builds) {
    const { warnings, folder, file } = await build(dir);
    expect(warnings).toEqual([]);
    expect(exists(folder, 'pages/unused.html')).toBe(false);
    expect(await resultOf(folder, file)).toEqual({
      mails: ['README.md', 'welcome.txt'],
      page: 'home',
      driver: 'driver@1.0.0',
      shared: 'shared',
    });
  }
});

test('a package that starts only beside a devDependency is refused, with a fix that works', async () => {
  const { dir } = await createWorkspace("require('needy'); exports.result = 'started';");
  for (const build of builds)
    await expect(build(dir)).rejects.toThrow(/needy\/index\.js:1:\d+ +for-tests.*forceInclude/s);

  const includeModules = { forceInclude: ['for-tests'] };
  const { folder, file } = await packWith(dir, { includeModules });
  expect(await resultOf(folder, file)).toBe('started');
});
