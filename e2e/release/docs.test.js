// Runs the examples in the README and the docs, on a project that has all that they name.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { load } from 'js-yaml';
import { expect, test, vi } from 'vitest';
import { resolveSettings } from '@package-splitter/core';
import { repository } from '../../scripts/service-example.js';
import { bin, cli, linkPackages } from '../support/built.js';
import { bundlers } from '../support/bundlers.js';
import { exists, moveAway, readText, tempDir, writeFiles } from '../support/folders.js';
import { commitAll } from '../support/git.js';
import { toolPath } from '../support/managers.js';
import { createProject } from '../support/project.js';

const SAMPLE_OUTPUT = 'text';
const examples = [
  'README.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...readText(repository, page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(
      ([, language, text]) => ({
        page,
        language,
        code: language === 'diff' ? text.replace(/^-.*\n|^\+/gm, '') : text,
      }),
    ),
  )
  .filter(({ language }) => language !== SAMPLE_OUTPUT);

/** These are run by the tests of package, serverless, no-bundler, cli and verify-run. */
const RUN_ELSEWHERE = /^npm |package-splitter\/serverless|^const steps|^\{ "tasks"|--run 'PORT/;
const HANDLERS = ['index', 'server', 'api', 'auth', 'thumbnail', 'cron'];
const manifest = { type: 'module', dependencies: { pg: '^1' } };

async function createExampleProject() {
  const handler = "import pg from 'pg';\nconsole.log(pg.id);";
  const project = await createProject({
    packages: { 'pg@1.0.0': {} },
    manifest: { ...manifest, workspaces: ['apps/*'] },
    files: {
      ...Object.fromEntries(HANDLERS.map((name) => [`src/${name}.js`, handler])),
      ...Object.fromEntries(
        ['templates/a', 'views/a', 'fonts/a', 'config/a.json'].map((path) => [path, '']),
      ),
      'apps/api/package.json': { name: 'api', version: '1.0.0', ...manifest },
      'apps/api/index.js': handler,
      'src/library/package.json': {},
      'src/library/index.js': 'export default 1;',
      '.gitignore': 'node_modules\n.npmrc',
    },
  });
  const { dir, registry } = project;
  project.write({
    '.npmrc': `${readText(dir, '.npmrc')}${registry.url.slice('http:'.length)}:_authToken=${registry.token}\n`,
  });
  // The examples publish to the default registry, which must be no other than this one.
  vi.stubEnv('npm_config_userconfig', join(tempDir(), 'npmrc'));
  vi.stubEnv('npm_config_registry', registry.url);
  await commitAll(dir);
  linkPackages(
    dir,
    Object.fromEntries(['webpack', 'webpack-node-externals'].map((name) => [name, toolPath(name)])),
  );
  return project;
}

const node = (cwd, ...args) => execa(process.execPath, args, { cwd });

async function runBundlerConfig({ dir }, code) {
  const [, tool] = /^\/\/ (\w+)/.exec(code);
  const file = `${tool}.config.${code.includes('module.exports') ? 'cjs' : 'mjs'}`;
  writeFiles(dir, { [file]: code });
  const runWebpack = `import('./${file}').then(({ default: config }) => require('webpack')(config, (error, stats) => {
    if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  }))`;
  const commands = {
    webpack: ['--input-type=commonjs', '-e', runWebpack],
    rollup: [toolPath('rollup/dist/bin/rollup'), '--config', file],
    rolldown: [toolPath('rolldown/bin/cli.mjs'), '--config', file],
    vite: [toolPath('vite/bin/vite.js'), 'build', '--config', file],
  };
  await node(dir, ...commands[tool]);
  const away = moveAway(join(dir, tool === 'vite' ? 'dist/server' : 'dist'));
  expect((await node(away, '.')).stdout).toBe('pg@1.0.0');
  rmSync(join(dir, file));
}

async function runOptions({ dir }, code) {
  const call = code.startsWith('trace:') ? `packageSplitter({ modules: 'trace', ${code} })` : code;
  const given = (options) => options;
  const options = new Function(
    'packageSplitter',
    'basePackage',
    `return ${call.replace('new PackageSplitterPlugin', 'packageSplitter')}`,
  )(given, {});
  const entries = Object.fromEntries(HANDLERS.map((name) => [name, `src/${name}.js`]));
  const { logs, warnings } = await bundlers.rollup(dir, { options, entries, esm: true });
  expect(warnings).toEqual([]);
  expect(logs.join()).toContain('1 dependency');
}

async function runConfigFile({ dir }, code) {
  const file = /package-splitter\.config\.\w+/.exec(code)?.[0] ?? 'package-splitter.config.ts';
  const built = Object.entries({ esm: 'export default 1;', cjs: 'module.exports = 1;' }).flatMap(
    ([build, text]) => ['core', 'addon'].map((name) => [`dist/${build}/${name}/index.js`, text]),
  );
  writeFiles(dir, { [file]: code, ...Object.fromEntries(built) });
  const { stdout } = await cli(dir, [code.includes('packages:') ? 'split' : 'pack', '--json'], {
    reject: true,
  });
  expect(JSON.parse(stdout).artifacts.length).toBeGreaterThan(1);
  rmSync(join(dir, file));
}

async function runProgram({ dir }, code) {
  writeFiles(dir, { 'program.mjs': code });
  expect((await node(dir, 'program.mjs')).stdout).toMatch(
    /^api [\da-f]{64}$|^library new 0\.0\.1$/,
  );
}

async function runCommands({ dir }, code) {
  for (const [, line] of code.matchAll(/^npx package-splitter (.*?) *(?:#.*)?$/gm)) {
    const args = line.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    const { stdout } = await node(
      args[0] === 'publish' ? join(dir, 'apps/api') : dir,
      bin,
      ...args,
    );
    expect(stdout).toMatch(/api|app|library/);
  }
}

/** The plugin's own tests run such services. Here the options are checked. */
function checkService(_, code) {
  const { custom, functions = {} } = load(code);
  for (const { packageSplitter } of [custom, ...Object.values(functions)])
    expect(() => resolveSettings(packageSplitter)).not.toThrow();
}

const RUNNERS = [
  [/^\/\/ (?:webpack|rollup|rolldown|vite)\.config/, runBundlerConfig],
  [/^(?:packageSplitter\(|new PackageSplitterPlugin|trace:)/, runOptions],
  [/package-splitter\.config\.|defineConfig/, runConfigFile],
  [/^import .* from 'package-splitter'/, runProgram],
  [/^npx package-splitter/, runCommands],
  [/^custom:/m, checkService],
];

test('every example in the docs runs', async () => {
  const project = await createExampleProject();
  for (const { page, code } of examples.filter((example) => !RUN_ELSEWHERE.test(example.code))) {
    const [, run] = RUNNERS.find(([pattern]) => pattern.test(code)) ?? [];
    try {
      if (!run) throw new Error('No runner knows this kind of example.');
      await run(project, code);
    } catch (cause) {
      throw new Error(`In ${page}:\n${code}\n${cause.message}`, { cause });
    }
    for (const output of ['dist', 'artifacts'].filter((folder) => exists(project.dir, folder)))
      rmSync(join(project.dir, output), { recursive: true });
  }
});
