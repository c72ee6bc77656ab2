import { expect, test } from 'vitest';
import { PackageSplitterError } from './errors.ts';
import { hideCredentials, printable } from './redact.ts';

test.for<[string, string]>([
  ['git+https://token@host/a.git#v1', 'git+https://***@host/a.git#v1'],
  ['a@https://me:p@ss@host/@scope/a', 'a@https://***@host/@scope/a'],
  ['ssh://me:pass@host/a', 'ssh://***@host/a'],
  [
    'https://host/a?X-Amz-Signature=s&v=1&sig=s#hash',
    'https://host/a?X-Amz-Signature=***&v=1&sig=***#hash',
  ],
  [
    'url=https%3A%2F%2Fme%3Apass%40host%2F%40a%3Ftoken%3Ds',
    'url=https%3A%2F%2F***%40host%2F%40a%3Ftoken%3D***',
  ],
  [
    '{"a":"https://host/?key=s\\n","b":"me@host"}',
    '{"a":"https://host/?key=***\\n","b":"me@host"}',
  ],
])('the credentials in %s are hidden', ([text, hidden]) => {
  expect(hideCredentials(text)).toBe(hidden);
});

test.for([
  'git+ssh://git@host/a.git',
  'git+ssh://deploy@host:a/b.git',
  'https://host/@scope/a/-/a-1.0.0.tgz?cache=0#hash',
  'https%3A%2F%2Fhost%2F%40scope%2Fa',
])('%s has none', (text) => {
  expect(hideCredentials(text)).toBe(text);
});

test('control characters are spelled out, and line breaks are kept', () => {
  expect(printable('a\u001B[2J\rb\u009B\r\n\té')).toBe('a\\u001b[2J\\u000db\\u009b\r\n\té');
});

test('an error drops a cause that quotes credentials', () => {
  const causeOf = (message: string): unknown =>
    new PackageSplitterError('LOCKFILE_INVALID', '', { hint: '', cause: new Error(message) }).cause;
  expect(causeOf('near https://me:pass@host/')).toBeUndefined();
  expect(causeOf('near https://host/')).toBeInstanceOf(Error);
});
