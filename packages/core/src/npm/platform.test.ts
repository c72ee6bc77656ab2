import { expect, test } from 'vitest';
import { isNamedFor, platformInName, platformLimits, runsOn } from './platform.ts';

const linux = { os: 'linux', cpu: 'x64', libc: 'glibc' };

test.each([
  [{}, true],
  [{ os: 'linux' }, true],
  [{ os: ['darwin', 'win32'] }, false],
  [{ os: ['!win32'] }, true],
  [{ os: ['linux', '!linux'] }, false],
  [{ os: ['any'] }, true],
  [{ os: ['linux'], cpu: ['arm64'] }, false],
  [{ libc: ['musl'] }, false],
])('a package with %j runs on linux-x64-glibc: %s', (fields, expected) => {
  expect(runsOn(platformLimits(fields), linux)).toBe(expected);
});

test('libc does not limit a platform that has none', () => {
  const darwin = { os: 'darwin', cpu: 'x64', libc: undefined };
  expect(runsOn(platformLimits({ libc: ['musl'] }), darwin)).toBe(true);
});

test.each([
  ['@img/sharp-linuxmusl-arm64', { os: ['linux'], cpu: ['arm64'], libc: ['musl'] }],
  ['addon-linux-x64-gnu', { os: ['linux'], cpu: ['x64'], libc: ['glibc'] }],
  ['addon-windows-amd64-gnu', { os: ['win32'], cpu: ['x64'], libc: [] }],
  ['addon-macos', { os: ['darwin'], cpu: [], libc: [] }],
  ['addon-x64', undefined],
  ['fsevents', undefined],
])('the name %s suggests %j', (name, limits) => {
  expect(platformInName(name)).toEqual(limits);
});

test('a package is named for a platform only if the name has its processor too', () => {
  const names = ['addon-linux-x64', 'addon-linux-arm64', 'addon-linux'];
  expect(names.filter((name) => isNamedFor(name, linux))).toEqual(['addon-linux-x64']);
});
