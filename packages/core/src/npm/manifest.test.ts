import { expect, test } from 'vitest';
import { hasInstallScript } from './manifest.ts';

test.each([
  [{ scripts: { preinstall: '', postinstall: 'node build.js' } }, true],
  [{ scripts: { install: '' }, gypfile: true }, true],
  [{ scripts: { preinstall: '', prepare: 'tsc' } }, false],
])('whether %j has an install script: %s', (manifest, hasScript) => {
  expect(hasInstallScript(manifest)).toBe(hasScript);
});
