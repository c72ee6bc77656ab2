import { join } from 'node:path';
import { load as parseYaml } from 'js-yaml';
import { parse as parseToml } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import type { Options } from '../options/options.ts';
import { resolveSettings } from '../options/settings.ts';
import { createProject, EMPTY_LOCKFILES, type Files } from '../project/project.fixture.ts';
import { createInstallRequest } from './install-request.ts';
import { readInstallSpec } from './install.ts';

const LOCKFILE_NAMES = {
  npm: 'package-lock.json',
  'yarn-classic': 'yarn.lock',
  'yarn-berry': 'yarn.lock',
  pnpm: 'pnpm-lock.yaml',
  bun: 'bun.lock',
};
const FOREIGN_TARGET = { os: 'linux', cpu: 's390x', libc: 'musl' } as const;

interface Scenario {
  /** The project's files, besides its manifest and lockfile. */
  files?: Files;
  options?: Options;
  /** The artifact's manifest and settings files. */
  manifest?: object;
  artifactFiles?: Record<string, string>;
}

async function planInstall(manager: string, scenario: Scenario = {}) {
  const { files, options, manifest = {}, artifactFiles = {} } = scenario;
  const lockfile = { [LOCKFILE_NAMES[manager]]: EMPTY_LOCKFILES[manager] };
  const project = await createProject({ ...lockfile, ...files }, options);
  const installFiles = { manifest, files: new Map(Object.entries(artifactFiles)) };
  const context = { project, settings: resolveSettings(options) };
  const spec = readInstallSpec(createInstallRequest(context, installFiles));
  const commandLines = spec.commands.map(({ file, args }) => [file, ...args].join(' '));
  return { ...spec, commandLines, root: project.root };
}

describe('the command', () => {
  test.each([
    ['npm', /^npm ci /, /^npm install /],
    ['yarn-classic', /^yarn install .* --frozen-lockfile /, /^yarn install (?!.*frozen)/],
    ['yarn-berry', /^yarn install --immutable /, /^yarn install --no-immutable /],
    ['pnpm', /^pnpm install --frozen-lockfile /, /^pnpm install --no-frozen-lockfile /],
    ['bun', /^bun install --frozen-lockfile /, /^bun install (?!.*frozen)/],
  ])('of %s is frozen unless noFrozenLockfile is set', async (manager, frozen, unfrozen) => {
    expect((await planInstall(manager)).commandLines).toEqual([expect.stringMatching(frozen)]);
    const options = { packagerOptions: { noFrozenLockfile: true } };
    expect((await planInstall(manager, { options })).commandLines[0]).toMatch(unfrozen);
  });

  test.each([
    ['npm', '--ignore-scripts --maxsockets=3 --extra'],
    ['yarn-classic', '--ignore-scripts --network-concurrency=3 --extra'],
    ['yarn-berry', '--mode=skip-build --extra'],
    ['pnpm', '--ignore-scripts --network-concurrency=3 --extra'],
    ['bun', '--ignore-scripts --network-concurrency=3 --extra'],
  ])('of %s passes packagerOptions on as %s', async (manager, flags) => {
    const packagerOptions = { ignoreScripts: true, networkConcurrency: 3, args: ['--extra'] };
    const { commandLines } = await planInstall(manager, { options: { packagerOptions } });
    expect(commandLines[0].slice(-flags.length)).toBe(flags);
  });

  test.each([
    ['7', '--skip-builds'],
    ['8', '--mode=skip-build'],
    ['10c0', '--mode=skip-build'],
  ])('of the Yarn whose cache key is %s skips scripts with %s', async (cacheKey, flag) => {
    const { commandLines } = await planInstall('yarn-berry', {
      options: { packagerOptions: { ignoreScripts: true } },
      artifactFiles: { 'yarn.lock': `__metadata:\n  version: 4\n  cacheKey: ${cacheKey}\n` },
    });
    expect(commandLines[0]).toContain(flag);
  });

  test("of npm includes optional dependencies, unless the user's arguments omit them", async () => {
    expect((await planInstall('npm')).commandLines[0]).toContain('--include=optional');
    const options = { packagerOptions: { args: ['--omit', 'optional'] } };
    const { commandLines } = await planInstall('npm', { options });
    expect(commandLines[0]).not.toContain('--include=optional');
  });

  test.each([
    [{}, ['npm rebuild']],
    [{ ignoreScripts: true }, []],
    [{ args: ['--ignore-scripts'] }, []],
  ])('of Yarn 1 with a denied script and %j is followed by %j', async (packagerOptions, rest) => {
    const manifest = { allowScripts: { a: false } };
    const install = await planInstall('yarn-classic', { manifest, options: { packagerOptions } });
    expect(install.commandLines).toEqual([expect.stringContaining('--ignore-scripts'), ...rest]);
  });
});

test('the manifest loses the fields that are about running the artifact', async () => {
  const manifest = { name: 'app', scripts: {}, engines: {}, os: [], cpu: [], libc: [], main: 'a' };
  const { files } = await planInstall('npm', { manifest });
  expect(files.get('package.json')).toBe('{\n  "name": "app",\n  "main": "a"\n}\n');
});

describe('another platform', () => {
  const options = { target: FOREIGN_TARGET };
  const supportedArchitectures = {
    os: ['current', 'linux'],
    cpu: ['current', 's390x'],
    libc: ['current', 'musl'],
  };

  test.each([
    ['npm', '--os=linux --cpu=s390x --libc=musl'],
    ['bun', '--os=linux --cpu=s390x --libc=musl'],
    ['yarn-classic', '--ignore-platform'],
  ])('is given to %s as %s', async (manager, flags) => {
    expect((await planInstall(manager, { options })).commandLines[0]).toContain(flags);
  });

  test("is given to Yarn and pnpm in their settings, and in pnpm's manifest field", async () => {
    const yarn = await planInstall('yarn-berry', { options });
    expect(parseYaml(yarn.files.get('.yarnrc.yml'))).toMatchObject({ supportedArchitectures });
    const { files } = await planInstall('pnpm', { options });
    expect(parseYaml(files.get('pnpm-workspace.yaml'))).toMatchObject({ supportedArchitectures });
    expect(JSON.parse(files.get('package.json'))).toEqual({ pnpm: { supportedArchitectures } });
  });

  test.each([
    [4, []],
    [5, ['os', 'cpu']],
    [6, ['os', 'cpu', 'libc']],
  ])('is given to the Yarn of lockfile version %i by %j', async (version, fields) => {
    const artifactFiles = { 'yarn.lock': `__metadata:\n  version: ${version}\n` };
    const { files } = await planInstall('yarn-berry', { options, artifactFiles });
    const settings = parseYaml(files.get('.yarnrc.yml'));
    expect(Object.keys(settings.supportedArchitectures ?? {})).toEqual(fields);
  });

  test("is given to binary downloaders, also when it comes from the user's arguments", async () => {
    const packagerOptions = { args: ['--os=linux', '--cpu', 's390x', '--libc=musl'] };
    const { files, variables } = await planInstall('npm', { options: { packagerOptions } });
    expect(JSON.parse(files.get('.prebuild-installrc'))).toEqual({
      platform: 'linux',
      arch: 's390x',
      libc: 'musl',
    });
    expect(variables).toEqual({
      npm_config_target_platform: 'linux',
      npm_config_target_arch: 's390x',
      npm_config_target_libc: 'musl',
    });
  });
});

describe("the project's settings", () => {
  test("of pnpm are kept if they are about the connection, beside the artifact's", async () => {
    const settings = {
      packages: ['packages/*'],
      overrides: { unreached: '1.0.0' },
      nodeLinker: 'hoisted',
      fetchRetries: 5,
      storeDir: '.store',
      cacheDir: '~/cache',
    };
    const { files, root } = await planInstall('pnpm', {
      files: { 'pnpm-workspace.yaml': settings },
      artifactFiles: { 'pnpm-workspace.yaml': 'overrides: { reached: 2.0.0 }' },
    });
    expect(parseYaml(files.get('pnpm-workspace.yaml'))).toEqual({
      fetchRetries: 5,
      storeDir: join(root, '.store'),
      cacheDir: '~/cache',
      overrides: { reached: '2.0.0' },
      packages: [],
      strictDepBuilds: false,
    });
  });

  test('of Yarn lose the linker, the local cache and the publishing settings', async () => {
    const settings = {
      nodeLinker: 'pnp',
      enableGlobalCache: false,
      npmPublishAccess: 'public',
      npmAuthToken: '${TOKEN}',
      yarnPath: 'bin/yarn.js',
    };
    const { files, root } = await planInstall('yarn-berry', { files: { '.yarnrc.yml': settings } });
    expect(parseYaml(files.get('.yarnrc.yml'))).toEqual({
      npmAuthToken: '${TOKEN}',
      yarnPath: join(root, 'bin/yarn.js'),
      nodeLinker: 'node-modules',
      enableGlobalCache: true,
    });
  });

  test('of Yarn 1 lose the flags that the plan decides', async () => {
    const yarnrc = '--install.production true\nyarn-offline-mirror false\ncache-folder "./c"\n';
    const { files, root } = await planInstall('yarn-classic', { files: { '.yarnrc': yarnrc } });
    expect(files.get('.yarnrc')).toBe(
      `yarn-offline-mirror false\ncache-folder ${JSON.stringify(join(root, 'c'))}\n`,
    );
  });

  test('of Bun lose the linker and the security scanner', async () => {
    const bunfig =
      '[install]\nexact = true\nlinker = "isolated"\ncache = "c"\nsecurity.scanner = "s"';
    const { files, root } = await planInstall('bun', { files: { 'bunfig.toml': bunfig } });
    expect(parseToml(files.get('bunfig.toml'))).toEqual({
      telemetry: false,
      install: { exact: true, cache: { dir: join(root, 'c') } },
    });
  });

  test('of Bun are refused when broken, without being quoted', async () => {
    const files = { 'bunfig.toml': '[install]\ntoken = "hunter2\n' };
    const error = await planInstall('bun', { files }).catch((failure) => failure);
    expect(error.message).toContain('Cannot read the file at line 2: invalid TOML.');
    expect(error.message).not.toContain('hunter2');
  });
});

describe("for npm, the .npmrc gets the registries of the project's manager:", () => {
  const main = 'http://localhost/main/';
  const scoped = 'http://localhost/scoped';
  const registryLines = [`registry=${main}`, `@acme:registry=${scoped}`];
  const tokenLine = '//localhost/scoped/:_authToken=${ACME_KEY}';

  test.each([
    ['yarn-classic', { '.yarnrc': `registry "${main}"\n"@acme:registry" "${scoped}"\n` }, []],
    ['pnpm', { 'pnpm-workspace.yaml': { registries: { default: main, '@acme': scoped } } }, []],
    [
      'yarn-berry',
      {
        '.yarnrc.yml': {
          npmRegistryServer: '${UNSET_TEST_REGISTRY:-' + main + '}',
          npmScopes: { acme: { npmRegistryServer: scoped } },
          npmRegistries: { '//localhost/scoped/': { npmAuthToken: '${ACME_KEY}' } },
        },
      },
      [tokenLine],
    ],
    [
      'bun',
      {
        'bunfig.toml':
          `[install]\nregistry = "${main}"\n` +
          `scopes.acme = { url = "${scoped}", token = "$ACME_KEY" }\n`,
      },
      [tokenLine],
    ],
  ])('%s', async (manager, files, tokenLines) => {
    const install = await planInstall(manager, { files, options: { packager: 'npm' } });
    expect(install.files.get('.npmrc').split('\n')).toEqual([...registryLines, ...tokenLines]);
  });
});
