import { join } from 'node:path';
import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import { hexDigest } from '../encoding/digest.ts';
import { createFolder, readTestProject, type Files } from './project.fixture.ts';
import type { Project } from './project.ts';

const PATCH = 'diff --git a/a b/a\n';

/** A lockfile in which the root has `a@1.0.0`, and that has `leaf` at the version given. */
function createPnpmLockfile({ leaf = '1.0.0', integrity = 'sha512-A', patched = false } = {}) {
  const hash = hexDigest('sha256', PATCH);
  const version = patched ? `1.0.0(patch_hash=${hash})` : '1.0.0';
  return dump({
    lockfileVersion: '9.0',
    patchedDependencies: patched ? { a: hash } : {},
    importers: { '.': { dependencies: { a: { specifier: '^1', version } } } },
    packages: {
      'a@1.0.0': { resolution: { integrity } },
      [`leaf@${leaf}`]: { resolution: { integrity: 'sha512-L' } },
    },
    snapshots: { [`a@${version}`]: { dependencies: { leaf } }, [`leaf@${leaf}`]: {} },
  });
}

const createYarnLockfile = (version: string) =>
  `# yarn lockfile v1\n\n\na@^1:\n  version "${version}"\n` +
  `  resolved "https://example.com/a/-/a-${version}.tgz"\n`;

/** Reads the project in `app`, which depends on the folder `lib` beside it. Both depend on `a`. */
function readApp(files: Files, spec = 'link:../lib'): Promise<Project> {
  const root = createFolder({
    'app/package.json': { dependencies: { a: '^1', lib: spec } },
    'lib/package.json': { name: 'lib', dependencies: { a: '^1' } },
    ...files,
  });
  return readTestProject(join(root, 'app'));
}

const keyOfA = ({ lockfile }: Project, folder: string) => lockfile.dependency(folder, 'a', '^1');

/** A graph that has the `a` of both packages. */
function graphOf(project: Project) {
  const keys = ['.', '../lib'].map((folder) => keyOfA(project, folder) ?? '');
  const packages = keys.map((key) => ({
    ...project.lockfile.get(key),
    source: key,
    parent: undefined,
  }));
  return { roots: [], packages: new Map(packages.map((pkg) => [pkg.key, pkg])) };
}

describe('a linked folder with a lockfile of its own', () => {
  const readPair = (libFields, files: Files = {}) =>
    readApp({
      'app/pnpm-lock.yaml': createPnpmLockfile(),
      'lib/pnpm-lock.yaml': createPnpmLockfile(libFields),
      ...files,
    });

  test('shares a package that both lock alike', async () => {
    const project = await readPair({});
    expect(keyOfA(project, '../lib')).toBe(keyOfA(project, '.'));
  });

  test('keeps its own copy of one that differs further down', async () => {
    const project = await readPair({ leaf: '1.1.0' });
    const { lockfile } = project;
    const [leaf] = lockfile.get(keyOfA(project, '../lib') ?? '').edges;
    expect(lockfile.get(leaf?.target ?? '').version).toBe('1.1.0');
    expect(lockfile.listUnwritable?.(graphOf(project))).toEqual([]);
    expect(() => lockfile.checkNoConflicts?.(graphOf(project))).not.toThrow();
  });

  test.each([
    [{ integrity: 'sha512-B' }, 'with different hashes'],
    [{ patched: true }, 'do not patch it alike'],
  ])('conflicts where it has %j', async (libFields, cause) => {
    const project = await readPair(libFields, {
      'lib/pnpm-workspace.yaml': 'patchedDependencies: { a: a.patch }',
      'lib/a.patch': PATCH,
    });
    expect(() => project.lockfile.checkNoConflicts?.(graphOf(project))).toThrow(
      `pnpm-lock.yaml and ../lib/pnpm-lock.yaml both lock a@1.0.0, but ${cause}`,
    );
  });

  test("cannot join the project's if that is of another format", async () => {
    const project = await readApp({
      'app/pnpm-lock.yaml': createPnpmLockfile(),
      'lib/yarn.lock': createYarnLockfile('1.5.0'),
    });
    expect(project.lockfile.listUnwritable?.(graphOf(project))).toEqual(['../lib/yarn.lock']);
  });

  test.each([
    ['1.5.0', '', []],
    [
      '1.0.0',
      '  dependencies:\n    b "1"\n\nb@1:\n  version "1.0.0"\n  resolved "b.tgz"\n',
      ['../lib/yarn.lock'],
    ],
  ])(
    "joins Yarn's unless one version would be locked twice: %s",
    async (version, rest, unwritable) => {
      const project = await readApp({
        'app/yarn.lock': createYarnLockfile('1.0.0'),
        'lib/yarn.lock': createYarnLockfile(version) + rest,
      });
      expect(project.lockfile.listUnwritable?.(graphOf(project))).toEqual(unwritable);
    },
  );

  test('is where a library that was bundled from its node_modules is locked', async () => {
    const { lockfile } = await readPair({ leaf: '1.1.0' });
    expect(lockfile.find('leaf', '../lib/node_modules/leaf')).toMatchObject([{ version: '1.1.0' }]);
    expect(lockfile.find('leaf')).toMatchObject([{ version: '1.0.0' }]);
  });

  test.each([
    ['link:../lib', '1.5.0'],
    ['file:../lib', '1.0.0'],
  ])('under Yarn, as %s, gets %s', async (spec, version) => {
    const files = {
      'app/yarn.lock': createYarnLockfile('1.0.0'),
      'lib/yarn.lock': createYarnLockfile('1.5.0'),
    };
    const project = await readApp(files, spec);
    expect(project.lockfile.get(keyOfA(project, '../lib') ?? '').version).toBe(version);
  });
});

test('a linked folder with no lockfile has no versions under pnpm', async () => {
  const project = await readApp({ 'app/pnpm-lock.yaml': createPnpmLockfile() });
  expect(keyOfA(project, '../lib')).toBeUndefined();
  expect(project.lockfile.locksFolder?.('../lib')).toBe(false);
});

test("a linked folder's unreadable lockfile matters only if it has dependencies", async () => {
  const files = {
    'app/pnpm-lock.yaml': createPnpmLockfile(),
    'lib/pnpm-lock.yaml': 'lockfileVersion: 5.4',
  };
  const needy = await readApp(files);
  expect(() => needy.lockfile.get('folder:../lib')).toThrow('[LOCKFILE_UNSUPPORTED]');
  const plain = await readApp({ ...files, 'lib/package.json': { name: 'lib' } });
  expect(plain.lockfile.get('folder:../lib').edges).toEqual([]);
});

test('a package of another workspace has the catalogs and siblings of that', async () => {
  const { lockfile } = await readApp({
    'app/pnpm-lock.yaml': createPnpmLockfile(),
    'app/package.json': { dependencies: { lib: 'link:../other/lib' } },
    'other/pnpm-workspace.yaml': "packages: ['*']\ncatalog: { a: ^1 }",
    'other/lib/package.json': { name: 'lib', dependencies: { a: 'catalog:' } },
    'other/lib/pnpm-lock.yaml': createPnpmLockfile(),
    'other/sibling/package.json': { name: 'sibling' },
  });
  expect(lockfile.get('folder:../other/lib').edges).toMatchObject([
    { spec: '^1', target: 'a@1.0.0' },
  ]);
  expect(lockfile.get('folder:../other/sibling').name).toBe('sibling');
});

test('a folder with no manifest gets one only if a dependency links to it', async () => {
  const { repository } = await readApp({
    'app/package.json': {
      type: 'module',
      dependencies: { a: '1', b: '1', '@my/parts': 'link:src' },
    },
    'app/src/screw.js': "import 'a/sub';",
    'app/lost/index.js': '',
  });
  expect(repository.manifest('src')).toEqual({
    name: '@my/parts',
    version: '0.0.0',
    type: 'module',
    peerDependencies: { a: '*' },
    peerDependenciesMeta: { a: { optional: true } },
  });
  expect(() => repository.manifest('lost')).toThrow('[MANIFEST_NOT_FOUND]');
});
