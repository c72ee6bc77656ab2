import { describe, expect, test } from 'vitest';
import { formatBinding } from './keys.ts';
import { entry, openProject, targetsOf, YARN_2, YARN_3, YARN_4 } from './project.fixture.ts';

const twoVersions = { 'a@npm:^1': entry('a@npm:1.1.0'), 'a@npm:2.0.0': entry('a@npm:2.0.0') };

describe('a range', () => {
  test('that a workspace satisfies has no protocol before Yarn 4', () => {
    const entries = {
      'lib@^1, lib@workspace:lib': entry('lib@workspace:lib'),
      'lib@npm:^1': entry('lib@npm:1.0.0'),
    };
    const lockfile = openProject(YARN_3, { entries });
    expect(lockfile.dependency('.', 'lib', '^1')).toBe('folder:lib');
    expect(lockfile.dependency('.', 'lib', 'npm:^1')).toBe('lib@npm:1.0.0');
  });

  test('of a package with a built-in patch has no protocol in Yarn 2', () => {
    const lockfile = openProject(YARN_2, { entries: { 'resolve@^1': entry('resolve@npm:1.0.0') } });
    expect(lockfile.dependency('.', 'resolve', '^1')).toBe('resolve@npm:1.0.0');
  });

  test('may be empty', () => {
    const lockfile = openProject(YARN_4, { entries: { 'a@npm:': entry('a@npm:1.0.0') } });
    expect(lockfile.dependency('.', 'a', '')).toBe('a@npm:1.0.0');
  });

  test("gives way to the devDependency's, if that is locked to a version in it", () => {
    const entries = { ...twoVersions, 'a@npm:1.0.0': entry('a@npm:1.0.0') };
    const lockedWithDev = (a) =>
      openProject(YARN_4, { entries, root: { devDependencies: { a } } }).dependency('.', 'a', '^1');
    expect(lockedWithDev('1.0.0')).toBe('a@npm:1.0.0');
    expect(lockedWithDev('2.0.0')).toBe('a@npm:1.1.0');
  });

  test('of JSR leads to the npm package behind it', () => {
    const entries = {
      '@std/x@jsr:^1': entry('@std/x@jsr:1.0.0'),
      '@std/x@npm:@jsr/std__x@^1': entry('@jsr/std__x@npm:1.0.0'),
    };
    const lockfile = openProject(YARN_4, { entries });
    expect(lockfile.dependency('.', '@std/x', 'jsr:^1')).toBe('@jsr/std__x@npm:1.0.0');
  });
});

test.each([
  ['b/a@^1', YARN_3, '2.0.0'],
  ['b/a@npm:^1', YARN_3, '1.1.0'],
  ['b/a@npm:^1', YARN_4, '2.0.0'],
  ['b@1.0.0/a', YARN_3, '1.1.0'],
  ['b@1.0.0/a', YARN_4, '2.0.0'],
  ['**/a', YARN_4, '1.1.0'],
  ['c/b/a', YARN_4, '1.1.0'],
])('with a resolution for %s, the Yarn of %j takes %s', (key, metadata, version) => {
  const b = entry('b@npm:1.0.0', { dependencies: { a: '^1' } });
  const entries = { ...twoVersions, 'b@npm:^1': b };
  const lockfile = openProject(metadata, { entries, root: { resolutions: { [key]: '2.0.0' } } });
  expect(targetsOf(lockfile, 'b@npm:1.0.0')).toEqual({ a: `a@npm:${version}` });
});

test('the version at the top of node_modules is known as hoisted', () => {
  const lockfile = openProject(YARN_4, { entries: twoVersions, hoisted: { a: '2.0.0' } });
  expect(lockfile.find('a').filter(({ hoisted }) => hoisted)).toMatchObject([{ version: '2.0.0' }]);
});

describe('a package extension', () => {
  const addsA = { dependencies: { a: '^1' } };

  test('matches a prerelease', () => {
    const entries = { ...twoVersions, 'b@npm:next': entry('b@npm:1.0.0-rc.1') };
    const settings = { packageExtensions: { 'b@>=1.0.0': addsA } };
    const lockfile = openProject(YARN_4, { entries, settings });
    expect(targetsOf(lockfile, 'b@npm:1.0.0-rc.1')).toEqual({ a: 'a@npm:1.1.0' });
  });

  test('gives a peer a default', () => {
    const b = entry('b@npm:1.0.0', { peerDependencies: { a: '*' } });
    const settings = { packageExtensions: { 'b@*': addsA } };
    const lockfile = openProject(YARN_4, { entries: { ...twoVersions, 'b@npm:^1': b }, settings });
    expect(lockfile.get('b@npm:1.0.0').edges).toContainEqual(
      expect.objectContaining({ kind: 'peer', hasDefault: true, target: 'a@npm:1.1.0' }),
    );
  });

  test("adds to a workspace's manifest, and replaces nothing", () => {
    const extension = {
      dependencies: { a: '^1', kept: '2', dev: '2' },
      peerDependenciesMeta: { p: { optional: 'true' } },
    };
    const lib = { name: 'lib', dependencies: { kept: '1' }, devDependencies: { dev: '1' } };
    const settings = { packageExtensions: { 'lib@*': extension } };
    const { repository } = openProject(YARN_4, { folders: { lib }, settings });
    expect(repository.manifest('lib')).toMatchObject({
      dependencies: { a: '^1', kept: '1', dev: '1' },
      peerDependenciesMeta: { p: { optional: true } },
    });
  });

  test('that is built in has the range that the lockfile shows, or is skipped', () => {
    const plugin = '@babel/plugin-proposal-private-property-in-object';
    const preset = 'babel-preset-react-app@npm:10.0.1';
    const rangesWith = (entries) =>
      openProject(YARN_3, { entries: { ...entries, [preset]: entry(preset) } })
        .get(preset)
        .edges.map(({ spec }) => spec);
    for (const range of ['^7.16.0', '^7.16.7']) {
      const entries = { [`${plugin}@npm:${range}`]: entry(`${plugin}@npm:7.21.0`) };
      expect(rangesWith(entries)).toEqual([range]);
    }
    expect(rangesWith({})).toEqual([]);
  });
});

describe('a path', () => {
  const lockedAt = (key) => openProject(YARN_4, { entries: { [key]: entry(key) } }).get(key);
  const inLib = formatBinding('lib@workspace:libs/lib');

  test('starts at the folder that declares it, however that is reached', () => {
    const inPortal = formatBinding(`p@portal:../../p::${inLib}`);
    const { origin } = lockedAt(`t@file:./t.tgz#./t.tgz::hash=123456&${inPortal}`);
    expect(origin).toEqual({ type: 'archive', path: 'p/t.tgz' });
  });

  test("in a catalog starts at the project's root", () => {
    const settings = { catalog: { a: 'portal:./a' } };
    const lockfile = openProject(YARN_4, { folders: { lib: {} }, settings });
    expect(lockfile.dependency('lib', 'a', 'catalog:')).toBe('folder:a');
  });

  test("inside a registry package is not one of the repository's", () => {
    const inPackage = formatBinding('b@npm:1.0.0');
    expect(lockedAt(`t@file:./t.tgz::${inPackage}`).origin.type).toBe('url');
    expect(lockedAt(`a@patch:a@npm%3A1.0.0#./a.patch::${inPackage}`).patches).toBeUndefined();
  });

  test('is listed for each patch, from the innermost outwards', () => {
    const inner = encodeURIComponent('a@patch:a@npm%3A1.0.0#~/1.patch');
    expect(lockedAt(`alias@patch:${inner}#optional!./2.patch::${inLib}`)).toMatchObject({
      name: 'a',
      origin: { type: 'registry' },
      patches: ['1.patch', 'libs/lib/2.patch'],
    });
  });

  test.each([
    ['lib@patch:lib@workspace%3Alib#~/lib.patch', /lib is a folder of the repository with a patch/],
    [`t@file:./t.tgz::${formatBinding('u@file:./u.tgz')}`, /tarball of u takes t from a path/],
  ])('that cannot move to an artifact is refused: %s', (key, message) => {
    expect(() => lockedAt(key)).toThrow(message);
  });
});
