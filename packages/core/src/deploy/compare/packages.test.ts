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
