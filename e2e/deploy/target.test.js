import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { elfFor } from '../support/archives.js';
import { exists, packagesIn, readJson } from '../support/folders.js';
import { createProject, requiring } from '../support/project.js';
import { projectOf } from '../support/scenarios.js';
import { createWorkspace, everyManager } from '../support/workspace.js';

const foreign = process.arch === 'arm64' ? 'x64' : 'arm64';
const target = `lambda-${foreign}`;
const variant = (cpu, libc) => ({
  os: ['linux'],
  cpu: [cpu],
  libc: [libc],
  files: { 'addon.node': elfFor(cpu) },
});
const variants = {
  'native-linux-x64-gnu': variant('x64', 'glibc'),
  'native-linux-arm64-gnu': variant('arm64', 'glibc'),
  [`native-linux-${foreign}-musl`]: variant(foreign, 'musl'),
  'native-aix-ppc64': { os: ['aix'], cpu: ['ppc64'] },
};
const packages = {
  ...Object.fromEntries(
    Object.entries(variants).map(([name, fields]) => [`${name}@1.0.0`, fields]),
  ),
  'native@1.0.0': {
    optionalDependencies: Object.fromEntries(Object.keys(variants).map((name) => [name, '^1.0.0'])),
  },
  'plain@1.0.0': {},
};

test.each(everyManager)(
  "%s: only the target's binary ships, at its locked version, where it is used",
  async (manager) => {
    const project = await createWorkspace(manager, {
      packages,
      dependencies: { native: '^1', plain: '^1' },
      files: { 'apps/app/src/other.js': requiring('plain') },
    });
    await project.registry.publish({
      [`native-linux-${foreign}-gnu@1.1.0`]: variant(foreign, 'glibc'),
    });
    await project.build(
      { individually: true, target },
      { entries: { index: 'src/index.js', other: 'src/other.js' } },
    );
    expect(packagesIn(join(project.dir, 'artifacts/index'))).toEqual([
      `native-linux-${foreign}-gnu@1.0.0`,
      'native@1.0.0',
      'plain@1.0.0',
    ]);
    expect(packagesIn(join(project.dir, 'artifacts/other'))).toEqual(['plain@1.0.0']);
  },
);

test("a lockfile that lacks the target's package is an error", async () => {
  const project = await createProject({
    packages,
    manifest: { dependencies: { native: '^1' } },
    files: { 'src/index.js': requiring('native') },
  });
  const lockfile = readJson(project.dir, 'package-lock.json');
  delete lockfile.packages[`node_modules/native-linux-${foreign}-gnu`];
  project.write({ 'package-lock.json': lockfile });
  const lacks = new RegExp(
    `TARGET_MISMATCH[^]*needs native-linux-${foreign}-gnu on linux-${foreign}-glibc`,
  );
  await expect(project.build({ target, modules: 'none' })).rejects.toThrow(lacks);

  // pnpm's lockfiles drop the dependency too, so only the package's own manifest still tells.
  delete lockfile.packages['node_modules/native'].optionalDependencies[
    `native-linux-${foreign}-gnu`
  ];
  project.write({ 'package-lock.json': lockfile });
  await expect(project.build({ target })).rejects.toThrow(lacks);
});

test('code that an install script compiles for this machine is an error for another', async () => {
  const compile =
    "const fs = require('fs'); fs.mkdirSync('build/Release', { recursive: true }); fs.copyFileSync('source.c', 'build/Release/addon.node');";
  const files = { 'compile.js': compile, 'source.c': elfFor(process.arch) };
  const project = await createProject({
    packages: { 'addon@1.0.0': { scripts: { install: 'node compile.js' }, files } },
    manifest: { dependencies: { addon: '^1' } },
    files: { 'src/index.js': requiring('addon') },
  });
  await project.build({ target: { os: 'linux' } });
  expect(exists(project.dist, 'node_modules/addon/build/Release/addon.node')).toBe(true);
  await expect(project.build({ target })).rejects.toThrow(
    new RegExp(`TARGET_MISMATCH[^]*addon.node is compiled for linux-${process.arch}`),
  );
});

test("a script that only swaps in this machine's binary is undone for another", async () => {
  const swap = {
    scripts: { postinstall: `node -e "fs.copyFileSync('host.c', 'tool.node')"` },
    files: { 'host.c': elfFor(process.arch) },
  };
  const project = await createProject({
    packages: { ...packages, 'native@1.0.0': { ...packages['native@1.0.0'], ...swap } },
    manifest: { dependencies: { native: '^1' } },
    files: { 'src/index.js': requiring('native') },
  });
  await project.build({ target });
  expect(
    [project.dir, project.dist].map((dir) => exists(dir, 'node_modules/native/tool.node')),
  ).toEqual([true, false]);
});

describe('verify', () => {
  const simple = {
    packages: {
      'dep@1.0.0': { dependencies: { leaf: '^1' }, files: { 'sub.js': '' } },
      'leaf@1.0.0': {},
      'closed@1.0.0': { exports: './index.js' },
    },
    manifest: { dependencies: { dep: '^1', closed: '^1' } },
  };

  test('an import or a dependency that would not resolve fails the build, and the last artifact stays', async () => {
    const project = await createProject({
      ...simple,
      files: { 'src/index.js': "import 'dep/sub';" },
    });
    const options = { outDir: 'out' };
    await project.build(options);
    await expect(project.build({ ...options, exclude: ['**/leaf'] })).rejects.toThrow(
      /VERIFY_FAILED[^]*dep@1\.0\.0 needs leaf@1\.0\.0, but finds nothing/,
    );
    await expect(project.build({ ...options, exclude: ['**/sub.js'] })).rejects.toThrow(
      '"dep/sub", which is no file',
    );
    await expect(project.build(options, { esm: true })).rejects.toThrow(
      "`import` needs the file's full name",
    );
    project.write({ 'src/index.js': "import 'closed/package.json';" });
    await expect(project.build(options)).rejects.toThrow('does not export');
    expect(packagesIn(join(project.dir, 'out/app'))).toEqual(['dep@1.0.0', 'leaf@1.0.0']);
    await project.build({ ...options, verify: false });
  });

  test("'load' catches a package that only the project has", async () => {
    const source =
      "setInterval(() => {}, 1000); __non_webpack_require__(['d', 'ep'].reverse().reverse().join(''));";
    const project = await createProject({ ...simple, files: { 'src/index.js': source } });
    await project.build();
    await expect(project.build({ verify: 'load' })).rejects.toThrow(
      /VERIFY_FAILED[^]*Cannot find module 'dep'[^]*forceInclude/,
    );
    expect(
      (await project.build({ verify: 'load', includeModules: { forceInclude: ['dep'] } })).warnings,
    ).toEqual([]);
    expect((await project.build({ verify: 'load', target })).warnings).toEqual([
      expect.stringContaining('TRACE_DYNAMIC'),
      expect.stringContaining('NOT_LOADED'),
    ]);
  });

  test("Lambda's limits hold, and the error lists the largest packages", async () => {
    const project = await createProject({
      ...projectOf('dep', 'small'),
      files: { 'src/index.js': requiring('dep', 'small') },
    });
    const blob = join(project.dir, 'node_modules/dep/model.bin');
    const options = { target: `lambda-${process.arch}`, format: 'zip' };
    fs.writeFileSync(blob, randomBytes(53_000_000));
    expect((await project.build(options)).warnings).toEqual([
      expect.stringMatching(/TOO_LARGE_TO_UPLOAD.*53\.0 MB/),
    ]);
    fs.truncateSync(blob, 262_144_000);
    await expect(project.build(options)).rejects.toThrow(
      /ARTIFACT_TOO_LARGE.*\n +262\.1 MB {2}dep\n[^]*small/,
    );
    await expect(
      project.build({ ...options, layer: { name: 'deps', packages: ['dep'] } }),
    ).rejects.toThrow('with its layer');
  });
});
