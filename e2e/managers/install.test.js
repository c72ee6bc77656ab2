import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import {
  exists,
  filesWith,
  listFiles,
  packagesIn,
  readText,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import { createProject, matrix, requiring } from '../support/project.js';
import { packageFiles, startRegistry } from '../support/registry.js';
import { projectOf } from '../support/scenarios.js';

const install = { modules: 'install' };
const builds = { scripts: { postinstall: `node -e "fs.writeFileSync('built', '')"` } };
const simple = { ...projectOf('dep'), files: { 'src/index.js': requiring('dep') } };

describe.each(matrix)('$bundler with $manager', (tools) => {
  test("the workspace root's registry settings and approvals hold, and its token stays out", async () => {
    const project = await createProject({
      ...tools,
      install: false,
      app: 'apps/api',
      packages: {
        '@private/dep@1.0.0': {},
        'approved@1.0.0': builds,
        'denied@1.0.0': builds,
        'root-tool@1.0.0': {},
      },
      manifest: { dependencies: { '@private/dep': '^1', approved: '^1', denied: '^1' } },
      files: {
        'package.json': {
          private: true,
          workspaces: ['apps/*', 'apps/*/dist'],
          devDependencies: { 'root-tool': '^1' },
          allowScripts: { approved: true, denied: false, 'root-tool': true },
        },
        'apps/api/src/index.js': requiring('@private/dep', 'approved', 'denied'),
      },
    });
    const { url, token } = project.registry;
    const npmrc = (cache) =>
      `registry=${url}\ncache=${cache}\n@private:registry=${url}\n${url.slice('http:'.length)}:_authToken=\${COMPANY_KEY}\n`;
    vi.stubEnv('COMPANY_KEY', token);
    project.write({ '.npmrc': npmrc(tempDir()) });
    await project.install();
    // With the caches empty, the install has to present the token.
    project.write({
      '.npmrc': npmrc(tempDir()),
      '.yarnrc': `registry "${url}"\ncache-folder ${JSON.stringify(tempDir())}\n`,
    });
    const before = listFiles(join(project.root, 'node_modules'));

    const { logs, warnings } = await project.build(install);
    expect(packagesIn(project.dist)).toEqual([
      '@private/dep@1.0.0',
      'approved@1.0.0',
      'denied@1.0.0',
    ]);
    expect(listFiles(project.dist).filter((path) => /built$|rc$/.test(path))).toEqual([
      'node_modules/approved/built',
    ]);
    expect(project.manifest().allowScripts).toEqual({ approved: true, denied: false });
    expect(
      listFiles(join(project.root, 'node_modules')).filter((path) => !path.startsWith('.cache')),
    ).toEqual(before);
    expect(filesWith(project.root, token)).toEqual([]);
    expect([...logs, ...warnings].join()).not.toContain(token);

    const leak = `node -e "console.log(process.env.COMPANY_KEY); process.exit(1)"`;
    const { message } = await project
      .build({ packagerOptions: { scripts: [leak] } })
      .catch((error) => error);
    expect(message).toContain('***');
    expect(message).not.toContain(token);
  });

  test('an extraneous package, and what `npm run` exports, change nothing', async () => {
    const project = await createProject({
      ...tools,
      packages: {
        'dep@1.0.0': { ...builds, optionalDependencies: { extra: '^1' } },
        'extra@1.0.0': {},
      },
      manifest: simple.manifest,
      files: simple.files,
    });
    writeFiles(join(project.dir, 'node_modules/extraneous'), packageFiles('extraneous@1.0.0'));
    const inherited = {
      NODE_ENV: 'production',
      npm_config_dry_run: 'true',
      npm_config_omit: 'optional',
      npm_config_workspaces: 'true',
      npm_config_global: 'true',
      YARN_IGNORE_OPTIONAL: 'true',
    };
    for (const [name, value] of Object.entries(inherited)) vi.stubEnv(name, value);
    await project.build(install);
    expect(packagesIn(project.dist)).toEqual(['dep@1.0.0', 'extra@1.0.0']);
    expect(exists(project.dist, 'node_modules/dep/built')).toBe(true);

    // But scripts that the user forbids do not run, nor does the cache serve what they made.
    vi.stubEnv('npm_config_ignore_scripts', 'true');
    await project.build(install);
    expect(exists(project.dist, 'node_modules/dep/built')).toBe(false);
  });

  test('a failing install, or a missing manager, shows the command, the folder and the output', async () => {
    const scripts = {
      postinstall: `node -e "if (process.env.BREAK) { console.error('no compiler here'); process.exit(3) }"`,
    };
    const project = await createProject({
      ...tools,
      ...simple,
      packages: { 'dep@1.0.0': { scripts } },
    });
    vi.stubEnv('BREAK', '1');
    await expect(project.build(install)).rejects.toThrow(
      /\[INSTALL_FAILED\] `(?:npm ci|yarn install) .*` failed in .*package-splitter.*\(exit code \d+\):[^]*no compiler here[^]*Fix: /,
    );
    expect(exists(project.dist, 'node_modules')).toBe(false);
    vi.stubEnv('PATH', tempDir());
    await expect(project.build(install)).rejects.toThrow(
      /\[PACKAGE_MANAGER_NOT_FOUND\] Cannot run `(?:npm ci|yarn install) .*` in /,
    );
  });
});

describe.each(['npm', 'yarn1'])('%s', (manager) => {
  test('an install that succeeds with the wrong result fails the build', async () => {
    const project = await createProject({ manager, ...simple });
    const swap = ({ dir }) =>
      void writeFiles(join(dir, 'node_modules/dep'), packageFiles('dep@1.0.1'));
    const plugins = [{ apply: (hooks) => hooks.afterInstall.tap('swap', swap) }];
    await expect(project.build({ ...install, plugins })).rejects.toThrow(
      /INSTALL_MISMATCH[^]*needs dep@1\.0\.0 as "dep", but finds dep@1\.0\.1/,
    );
  });

  test('packagerOptions reach the package manager', async () => {
    const project = await createProject({
      manager,
      packages: {
        'dep@1.0.0': { ...builds, optionalDependencies: { extra: '1' } },
        'extra@1.0.0': {},
        'tool@1.0.0': {},
      },
      manifest: {
        ...simple.manifest,
        devDependencies: { tool: '^1' },
        license: 'MIT',
        scripts: { postinstall: 'node -v' },
      },
      files: simple.files,
    });
    const args = [manager === 'npm' ? '--omit=optional' : '--ignore-optional'];
    const packagerOptions = {
      ignoreScripts: true,
      production: false,
      networkConcurrency: 2,
      noNonInteractive: true,
      args,
    };
    await project.build({
      packagerOptions: { ...packagerOptions, copyPackageSectionNames: ['license'] },
    });
    expect(packagesIn(project.dist)).toEqual(['dep@1.0.0', 'tool@1.0.0']);
    expect(exists(project.dist, 'node_modules/dep/built')).toBe(false);
    expect(project.manifest()).toMatchObject({ license: 'MIT', devDependencies: { tool: '^1' } });

    await project.build({ packagerOptions: { ignoreLockfile: true, noInstall: true } });
    expect(listFiles(project.dist)).toEqual(['.package-splitter.json', 'index.js', 'package.json']);
    expect(project.manifest().dependencies).toEqual({ dep: '1.0.0' });

    await project.registry.publish({ 'late@1.0.0': {} });
    const { warnings } = await project.build({
      packagerOptions: { noFrozenLockfile: true },
      includeModules: { forceInclude: ['late@^1'] },
    });
    expect(warnings).toEqual([expect.stringMatching(/VERSION_DRIFT.*: late@1\.0\.0\./)]);
    expect(packagesIn(project.dist)).toEqual(['dep@1.0.0', 'extra@1.0.0', 'late@1.0.0']);
  });

  test('scripts run in order, by name, by the package manager or by the shell', async () => {
    const bin =
      "#!/usr/bin/env node\nrequire('fs').appendFileSync('steps', process.argv[2] + require('fs').existsSync('node_modules/dep/built'));";
    const project = await createProject({
      manager,
      packages: { 'dep@1.0.0': { ...builds, bin: { note: 'note.js' }, files: { 'note.js': bin } } },
      manifest: { ...simple.manifest, scripts: { first: 'note named:' } },
      files: simple.files,
    });
    await project.build({
      packagerOptions: { ignoreScripts: true, scripts: ['first', 'rebuild', 'note ,shell:'] },
    });
    expect(readText(project.dist, 'steps')).toBe('named:false,shell:true');
    expect(listFiles(project.dist).filter((path) => /(?:^|\/)\.(?!bin)/.test(path))).toEqual([
      '.package-splitter.json',
    ]);

    const failing = `node -e "console.error('it broke'); process.exit(4)"`;
    await expect(project.build({ packagerOptions: { scripts: [failing] } })).rejects.toThrow(
      /SCRIPT_FAILED[^]*exit code 4\):\nit broke/,
    );
    expect(
      fs.readdirSync(dirname(project.dist)).filter((name) => name.includes('package-splitter')),
    ).toEqual([]);
  });

  test('a broken or stale lockfile fails with file, cause and fix', async () => {
    const project = await createProject({ manager, ...simple });
    const good = readText(project.dir, project.lockfile);
    const failure = async (files) => {
      project.write(files);
      return project.build().catch((error) => error);
    };
    const file = join(project.dir, project.lockfile);
    const conflicted = await failure({
      [project.lockfile]: good.replace('\n', '\n<<<<<<< HEAD\n'),
    });
    expect(conflicted).toMatchObject({
      code: 'LOCKFILE_INVALID',
      file,
      message: expect.stringContaining('line 2: it has merge-conflict markers'),
    });
    const cut = await failure({
      [project.lockfile]: good.slice(0, good.lastIndexOf('version') + 4),
    });
    expect(cut).toMatchObject({ code: 'LOCKFILE_INVALID', file });
    const stale = await failure({
      [project.lockfile]: good,
      'package.json': { dependencies: { dep: '^2.0.0' } },
    });
    expect(stale).toMatchObject({
      code: 'LOCKFILE_OUT_OF_DATE',
      file,
      hint: expect.stringContaining('install'),
    });
    expect(stale.message).toContain('dep@^2.0.0');
  });
});

test('an unchanged install is not repeated, and a damaged one is', async () => {
  const project = await createProject(simple);
  const installs = async () =>
    (await project.build(install)).logs.filter((line) => line.startsWith('installing')).length;
  expect(await installs()).toBe(1);
  project.write({ 'dist/node_modules/dep/index.js': 'edited' });
  expect(await installs()).toBe(0);
  expect(readText(project.dist, 'node_modules/dep/index.js')).toContain('dep@1.0.0');

  const cache = join(project.dir, 'node_modules/.cache');
  writeFiles(cache, {
    [listFiles(cache).find((path) => path.endsWith('dep/index.js'))]: 'damaged',
  });
  expect(await installs()).toBe(1);
  expect(readText(project.dist, 'node_modules/dep/index.js')).toContain('dep@1.0.0');
});

test.each([{ manager: 'npm' }, { manager: 'pnpm10', packager: 'npm' }, { manager: 'pnpm12' }])(
  'a version newer than the caches installs: %o',
  async ({ manager, packager }) => {
    const registry = await startRegistry(simple.packages);
    async function checkout(range) {
      const manifest = { dependencies: { dep: range } };
      const project = await createProject({
        ...simple,
        manager,
        registry,
        manifest,
        install: false,
      });
      // With no tarball URL in the lockfile, npm looks each version up in the registry's metadata.
      fs.appendFileSync(join(project.root, '.npmrc'), 'omit-lockfile-registry-resolved=true\n');
      return project;
    }
    const theirs = await checkout('^1.1.0');
    const ours = await checkout('^1.0.0');
    await ours.install();
    await ours.build({ ...install, packager });

    await registry.publish({ 'dep@1.1.0': {} });
    await theirs.install();
    for (const file of ['package.json', ours.lockfile])
      ours.write({ [file]: readText(theirs.root, file) });
    await ours.build({ ...install, packager });
    expect(packagesIn(ours.dist)).toEqual(['dep@1.1.0']);
  },
);
