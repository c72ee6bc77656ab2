import { describe, expect, test } from 'vitest';
import { installed, tracedFiles, type Files } from './traced-files.fixture.ts';

const HOST = 'exports.use = (name) => require(name);';

/** The files that are kept of `pkg`, beside its index.js, which has `code`. */
async function keptOf(code: string, files: Files, manifest = {}): Promise<string[]> {
  const kept = await tracedFiles({
    'main.js': "require('pkg');",
    ...installed('pkg', manifest, { ...files, 'index.js': code }),
  });
  return kept.map((path) => path.replace('pkg/', '')).filter((path) => path !== 'index.js');
}

describe('a load that cannot be worked out', () => {
  const tool = {
    ...installed(
      'tool',
      { bin: 'bin/run.js', dependencies: { flags: '1', driver: '1' } },
      {
        'index.js': HOST,
        'bin/run.js': "require('flags'); require('..'); require('../lib/table');",
        'lib/table.js': '',
        'lib/plain.js': '',
      },
    ),
    ...installed('flags', {}),
    ...installed('driver', {}),
  };

  test('keeps nothing that only a program imports', async () => {
    expect(await tracedFiles({ ...tool, 'main.js': "require('tool');" })).toEqual([
      'driver/index.js',
      'tool/index.js',
      'tool/lib/plain.js',
    ]);
  });

  test.each([
    ['table', 'tool/lib/table.js'],
    ['flags', 'flags/index.js'],
  ])('keeps what a program imports if the code spells its name: %s', async (name, path) => {
    const kept = await tracedFiles({ ...tool, 'main.js': `require('tool').use('${name}');` });
    expect(kept).toContain(path);
    expect(kept).not.toContain('tool/bin/run.js');
  });

  test('stays within the build that is in use', async () => {
    const manifest = {
      module: 'esm/index.js',
      exports: { browser: './web/a.js', default: './index.js' },
    };
    const paths = ['esm/index.js', 'web/a.js', 'a.min.js', 'a.mjs', 'a.js', 'b.mjs', 'es/names.js'];
    const files = Object.fromEntries(paths.map((path) => [path, '']));
    expect(await keptOf(HOST, files, manifest)).toEqual(['a.js', 'b.mjs', 'es/names.js']);
  });

  test('keeps no declarations, even where the package names their extension', async () => {
    expect(await keptOf(`${HOST} skip('.d.ts');`, { 'index.d.ts': '' })).toEqual([]);
  });

  test.each([
    ['extra', { peerDependencies: { host: '1' } }],
    ['host-plugin-extra', {}],
  ])("keeps the parts of the host's plugin, in each build for Node: %s", async (name, manifest) => {
    const exports = { '.': './index.js', './*': { import: './esm/*.js', require: './*.js' } };
    const files = {
      'main.js': `require('host'); require('${name}');`,
      ...installed(
        name,
        { ...manifest, exports, module: 'esm/index.js' },
        { 'part.js': '', 'esm/part.js': '' },
      ),
    };
    const withHost = (code: string) =>
      tracedFiles({ ...files, ...installed('host', {}, { 'index.js': code }) });
    expect(await withHost(HOST)).toEqual(
      expect.arrayContaining([`${name}/part.js`, `${name}/esm/part.js`]),
    );
    expect(await withHost('')).not.toContain(`${name}/part.js`);
  });
});

describe('a path in a package', () => {
  const files = { 'a.js': '', 'a.txt': '', 'a.wasm': '', 'b.data': '', 'cli.js': '' };
  const all = Object.keys(files);

  test.each([
    ['new Worker(__filename);', []],
    ["spawn('ls', { cwd: __dirname });", []],
    ["read(relative(process.cwd(), __dirname + '/a.txt'));", ['a.txt']],
    ['show(relative(process.cwd(), __filename));', []],
    ["const path = require.resolve('./a'); require(path);", ['a.js']],
    ["process.chdir(__dirname); read('a.txt');", ['a.js', 'a.txt', 'a.wasm', 'b.data']],
    ['if (false) use(__dirname);', []],
    ['new Pool({ filename: __filename });', ['a.txt', 'a.wasm', 'b.data']],
    ["startBeside(__filename, 'a.js');", ['a.js', 'a.txt', 'a.wasm', 'b.data']],
    ['use(__dirname);', ['a.js', 'a.txt', 'a.wasm', 'b.data']],
    ["use(__dirname, require('child_process'));", all],
    ["let dir = ''; dir = __dirname + '/'; find('a.wasm', 'b.data');", ['a.wasm', 'b.data']],
    ["__dirname.split(sep).map(up); find('./a.wasm');", ['a.wasm']],
    ["let dir = ''; dir = __dirname; find('b.data');", ['a.js', 'a.txt', 'a.wasm', 'b.data']],
    [
      "let dir = ''; dir = __dirname; use(__dirname, 'a.wasm');",
      ['a.js', 'a.txt', 'a.wasm', 'b.data'],
    ],
  ])('%s keeps %j', async (code, expected) => {
    expect(await keptOf(code, files, { bin: 'cli.js' })).toEqual(expected);
  });

  test('leads to its programs where a dependent can start them', async () => {
    const kept = await tracedFiles({
      'package.json': { dependencies: { pkg: '1' } },
      'main.js': "require('child_process').fork(require('pkg').root + '/cli.js');",
      ...installed(
        'pkg',
        { bin: 'cli.js' },
        { 'index.js': 'exports.root = __dirname;', 'cli.js': '' },
      ),
    });
    expect(kept).toContain('pkg/cli.js');
  });

  test('may be a glob', async () => {
    const code = "glob(__dirname + '/sql/**/*.{sql,txt}');";
    expect(await keptOf(code, { 'sql/a/b.sql': '', 'c.sql': '' })).toEqual(['sql/a/b.sql']);
  });

  test('leads on through a script with no extension', async () => {
    const script = "#!/usr/bin/env node\nrequire('./a.js');";
    const kept = await keptOf("fork(__dirname + '/run');", { run: script, 'a.js': '', 'b.js': '' });
    expect(kept).toEqual(['a.js', 'run']);
  });
});

describe("a string that is a package's name", () => {
  const language = installed('language', {});

  test('is only text in that package itself', async () => {
    const exports = { import: './index.mjs', require: './index.js' };
    expect(await keptOf("agent = 'pkg';", { 'index.mjs': '' }, { exports })).toEqual([]);
  });

  test.each([
    ['dependencies', '', true],
    ['peerDependencies', '', false],
    ['peerDependencies', HOST, true],
    ['peerDependencies', "require('child_process');", true],
  ])('in %s, beside %j, keeps it: %s', async (field, code, isKept) => {
    const kept = await tracedFiles({
      'main.js': "require('pkg');",
      ...installed(
        'pkg',
        { [field]: { language: '1' } },
        { 'index.js': `use('language'); ${code}` },
      ),
      ...language,
    });
    expect(kept.includes('language/index.js')).toBe(isKept);
  });

  test.each([
    ['is a word of the only host', '', {}, false],
    ['may go to another host', "require('other');", {}, true],
    ['may go to a load of the app', 'require(name);', {}, true],
    ['names what the host is tested with', '', { devDependencies: { language: '1' } }, true],
  ])('in the app %s', async (_, code, manifest, isKept) => {
    const kept = await tracedFiles({
      'package.json': { dependencies: { language: '1' } },
      'main.js': `require('format')({ parser: 'language' }); ${code}`,
      ...installed('format', manifest, {
        'index.js': `require('./parsers/language'); ${HOST}`,
        'parsers/language.js': '',
      }),
      ...installed('other', {}, { 'index.js': HOST }),
      ...language,
    });
    expect(kept.includes('language/index.js')).toBe(isKept);
  });
});

test.each([
  ["execSync('npx tool --help');", []],
  ["execFile(join(__dirname, 'node_modules/.bin/tool'));", []],
  ['', ['tool --help']],
])('a program is kept where the app starts it: %s %j', async (code, commands) => {
  const files = {
    'main.js': code,
    'node_modules/.bin/tool': { link: '../tool/cli.js' },
    ...installed(
      'tool',
      { bin: 'cli.js' },
      { 'cli.js': "require('./a');", 'a.js': '', 'b.js': '' },
    ),
  };
  const kept = await tracedFiles(files, commands);
  expect(kept.filter((path) => path !== 'tool/index.js')).toEqual(['tool/a.js', 'tool/cli.js']);
});

test("a folder of the app is not thinned by its files' names", async () => {
  const files = { 'public/docs/a.md': '', 'public/.well-known/b': '', 'public/history.txt': '' };
  const kept = await tracedFiles({ ...files, 'main.js': "readdir(__dirname + '/public');" });
  expect(kept).toEqual(Object.keys(files).toSorted());
});

test('a package that is located keeps the data of its examples', async () => {
  const files = { 'examples/flow.json': '', 'examples/demo.js': '', 'test/a.json': '' };
  const kept = await tracedFiles({
    'main.js': "use(require.resolve('nodes'));",
    ...installed('nodes', {}, files),
  });
  expect(kept).toEqual(['nodes/examples/flow.json', 'nodes/index.js']);
});
