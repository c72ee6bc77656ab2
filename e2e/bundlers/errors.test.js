import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { linkPackages } from '../support/built.js';
import { preinstalledProject } from '../support/project.js';

const tool = (path) =>
  realpathSync(fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url)));

const rollupConfig = `
  import packageSplitter from 'package-splitter/rollup';
  export default {
    input: 'src/index.js', external: ['pg'], output: [{ dir: 'one' }, { dir: 'two' }],
    plugins: [packageSplitter(JSON.parse(process.env.OPTIONS))],
  };`;
const importers = [1, 2, 3, 4, 5, 6, 7].map((number) => `m${number}.js`);
const files = {
  ...Object.fromEntries(importers.map((name) => [`src/${name}`, "import pg from 'pg'; pg();"])),
  'src/index.js': importers.map((name) => `import './${name}';`).join('\n'),
  'rollup.config.mjs': rollupConfig,
  'rolldown.config.mjs': rollupConfig,
  'vite.config.mjs': `
    import packageSplitter from 'package-splitter/rollup';
    export default {
      build: { ssr: 'src/index.js', rollupOptions: { external: ['pg'] } },
      plugins: [packageSplitter(JSON.parse(process.env.OPTIONS))],
    };`,
  'webpack.mjs': `
    import { PackageSplitterPlugin } from 'package-splitter/webpack';
    import webpack from 'webpack';
    const plugins = [new PackageSplitterPlugin(JSON.parse(process.env.OPTIONS))];
    const externals = { pg: 'commonjs pg' };
    webpack({ mode: 'none', target: 'node', externals, plugins }, (_, stats) => {
      console.log(stats.toString());
      process.exitCode = Number(stats.hasErrors());
    });`,
};
const commands = {
  webpack: ['webpack.mjs'],
  rollup: [tool('rollup/dist/bin/rollup'), '-c'],
  rolldown: [tool('rolldown/bin/cli.mjs'), '-c'],
  vite: [tool('vite/bin/vite.js'), 'build'],
};

/** What the user sees in the terminal when the build fails. */
async function outputOf(host, options) {
  const dir = preinstalledProject([], files);
  linkPackages(dir, { webpack: tool('webpack') });
  const env = { NO_COLOR: '1', OPTIONS: JSON.stringify(options) };
  const run = { cwd: dir, env, all: true, reject: false };
  const { all, exitCode } = await execa(process.execPath, commands[host], run);
  expect(exitCode, all).toBe(1);
  return all;
}

const FRAME = /^\s*at .*:\d+:\d+/m;

test.each(Object.keys(commands))('%s: a fault is printed once, with no frames', async (host) => {
  const whilePlanning = await outputOf(host, {});
  expect(whilePlanning.match(/src\/m.* imports? "pg"/g)).toEqual([
    'src/m1.js, src/m2.js, src/m3.js and 4 more import "pg"',
  ]);
  expect(whilePlanning).not.toMatch(FRAME);

  const whileWriting = await outputOf(host, {
    includeModules: { forceExclude: ['pg'] },
    include: ['missing.txt'],
  });
  expect(whileWriting.match(/\[FILE_NOT_FOUND\]/g)).toHaveLength(1);
  expect(whileWriting).not.toMatch(FRAME);
});

test.each(['rollup', 'vite'])('%s: a wrong option is printed with no frames', async (host) => {
  const output = await outputOf(host, { fromat: 'zip' });
  expect(output.match(/\[INVALID_OPTIONS\]/g)).toHaveLength(1);
  expect(output).not.toMatch(FRAME);
});
