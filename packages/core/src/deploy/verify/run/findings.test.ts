// How a run's misses are matched with the project, and which of them are warned about.
import { expect, test } from 'vitest';
import type { Options } from '../../../options/options.ts';
import { pkg, runScene } from './run.fixture.ts';

const check = (...paths: string[]) =>
  paths.map((path) => `require('fs').existsSync(${path});`).join('\n');
const tryToLoad = (name: string) => `try { require('${name}'); } catch {}\n`;
const manifest = (fields: object) => ({ 'package.json': JSON.stringify(fields) });

test("under a bundler, a path may start at the bundler's folder or at the project's", async () => {
  const { warning, names } = await runScene({
    bundleDir: 'dist',
    shipped: {
      'index.js': `${check("'views/a.html'", "__dirname + '/late.txt'")}
        ${check("__dirname + '/../data.json'")}
        require('fs').readdirSync(__dirname + '/chunks');`,
      'chunks/a.js': '',
    },
    left: { 'views/a.html': '', 'dist/late.txt': '', 'data.json': '', 'chunks/a.ts': '' },
  });
  expect(names).toHaveLength(3);
  expect(warning).toContain(
    "views/a.html, looked for by index.js:1: add include: ['views/a.html']",
  );
  expect(warning).toContain("include: [{ from: 'dist/late.txt', to: 'late.txt' }]");
  expect(warning).toMatch(/\.\.\/data\.json, .* outside the artifact.* from: 'data\.json'/);
});

test('a listing reports the entries that it lacks, but not those of tools', async () => {
  const { names } = await runScene({
    shipped: {
      'index.js': `const { readdirSync } = require('fs');
        readdirSync('.'); readdirSync('a'); readdirSync('b', { recursive: true });`,
      'a/1.sql': '',
      'b/c/1.sql': '',
      'package.json': '{}',
    },
    left: { 'a/2.sql': '', 'a/.gitkeep': '', 'b/c/2.sql': '', 'yarn.lock': '', 'artifacts/x': '' },
  });
  expect(names).toEqual(['a/2.sql', 'b/c/2.sql']);
});

test("a search of node_modules misses only the project's dependencies, and git is never missed", async () => {
  const { names } = await runScene({
    shipped: {
      'index.js': `require('fs').readdirSync('node_modules'); ${check("'.git'")}`,
      ...pkg('node_modules/a'),
    },
    left: {
      ...manifest({ dependencies: { a: '1', plugin: '1' } }),
      ...pkg('node_modules/plugin'),
      ...pkg('node_modules/@types/other'),
      '.git/HEAD': '',
    },
  });
  expect(names).toEqual(['node_modules/plugin']);
});

test("a package's file is found in a store, and in a workspace", async () => {
  const store = 'node_modules/.pnpm/outer@1/node_modules';
  const inner = pkg('node_modules/inner', {}, check("__dirname + '/[id].dat'"));
  const { warning } = await runScene({
    shipped: { 'index.js': "require('inner'); require('lib');" + tryToLoad('outer') },
    artifactOnly: { ...inner, ...pkg('node_modules/lib', {}, tryToLoad('./extra')) },
    left: {
      ...manifest({ dependencies: { outer: '1', lib: '1' } }),
      ...pkg(`${store}/outer`, { dependencies: { inner: '1' } }),
      ...pkg(`${store}/inner`),
      [`${store}/inner/[id].dat`]: '',
      ...pkg('../lib'),
      '../lib/extra.js': '',
    },
    links: { 'node_modules/outer': `${store}/outer`, 'node_modules/lib': '../lib' },
    options: { modules: 'trace' },
  });
  expect(warning).toContain(String.raw`trace.include: ['node_modules/inner/\\[id\\].dat']`);
  expect(warning).toContain(
    `['node_modules/lib/extra.js'], and list 'extra.js' in the "files" of lib`,
  );
  expect(warning).toContain(
    "outer, loaded by index.js:1: add includeModules.forceInclude: ['outer']",
  );
});

test("a resolver's steps towards a package that it finds are not reported", async () => {
  const result = await runScene({
    shipped: {
      'index.js': check(
        "'node_modules/a/node_modules'",
        "'node_modules/a/node_modules/b/package.json'",
      ),
      ...pkg('node_modules/a'),
      ...pkg('node_modules/b'),
    },
    left: pkg('node_modules/a/node_modules/b'),
  });
  expect(result).toMatchObject({ error: '', warning: '' });
});

test("secrets, a probe for a tool, and a program's own state are only logged", async () => {
  const { warning, logs } = await runScene({
    shipped: {
      'index.js': `require('a'); ${check("'.env'", "'logs'")} require('fs').mkdirSync('logs');`,
      ...pkg('node_modules/a', {}, tryToLoad('tool')),
    },
    left: {
      ...manifest({ dependencies: { a: '1' }, devDependencies: { tool: '1' } }),
      ...pkg('node_modules/tool'),
      '.env': 'A=1',
      'logs/old.log': '',
    },
  });
  expect(warning).toBe('');
  expect(logs).toMatch(/development: tool\n.*secrets.*: \.env\n.*for itself: logs\n/);
});

const LEFT_OUT = {
  shipped: { 'index.js': `${tryToLoad('a')}${tryToLoad('b')}${check("'c/d.txt'", "'e.txt'")}` },
  left: {
    ...manifest({ devDependencies: { a: '1', b: '1' } }),
    ...pkg('node_modules/a'),
    ...pkg('node_modules/b'),
    'c/d.txt': '',
    'e.txt': '',
  },
};
const ACCEPTING = {
  includeModules: { forceExclude: ['a'] },
  trace: { allowMissing: ['b', 'c'] },
  exclude: ['*.txt'],
};

test('each warning can be accepted by an option', async () => {
  expect((await runScene(LEFT_OUT)).names).toEqual(['a', 'b', 'c/d.txt', 'e.txt']);
  expect((await runScene({ ...LEFT_OUT, options: ACCEPTING })).warning).toBe('');
});

test('a failure shows the output, and also what was left out on purpose', async () => {
  const run = ['node index.js', "echo '$& $1' >&2; exit 3", 'echo not reached'];
  const { error } = await runScene({ ...LEFT_OUT, options: ACCEPTING, run });
  expect(error).toMatch(
    /^\[VERIFY_FAILED\] .* failed \(exit code 3\) in a copy of app:\n\$& \$1\n/,
  );
  expect(error).toContain("take 'a' out of forceExclude");
  expect(error).toMatch(/e\.txt, .*remove the pattern in exclude/);
});

test.each<[Options, string]>([
  [{ modules: 'trace', trace: { ignores: ['a'] } }, 'remove the entry of trace.ignores'],
  [{ includeModules: false }, 'no package ships'],
])('with %j, the option that keeps a package out is named', async (options, advice) => {
  const { error } = await runScene({ ...LEFT_OUT, options, run: 'node index.js && exit 1' });
  expect(error).toContain(`a, loaded by index.js:1: ${advice}`);
});

test("a layer's packages load, but are not at their path in the function", async () => {
  const { warning, names } = await runScene({
    shipped: { 'index.js': `require('a'); ${check("'node_modules/a/index.js'")}` },
    layer: pkg('node_modules/a', {}, check("__dirname + '/data'")),
    left: { ...manifest({ dependencies: { a: '1' } }), 'node_modules/a/data': '' },
  });
  expect(names).toEqual(['node_modules/a/data', 'node_modules/a/index.js']);
  expect(warning).toContain('it lies in the layer');
});
