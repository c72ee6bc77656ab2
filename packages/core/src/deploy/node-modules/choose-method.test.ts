import { expect, test } from 'vitest';
import { resolveSettings } from '../../options/settings.ts';
import { chooseModulesMethod } from './choose-method.ts';

function choose(options, { faults = [], doubts = [], ...fields } = {}) {
  const { method, reason } = chooseModulesMethod(resolveSettings(options), {
    usesPlugAndPlay: false,
    hasLockfile: true,
    findObjections: () => ({ faults, doubts }),
    ...fields,
  });
  return `${method}, because ${reason}`;
}

/** For a choice that has to be made without the slow comparison with the lockfile. */
const unread = { findObjections: () => expect.unreachable('node_modules was read') };
const tapping = (hook) => ({ plugins: [{ apply: (hooks) => hooks[hook].tap('test', () => {}) }] });

test.each(['auto', 'trace'])('%s copies where nothing speaks against that', (modules) => {
  expect(choose({ modules })).toBe('copy, because node_modules matches the lockfile');
  expect(choose({ modules }, { hasLockfile: false })).toBe(
    'copy, because node_modules stands in for a lockfile',
  );
});

test('auto installs for the first fault, or else for the first doubt', () => {
  const doubts = ['doubt 1', 'doubt 2'];
  expect(choose({}, { faults: ['fault 1', 'fault 2'], doubts })).toBe('install, because fault 1');
  expect(choose({}, { doubts })).toBe('install, because doubt 1');
});

test.each([
  ['packagerOptions.ignoreScripts is set', { packagerOptions: { ignoreScripts: true } }],
  ['packagerOptions.noFrozenLockfile is set', { packagerOptions: { noFrozenLockfile: true } }],
  ['packagerOptions.args is set', { packagerOptions: { args: ['--force'] } }],
  ['a plugin taps the install', tapping('beforeInstall')],
  ['a plugin taps the install', tapping('afterInstall')],
])('auto installs because %s', (reason, options) => {
  expect(choose(options, unread)).toBe(`install, because ${reason}`);
});

test('options that ask nothing of an install let auto copy', () => {
  const options = { packagerOptions: { args: [], ignoreScripts: false }, ...tapping('files') };
  expect(choose(options)).toMatch(/^copy/);
});

test.each(['copy', 'install'])('%s is obeyed, whatever the other options', (modules) => {
  expect(choose({ modules, packagerOptions: { ignoreScripts: true } }, unread)).toBe(
    `${modules}, because the options say so`,
  );
});

test.each(['auto', 'copy'])("%s installs under Plug'n'Play", (modules) => {
  expect(choose({ modules }, { ...unread, usesPlugAndPlay: true })).toBe(
    "install, because Plug'n'Play has no node_modules to copy",
  );
});
