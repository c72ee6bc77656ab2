import { expect, test } from 'vitest';
import { hasRegistryCredential } from './accepted-secrets.ts';

test.each([
  ['.yarnrc.yml', 'npmAuthToken: abc', true],
  ['.yarnrc.yml', 'npmScopes: { acme: { "npmAuthIdent": "me:abc" } }', true],
  ['.yarnrc.yml', 'npmAuthToken: "${TOKEN}"', false],
  ['.yarnrc.yml', 'packageExtensions:\n  a@*:\n    dependencies:\n      jsonwebtoken: ^9', false],
  ['.yarnrc.yml', 'packageExtensions:\n  a@*:\n    dependencies:\n      pg-password: ^1', false],
  ['.npmrc', '//localhost/:_authToken=abc', true],
])('%s with %j has a credential: %s', (path, content, expected) => {
  expect(hasRegistryCredential({ path, file: { content } })).toBe(expected);
});
