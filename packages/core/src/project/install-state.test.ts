import { expect, test } from 'vitest';
import { createInstallSourceChecker } from './install-state.ts';
import { createFolder } from './project.fixture.ts';

const STATE_FILES = {
  'node_modules/.package-lock.json': { integrity: 'sha512-AAAA', resolved: 'git:a#c0ffee' },
  'node_modules/.pnpm/lock.yaml': 'a@1.0.0(patch_hash=abc): {integrity: sha512-BBBB}',
  'node_modules/.yarn-integrity': ['https://localhost/a.tgz#00', 'file:a.tgz#616263'],
  'node_modules/.yarn-state.yml': [
    '"a@npm:1.0.0":',
    '"a@virtual:00#npm:2.0.0":',
    '"a@patch:a@npm%3A3.0.0#builtin<compat/a>":',
    '"a@npm:5.0.10":',
    '"a@patch:fork@npm%3A1.0.0#builtin<compat/a>":',
  ].join('\n'),
};
const PACKAGE = { name: 'a', source: 'a', origin: { type: 'registry' } };
const ARCHIVE = { type: 'archive', path: 'a.tgz' };

test.each([
  ['npm', { integrity: 'sha512-AAAA sha1-CCCC' }, true],
  ['npm', { integrity: 'sha512-BBBB' }, false],
  ['npm', { integrity: 'sha1-CCCC' }, true],
  ['npm', { origin: { type: 'git', url: 'git:a#c0ffee' } }, true],
  ['npm', { origin: { type: 'git', url: 'git:a#decade' } }, false],
  ['npm', { integrity: 'sha512-BBBB', source: 'packages/lib\na' }, true],
  ['pnpm', { integrity: 'sha512-BBBB' }, true],
  ['pnpm', { patches: ['a.patch'], source: 'a@1.0.0(patch_hash=abc)' }, true],
  ['pnpm', { patches: ['a.patch'], source: 'a@1.0.0(patch_hash=def)' }, false],
  ['yarn-classic', { origin: { type: 'registry', url: 'https://localhost/a.tgz' } }, true],
  ['yarn-classic', { origin: { type: 'registry', url: 'https://localhost/fork.tgz' } }, false],
  ['yarn-classic', { origin: ARCHIVE, integrity: 'sha1-YWJj' }, true],
  ['yarn-classic', { origin: ARCHIVE, integrity: 'sha1-ZGVm' }, false],
  ['yarn-berry', { source: 'a@npm:1.0.0' }, true],
  ['yarn-berry', { source: 'a@npm:2.0.0' }, true],
  ['yarn-berry', { source: 'a@npm:3.0.0' }, true],
  ['yarn-berry', { source: 'a@npm:4.0.0' }, false],
  ['yarn-berry', { source: 'a@npm:5.0.1' }, false],
  ['yarn-berry', { source: 'fork@npm:1.0.0' }, true],
  ['bun', {}, true],
  ['bun', { origin: { type: 'folder', path: 'a' } }, true],
  ['bun', { origin: ARCHIVE }, undefined],
])('whether %s installed %j from its locked source: %s', (lockedBy, fields, expected) => {
  const project = { root: createFolder(STATE_FILES), lockedBy, lockfilePath: 'lockfile' };
  expect(createInstallSourceChecker(project)({ ...PACKAGE, ...fields })).toBe(expected);
});

test('without a lockfile, whatever is installed is right', () => {
  const project = { root: createFolder(STATE_FILES), lockedBy: 'npm', lockfilePath: undefined };
  expect(createInstallSourceChecker(project)({ ...PACKAGE, integrity: 'sha512-BBBB' })).toBe(true);
});
