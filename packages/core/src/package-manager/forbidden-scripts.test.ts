import { expect, test, vi } from 'vitest';
import { createProject, EMPTY_LOCKFILES } from '../project/project.fixture.ts';
import { forbidsScripts } from './forbidden-scripts.ts';

const yarn1 = { 'yarn.lock': EMPTY_LOCKFILES['yarn-classic'] };
const pnpm = { 'pnpm-lock.yaml': EMPTY_LOCKFILES.pnpm };
const bun = { 'bun.lock': EMPTY_LOCKFILES.bun };

test.each([
  ['nothing', pnpm, {}, false],
  ["npm's variable", bun, { npm_config_ignore_scripts: 'true' }, true],
  ["Yarn's variable", yarn1, { YARN_IGNORE_SCRIPTS: '1' }, true],
  ['the empty variable that Yarn exports', yarn1, { npm_config_ignore_scripts: '' }, false],
  ['.yarnrc', { ...yarn1, '.yarnrc': 'ignore-scripts true # safer' }, {}, true],
  ['a flag in .yarnrc', { ...yarn1, '.yarnrc': '--install.ignore-scripts true' }, {}, true],
  ['pnpm-workspace.yaml', { ...pnpm, 'pnpm-workspace.yaml': 'ignoreScripts: true' }, {}, true],
  ['bunfig.toml', { ...bun, 'bunfig.toml': '[install]\nignoreScripts = true' }, {}, true],
  [
    'a variable that overrules a file',
    { ...yarn1, '.yarnrc': 'ignore-scripts true' },
    { YARN_IGNORE_SCRIPTS: 'false' },
    false,
  ],
])('whether %s forbids scripts', async (_, files, variables, isForbidden) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(forbidsScripts(await createProject(files))).toBe(isForbidden);
});
