// What the watcher sees of a run.
import { expect, test } from 'vitest';
import { pkg, runScene } from './run.fixture.ts';

const emptyFiles = (names: string[]) => Object.fromEntries(names.map((name) => [name, '']));
const swallowed = (calls: string[]) =>
  calls.map((call) => `try { await ${call}; } catch {}`).join('\n');

/** Makes each call with a file of its own name, and expects each of them to be reported. */
async function expectEachReported(header: string, calls: Record<string, string>) {
  const names = Object.keys(calls);
  const code = Object.entries(calls).map(([name, call]) => call.replaceAll('FILE', name));
  const result = await runScene({
    shipped: {
      'index.mjs': `${header}\n${swallowed(code)}`,
      'probe.cjs': "require('fs').existsSync(process.argv[2]);",
      'static.mjs': "import './static-import.mjs';",
      'required.mjs': "import './below-require.mjs';",
    },
    left: emptyFiles(names),
    run: 'node index.mjs',
  });
  expect([result.error, result.names]).toEqual(['', names.toSorted()]);
}

test('every kind of load is seen, even where its error is swallowed', () =>
  expectEachReported(
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    {
      './require.js': "require('FILE')",
      './resolve.js': "require.resolve('FILE')",
      './paths.js': "require.resolve('FILE', { paths: [process.cwd()] })",
      './dynamic.mjs': "import('FILE')",
      './static-import.mjs': "import('./static.mjs')",
    },
  ));

test('an import below a require is seen', async () => {
  const { warning } = await runScene({
    shipped: { 'index.js': "try { require('./a.mjs'); } catch {}", 'a.mjs': "import './b.mjs';" },
    left: { 'b.mjs': '' },
  });
  expect(warning).toContain("b.mjs, imported by a.mjs: add include: ['b.mjs']");
});

test('every way to use fs is seen', () =>
  expectEachReported(
    `import fs, { readFileSync, existsSync } from 'node:fs';
    import { readFile, open } from 'node:fs/promises';
    import { promisify } from 'node:util';`,
    {
      named: "readFileSync('FILE')",
      exists: "existsSync(Buffer.from('FILE'))",
      promise: "readFile(new URL('FILE', import.meta.url))",
      handle: "open('FILE')",
      callback: "fs.stat('FILE', () => {})",
      promisified: "promisify(fs.exists)('FILE')",
      stream: "fs.createReadStream('FILE').on('error', () => {})",
      native: "fs.realpathSync.native('FILE')",
      'quiet stat': "fs.statSync('FILE', { throwIfNoEntry: false })",
    },
  ));

test('child processes and workers are watched, also with an environment of their own', () =>
  expectEachReported(
    `import { execFileSync, execSync, fork, spawn, spawnSync } from 'node:child_process';
    import { once } from 'node:events';
    import { Worker } from 'node:worker_threads';
    const node = process.execPath;`,
    {
      spawn: "once(spawn(node, ['probe.cjs', 'FILE'], { env: {} }), 'exit')",
      fork: "once(fork('probe.cjs', ['FILE'], { env: { NODE_OPTIONS: '--no-warnings' } }), 'exit')",
      spawnSync: "spawnSync(node, ['probe.cjs', 'FILE'], { env: {} })",
      execFileSync: "execFileSync(node, ['probe.cjs', 'FILE'], { env: {} })",
      shell: "execSync('NODE_OPTIONS= node probe.cjs FILE')",
      worker: "once(new Worker('./probe.cjs', { argv: ['FILE'], env: {}, execArgv: [] }), 'exit')",
      './in-worker.mjs': "once(new Worker(`import('FILE')`, { eval: true }), 'exit')",
      'child.js': "spawnSync(node, ['FILE'])",
      'worker.js': "once(new Worker('./FILE'), 'exit')",
      'tool.sh': "spawnSync('./FILE')",
    },
  ));

test("a package's program is missed however it is started", async () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const { error } = await runScene({
    shipped: {
      'index.js': `const { spawn, exec, spawnSync } = require('child_process');
        spawn('a').on('error', () => {});
        exec('echo 1 && X=1 b --flag');
        spawnSync('node_modules/.bin/c');
        spawnSync('nowhere-at-all');`,
    },
    left: {
      'package.json': JSON.stringify({ dependencies: { tools: '1' } }),
      ...pkg('node_modules/tools', {
        bin: Object.fromEntries(names.map((name) => [name, 'index.js'])),
      }),
      ...emptyFiles(names.map((name) => `node_modules/.bin/${name}`)),
    },
    run: "node index.js; d; sh -c 'e --flag'",
  });
  for (const name of names)
    expect(error).toMatch(new RegExp(`^  ${name}, run.*forceInclude: \\['tools'\\]`, 'm'));
  expect(error).not.toContain('nowhere');
});

test("Node's own probing, and what the project lacks too, are not reported", async () => {
  const result = await runScene({
    shipped: {
      'index.js': `require('./lib'); require('fs').existsSync('absent');
        require('fs').rmSync('old', { force: true }); require('fs').writeFileSync('out', '');
        try { require('absent'); } catch {}
        //# sourceMappingURL=index.map`,
      'lib/index.js': '',
    },
    left: emptyFiles(['lib.json', 'index.map', 'old', 'out']),
    run: 'node --enable-source-maps index.js',
  });
  expect(result).toMatchObject({ error: '', warning: '', logs: '' });
});

test('a path into the project is noticed, unless the command names it', async () => {
  const { names, dir, error } = await runScene({
    shipped: {
      'index.js': `require('$ROOT/baked.js');
        import(require('url').pathToFileURL('$ROOT/baked.mjs'));
        require('fs').readFileSync('$ROOT/baked.txt');
        require('fs').readFileSync(process.argv[2]);`,
    },
    left: {
      ...emptyFiles(['baked.js', 'baked.mjs', 'baked.txt', 'input.txt', 'helper.js']),
      'smoke.js': "require('./helper.js'); require(process.cwd() + '/index.js');",
    },
    run: "node '$ROOT/smoke.js' '$ROOT/input.txt'",
  });
  expect([error, names]).toEqual([
    '',
    ['js', 'mjs', 'txt'].map((ending) => `${dir}/baked.${ending}`),
  ]);
});
