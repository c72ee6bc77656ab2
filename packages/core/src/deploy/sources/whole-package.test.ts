import { join } from 'node:path';
import { expect, test } from 'vitest';
import { selectFiles } from '../../files/select-files.ts';
import { createFolder, writeLink } from '../../project/project.fixture.ts';
import { selectByEntries } from './select-sources.ts';
import { appFiles, createContext, readApp } from './whole-package.fixture.ts';

test('a `main` beside `files` brings what it loads, and no other script', async () => {
  const files = {
    '.gitignore': 'local',
    'index.js': "require('./lib/a'); require('./version');",
    'version.js': '',
    'lib/a.js': '',
    'local/b.js': '',
    'test/c.js': '',
  };
  const { paths } = await readApp(createFolder(appFiles({ files: ['lib'] }, files)));
  expect(paths).toEqual(['index.js', 'lib/a.js', 'version.js']);
});

test('of ignored output among the sources, only what has a source ships', async () => {
  const files = { '.gitignore': '*.js', 'index.ts': '', 'index.js': '', 'a.ts': '', 'a.js': '' };
  const { paths } = await readApp(createFolder(appFiles({}, { ...files, 'local.js': '' })));
  expect(paths).toEqual(['a.js', 'a.ts', 'index.js', 'index.ts']);
});

test.for([{}, { files: ['out'] }])('a build ships with its node_modules: %j', async (fields) => {
  const dir = createFolder(
    appFiles(
      { scripts: { start: 'node out/index.js' }, ...fields },
      {
        '.gitignore': 'node_modules\nout',
        'out/index.js': '',
        'out/.env': 'A=1',
        'out/node_modules/.store/a/index.js': '',
        'tools/node_modules/b/index.js': '',
      },
    ),
  );
  writeLink(dir, 'out/node_modules/a', 'out/node_modules/.store/a');
  const { paths, tree } = await readApp(dir);
  expect(paths).toEqual([
    'out/index.js',
    'out/node_modules/.store/a/index.js',
    'out/node_modules/a',
  ]);
  expect(tree.get('out/node_modules/a')).toEqual({ link: '.store/a' });
});

test('a started build ships whole although `files` takes only a part of it', async () => {
  const manifest = { files: ['lib/client.js'], scripts: { start: 'node lib/' } };
  const files = { '.gitignore': 'lib', 'lib/client.js': '', 'lib/index.js': '', 'lib/a.txt': '' };
  expect((await readApp(createFolder(appFiles(manifest, files)))).paths).toHaveLength(3);
});

test('in a tracked folder that is served, only an ignored build ships', async () => {
  const files = {
    '.gitignore': 'build\nuploads',
    'public/index.html': '',
    'public/build/a.js': '',
    'public/uploads/a.png': '',
  };
  const dir = createFolder(appFiles({ scripts: { start: 'serve public' } }, files));
  expect((await readApp(dir)).paths).toEqual(['public/build/a.js', 'public/index.html']);
});

function createLinkedApp(manifest: object = {}): string {
  const root = createFolder({
    'package.json': { workspaces: ['app'] },
    '.gitignore': 'local',
    'app/package.json': { name: 'app', main: 'run.js', ...manifest },
    'app/src/main.js': '',
    'app/local/data.txt': '',
    'shared/a.txt': '',
    'shared/.env': 'A=1',
    'shared/local/b.txt': '',
  });
  const targets = { 'run.js': 'app/src/main.js', code: 'app/src', texts: 'shared' };
  const strays = { broken: 'nothing', data: 'app/local', settings: 'shared/.env', up: '..' };
  for (const [path, target] of Object.entries({ ...targets, ...strays }))
    writeLink(root, `app/${path}`, target);
  return join(root, 'app');
}

test('a link ships as a link inside the app, as a copy in the repository, or not at all', async () => {
  const app = await readApp(createLinkedApp(), { exclude: ['up'] });
  expect(app.roots).toEqual(['src/main.js']);
  expect(app.paths).toEqual(['code', 'run.js', 'src/main.js', 'texts/a.txt']);
  expect(app.tree.get('run.js')).toEqual({ link: 'src/main.js' });
  expect(app.warnings.map((warning) => /^LINK_SKIPPED The link (\w+)/.exec(warning)?.[1])).toEqual([
    'broken',
    'data',
    'settings',
  ]);
});

test('a link that `files` names ships, and one that `include` reaches through is copied', async () => {
  const app = await readApp(createLinkedApp({ files: ['texts', 'code'] }), { include: ['code'] });
  expect(app.paths).toEqual(['code/main.js', 'run.js', 'src/main.js', 'texts/a.txt']);
});

test("in a dependency's tarball, every link that ships is a copy", async () => {
  const dir = createLinkedApp();
  const codes: string[] = [];
  const paths = await selectFiles(join(dir, '..'), dir, {}, ['run.js'], ({ code }) =>
    codes.push(code),
  );
  expect(paths.toSorted()).toEqual([
    'code/main.js',
    'package.json',
    'run.js',
    'src/main.js',
    'texts/a.txt',
  ]);
  expect(codes).toEqual(Array(4).fill('LINK_SKIPPED'));
});

test('all that a whole package loses is recorded, with one record for a folder', async () => {
  const manifest = { files: ['index.js', 'lib'], scripts: { prepare: 'a', test: 'b' } };
  const files = {
    '.gitignore': 'coverage',
    'index.js': '',
    'lib/a.js': '',
    'lib/.env': 'A=1',
    'coverage/a/b.json': '',
    'test/a.js': '',
    'node_modules/a/index.js': '',
  };
  const { leftBehind = [] } = await readApp(createFolder(appFiles(manifest, files)));
  expect(leftBehind.map(({ kind, name }) => `${kind} ${name}`)).toEqual([
    'file .gitignore',
    'ignored coverage/',
    'secret lib/.env',
    'file package-lock.json',
    'file test/',
    'field files',
    'field scripts.prepare',
  ]);
});

test('entries keep a `main` that matches one of them in each artifact', async () => {
  const dir = createFolder(appFiles({ main: 'jobs/*.js' }, { 'jobs/a.js': '', 'other.js': '' }));
  const select = async (individually: boolean) =>
    selectByEntries(await createContext(dir, { individually }), ['jobs/a.js', 'other.js']).sources;
  expect((await select(false)).fields.main).toBe('jobs/*.js');
  expect((await select(true)).leftBehind).toMatchObject([{ kind: 'field', name: 'main' }]);
});
