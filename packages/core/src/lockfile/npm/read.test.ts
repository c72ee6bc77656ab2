import { expect, test } from 'vitest';
import { parseNpmLockfile } from './read.ts';

/** `entries` is keyed by path without each `node_modules/`, and with `>` for nesting. */
function readLockfile(entries, rootManifest = {}) {
  const packages = Object.fromEntries(
    Object.entries(entries).map(([place, entry]) => [
      toPath(place),
      { version: '1.0.0', ...entry },
    ]),
  );
  const text = JSON.stringify({ lockfileVersion: 3, packages });
  return parseNpmLockfile('package-lock.json', text, { manifest: () => rootManifest });
}

const toPath = (place) => place.replaceAll('>', '/node_modules/').replace(/^\//, '');
const needs = (...names) => ({ dependencies: Object.fromEntries(names.map((n) => [n, '^1'])) });
const inBundle = true;

function targetsOf(lockfile, place) {
  return lockfile.get(toPath(place)).edges.map(({ target }) => target);
}

test("a bundle's owner has only the edges that lead out of it", () => {
  const lockfile = readLockfile({
    '>outer': { ...needs('inner'), bundleDependencies: ['inner'] },
    '>outer>inner': { ...needs('leaf', 'host'), inBundle },
    '>outer>leaf': { inBundle },
    '>host': {},
  });
  expect(targetsOf(lockfile, '>outer')).toEqual([toPath('>host')]);
  expect(lockfile.find('inner')).toEqual([]);
});

test.each(['', 'packages/lib'])('what the folder "%s" bundles is fetched as usual', (folder) => {
  const lockfile = readLockfile({
    [folder]: { ...needs('dep'), bundleDependencies: ['dep'] },
    [`${folder}>dep`]: { ...needs('leaf'), inBundle },
    [`${folder}>dep>leaf`]: { inBundle },
  });
  expect(targetsOf(lockfile, `${folder}>dep`)).toEqual([toPath(`${folder}>dep>leaf`)]);
});

test('a package that the root bundles can have a bundle of its own', () => {
  const lockfile = readLockfile({
    '>outer': { ...needs('inner', 'other'), bundleDependencies: ['inner'], inBundle },
    '>outer>inner': { ...needs('leaf'), inBundle },
    '>outer>leaf': { inBundle },
    '>outer>other': { inBundle },
  });
  expect(targetsOf(lockfile, '>outer')).toEqual([toPath('>outer>other')]);
});

test('a package beside a bundle keeps its edge into it', () => {
  const lockfile = readLockfile({
    '>outer': { ...needs('inner', 'other'), bundleDependencies: ['inner'] },
    '>outer>inner': { inBundle },
    '>outer>other': needs('inner'),
  });
  expect(targetsOf(lockfile, '>outer>other')).toEqual([toPath('>outer>inner')]);
});

test.each([
  ['a version out of range', {}, { version: '2.0.0' }, false],
  ['an alias whose version is in range', {}, { name: 'fork' }, true],
  ['an accepted version', { acceptDependencies: { dep: '^2' } }, { version: '2.0.0' }, true],
  ['another than the accepted', { acceptDependencies: { dep: '^2' } }, { version: '3.0.0' }, false],
])("%s meets a workspace's range: %j %j %s", (_what, fields, entry, isMet) => {
  const lockfile = readLockfile({ lib: { ...needs('dep'), ...fields }, '>dep': entry });
  expect(lockfile.dependency('lib', 'dep', '^1') !== undefined).toBe(isMet);
});

test("a tarball that only an override asks for is not taken for the registry's", () => {
  const url = 'https://example.test/dep.tgz';
  const lockfile = readLockfile({ '>dep': { resolved: url } }, { overrides: { a: { dep: url } } });
  expect(lockfile.get(toPath('>dep')).origin).toEqual({ type: 'url', url });
});

test('version 1 cannot tell which platform an absent optional package is for', () => {
  const dependencies = { fsevents: { version: '2.3.3', optional: true } };
  const text = JSON.stringify({ lockfileVersion: 1, dependencies });
  const lockfile = parseNpmLockfile('package-lock.json', text, { installed: () => undefined });
  expect(lockfile.get(toPath('>fsevents')).peersUnknown).toBe(true);
});
