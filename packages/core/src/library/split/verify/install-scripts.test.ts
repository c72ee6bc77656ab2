import { expect, test } from 'vitest';
import { splitApp } from '../split.fixture.ts';

const scripts = { postinstall: 'node setup.js' };
const FILES = {
  'app/index.js': "require('inner');",
  'libs/inner/package.json': { name: 'inner', private: true, scripts },
  'libs/inner/index.js': '',
};
const APP = { dependencies: { inner: 'workspace:*' } };

test("an embedded package's install script is left out, with a warning", async () => {
  const { manifest, warnings } = await splitApp(APP, FILES);
  expect(manifest).not.toHaveProperty('scripts');
  expect(warnings).toEqual([
    { code: 'SCRIPT_LEFT_OUT', message: expect.stringContaining('libs/inner/package.json') },
  ]);
});

test('there is no warning once the manifest option adds an install script', async () => {
  expect((await splitApp(APP, FILES, { manifest: { scripts } })).warnings).toEqual([]);
});
