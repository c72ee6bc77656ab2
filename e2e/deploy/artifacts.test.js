import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unzip } from '../support/archives.js';
import { exists, listFiles, packagesIn, readJson } from '../support/folders.js';
import { createProject, evaluate, requiring, resultOf } from '../support/project.js';
import { everyKindOfImport, projectOf } from '../support/scenarios.js';

const entries = { a: 'src/a.js', b: 'src/b.js' };
const installs = (logs) => logs.filter((line) => line.startsWith('installing')).length;

describe.each(['webpack', 'rollup'])('%s', (bundler) => {
  test('individually gives each entry its own chunks, maps and dependencies, from one install', async () => {
    const { files, reached, rollup } = everyKindOfImport;
    const project = await createProject({
      bundler,
      ...projectOf(...reached.a, ...reached.b, 'shaken-out'),
      files,
    });
    const setup = {
      entries,
      esm: true,
      webpack: (config) => {
        config.devtool = 'source-map';
      },
      rollup: (config) => {
        rollup(config);
        config.output.sourcemap = true;
      },
    };
    expect(
      installs((await project.build({ individually: true, modules: 'install' }, setup)).logs),
    ).toBe(1);
    expect(exists(project.dist, 'package.json')).toBe(false);
    for (const [name, foreign] of [
      ['a', 'in-lazy-chunk'],
      ['b', 'in-worker'],
    ]) {
      const dir = join(project.dir, 'artifacts', name);
      const code = listFiles(dir).filter((path) => !/^(?:node_modules|package)/.test(path));
      expect(packagesIn(dir)).toEqual(reached[name].map((dependency) => `${dependency}@1.0.0`));
      expect(readJson(dir, 'package.json').main).toBe(`${name}.js`);
      expect(code).toContain(`${name}.js.map`);
      expect(code.filter((path) => fs.readFileSync(join(dir, path)).includes(foreign))).toEqual([]);
      expect(await resultOf(dir, `${name}.js`)).toContain('in-shared@1.0.0');
    }
  });

  test('named artifacts have options of their own, and only our stale ones are removed', async () => {
    const files = {
      'src/a.js': requiring('one'),
      'src/b.js': requiring('two'),
      'all.txt': '',
      'own.txt': '',
      'out/mine.zip': 'mine',
    };
    const project = await createProject({ bundler, ...projectOf('one', 'two', 'extra'), files });
    const shared = { outDir: 'out', include: ['all.txt'], manifest: { engines: { node: '20' } } };
    const artifacts = {
      'group/both': {
        entries: ['a', 'b'],
        include: ['own.txt'],
        includeModules: { forceInclude: ['extra'] },
        manifest: (manifest) => ({ ...manifest, name: 'both' }),
      },
      a: { format: 'zip', modules: 'none' },
    };
    await project.build({ ...shared, artifacts }, { entries });
    const both = join(project.dir, 'out/group/both');
    expect(fs.readdirSync(both)).toEqual(
      expect.arrayContaining(['a.js', 'b.js', 'all.txt', 'own.txt']),
    );
    expect(packagesIn(both)).toEqual(['extra@1.0.0', 'one@1.0.0', 'two@1.0.0']);
    expect(readJson(both, 'package.json')).toMatchObject({ name: 'both', engines: { node: '20' } });
    const zipped = listFiles(await unzip(join(project.dir, 'out/a.zip')));
    expect(zipped.filter((path) => !path.startsWith('_commonjsHelpers'))).toEqual([
      'a.js',
      'all.txt',
      'package-lock.json',
      'package.json',
    ]);

    await project.build({ ...shared, format: 'tgz' }, { entries });
    expect(fs.readdirSync(join(project.dir, 'out'))).toEqual([
      '.package-splitter-artifacts.json',
      'app.tgz',
      'mine.zip',
    ]);
    const build = (more) =>
      project.build({ ...shared, format: 'zip', artifacts: more }, { entries });
    await expect(build({ mine: { entries: ['a'] } })).rejects.toThrow(/UNSAFE_OUTPUT[^]*mine\.zip/);
    await expect(build({ '../up': { entries: ['a'] } })).rejects.toThrow('cannot name an artifact');
    await expect(build({ c: {} })).rejects.toThrow(
      'needs the entry "c", but the build has only a, b',
    );
  });

  test.each([false, true])(
    'a layer takes the shared packages, and handlers find them there (esm: %s)',
    async (esm) => {
      const handler = (name) => `import shared from 'shared'; import unshared from '${name}';
      export const handler = async () => [shared.id, unshared.id, ...[shared, unshared].flatMap((pkg) => pkg.deps().map(([, dep]) => dep.id))];`;
      const project = await createProject({
        bundler,
        packages: {
          'leaf@1.0.0': {},
          'leaf@2.0.0': {},
          'shared@1.0.0': { dependencies: { leaf: '^1' } },
          'only-a@1.0.0': { dependencies: { leaf: '^1' } },
          'only-b@1.0.0': { dependencies: { leaf: '^2' } },
        },
        manifest: { dependencies: { shared: '^1', 'only-a': '^1', 'only-b': '^1', leaf: '^1' } },
        files: { 'src/a.js': handler('only-a'), 'src/b.js': handler('only-b') },
      });
      const unpacked = (name) => unzip(join(project.dir, `artifacts/${name}.zip`));
      const call = async (name) => {
        const code = `import('./${name}.js').then((m) => (m.handler ?? m.default.handler)()).then((value) => console.log(JSON.stringify(value)))`;
        return evaluate(await unpacked(name), code, {
          NODE_PATH: join(await unpacked('deps'), 'nodejs/node_modules'),
        });
      };
      await project.build(
        { individually: true, format: 'zip', layer: { name: 'deps' }, verify: 'load' },
        { entries, esm },
      );
      expect(packagesIn(await unpacked('deps'))).toEqual(['leaf@1.0.0', 'shared@1.0.0']);
      expect(packagesIn(await unpacked('a'))).toEqual(['only-a@1.0.0']);
      expect(await call('a')).toEqual(['shared@1.0.0', 'only-a@1.0.0', 'leaf@1.0.0', 'leaf@1.0.0']);
      expect(await call('b')).toEqual(['shared@1.0.0', 'only-b@1.0.0', 'leaf@1.0.0', 'leaf@2.0.0']);

      await project.build(
        { individually: true, format: 'zip', layer: { name: 'deps', packages: ['only-b'] } },
        { entries, esm },
      );
      expect(packagesIn(await unpacked('deps'))).toEqual(['leaf@2.0.0', 'only-b@1.0.0']);
      expect(await call('b')).toEqual(['shared@1.0.0', 'only-b@1.0.0', 'leaf@1.0.0', 'leaf@2.0.0']);
    },
  );
});

test('a package that an ES module in the function imports stays out of the layer, with its dependents', async () => {
  const project = await createProject({
    packages: {
      'host@1.0.0': {},
      'plugin@1.0.0': { peerDependencies: { host: '^1' } },
      'modern@1.0.0': {
        type: 'module',
        dependencies: { host: '^1' },
        files: { 'index.js': "export { default as host } from 'host';" },
      },
    },
    manifest: { dependencies: { host: '^1', plugin: '^1', modern: '^1' } },
    files: {
      'src/a.js': "exports.result = require('modern').host === require('plugin').deps()[0][1];",
      'src/b.js': requiring('plugin'),
    },
  });
  const { warnings } = await project.build(
    { individually: true, layer: { name: 'deps', packages: ['plugin'] } },
    { entries },
  );
  expect(warnings).toEqual([expect.stringContaining('[KEPT_OUT_OF_LAYER] a keeps its own plugin')]);
  expect(await resultOf(join(project.dir, 'artifacts/a'), 'a.js')).toBe(true);
  expect(packagesIn(join(project.dir, 'artifacts/b'))).toEqual([]);
});
