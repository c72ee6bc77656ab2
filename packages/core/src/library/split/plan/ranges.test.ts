import { expect, test } from 'vitest';
import { splitApp } from '../split.fixture.ts';

/** Both the package and one that it embeds import `dep`. */
function splitWithRanges(appRange: string, embeddedRange: string, options = {}) {
  const inner = { name: 'inner', private: true, dependencies: { dep: embeddedRange } };
  return splitApp(
    { dependencies: { inner: '*', dep: appRange } },
    {
      'app/index.js': "require('inner'); require('dep');",
      'libs/inner/package.json': inner,
      'libs/inner/index.js': "require('dep');",
    },
    options,
  );
}

test.each([
  ['next', 'next', 'next'],
  ['^1.0.0', '~1.2.0', '~1.2.0'],
  ['^1.0.0', '>=1.4.0', '>=1.0.0 <2.0.0-0 >=1.4.0'],
  ['1.x || 3.x', '>=3.1.0', '>=3.0.0 <4.0.0-0 >=3.1.0'],
])('%s and %s give %s', async (appRange, embeddedRange, expected) => {
  const { manifest, warnings } = await splitWithRanges(appRange, embeddedRange);
  expect([manifest.dependencies, warnings]).toEqual([{ dep: expected }, []]);
});

test.each(['^2.0.0', 'next'])('^1.0.0 and %s are a conflict', async (embeddedRange) => {
  await expect(splitWithRanges('^1.0.0', embeddedRange)).rejects.toThrow(
    `[VERSION_CONFLICT] No one version of "dep" serves all the code:\n  app/package.json needs ^1.0.0\n  libs/inner/package.json needs ${embeddedRange}\n`,
  );
});

test.each([
  ['warn', '^1.0.0', ['VERSION_CONFLICT']],
  ['highest', '^2.0.0', []],
])('versionConflicts: %s settles a conflict on %s', async (versionConflicts, range, codes) => {
  const { manifest, warnings } = await splitWithRanges('^1.0.0', '^2.0.0', { versionConflicts });
  expect(manifest.dependencies).toEqual({ dep: range });
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});
