import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { resolveSettings } from '../../../options/settings.ts';
import { createProject, inFolder, planFor } from '../../plan/project.fixture.ts';
import { explainAbsence } from './explain-absence.ts';
import { createLeftBehindLister } from './list-left-behind.ts';
import { formatLeftBehindLine, openLeftBehindLog } from './log-line.ts';

const ACCOUNT = '{ "type": "service_account", "private_key": "abc" }';
const PACKAGES = {
  manifest: { dependencies: { web: '^1', db: '^1' }, devDependencies: { tool: '^1' } },
  packages: {
    'web@1.0.0': { dependencies: { sdk: '^1', ms: '^1' } },
    'sdk@1.0.0': { dependencies: { xml: '^1' } },
    'db@1.0.0': {},
    'ms@1.0.0': {},
    'tool@1.0.0': {},
    'xml@1.0.0': {},
  },
};
const manifestsOf = (...names) => names.map((name) => `node_modules/${name}/package.json`);

/** A project with `files` on disk. `finish` makes an artifact that holds the paths `ships`. */
function openProject({ files = {}, options = {}, ...fields } = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'left-')));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  const project = createProject({ dir, root: dir, modulesDir: dir, ...fields });
  const logs = [];
  const host = { log: (line) => logs.push(line) };
  const context = { project, settings: resolveSettings(options), host };

  async function finish({ imports = [], ships = [], origins = [], output = '.', ...rest } = {}) {
    const { unreached = [], leftBehind = [], named, ...more } = rest;
    const tree = new Map(ships.map((path) => [path, { source: join(dir, path) }]));
    const bundle = {
      dir: join(dir, output),
      entries: [{ files: ['main.js'], externals: imports.map((request) => ({ request })) }],
      files: ['main.js'],
      leftBehind: named,
      origins: () => origins.map((path) => join(dir, path)),
    };
    const plan = await planFor(project, imports, options);
    return { context, plan, bundle, collected: { tree, unreached, leftBehind }, ...more };
  }
  const list = async (setup) => createLeftBehindLister(context)(await finish(setup));
  return {
    list,
    names: async (setup) => (await list(setup)).map(({ kind, name }) => `${kind} ${name}`),
    reasons: async (setup) => (await list(setup)).map(({ name, reason }) => `${name}: ${reason}`),
    why: async (name, setup) => explainAbsence(await finish(setup), await list(setup), [name]),
    async log(...setups) {
      const log = openLeftBehindLog(context);
      for (const setup of setups) log.add(await finish(setup));
      log.write();
      return logs.splice(0);
    },
  };
}

describe('packages', () => {
  const web = { imports: ['web'], ships: manifestsOf('web', 'sdk', 'xml', 'ms') };

  test('an unloaded production dependency is listed, and a devDependency is not', async () => {
    expect(await openProject(PACKAGES).reasons(web)).toEqual([
      'db: no shipped code is seen to load it',
    ]);
  });

  test('a bundled dependency is listed as that, and stays out of the log', async () => {
    const project = openProject(PACKAGES);
    const setup = { ...web, origins: ['node_modules/.pnpm/db@1.0.0/node_modules/db/index.js'] };
    expect(await project.reasons(setup)).toEqual(['db: it is bundled into the code']);
    expect(await project.log(setup)).toEqual([]);
  });

  test('a workspace package counts as bundled by its folder', async () => {
    const project = openProject({
      manifest: { dependencies: { lib: 'workspace:*' } },
      packages: { 'lib@1.0.0': inFolder('libs/one') },
    });
    expect(await project.log({ origins: ['libs/one/index.js'] })).toEqual([]);
    expect(await project.log({ origins: ['libs/other/index.js'] })).toHaveLength(1);
  });

  test('forceExclude takes a package at any depth, and those that only it needs', async () => {
    const options = { includeModules: { forceExclude: ['sdk', 'db'] } };
    const project = openProject({ ...PACKAGES, options });
    const reasons = [
      'db: forceExclude matches it',
      'sdk: forceExclude matches it',
      'xml: only packages that forceExclude removes need it',
    ];
    const imports = ['web'];
    expect(await project.reasons({ imports, ships: manifestsOf('web', 'ms') })).toEqual(reasons);
    expect(await project.reasons({ imports, isForecast: true })).toEqual(reasons);
  });

  test('a package that tracing dropped is listed only if no file of it ships', async () => {
    const setup = {
      imports: ['web', 'db'],
      ships: [...manifestsOf('web', 'db', 'web/node_modules/xml'), 'node_modules/ms/data.json'],
      unreached: manifestsOf('ms', 'sdk', 'xml'),
    };
    expect(await openProject(PACKAGES).reasons(setup)).toEqual([
      'sdk: tracing found nothing that loads it',
    ]);
  });

  test('a package ships by way of the layer only to an artifact that depends on it', async () => {
    const layerModules = new Map(manifestsOf('web', 'db').map((path) => [path, { content: '' }]));
    expect(await openProject(PACKAGES).names({ imports: ['web'], layerModules })).toEqual([
      'dependency db',
    ]);
  });

  test('with no node_modules, a package ships by being in the manifest', async () => {
    const project = openProject({ ...PACKAGES, options: { modules: 'none' } });
    expect(await project.names({ imports: ['web'] })).toEqual(['dependency db']);
  });

  test('an optional dependency for another platform says so, also in a forecast', async () => {
    const project = openProject({
      manifest: { optionalDependencies: { mac: '^1' } },
      packages: { 'mac@1.0.0': { platform: { os: ['darwin'], cpu: [], libc: [] } } },
      options: { target: 'lambda-x64' },
    });
    for (const isForecast of [false, true]) {
      expect(await project.reasons({ imports: ['mac'], isForecast })).toEqual([
        'mac: it is optional, and made for another platform',
      ]);
    }
  });
});

describe('files', () => {
  const files = {
    '.gitignore': 'node_modules\nbuild\nuploads\ngen\n.idea\nout\n.cache\n',
    '.env': 'A=1',
    '.env.example': 'A=',
    '.cache/a': '',
    '.idea/a': '',
    'build/client/a.js': '',
    'build/server/main.js': '',
    'config/service-account.json': ACCOUNT,
    'node_modules/a/.env': '',
    'out/app/.env': '',
    'src/gen/a.js': '',
    'uploads/.env': '',
  };
  const options = { outDir: 'out', cache: '.cache' };

  test('ignored folders and secrets are found, but not in our own outputs', async () => {
    const project = openProject({ files, options });
    expect(await project.log({ output: 'build/server' })).toEqual([
      'left behind: 4 git-ignored folders (build/client/, src/gen/, uploads/, .idea/), ' +
        '2 secrets (.env, config/service-account.json)',
    ]);
  });

  test('an ignored file is logged only if the code leads to it', async () => {
    const [database, other] = ['db.sqlite', '.DS_Store'].map((name) => ({ kind: 'ignored', name }));
    const logs = await openProject().log({ leftBehind: [database, other], named: [database] });
    expect(logs).toEqual(['left behind: 1 git-ignored file (db.sqlite)']);
  });

  test('what ships or is bundled is not left behind', async () => {
    const ships = ['.env', 'build/client/a.js', 'build/server/main.js', '.idea/a'];
    const origins = ['src/gen/a.js', 'config/service-account.json'];
    expect(await openProject({ files, options }).names({ ships, origins })).toEqual([
      'ignored uploads/',
    ]);
  });

  test('the whole list names the rest of an ignored folder that ships in part', async () => {
    const project = openProject({ files, options });
    const names = await project.names({ ships: ['build/server/main.js'] });
    expect(names.filter((name) => name.includes('build'))).toEqual(['ignored build/client/']);
  });

  test('only the whole list opens a file whose name gives no sign', async () => {
    const project = openProject({ files: { 'data/prod.json': ACCOUNT } });
    expect([await project.log({}), await project.names()]).toEqual([[], ['secret data/prod.json']]);
  });

  test('records are merged and sorted, and what shipped after all is dropped', async () => {
    const project = openProject({ files: { '.env': '', 'docs/a.md': '', 'docs/b.md': '' } });
    const record = (kind, name) => ({ kind, name, reason: 'of a step' });
    const leftBehind = [
      ...['docs/', '.env', 'z.txt', 'z.txt', 'late.txt'].map((name) => record('file', name)),
      ...['name', 'scripts.prepare'].map((name) => record('field', name)),
    ];
    const setup = { leftBehind, ships: ['docs/a.md', 'late.txt'] };
    expect(await project.names(setup)).toEqual([
      'secret .env',
      'field scripts.prepare',
      'file docs/b.md',
      'file z.txt',
    ]);
    expect(await project.reasons(setup)).toContain('.env: of a step');
  });
});

describe('the line of the log', () => {
  test('names only what is in no artifact of the build', async () => {
    const project = openProject(PACKAGES);
    const [web, db] = ['web', 'db'].map((name) => ({ imports: [name], ships: manifestsOf(name) }));
    expect(await project.log(web, web)).toEqual(['left behind: 1 production dependency (db)']);
    expect(await project.log(web, db)).toEqual([]);
  });

  test('has the first few names that all lists share, on one line', () => {
    const secrets = (...names) => names.map((name) => ({ kind: 'secret', name }));
    const shared = secrets('a\nb', ...'cdefgh');
    expect(formatLeftBehindLine([[...secrets('x'), ...shared], shared])).toBe(
      String.raw`left behind: 7 secrets (a\nb, c, d, e, f and 2 more)`,
    );
  });
});

describe('a question about one thing', () => {
  const files = {
    '.gitignore': 'uploads\n*.log',
    'uploads/a.png': '',
    'uploads/.env': '',
    'a.log': '',
    'src/unused.js': '',
    'src/.env': '',
    'docs/a.md': '',
  };
  const setup = {
    imports: ['web'],
    ships: ['src/main.js', ...manifestsOf('web', 'sdk', 'xml', 'ms')],
    unreached: ['node_modules/web/extra.js'],
  };
  const ask = (name) =>
    openProject({ ...PACKAGES, files, options: { exclude: ['docs'] } }).why(name, setup);

  test.for([
    ['db', 'no shipped code', 'forceInclude'],
    ['db@1.0.0', 'no shipped code', 'forceInclude'],
    ['node_modules/db/index.js', 'no shipped code', 'forceInclude'],
    ['tool', 'devDependency', 'forceInclude'],
    ['web/extra.js', 'tracing', 'trace.include'],
    ['uploads', 'git ignores', 'include'],
    ['uploads/a.png', 'git ignores', 'include'],
    ['uploads/.env', 'credential', 'include'],
    ['a.log', 'git ignores', 'include'],
    ['docs/a.md', 'exclude', 'out of exclude'],
    ['src/unused.js', 'no entry', 'include'],
    ['src', 'credential', 'include'],
  ])('%s has a reason and an option', async ([name, reason, hint]) => {
    expect(await ask(name)).toMatchObject([
      { reason: expect.stringContaining(reason), hint: expect.stringContaining(hint) },
    ]);
  });

  test.for(['nothing', 'src/nothing.js', 'web/nothing.js', 'web'])(
    '%s has no answer',
    async (name) => expect(await ask(name)).toEqual([]),
  );
});
