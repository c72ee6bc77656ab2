import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { repository } from '../../scripts/service-example.js';
import { elfFor, hashesIn, hashOf } from '../support/archives.js';
import { bin, cli, linkPackages } from '../support/built.js';
import { exists, moveAway, readText, tempDir, writeFiles } from '../support/folders.js';
import { commitAll } from '../support/git.js';
import { toolPath } from '../support/managers.js';
import { createProject, edgesFrom, requiring } from '../support/project.js';
import { createWorkspace } from '../support/workspace.js';

const packages = {
  'dep@1.0.0': {
    dependencies: { leaf: '^1' },
    files: { 'index.js': "require('leaf');", 'extra.js': '' },
  },
  'leaf@1.0.0': {},
};
const app = (files) =>
  createProject({
    packages,
    manifest: { main: 'src/index.js', dependencies: { dep: '^1', leaf: '^1' } },
    files: { 'src/index.js': "require('./db');", 'src/db.js': requiring('dep'), ...files },
  });
const bare = (files) =>
  writeFiles(tempDir(), {
    'package.json': { name: 'app' },
    'package-lock.json': { lockfileVersion: 3, packages: { '': {} } },
    'index.js': '',
    ...files,
  });

test('pack prints a table, or JSON alone; a dry run prints the plan', async () => {
  const { root, dir } = await app();
  const dry = await cli(root, ['pack', '--dry-run']);
  expect(dry.stdout).toMatch(/dep +1\.0\.0 +src\/db\.js imports "dep"/);
  expect(exists(dir, 'artifacts')).toBe(false);
  const { stdout, stderr } = await cli(join(root, '..'), [
    'pack',
    'repo',
    '--format',
    'zip',
    '--out',
    'out',
  ]);
  const hash = hashOf(root, '../out/app.zip');
  expect(stdout).toMatch(
    new RegExp(
      `^Artifact +Size +Files +SHA-256 +Path\napp +\\d+ kB +9 +${hash.slice(0, 12)} +out.app.zip$`,
    ),
  );
  expect(stderr).toMatch(/^packing repo\n/);
  const json = await cli(join(dir, 'src'), ['pack', '--format', 'zip', '--json', '--report']);
  expect(JSON.parse(json.stdout)).toMatchObject({ version: 1, artifacts: [{ name: 'app', hash }] });
  expect(exists(dir, 'artifacts/report.html')).toBe(true);
});

test('why gives the chains to a package and to a file', async () => {
  const { dir } = await app();
  const why = async (...args) => (await cli(dir, ['why', ...args])).stdout.split('\n  ');
  expect(await why('leaf')).toEqual([
    'app',
    'leaf@1.0.0  The package declares leaf.',
    'src/index.js > src/db.js > dep@1.0.0 > leaf@1.0.0',
  ]);
  expect((await why('leaf/index.js', '--entry', 'src/index.js'))[1]).toMatch(
    /^src\/index.js > src\/db.js > node_modules\/dep\/index.js > node_modules\/leaf\/index.js /,
  );
  expect(await cli(dir, ['why', 'dep/extra.js', '-e', 'src/index.js'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('No artifact holds'),
  });
  expect(exists(dir, 'artifacts')).toBe(false);
});

test('verify accepts sound artifacts from any tool, and says what is wrong with others', async () => {
  const { dir } = await app();
  for (const format of ['dir', 'zip', 'tgz']) {
    const { stdout } = await cli(dir, [
      'pack',
      '--json',
      '-e',
      'src/index.js',
      '--format',
      format,
      '-o',
      format,
    ]);
    const result = await cli(dir, [
      'verify',
      JSON.parse(stdout).artifacts[0].path,
      '--json',
      '--load',
    ]);
    expect(JSON.parse(result.stdout)).toMatchObject({
      entries: ['src/index.js'],
      packages: 2,
      warnings: [],
    });
  }
  async function verdict(change, ...flags) {
    const away = moveAway(join(dir, 'dir/app'));
    change(away);
    await execa('zip', ['-qry', '../other.zip', '.'], { cwd: away });
    const { exitCode, stderr } = await cli(away, ['verify', '../other.zip', ...flags]);
    return `${exitCode} ${stderr}`;
  }
  const noLeaf = (away) => rmSync(join(away, 'node_modules/leaf'), { recursive: true });
  const adding = (files) => (away) => writeFiles(away, files);
  expect(await verdict(noLeaf)).toMatch(/^1 [^]*node_modules\/dep\/index.js:1 imports "leaf"/);
  expect(await verdict(noLeaf, '--provided', 'le*')).toMatch(/^0 /);
  expect(
    await verdict(adding({ 'node_modules/leaf/package.json': { name: 'leaf', version: '1.1.0' } })),
  ).toMatch(/^1 [^]*leaf@1.1.0, but its lockfile has 1.0.0/);
  expect(
    await verdict(
      adding({ 'node_modules/leaf/a.node': elfFor('x64') }),
      '--target',
      'lambda-arm64',
    ),
  ).toMatch(/^1 [^]*a.node is compiled for linux-x64/);
  expect(await verdict(adding({ '.env': '' }))).toMatch(/^0 [^]*SECRET_SHIPPED/);
  expect(await verdict(adding({ 'src/db.js': 'throw new Error("boom")' }), '--load')).toMatch(
    /^1 [^]*boom/,
  );
  for (const archive of ['zip/app.zip', 'tgz/app.tgz']) {
    writeFileSync(join(dir, 'cut'), readFileSync(join(dir, archive)).subarray(0, 300));
    expect((await cli(dir, ['verify', 'cut'])).stderr).toContain('ARCHIVE_INVALID');
  }
});

test.each(
  Object.entries({
    js: "module.exports = { outDir: 'here' };",
    mjs: "export default Promise.resolve({ outDir: await 'here' });",
    ts: "import { defineConfig } from 'package-splitter';\nconst outDir: string = 'here';\nexport default defineConfig({ outDir, exclude: [/none/] });",
    json: '\uFEFF{ "$schema": "x", // a comment\r\n "outDir": "here" }',
    yaml: 'outDir: here',
  }),
)('a config file may be .%s, and flags win over it', async (end, text) => {
  const dir = bare({ [`package-splitter.config.${end}`]: text });
  linkPackages(dir);
  expect((await cli(dir, ['pack'])).stdout).toMatch(/here.app$/);
  expect((await cli(dir, ['pack', '-o', 'there'])).stdout).toMatch(/there.app$/);
});

test.each([
  [2, 'Did you mean --format', ['pack', '--fromat', 'zip']],
  [2, 'Allowed choices are dir, zip, tgz', ['pack', '--format', 'rar']],
  [2, 'Use lambda-x64', ['pack', '--target', 'moon']],
  [2, 'package or a version', ['publish', '--bump', 'huge']],
  [2, 'not a version or a range', ['publish', '--tag', 'v1']],
  [1, 'packages.from names', ['publish', '--from', 'nowhere']],
  [1, 'build folder does not exist', ['publish', '--from', '.', '--built-dir', 'nowhere']],
  [
    1,
    'app.js',
    ['pack'],
    {
      'package.json': { name: 'app', scripts: { start: 'node bin/www' } },
      'bin/www': "require('../app')",
      'app.js': "require('./gone')",
    },
  ],
  [2, 'Did you mean pack', ['pakc']],
  [2, 'too many arguments', ['pack', 'a', 'b']],
  [1, 'FILE_NOT_FOUND', ['pack', 'nowhere']],
  [1, 'MANIFEST_NOT_FOUND', ['pack', 'src'], { 'src/a.js': '' }],
  [1, 'matches no script', ['pack', '--entry', 'src/*.js']],
  [1, 'is not JavaScript', ['pack', '--entry', 'a.ts'], { 'a.ts': '' }],
  [1, 'config file does not exist', ['pack', '--config', 'x.json']],
  [1, 'the nearest is "format"', ['pack'], { 'package-splitter.config.json': { fromat: 'zip' } }],
  [1, 'at line 2: nope is not defined', ['pack'], { 'package-splitter.config.ts': '\nnope();' }],
  [1, 'at line 1', ['pack'], { 'package-splitter.config.js': 'export default {,};' }],
  [
    1,
    'several config files',
    ['pack'],
    { 'package-splitter.config.js': '', 'package-splitter.config.yaml': '' },
  ],
  [1, 'no such folder or archive', ['verify', 'x.zip']],
])('exit code %i, in one screen: %s', async (code, text, args, files) => {
  const { exitCode, stdout, stderr } = await cli(bare(files), args);
  expect([exitCode, stdout]).toEqual([code, '']);
  expect(stderr).toContain(text);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(stderr.split('\n').length).toBeLessThan(10);
});

test('every command has examples in its help', async () => {
  const { stdout } = await cli(tempDir(), ['--help']);
  const names = [...stdout.split('Commands:')[1].matchAll(/^ {2}([a-z]+) \[options/gm)].map(
    (match) => match[1],
  );
  expect(names).toEqual(expect.arrayContaining(['pack', 'analyze', 'why', 'verify']));
  for (const name of names)
    expect((await cli(tempDir(), [name, '--help'])).stdout).toContain(
      `Examples:\n  package-splitter ${name}`,
    );
});

describe.skipIf(process.platform === 'win32')('on a POSIX system', () => {
  test('a terminal gets progress and colour, unless CI or NO_COLOR says otherwise', async () => {
    const script = 'import pty, sys; pty.spawn(sys.argv[1:])';
    const shown = async (env) => {
      const options = {
        cwd: bare(),
        input: '',
        env: { CI: '', NO_COLOR: '', FORCE_COLOR: '', TERM: 'xterm', ...env },
      };
      const { stdout } = await execa(
        'python3',
        ['-c', script, process.execPath, bin, 'pack'],
        options,
      );
      return [stdout.includes('[2K⠋ packing'), stdout.includes('[1mArtifact')];
    };
    expect(await shown({})).toEqual([true, true]);
    expect(await shown({ NO_COLOR: '1' })).toEqual([true, false]);
    expect(await shown({ CI: '1' })).toEqual([false, true]);
  });

  test('Ctrl-C ends the script that is running, and leaves nothing behind', async () => {
    const [temp, pipe] = [tempDir(), join(tempDir(), 'pid')];
    await execa('mkfifo', [pipe]);
    const dir = bare({
      'package-splitter.config.json': {
        packagerOptions: { scripts: [`echo $$ > '${pipe}'; exec sleep 600`] },
      },
    });
    const running = cli(dir, ['pack'], { env: { TMPDIR: temp } });
    // Reading the pipe waits until the script has started, however long that takes.
    const { stdout: scriptPid } = await execa('cat', [pipe]);
    expect(readdirSync(temp)).not.toEqual([]);
    running.kill('SIGINT');
    expect((await running).exitCode).toBe(130);
    expect(() => process.kill(Number(scriptPid), 0)).toThrow('ESRCH');
    expect([readdirSync(temp), readdirSync(join(dir, 'artifacts'))]).toEqual([
      [],
      ['.package-splitter-artifacts.json'],
    ]);
  });
});

test('Turborepo caches and restores an artifact, and a later build replaces it', async () => {
  const project = await createWorkspace('npm', {
    packages: { 'leaf@1.0.0': {} },
    dependencies: { leaf: '^1' },
    root: { packageManager: 'npm@10.9.0' },
    manifest: { dependencies: { leaf: '^1' }, scripts: { package: `node "${bin}" pack` } },
    files: {
      '.gitignore': 'node_modules\nartifacts\n.turbo\n',
      'turbo.json': { tasks: { package: { outputs: ['artifacts/**'] } } },
    },
  });
  await commitAll(project.root);
  const env = { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', DO_NOT_TRACK: '1' };
  const turbo = async () =>
    (
      await execa(
        process.execPath,
        [toolPath('turbo/bin/turbo'), 'run', 'package', '--cache=local:rw'],
        { cwd: project.root, env },
      )
    ).stdout;
  const out = join(project.dir, 'artifacts');
  expect(await turbo()).toContain('cache miss');
  const built = hashesIn(out);
  rmSync(out, { recursive: true });
  expect(await turbo()).toContain('cache hit');
  expect(hashesIn(out)).toEqual(built);
  expect(await edgesFrom(moveAway(join(out, 'app')), 'src/index.js')).toEqual([
    'app > leaf > leaf@1.0.0',
  ]);
  project.write({ 'apps/app/src/new.js': '' });
  expect(await turbo()).toContain('cache miss');
  expect(exists(out, 'app/src/new.js')).toBe(true);
});

test('schema.json is that of the options', async () => {
  const { stdout } = await execa(process.execPath, ['scripts/schema.js'], { cwd: repository });
  expect(`${stdout}\n`).toBe(readText(repository, 'schema.json'));
});
