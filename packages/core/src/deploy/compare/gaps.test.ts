// What is said about a reference that leads to something in the project, and cannot be shipped.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Options } from '../../options/options.ts';
import { createFolder } from '../../project/project.fixture.ts';
import { appFiles } from '../sources/whole-package.fixture.ts';
import { checkNeededFiles } from './check-needed-files.ts';
import {
  compareBundle,
  compareEntry,
  createApp,
  dependingOn,
  installed,
  script,
} from './compare.fixture.ts';

const READ_OUTSIDE = "fs.readFileSync(path.join(__dirname, '../shared/data.txt'))";

function createNestedApp(code: string): string {
  const files = Object.entries(appFiles({}, { 'index.js': script(code) }));
  const appPart = Object.fromEntries(files.map(([path, content]) => [`app/${path}`, content]));
  return join(createFolder({ ...appPart, 'shared/data.txt': '', 'shared/lib.js': '' }), 'app');
}

function kindsOf(problems: string[]): string[] {
  return problems.map((problem) => problem.split(' ', 2).join(' '));
}

test.each<[string, Options, string[]]>([
  [READ_OUTSIDE, {}, ['error TRACE_MISSING']],
  ["require('../shared/lib')", {}, ['error TRACE_MISSING']],
  [READ_OUTSIDE, { verify: false }, ['warning NOT_SHIPPED']],
  [`exports.f = () => ${READ_OUTSIDE}`, {}, ['warning NOT_SHIPPED']],
  [`try { ${READ_OUTSIDE} } catch {}`, {}, []],
  [READ_OUTSIDE, { trace: { allowMissing: ['../shared'] } }, []],
  ["fs.readFileSync(path.join(__dirname, '../absent.txt'))", {}, []],
])('%s, with %j, gives %j', async (code, options, expected) => {
  const { problems } = await compareEntry(createNestedApp(code), options);
  expect(kindsOf(problems)).toEqual(expected);
});

test('a setting that leads out of the app is a warning', async () => {
  const dir = createNestedApp("require('./config.json')");
  writeFileSync(join(dir, 'config.json'), '{\n"public": "../shared/", "above": "../" }');
  const { problems } = await compareEntry(dir);
  expect(problems).toEqual([
    expect.stringMatching(/^warning .*\n {2}\.\/config\.json:2:12 .*\nFix/),
  ]);
});

test('one file that is named in many places is one line, with the place and the fix', async () => {
  const code = `exports.f = () => ${READ_OUTSIDE};`;
  const dir = createNestedApp(`${code} require('./a'); require('./b');`);
  for (const name of ['a.js', 'b.js']) writeFileSync(join(dir, name), script(code));
  const { problems } = await compareEntry(dir);
  expect(problems).toHaveLength(1);
  expect(problems[0]).toMatch(
    /\n {2}\.\/index\.js:2:\d+ .*shared\/data\.txt.*\(and 2 more places\)\nFix: .*include/,
  );
});

test.each<[string, Options, string[]]>([
  ['exports.f = (name) => require(name)', {}, ['warning TRACE_DYNAMIC']],
  [
    'exports.f = (name) => fs.readFileSync(path.join(__dirname, name))',
    {},
    ['warning TRACE_DYNAMIC'],
  ],
  [
    'exports.f = (name) => require(name)',
    { trace: { dynamic: { resolutions: { './index.js': [] } } } },
    [],
  ],
])(
  'a place that cannot be worked out, as in %s with %j, gives %j',
  async (code, options, expected) => {
    const { problems } = await compareEntry(createApp({ 'index.js': script(code) }), options);
    expect(kindsOf(problems)).toEqual(expected);
  },
);

test("an unknown load in a browser's script is no warning", async () => {
  const code = script("serve(path.join(__dirname, 'app'))");
  const dir = createApp({ 'index.js': code, 'app/page.js': 'window.f = (name) => require(name);' });
  expect(await compareEntry(dir)).toMatchObject({ added: ['app/page.js'], problems: [] });
});

test('a file that start-up reads is missed when exclude drops it', async () => {
  const code = script("fs.readFileSync(path.join(__dirname, 'notes.md'))");
  const dir = createApp({ 'index.js': code, 'notes.md': '' });
  const { context, comparison } = await compareEntry(dir, { exclude: ['*.md'] });
  const treeOf = (...paths: string[]) => new Map(paths.map((path) => [path, { content: '' }]));
  const check = (...paths: string[]) =>
    checkNeededFiles(context, 'app', comparison, treeOf(...paths));
  expect(() => check('index.js')).toThrow(/exclude drops:\n.*notes\.md/);
  expect(() => check('index.js', 'notes.md')).not.toThrow();
});

describe('bundled code', () => {
  function createBundledApp(code: string): string {
    return createApp(
      {
        'src/index.js': "require('fonts')",
        ...installed('fonts', { 'index.js': script(code), 'data/a.ttf': '', 'worker.js': '' }),
        'dist/index.js': script(code),
      },
      dependingOn('fonts'),
    );
  }
  const sources = ['src/index.js', 'node_modules/fonts/index.js'];

  test('finds the data of its package beside the bundle', async () => {
    const dir = createBundledApp("fs.readFileSync(path.join(__dirname, 'data/a.ttf'))");
    expect(await compareBundle(dir, sources)).toMatchObject({
      added: ['data/a.ttf'],
      problems: [],
    });
  });

  test('that runs a script of its package is to be made external', async () => {
    const dir = createBundledApp("child.fork(path.join(__dirname, 'worker.js'))");
    const { added, problems } = await compareBundle(dir, sources);
    expect(added).toEqual([]);
    expect(problems).toEqual([
      expect.stringMatching(/fonts\/index\.js:2.*Make that package external/s),
    ]);
  });

  test('that starts a TypeScript worker is to have it compiled', async () => {
    const code = "new Worker(new URL('./worker.ts', import.meta.url));";
    const dir = createApp({ 'src/index.ts': code, 'src/worker.ts': '', 'dist/index.js': code });
    const { added, problems } = await compareBundle(dir, ['src/index.ts']);
    expect(added).toEqual([]);
    expect(problems).toEqual([expect.stringMatching(/has not compiled.*worker\.ts.*an entry/s)]);
  });

  test('is not where an included script looks for it', async () => {
    const dir = createApp({ 'server.js': "require('./dist/index.js')", 'dist/index.js': '' });
    const { problems } = await compareBundle(dir, [], { include: ['server.js'] });
    expect(problems).toEqual([expect.stringMatching(/artifact’s top.*pack --entry/s)]);
  });

  test("that goes up to the project's folder, and from there to a file, gets a warning", async () => {
    const code = script("exports.root = path.join(__dirname, '..'); use(config.root + '/views');");
    const dir = createApp({ 'src/index.js': code, 'dist/index.js': code, 'views/a.html': '' });
    const { problems } = await compareBundle(dir, ['src/index.js']);
    expect(problems).toEqual([expect.stringMatching(/^warning .*outside.*\n.*__dirname\/\.\./)]);
  });

  test('gets a warning for a pattern above it, however deep its files lie', async () => {
    const code = script('exports.f = (name) => use(`${__dirname}/../views/${name}.ejs`);');
    const dir = createApp({ 'src/index.js': code, 'dist/index.js': code, 'views/a/b.ejs': '' });
    const { problems } = await compareBundle(dir, ['src/index.js']);
    expect(kindsOf(problems)).toEqual(['warning NOT_SHIPPED']);
  });

  test('does not ship its package again for its own name', async () => {
    expect((await compareBundle(createBundledApp("debug('fonts')"), sources)).imports).toEqual([]);
  });
});
