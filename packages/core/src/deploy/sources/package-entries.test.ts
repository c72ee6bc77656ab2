import { expect, test } from 'vitest';
import { createFolder, type Files } from '../../project/project.fixture.ts';
import { appFiles, readApp } from './whole-package.fixture.ts';

const BUILT = { '.gitignore': 'dist\nlogs\n.next', 'dist/main.js': '', 'dist/page.html': '' };
const NEST = { 'node_modules/@nestjs/cli/package.json': { bin: { nest: 'nest.js' } } };

function createApp(scripts: object, files: Files = BUILT, manifest: object = {}): string {
  return createFolder(appFiles({ scripts, ...manifest }, files));
}

test.for([
  'node dist/main',
  'NODE_ENV=production node --enable-source-maps "./dist/main.js" > logs/out.log',
  'node --disable-warning ExperimentalWarning dist/main.js --port $PORT',
  'mkdir -p logs && cd dist && node main',
  '(cd logs && ls); node dist/main.js',
  'cross-env A=1 dotenv -e .env -- node dist/main.js',
  'clean logs out && node dist/main.js',
  'vault run -- node dist/main.js',
  'npx launch@2 --log logs ./dist/main.js',
  'node node_modules/launch/cli.js dist/main.js',
  'npm run --silent serve',
  'yarn serve',
  'pnpm exec launch dist/main.js',
  'node --run serve',
  'run-s ser*',
  'concurrently -n a,b "npm:serve" "echo up"',
  'sh -c "node dist/main.js"',
  './run.sh',
  'node dist/other.js || node dist/main.js',
  'pm2-runtime start processes.json',
])('`%s` starts the build, which ships whole', async (start) => {
  const files = {
    ...BUILT,
    'logs/out.log': '',
    'run.sh': '#!/bin/sh\nset -e\nexec node dist/main.js "$@"',
    'processes.json': { apps: [{ script: './dist/main.js' }] },
  };
  const app = await readApp(createApp({ start, serve: 'node dist/main.js' }, files));
  expect([app.roots, app.warnings]).toEqual([['dist/main.js'], []]);
  expect(app.paths).toEqual(['dist/main.js', 'dist/page.html', 'processes.json', 'run.sh']);
});

test("the app's script comes first, then those of its hooks, then its preloads", async () => {
  const scripts = { prestart: 'node up.js', start: "NODE_OPTIONS='-r ./a' node --import ./b.js ." };
  const files = { 'up.js': '', 'a.js': '', 'b.js': '', 'src/app.ts': '' };
  const { roots } = await readApp(createApp(scripts, files, { main: 'src/app.ts' }));
  expect(roots).toEqual(['src/app.ts', 'up.js', 'b.js', 'a.js']);
});

test.for([
  ['a Procfile', {}, { Procfile: 'web: node dist/main.js' }, 'dist/main.js'],
  ['the default server', {}, { 'server.js': '' }, 'server.js'],
  ['a script of another name', { server: 'node dist/main.js' }, {}, 'dist/main.js'],
] as const)('with no start script, %s counts', async ([, scripts, files, root]) => {
  expect((await readApp(createApp(scripts, { ...BUILT, ...files }))).roots).toEqual([root]);
});

test.for(['build/index.js', 'dist/server/entry.mjs', '.output/server/index.mjs'])(
  'with nothing else to start from, the server %s counts',
  async (server) => {
    const dir = createApp({}, { '.gitignore': 'build\ndist\n.output', [server]: '' });
    expect(await readApp(dir)).toMatchObject({ roots: [server], warnings: [] });
    expect((await readApp(dir, { exclude: [server] })).roots).toEqual([]);
  },
);

test('a build that has no server gets a warning, which `exclude` accepts', async () => {
  const dir = createApp({}, { '.gitignore': 'dist', 'dist/page.html': '' });
  expect((await readApp(dir)).warnings).toEqual([expect.stringMatching(/^NOT_SHIPPED dist\//)]);
  expect((await readApp(dir, { exclude: ['dist'] })).warnings).toEqual([]);
});

test('a launcher finds its build by convention, or is given a folder', async () => {
  const files = { ...BUILT, '.next/BUILD_ID': '', '.next/cache/a': '' };
  expect((await readApp(createApp({ start: 'next start -p 80' }, files))).paths).toEqual([
    '.next/BUILD_ID',
  ]);
  expect((await readApp(createApp({ start: 'serve -s dist' }, files))).paths).toHaveLength(2);
});

test.for([
  ['node dist/main', 'dist/main'],
  ['migrate up && node build', 'build'],
  ['launch ./build/server/index.js', 'build/server/index.js'],
  ['serve -s dist', 'dist'],
  ['next start', '.next'],
  ['node -r ./dist/trace.js app.js', 'dist/trace.js'],
])('`%s` is refused until %s is built', async ([start, name]) => {
  await expect(readApp(createApp({ start }, { 'app.js': '' }))).rejects.toThrow(`needs ${name},`);
});

test('a start that builds first, with what ships, needs no build', async () => {
  const dir = createApp({ start: 'tsc && node dist/main' }, {}, { dependencies: { tsc: '1' } });
  expect((await readApp(dir)).warnings).toEqual([]);
});

test('a start for development is no fault beside one for production', async () => {
  const manifest = { devDependencies: { '@nestjs/cli': '1' } };
  const scripts = { start: 'nest start', 'start:prod': 'node dist/main' };
  const app = await readApp(createApp(scripts, { ...BUILT, ...NEST }, manifest));
  expect([app.roots, app.warnings]).toEqual([['dist/main.js'], []]);
  await expect(readApp(createApp(scripts, NEST, manifest))).rejects.toThrow('needs dist/main,');
});

test('an only start that needs a devDependency gets a warning, which options accept', async () => {
  const scripts = { prestart: 'nest build', start: 'node dist/main' };
  const dir = createApp(
    scripts,
    { ...BUILT, ...NEST },
    { devDependencies: { '@nestjs/cli': '1' } },
  );
  expect((await readApp(dir)).warnings).toEqual([
    expect.stringMatching(/^NOT_SHIPPED .*nest \(of @nestjs\/cli.*--omit-script prestart/),
  ]);
  for (const options of [
    { omitScripts: ['prestart'] },
    { includeModules: { forceExclude: ['@nestjs/*'] } },
  ])
    expect(await readApp(dir, options)).toMatchObject({ roots: ['dist/main.js'], warnings: [] });
});

test('an env file that Node needs gets a warning until `include` names it', async () => {
  const dir = createApp({ start: 'node --env-file=.env dist/main' }, { ...BUILT, '.env': 'A=1' });
  expect((await readApp(dir)).warnings).toEqual([expect.stringContaining('needs .env')]);
  expect((await readApp(dir, { include: ['.env'] })).warnings).toEqual([]);
});

test('a `main` that names nothing is dropped if something else starts the app', async () => {
  const app = await readApp(createApp({ start: 'node dist/main' }, BUILT, { main: 'index.js' }));
  expect([app.roots, app.fields.main]).toEqual([['dist/main.js'], undefined]);
  for (const start of ['node .', 'emulator start'])
    await expect(readApp(createApp({ start }, {}, { main: 'lib/a.js' }))).rejects.toThrow(
      'lib/a.js',
    );
});

test('a `main` with a glob gives its matches, and its emulator is no fault', async () => {
  const manifest = { main: 'dist/{main,functions/*}.js', devDependencies: { func: '1' } };
  const files = { ...BUILT, 'dist/functions/a.js': '' };
  const app = await readApp(createApp({ start: 'func start' }, files, manifest));
  expect([app.roots, app.warnings]).toEqual([['dist/functions/a.js', 'dist/main.js'], []]);
});

test.for([
  ['nuxt prepare', 0],
  ['npx husky install || true', 0],
  ['husky && prisma generate', 1],
] as const)(
  'leaving out the install script `%s` gives %i warnings',
  async ([postinstall, count]) => {
    const { warnings } = await readApp(createApp({ postinstall, start: 'node dist/main' }));
    expect(warnings).toHaveLength(count);
  },
);

test('beside a `main`, a start for development whose source is absent is only a warning', async () => {
  const dir = createApp({ start: 'babel-node src/cli' }, BUILT, { main: 'dist/main.js' });
  expect((await readApp(dir)).warnings).toEqual([expect.stringMatching(/^NOT_SHIPPED.*src\/cli/)]);
});
