import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { unzip, zipEntries } from '../support/archives.js';
import {
  exists,
  listFiles,
  packagesIn,
  readText,
  tempDir,
  writeFiles,
} from '../support/folders.js';
import { createProject, edgesFrom, requiring, resultOf } from '../support/project.js';
import { packageFiles, tarballOf } from '../support/registry.js';
import { projectOf } from '../support/scenarios.js';

describe.each(['npm', 'yarn1', 'pnpm10'])('%s', (manager) => {
  test('auto copies offline while the tree matches the lockfile, and installs when it does not', async () => {
    const project = await createProject({
      manager,
      ...projectOf('dep'),
      files: { 'src/index.js': requiring('dep') },
    });
    const choice = async (options) => (await project.build(options)).logs[0];
    expect(await choice()).toBe('modules: copy, because node_modules matches the lockfile');
    expect(fs.statSync(join(project.dist, 'node_modules/dep/index.js')).nlink).toBe(1);
    expect(await choice({ packagerOptions: { ignoreScripts: true } })).toBe(
      'modules: install, because packagerOptions.ignoreScripts is set',
    );

    const installed = join(project.dir, 'node_modules/dep');
    fs.rmSync(installed, { recursive: true });
    writeFiles(installed, packageFiles('dep@1.0.1'));
    expect(await choice()).toMatch(
      /^modules: install, because .* needs dep@1\.0\.0 .* finds dep@1\.0\.1/,
    );
    expect(packagesIn(project.dist)).toEqual(['dep@1.0.0']);
    await expect(project.build({ modules: 'copy' })).rejects.toThrow(
      /MODULES_OUT_OF_DATE[^]*finds dep@1\.0\.1/,
    );

    fs.rmSync(installed, { recursive: true });
    fs.symlinkSync(
      writeFiles(tempDir(), packageFiles('dep@1.0.0', { mark: ' (linked)' })),
      installed,
      'junction',
    );
    expect(await choice()).toMatch(/^modules: install, because dep@1\.0\.0 is a link/);

    fs.rmSync(join(project.dir, 'node_modules'), { recursive: true });
    await project.install();
    project.registry.stop();
    expect(await choice({ cache: false })).toMatch(/^modules: copy/);
  });

  test('a package of the right version from another source is not copied', async () => {
    const project = await createProject({
      manager,
      ...projectOf('dep'),
      files: { 'src/index.js': requiring('dep') },
    });
    const locked = Object.fromEntries(
      ['package.json', project.lockfile].map((file) => [file, readText(project.dir, file)]),
    );
    project.write({
      'package.json': { dependencies: { dep: 'file:fork.tgz' } },
      'fork.tgz': tarballOf(packageFiles('dep@1.0.0', { mark: ' (fork)' })),
    });
    await project.install();
    expect((await project.build()).logs[0]).toMatch(/^modules: copy/);
    // As after checking out another branch.
    project.write(locked);
    await project.build();
    expect(await edgesFrom(project.dist)).toEqual(['app > dep > dep@1.0.0']);
  });

  test('what a generator wrote ships with the package that loads it, and with no other', async () => {
    const project = await createProject({
      manager,
      packages: {
        '@db/client@1.0.0': {
          files: {
            'index.js': "module.exports = { ...require('.client/default'), ...require('./made') };",
          },
        },
        'dep@1.0.0': {},
      },
      manifest: { dependencies: { '@db/client': '^1', dep: '^1' } },
      files: {
        'src/db.js': "exports.result = require('@db/client').id;",
        'src/other.js': requiring('dep'),
      },
    });
    const modules = join(fs.realpathSync(join(project.dir, 'node_modules/@db/client')), '../..');
    const entries = { db: 'src/db.js', other: 'src/other.js' };
    await expect(project.build({ individually: true }, { entries })).rejects.toThrow(
      /NOT_GENERATED[^]*"\.client\/default"/,
    );
    writeFiles(modules, {
      '@db/client/made/index.js': '',
      '.client/default.js': "exports.id = 'generated';",
      '.unrelated/data': '',
    });
    for (const method of ['copy', 'install']) {
      await project.build({ individually: true, modules: method }, { entries });
      expect(await resultOf(join(project.dir, 'artifacts/db'), 'db.js')).toBe('generated');
      expect(
        listFiles(join(project.dir, 'artifacts')).filter((path) => path.includes('modules/.')),
      ).toEqual(['db/node_modules/.client/default.js']);
    }
  });
});

test("a pnpm tree's links become a plain tree, with nothing from outside it", async () => {
  const project = await createProject({
    manager: 'pnpm10',
    packages: { 'leaf@1.0.0': {}, 'leaf@2.0.0': {}, 'dep@1.0.0': { dependencies: { leaf: '^1' } } },
    manifest: { dependencies: { dep: '^1', leaf: '^2' } },
    files: { 'src/index.js': requiring('dep', 'leaf'), 'secret.txt': 'outside' },
  });
  const dep = fs.realpathSync(join(project.dir, 'node_modules/dep'));
  const links = {
    outward: join(project.dir, 'secret.txt'),
    dangling: 'nowhere',
    ping: 'pong',
    pong: 'ping',
    'alias.js': 'index.js',
    self: '.',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(dep, name));
  const { warnings } = await project.build({ modules: 'copy', format: 'zip' });
  expect(warnings).toEqual([
    expect.stringMatching(/LINK_SKIPPED.*dangling.*outward.*ping.*pong.*self/),
  ]);

  const zip = join(project.dir, 'artifacts/app.zip');
  const names = (await zipEntries(zip)).map(([name]) => name);
  expect(names).toEqual([...new Set(names)]);
  const away = await unzip(zip);
  expect(await edgesFrom(away)).toEqual(await project.sourceEdges());
  expect(fs.readdirSync(join(away, 'node_modules/dep'))).toEqual([
    'alias.js',
    'index.js',
    'node_modules',
    'package.json',
  ]);
  expect(exists(project.dist, 'package.json')).toBe(false);
});
