import { describe, expect, test } from 'vitest';
import { entry, ROOT_BINDING, writeArtifact, YARN_2, YARN_3, YARN_4 } from './project.fixture.ts';

/** A project whose app needs the workspace `lib`, which has these fields. */
function withLibrary(fields = {}, entries = {}, dependencies = {}) {
  return {
    root: { dependencies: { lib: 'workspace:*', ...dependencies } },
    folders: { lib: { name: 'lib', version: '1.0.0', ...fields } },
    entries: { 'lib@workspace:*, lib@workspace:lib': entry('lib@workspace:lib'), ...entries },
  };
}

function libraryEntry(metadata, fields, content?) {
  return Object.values(writeArtifact(metadata, withLibrary(fields), content).entries)[0];
}

describe("an embedded package's entry", () => {
  const platforms = { os: ['linux', 'darwin'], cpu: ['!arm'], libc: ['musl'] };

  test.each([
    [4, undefined],
    [5, '(os=linux | os=darwin) & !cpu=arm'],
    [6, '(os=linux | os=darwin) & !cpu=arm & libc=musl'],
  ])('in version %i has the conditions %s', (version, conditions) => {
    expect(libraryEntry({ version }, platforms).conditions).toBe(conditions);
  });

  test('has only what Yarn takes from a manifest', () => {
    const fields = {
      os: 'linux',
      bin: { '@s/run': 'run.js', none: '' },
      peerDependencies: { a: 'latest' },
      dependenciesMeta: { a: { injected: true }, b: { built: false, injected: true } },
    };
    const { bin, peerDependencies, dependenciesMeta, conditions } = libraryEntry(YARN_4, fields);
    expect({ bin, peerDependencies, dependenciesMeta, conditions }).toEqual({
      bin: { run: 'run.js' },
      peerDependencies: { a: '*' },
      dependenciesMeta: { b: { built: 'false' } },
    });
  });

  test.each([
    [YARN_4, {}, /^10c0\/[\da-f]{128}$/],
    [YARN_4, platforms, /^10c0\//],
    [YARN_4, { ...platforms, peerDependencies: { a: '*' } }, /^none$/],
    [{ ...YARN_4, cacheKey: '10' }, {}, /^none$/],
    // The fixture's other checksums have no prefix, as in Yarn 4.0.
    [{ ...YARN_4, version: 8 }, {}, /^[\da-f]{128}$/],
    [{ ...YARN_2, cacheKey: '7c0' }, {}, /^none$/],
    [{ ...YARN_3, cacheKey: '8c0' }, {}, /^[\da-f]{128}$/],
  ])('under %j and with %j has a checksum like %s', (metadata, fields, pattern) => {
    expect(libraryEntry(metadata, fields).checksum ?? 'none').toMatch(pattern);
  });

  test.each([YARN_3, YARN_4])('under %j has a new locator for new code', (metadata) => {
    const [first, second] = ['old', 'new'].map((code) => libraryEntry(metadata, {}, code));
    expect(first.resolution).not.toBe(second.resolution);
  });
});

test('a package for some platforms loses its checksum where only optional edges reach it', () => {
  const entries = { 'a@npm:^1': entry('a@npm:1.0.0', { conditions: 'os=linux' }) };
  const checksumIn = (section) =>
    writeArtifact(YARN_4, { entries, root: { [section]: { a: '^1' } } }).entries['a@npm:^1']
      .checksum;
  expect(checksumIn('dependencies')).toBe('c0ffee');
  expect(checksumIn('optionalDependencies')).toBeUndefined();
});

test('only Yarn 4 has a cache key in a lockfile with no checksum', () => {
  expect(writeArtifact(YARN_3, {}).metadata).toEqual({ version: '6' });
  expect(writeArtifact(YARN_4, {}).metadata).toEqual({ version: '10', cacheKey: '10c0' });
});

test.each([
  [4, { core: '^1' }, 'core@npm:1.0.0, core@npm:^1'],
  [5, { alias: 'npm:core@^1' }, 'alias@npm:core@^1'],
  [6, { core: '^1' }, 'core@npm:^1'],
  [6, { alias: 'npm:core@^1' }, 'alias@npm:core@^1, core@npm:core@^1'],
  [6, { core: '^1', later: 'npm:core@^1' }, 'core@npm:^1, later@npm:core@^1'],
])("in version %i, %j as its own helper's peer has the key %s", (version, dependencies, key) => {
  const core = entry('core@npm:1.0.0', { dependencies: { helper: '^1' } });
  const entries = {
    'alias@npm:core@^1, core@npm:^1, later@npm:core@^1': core,
    'helper@npm:^1': entry('helper@npm:1.0.0', { peerDependencies: { core: '*' } }),
  };
  expect(writeArtifact({ version }, { entries, root: { dependencies } }).keys).toContain(key);
});

describe('resolutions', () => {
  const folders = (dependencies) => ({
    lib: { name: 'lib', version: '1.0.0', dependencies },
    a: { name: 'a', version: '1.0.0' },
  });
  const workspaceA = { 'a@workspace:*': entry('a@workspace:a') };

  test('send a name to its tarball', () => {
    const project = { ...withLibrary({}, workspaceA), folders: folders({ a: 'workspace:*' }) };
    expect(writeArtifact(YARN_4, project).manifest.resolutions).toEqual({ a: 'file:vendor/a.tgz' });
  });

  test.each([
    [YARN_3, 'lib/a@1.0.0'],
    [YARN_4, 'lib/a@npm:1.0.0'],
  ])('under %j name the parent of a name that means two packages as %s', (metadata, key) => {
    const entries = {
      'a@1.0.0, a@npm:1.0.0': entry('a@workspace:a'),
      'a@npm:^2': entry('a@npm:2.0.0'),
    };
    const project = { ...withLibrary({}, entries, { a: '^2' }), folders: folders({ a: '1.0.0' }) };
    expect(writeArtifact(metadata, project).manifest.resolutions).toHaveProperty([key]);
  });

  test('tell a workspace from its release, which asks for the same range', () => {
    const entries = {
      ...workspaceA,
      'a@npm:1.0.0': entry('a@npm:1.0.0'),
      'old@npm:lib@^0.9': entry('lib@npm:0.9.0', { dependencies: { a: 'npm:1.0.0' } }),
    };
    const project = withLibrary({}, entries, { old: 'npm:lib@^0.9' });
    project.folders = folders({ a: '1.0.0' });
    project.root.resolutions = { 'lib@workspace:lib/a': 'workspace:*' };
    expect(Object.entries(writeArtifact(YARN_4, project).manifest.resolutions)).toEqual([
      ['lib@npm:0.9.0/a', 'npm:1.0.0'],
      ['lib/a@npm:1.0.0', 'file:vendor/a.tgz'],
    ]);
  });

  test("replace a plugin's protocol with the version that it gave", () => {
    const entries = { 'a@backstage:^::npm=1.0.0': entry('a@npm:1.0.0') };
    const project = withLibrary({ dependencies: { a: 'backstage:^' } }, entries);
    expect(writeArtifact(YARN_4, project).manifest.resolutions).toEqual({ a: 'npm:1.0.0' });
  });
});

describe('patches', () => {
  test.each([
    [YARN_2, '^1', 'resolve@^1', 'resolve@^1'],
    [YARN_3, '^1', 'resolve@npm:^1', 'resolve@^1'],
    [YARN_3, 'npm:^1', 'resolve@npm:^1', 'resolve@npm%3A^1'],
    [YARN_4, '^1', 'resolve@npm:^1', 'resolve@npm%3A^1'],
    [YARN_4, 'npm:fork@^1', 'resolve@npm:fork@^1', 'resolve@npm%3Afork@^1'],
  ])('that are built in: under %j, %s is listed as %s and %s', (metadata, range, key, inner) => {
    const name = range.includes('fork') ? 'fork' : 'resolve';
    const patchKey = `resolve@patch:${inner}#builtin<compat/resolve>`;
    const entries = {
      [key]: entry(`${name}@npm:1.0.0`),
      [patchKey]: entry(`resolve@patch:${name}@npm%3A1.0.0#builtin<compat/resolve>::hash=1`),
    };
    const root = { dependencies: { resolve: range } };
    expect(writeArtifact(metadata, { entries, root }).entries).toEqual(entries);
  });

  test('on patches each get an entry, and stay optional', () => {
    const first = 'a@patch:a@npm%3A1.0.0#~/p/1.patch';
    const range = `patch:${encodeURIComponent(first)}#optional!~/p/2.patch`;
    const entries = { [`a@${range}`]: entry(`a@${range}::hash=2`) };
    const { keys, files } = writeArtifact(YARN_4, {
      entries,
      root: { dependencies: { a: range } },
    });
    expect(keys).toEqual([
      'a@npm:1.0.0',
      'a@patch:a@npm%3A1.0.0#~/patches/1.patch',
      'a@patch:a@patch%3Aa@npm%253A1.0.0%23~/patches/1.patch#optional!~/patches/2.patch',
    ]);
    expect(files.get('patches/2.patch')).toBe('the patch in p/2.patch');
  });

  test('on a local tarball apply to its copy', () => {
    const range = 'patch:t@file%3A./t.tgz#~/t.patch';
    const entries = { [`t@${range}`]: entry(`t@${range}::hash=1`) };
    const { keys } = writeArtifact(YARN_4, { entries, root: { dependencies: { t: range } } });
    expect(keys).toEqual([
      `t@file:vendor/t.tgz::${ROOT_BINDING}`,
      't@patch:t@file%3Avendor/t.tgz#~/patches/t.patch',
    ]);
  });
});

describe('the settings', () => {
  test.each([
    ['10', 'mixed'],
    ['10c0', 0],
    ['10c9', 9],
  ])('for the cache key %s have the compression level %s', (cacheKey, level) => {
    expect(writeArtifact({ ...YARN_4, cacheKey }, {}).settings.compressionLevel).toBe(level);
  });

  test("keep the artifact from standing in for the registry's package of its name", () => {
    const entries = { 'app@npm:^1': entry('app@npm:1.0.0') };
    const { settings } = writeArtifact(YARN_3, { entries, root: { dependencies: { app: '^1' } } });
    expect(settings.enableTransparentWorkspaces).toBe(false);
  });

  test('repeat a built-in extension that an earlier Yarn may lack', () => {
    const entries = {
      'notistack@npm:^3': entry('notistack@npm:3.0.0'),
      'csstype@npm:^3.0.10': entry('csstype@npm:3.1.0'),
    };
    const project = { entries, root: { dependencies: { notistack: '^3' } } };
    expect(writeArtifact(YARN_3, project).settings.packageExtensions).toEqual({
      'notistack@3.0.0': { dependencies: { csstype: '^3.0.10' } },
    });
    expect(writeArtifact(YARN_4, project).settings.packageExtensions).toBeUndefined();
  });
});
