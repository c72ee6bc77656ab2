import { expect, test } from 'vitest';
import { rootManifest, splitSingle } from '../split.fixture.ts';

const FILES = {
  'package.json': rootManifest({ dependencies: { dep: '1' } }),
  'dist/a.js': "require('./b'); require('dep');",
  'dist/a.d.ts': '',
  'dist/b.js': '',
};

test.each([
  ['its manifest names ./gone.js, which is not in it', { manifest: { main: './gone.js' } }],
  [
    '"./b" has no declarations, though other entries do',
    { packages: [{ name: 'a', entries: ['a', 'b'] }] },
  ],
  [
    'it depends on x@workspace:*, which only the repository has',
    { manifest: { dependencies: { x: 'workspace:*' } } },
  ],
  [
    'it imports dep, which its manifest no longer lists',
    { manifest: (manifest) => ({ ...manifest, dependencies: {} }) },
  ],
  ['a.js imports b.js, which is not in it', { exclude: ['b.js'] }],
])('a package is refused because %s, unless verify is off', async (problem, options) => {
  await expect(splitSingle(FILES, options)).rejects.toThrow(
    `[VERIFY_FAILED] a would not work:\n  ${problem}\n`,
  );
  expect((await splitSingle(FILES, { ...options, verify: false })).manifest.name).toBe('a');
});
