// `pack()` and `analyze()`: projects with no bundler.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, pack } from '@package-splitter/core';
import { hashOf, unzip } from '../support/archives.js';
import { exists, listFiles, moveAway, packagesIn, readJson, readText } from '../support/folders.js';
import { createProject, edgesFrom, requiring, resultOf } from '../support/project.js';
import { createWorkspace, linked, member } from '../support/workspace.js';

const ownFiles = (dir) => listFiles(dir).filter((path) => !path.startsWith('node_modules/'));
const packages = {
  'dep@1.0.0': {
    dependencies: { leaf: '^1' },
    files: { 'locale/fr.js': "module.exports = 'oui';", 'test/unused.js': '' },
  },
  'leaf@1.0.0': {},
  'other@1.0.0': {},
  'tool@1.0.0': {},
};

test.each(['npm', 'yarn1', 'yarn4', 'pnpm10', 'bun'])(
  'a package is packed whole, with its workspace dependencies, under %s',
  async (manager) => {
    const project = await createWorkspace(manager, {
      packages,
      dependencies: { lib: linked(manager), other: '^1' },
      manifest: {
        main: 'src/index.js',
        bin: { serve: 'src/cli.js' },
        description: 'An app',
        scripts: { start: 'node src/index.js', lint: 'tool', prepare: 'node -e 0' },
        dependencies: { lib: linked(manager), other: '^1' },
        devDependencies: { tool: '^1' },
      },
      files: {
        ...member('packages/lib', 'lib@1.0.0', { dependencies: { dep: '^1' } }),
        'apps/app/src/cli.js': '#!/usr/bin/env node\n',
        'apps/app/views/page.html': '<p>',
        'apps/app/.env': 'TOKEN=1',
        'apps/app/.gitignore': 'notes.txt',
        'apps/app/notes.txt': '',
      },
    });
    const [first] = (await pack({ dir: project.dir })).artifacts;
    expect(first.path).toBe(join(project.dir, 'artifacts/app'));
    expect(ownFiles(first.path).filter((path) => !/^\.yarnrc|^pnpm-workspace/.test(path))).toEqual(
      [
        'package.json',
        project.lockfile,
        'src/cli.js',
        'src/index.js',
        'vendor/lib-1.0.0.tgz',
        'views/page.html',
      ].sort(),
    );
    const manifest = readJson(first.path, 'package.json');
    expect(manifest).toMatchObject({ description: 'An app', bin: { serve: 'src/cli.js' } });
    expect([manifest.scripts, manifest.devDependencies]).toEqual([
      { start: 'node src/index.js', lint: 'tool' },
      undefined,
    ]);
    const edges = await project.sourceEdges();
    expect(await edgesFrom(moveAway(first.path), 'src/index.js')).toEqual(edges);
    expect(await edgesFrom(await project.reinstall(first.path), 'src/index.js')).toEqual(edges);
    // The first artifact, now inside the package, is no part of the second.
    expect((await pack({ dir: project.dir })).artifacts).toEqual([first]);
  },
);

test('scripts are picked and omitted, and devDependencies kept', async () => {
  const project = await createProject({
    packages,
    manifest: {
      scripts: { start: 'node dist/main', 'db:up': 'a', 'db:down': 'b', postinstall: 'node -e 0' },
      dependencies: { other: '^1' },
      devDependencies: { tool: '^1' },
    },
    files: { '.gitignore': 'dist', 'dist/main.js': "require('./part');", 'dist/part.js': '' },
  });
  const packed = async (options) =>
    (await pack({ dir: project.dir, ...options })).artifacts[0].path;
  const scripts = async (options) =>
    Object.keys(readJson(await packed(options), 'package.json').scripts);
  expect(await scripts({ omitScripts: ['db:*'] })).toEqual(['start']);
  expect(await scripts({ pickScripts: ['db:*', 'postinstall'], omitScripts: ['db:down'] })).toEqual(
    ['db:up', 'postinstall'],
  );
  const path = await packed({ packagerOptions: { production: false } });
  expect(packagesIn(path)).toEqual(['other@1.0.0', 'tool@1.0.0']);
  // The start script's build is ignored by git, and ships all the same.
  expect(ownFiles(path)).toEqual([
    'dist/main.js',
    'dist/part.js',
    'package-lock.json',
    'package.json',
  ]);
});

test('a whole package that would not start is refused', async () => {
  const project = await createProject({ packages, manifest: { devDependencies: { tool: '^1' } } });
  const failure = (fields, files) => {
    project.write({
      'package.json': { ...readJson(project.dir, 'package.json'), ...fields },
      ...files,
    });
    return pack({ dir: project.dir }).catch((error) => error.message);
  };
  expect(await failure({ scripts: { start: 'node build/app.js' } })).toMatch(
    /PACKAGE_NOT_BUILT.*build\/app.js/,
  );
  expect(await failure({ scripts: {} }, { 'index.js': requiring('tool') })).toMatch(
    /DEV_DEPENDENCY[^]*index.js/,
  );
  expect(await failure({}, { 'index.js': "require('./lib/a');" })).toMatch(
    /TRACE_MISSING[^]*index.js:1:1 +.\/lib\/a/,
  );
  expect(exists(project.dir, 'artifacts/app')).toBe(false);
});

async function createService() {
  const project = await createProject({
    packages,
    manifest: {
      imports: { '#text': './src/lib/text.js', '#driver': 'other' },
      dependencies: { dep: '^1', other: '^1' },
      devDependencies: { tool: '^1' },
    },
    files: {
      'src/a.js': `const name = 'f' + process.title.slice(0, 0) + 'r';
        exports.result = [require('#text'), require('dep/locale/' + name), require('./linked/value'),
          require('fs').readFileSync(__dirname + '/../views/' + name + '.txt', 'utf8')];`,
      'src/b.js': `try { require('tool'); } catch {}
        exports.later = (name) => require('../' + name);
        exports.result = require('#driver').id;`,
      'src/lib/text.js': "module.exports = 'text';",
      'src/lib/unused.js': '',
      'shared/value.js': 'module.exports = 1;',
      'views/fr.txt': 'bonjour',
      'views/.env': 'TOKEN=1',
      'huge.json': '{}',
    },
  });
  symlinkSync('../shared', join(project.dir, 'src/linked'));
  return project;
}

test.each([undefined, 'copy'])(
  'entries ship with what they reach, with modules: %s',
  async (modules) => {
    const { dir } = await createService();
    const { artifacts, warnings } = await pack({
      dir,
      entry: 'src/*.js',
      individually: true,
      format: 'zip',
      modules,
    });
    expect(artifacts.map(({ name, hash }) => [name, hash])).toEqual(
      ['a', 'b'].map((name) => [name, hashOf(dir, `artifacts/${name}.zip`)]),
    );
    const [a, b] = [await unzip(artifacts[0].path), await unzip(artifacts[1].path)];
    expect(await resultOf(a, 'src/a.js')).toEqual(['text', 'oui', 1, 'bonjour']);
    expect(ownFiles(a)).toEqual([
      'package-lock.json',
      'package.json',
      'shared/value.js',
      'src/a.js',
      'src/lib/text.js',
      'src/linked',
      'views/fr.txt',
    ]);
    expect(exists(a, 'node_modules/dep/test/unused.js')).toBe(modules === 'copy');
    expect(await resultOf(b, 'src/b.js')).toBe('other@1.0.0');
    expect(ownFiles(b)).toEqual(['package-lock.json', 'package.json', 'src/b.js']);
    expect(warnings.map(({ code }) => code).sort()).toEqual(['OPTIONAL_SKIPPED', 'TRACE_DYNAMIC']);
  },
);

test("a computed path keeps the app's folder that it is in, but never the project's", async () => {
  const read =
    "exports.read = (name) => require('fs').readFileSync(require('path').join(__dirname, name));";
  const { dir } = await createProject({
    manifest: {},
    files: {
      'index.js': `require('./mail/read'); ${read}`,
      'mail/read.js': read,
      'mail/a.txt': '',
      'huge.bin': '',
    },
  });
  const [{ files }] = (await analyze({ dir, entry: 'index.js' })).artifacts;
  expect(files).toEqual(['index.js', 'mail/a.txt', 'mail/read.js', 'package.json']);
});

test('`only` makes the same bytes as a full build, and leaves the other artifacts', async () => {
  const project = await createService();
  const options = { dir: project.dir, entry: 'src/*.js', individually: true, format: 'zip' };
  for (const more of [{}, { layer: { name: 'deps', packages: ['dep'] } }]) {
    const all = await pack({ ...options, ...more });
    for (const artifact of all.artifacts)
      expect(
        (await pack({ ...options, ...more, only: [artifact.name], outDir: 'job' })).artifacts,
      ).toEqual([{ ...artifact, path: join(project.dir, `job/${artifact.name}.zip`) }]);
    expect(listFiles(join(project.dir, 'job'))).toEqual(listFiles(join(project.dir, 'artifacts')));
  }
  await expect(pack({ ...options, only: ['c'] })).rejects.toThrow('the artifacts are a, b');
});

test('analyze gives the plan, and writes nothing', async () => {
  const { dir } = await createService();
  const before = listFiles(dir);
  const { artifacts } = await analyze({ dir, entry: { both: ['src/a.js', 'src/b.js'] } });
  expect(artifacts).toMatchObject([
    {
      name: 'app',
      entries: ['both'],
      files: expect.arrayContaining(['src/b.js', 'views/fr.txt']),
      dependencies: [{ name: 'dep', reasons: [{ importer: 'src/a.js' }] }, { name: 'other' }],
    },
  ]);
  expect(listFiles(dir)).toEqual(before);
});

test("the manual's `files` hook copies, moves, deletes and replaces text", async () => {
  const [, code] = /```js\n(const steps = [^]*?)```/.exec(
    readText(import.meta.dirname, '../../docs/options.md'),
  );
  const steps = new Function('readFileSync', `${code}; return steps;`)((path) => readText(path));
  const project = await createProject({
    packages,
    manifest: { dependencies: { other: '^1' } },
    files: {
      'index.js': "exports.result = '__VERSION__';",
      'index.js.map': '',
      'config/prod.json': '{}',
      'robots.txt': 'no',
    },
  });
  const [{ path }] = (await pack({ dir: project.dir, plugins: [steps] })).artifacts;
  expect(ownFiles(path)).toEqual([
    'config.json',
    'index.js',
    'package-lock.json',
    'package.json',
    'public/robots.txt',
    'robots.txt',
  ]);
  expect(await resultOf(path)).toBe('1.0.0');
});
