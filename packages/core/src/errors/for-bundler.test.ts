import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { PackageSplitterError } from './errors.ts';
import { forBundler } from './for-bundler.ts';

test('a fault in the project is printed as its message alone', () => {
  const details = { hint: 'Mend it.', cause: new Error('inner') };
  const error = forBundler(new PackageSplitterError('MANIFEST_INVALID', 'Broken.', details));
  expect(inspect(error)).toBe(error.message);
  expect(error.stack).not.toMatch(/^\s+at /m);
  expect(error).toMatchObject({ code: 'MANIFEST_INVALID' });
});

test('a bug keeps its stack', () => {
  expect(forBundler(new TypeError('x')).stack).toMatch(/^\s+at /m);
});
