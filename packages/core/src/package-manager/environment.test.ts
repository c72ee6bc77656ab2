import { delimiter, join, resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createManagerEnvironment, redact } from './environment.ts';

test.each([
  ['npm_config_dry_run', false],
  ['YARN_NODE_LINKER', false],
  ['npm_config_local_prefix', false],
  ['npm_config_ignore_scripts', true],
  ['npm_package_name', false],
  ['INIT_CWD', false],
  ['NODE_ENV', false],
  ['PNPM_CONFIG_IGNORE_SCRIPTS', true],
  ['npm_config_fetch_retries', true],
  ['ANY_OTHER_NAME', true],
])('whether %s reaches an install: %s', (name, isInherited) => {
  vi.stubEnv(name, 'set');
  expect(Object.hasOwn(createManagerEnvironment([]), name)).toBe(isInherited);
});

test('NODE_ENV reaches a script', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(createManagerEnvironment([], { install: false }).NODE_ENV).toBe('production');
});

test("NODE_OPTIONS loses only the flags of Plug'n'Play", () => {
  vi.stubEnv(
    'NODE_OPTIONS',
    '--require "/my app/.pnp.cjs" --loader=/.pnp.loader.mjs --no-warnings',
  );
  expect(createManagerEnvironment([]).NODE_OPTIONS?.trim()).toBe('--no-warnings');
});

test('the PATH starts with the .bin folders, from the nearest outwards', () => {
  vi.stubEnv('PATH', 'inherited');
  const env = createManagerEnvironment([resolve('/app')]);
  expect((env.PATH ?? env.Path).split(delimiter)).toEqual([
    join(resolve('/app'), 'node_modules/.bin'),
    join(resolve('/'), 'node_modules/.bin'),
    'inherited',
  ]);
});

test.each([
  ['from-a-variable', [], '***'],
  ['from-a-variable-too', ['_authToken=${COMPANY_KEY}'], '***'],
  ['from-the-settings', ['npmAuthIdent: "from-the-settings"'], '***'],
  ['short', ['_authToken=short'], 'short'],
  ['http://user:word@localhost/', [], 'http://***@localhost/'],
])('%s with the settings %j is shown as %s', (output, config, expected) => {
  vi.stubEnv('TEST_TOKEN', 'from-a-variable');
  vi.stubEnv('COMPANY_KEY', 'from-a-variable-too');
  expect(redact(output, config)).toBe(expected);
});
