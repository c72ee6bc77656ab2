import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundlers } from '../support/bundlers.js';
import { listFiles, readJson, tempDir, writeFiles } from '../support/folders.js';
import { createProject, preinstalledProject, resultOf } from '../support/project.js';

test.each(['', '{}'])(
  'rollup: a marker %j below packages.from is not the project',
  async (text) => {
    const dir = writeFiles(tempDir(), {
      'package.json': { name: 'root', version: '1.2.3' },
      'src/@s/a/package.json': text,
      'src/@s/a/index.js': 'export const a = 1;',
    });
    await bundlers.rollup(dir, {
      options: { packages: { from: 'src' } },
      entries: { '@s/a/index': 'src/@s/a/index.js' },
      esm: true,
    });
    expect(readJson(dir, 'artifacts/@s/a/package.json').name).toBe('@s/a');
  },
);

test("tracing follows a package's inner node_modules, and `imports` of a builtin", async () => {
  const dir = preinstalledProject(['dep'], {
    'src/index.js': "exports.result = require('dep');",
    'node_modules/dep/package.json': {
      name: 'dep',
      version: '1.0.0',
      imports: { '#path': 'path' },
    },
    'node_modules/dep/index.js':
      "module.exports = import('./sep.mjs').then(({ sep }) => sep + require('./lib/a.js'));",
    'node_modules/dep/sep.mjs': "import path from '#path'; export const { sep } = path.posix;",
    'node_modules/dep/lib/a.js': "module.exports = require('inner');",
    'node_modules/dep/lib/node_modules/inner/index.js': "module.exports = 'inner';",
  });
  await bundlers.rollup(dir, { options: { modules: 'trace' } });
  expect(await resultOf(join(dir, 'dist'))).toBe('/inner');
});

test("pnpm's onlyBuiltDependenciesFile approves scripts in the artifact too", async () => {
  const project = await createProject({
    manager: 'pnpm10',
    bundler: 'rollup',
    packages: { 'dep@1.0.0': { scripts: { postinstall: 'echo > built' } } },
    manifest: { dependencies: { dep: '^1' }, pnpm: { onlyBuiltDependenciesFile: 'allowed.json' } },
    files: { 'allowed.json': ['dep'], 'src/index.js': "exports.result = require('dep').id;" },
  });
  await project.build({ modules: 'install' });
  expect(listFiles(project.dist)).toContain('node_modules/dep/built');
});
