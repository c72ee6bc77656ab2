import { expect, test } from 'vitest';
import { findImportFault } from './lint-layers.js';

test.each([
  ['core/src/commands/pack.ts', '../deploy/pipeline/a.ts'],
  ['core/src/deploy/pipeline/a.ts', '../plan/a.ts'],
  ['core/src/trace/scan/a.ts', '../resolve/a.ts'],
  ['core/src/deploy/plan/a.ts', '../../project/project.ts'],
  ['core/src/deploy/plan/a.ts', 'node:path'],
  ['core/src/files/a.ts', 'node:fs'],
  ['core/src/deploy/vendor/a.ts', '@package-splitter/runtime/apply-patches?script=cjs'],
  ['runtime/src/a.ts', 'node:fs'],
  ['report-ui/src/a.ts', '@package-splitter/core/report'],
  ['cli/src/a.ts', '@package-splitter/core'],
  ['cli/src/a.ts', '../../../package.json'],
])('%s may import %s', (file, specifier) => {
  expect(findImportFault(file, specifier)).toBeUndefined();
});

test.each([
  ['core/src/npm/a.ts', '../model/a.ts', 'npm/ may not import model/'],
  ['core/src/library/split/a.ts', '../../deploy/plan/a.ts', 'library/ may not import deploy/'],
  ['core/src/deploy/layer/a.ts', '../verify/a.ts', 'layer/ may not import verify/'],
  ['core/src/files/a.ts', '../index.ts', 'files/ may not import ./'],
  ['core/src/extras/a.ts', '../npm/a.ts', 'Give extras/ its place'],
  ['core/src/lockfile/a.ts', 'node:fs/promises', 'node:fs/promises has effects'],
  ['core/src/deploy/plan/a.ts', '../../project/disk.ts', 'pure, and project/disk.ts is not'],
  ['core/src/commands/a.ts', 'webpack', 'never imports a bundler'],
  ['core/src/commands/a.ts', '@package-splitter/cli', 'core may not import'],
  ['runtime/src/a.ts', 'semver', 'The runtime has no dependencies'],
  ['report-ui/src/a.ts', 'node:path', 'The page has no dependencies'],
  ['report-ui/src/a.ts', '@package-splitter/core', 'report-ui may not import'],
  ['cli/src/a.ts', '../../core/src/adapter.ts', 'Import another workspace by its name'],
])('%s may not import %s', (file, specifier, message) => {
  expect(findImportFault(file, specifier)).toContain(message);
});
