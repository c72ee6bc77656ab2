// Which packages ship because code names them, and what becomes of those that cannot ship.
import { expect, test } from 'vitest';
import type { Options } from '../../options/options.ts';
import type { Files } from '../../project/project.fixture.ts';
import { compareEntry, createApp, dependingOn, installed, script } from './compare.fixture.ts';
import { withoutIdleCompilers } from './idle-compilers.ts';
import { judgeBorrowedPackages } from './judge-gaps.ts';

const NAMES = ['driver', 'plugin-a', 'plugin-b', 'tool', 'unused'];

function createAppWithPackages(files: Files): string {
  return createApp(
    {
      ...Object.assign({}, ...NAMES.map((name) => installed(name))),
      ...installed('tool', {}, { bin: { convert: 'index.js' } }),
      ...installed('for-tests'),
      ...files,
    },
    { ...dependingOn('host', ...NAMES), devDependencies: { 'for-tests': '1.0.0' } },
  );
}

test.each([
  ["connect({ client: 'driver' })", ['driver']],
  ['exports.f = (name) => require(`plugin-${name}`)', ['plugin-a', 'plugin-b']],
  ["child.spawn(path.join(__dirname, 'node_modules/.bin/convert'))", ['tool']],
  ["child.execSync('convert --help')", ['tool']],
  ["serve(path.join(__dirname, 'node_modules/driver/dist'))", ['driver']],
  ["log('for-tests', 'not-installed')", []],
])('the dependencies that %s names ship', async (code, expected) => {
  const { imports, problems } = await compareEntry(
    createAppWithPackages({ 'index.js': script(code) }),
  );
  expect({ imports, problems }).toEqual({ imports: expected, problems: [] });
});

test('a dependency ships if a package loads it without declaring it', async () => {
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    ...installed('host', {
      'index.js': "require('./lib')",
      'lib.js': "exports.f = () => require('driver')",
    }),
  });
  expect((await compareEntry(dir)).imports).toEqual(['driver', 'host']);
});

test('a dependency ships if an included script imports it', async () => {
  const dir = createAppWithPackages({ 'index.js': '', 'migrations/1.js': "require('driver')" });
  expect((await compareEntry(dir, { include: ['migrations'] })).imports).toEqual(['driver']);
});

test('a dependency in forceExclude does not ship for a string', async () => {
  const dir = createAppWithPackages({ 'index.js': "connect('driver')" });
  const options = { includeModules: { forceExclude: ['driver'] } };
  expect((await compareEntry(dir, options)).imports).toEqual([]);
});

test('a folder that a package reads from the working folder ships', async () => {
  const code = script("use(path.resolve('views'), path.join(process.cwd(), 'test'))");
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    ...installed('host', { 'index.js': code }),
    'views/a.html': '',
    'test/a.js': '',
  });
  expect((await compareEntry(dir)).added).toEqual(['views/a.html']);
});

test.each<[string, Options, string[]]>([
  ["require('for-tests')", {}, ['error']],
  ["require('for-tests')", { verify: false }, ['warning']],
  ["require('for-tests')", { trace: { allowMissing: { host: ['for-tests'] } } }, ['quiet']],
  ["exports.f = () => require('for-tests')", {}, ['warning']],
  ["try { require('for-tests') } catch {}", {}, ['quiet']],
  ["require('not-installed')", {}, []],
])("a package's %s, with %j, is judged %j", async (code, options, expected) => {
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    ...installed('host', { 'index.js': code }),
  });
  const { context, comparison } = await compareEntry(dir, options);
  const plan = { dependencies: [{ name: 'host' }], packages: [] };
  const verdicts = judgeBorrowedPackages(context, comparison.borrowedPackages, plan);
  expect(verdicts.map(({ severity }) => severity)).toEqual(expected);
});

test.each([
  ['config/default.json', []],
  ['config/default.ts', ['ts-node']],
])("beside %s, a package's later load of a compiler counts as %j", async (path, expected) => {
  const code = script("use(path.resolve('config')); exports.f = () => require('ts-node');");
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    ...installed('host', { 'index.js': code }),
    ...installed('ts-node'),
    [path]: '',
  });
  const { comparison } = await compareEntry(dir);
  expect(withoutIdleCompilers(comparison).map(({ name }) => name)).toEqual(expected);
});

test('a dependency ships if it is a value in the settings', async () => {
  const dir = createAppWithPackages({
    'index.js': script("use(path.resolve('config'))"),
    'config/default.yml': 'unused: 1\nclient: driver\nplugins:\n  - plugin-a',
    'config/production.json': '{ "plugins": ["plugin-b"], "note": "no tool here" }',
  });
  expect((await compareEntry(dir)).imports).toEqual(['driver', 'plugin-a', 'plugin-b']);
});

test("a package's load from the working folder ships, and gets the manifest's fields", async () => {
  const code =
    "require(process.cwd() + '/host.config.js'); require(process.cwd() + '/package.json');";
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    'host.config.js': "require('driver')",
    ...installed('host', { 'index.js': code }),
  });
  expect(await compareEntry(dir)).toMatchObject({
    added: ['host.config.js'],
    imports: ['driver', 'host'],
    comparison: { readsManifest: true },
  });
});

test.each([
  ["child.execSync('npx lint src')", ['for-tests']],
  ["child.execSync('git lint')", []],
])('the devDependencies that %s runs are %j', async (code, expected) => {
  const dir = createAppWithPackages({
    'index.js': script(code),
    ...installed('for-tests', {}, { bin: { lint: 'index.js' } }),
  });
  const { comparison } = await compareEntry(dir);
  expect(comparison.borrowedPackages.map(({ name }) => name)).toEqual(expected);
});

test.each([
  "require('./deep')",
  "exports.f = () => require('./deep')",
  "const load = require; load('./deep')",
  "import x, { y } from './deep.js'",
  "export * from './deep.js'; // require('absent')",
  'require(`./deep`)',
  "require(__dirname + '/deep')",
])('the rough pass finds the same behind %j as the full one', async (code) => {
  const dir = createAppWithPackages({
    'index.js': "require('host')",
    ...installed('host', {
      'index.js': "require('./plain'); require('./middle');",
      'plain.js': "require('./index')",
      'middle.js': code,
      'deep.js': "require('for-tests')",
    }),
  });
  const rough = await compareEntry(dir, { modules: 'copy' });
  const full = await compareEntry(dir, { modules: 'trace' });
  expect(rough.comparison.borrowedPackages).toHaveLength(1);
  expect(rough.comparison.borrowedPackages).toEqual(full.comparison.borrowedPackages);
});
