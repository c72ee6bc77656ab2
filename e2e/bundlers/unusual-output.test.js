import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { unzip } from '../support/archives.js';
import { bundlers } from '../support/bundlers.js';
import { exists, packagesIn, writeFiles } from '../support/folders.js';
import { preinstalledProject, resultOf } from '../support/project.js';

const simple = { 'src/index.js': "import dep from 'dep'; export const result = dep;" };

test('vite: an output that an adapter builds again is refused', async () => {
  const dir = preinstalledProject(['dep'], simple);
  const sveltekit = (name) => (config) =>
    config.plugins.push({
      name: 'vite-plugin-sveltekit-setup',
      api: { options: { kit: { adapter: { name } } } },
    });
  await expect(bundlers.vite(dir, { rollup: sveltekit('@sveltejs/adapter-node') })).rejects.toThrow(
    /BUNDLER_UNSUPPORTED.*SvelteKit[^]*package-splitter pack/,
  );
  const { warnings } = await bundlers.vite(dir, { rollup: sveltekit('@sveltejs/adapter-static') });
  expect(warnings.join()).toContain('OPTION_IGNORED');
  expect(exists(dir, 'dist/package.json')).toBe(false);
});

test('rollup: a bundle that another plugin moves away from its packages is refused', async () => {
  const dir = preinstalledProject(['dep'], simple);
  const mover = {
    name: 'mover',
    closeBundle() {
      mkdirSync(join(dir, 'final'));
      renameSync(join(dir, 'dist/index.js'), join(dir, 'final/index.js'));
    },
  };
  await expect(
    bundlers.rollup(dir, { rollup: (config) => config.plugins.push(mover) }),
  ).rejects.toThrow(/BUNDLER_UNSUPPORTED.*has moved the bundle/);
});

test('vite: a library is packed, and another client build says what it leaves', async () => {
  const dir = preinstalledProject(['dep'], simple);
  const asClient = (build) => ({
    absent: ['dep'],
    rollup: (config) => Object.assign(config.build, { ssr: false, ...build }),
  });
  const { warnings } = await bundlers.vite(dir, asClient({}));
  expect(warnings).toEqual([expect.stringMatching(/EXTERNAL_NOT_SHIPPED.*client build.* dep\./)]);
  expect(exists(dir, 'dist/package.json')).toBe(false);

  await bundlers.vite(dir, asClient({ lib: { entry: 'src/index.js', formats: ['cjs'] } }));
  expect(await resultOf(join(dir, 'dist'))).toBe('dep');
});

test('webpack: a broken record is a build error under output.clean too', async () => {
  const dir = preinstalledProject(['dep'], { ...simple, 'dist/.package-splitter.json': '{' });
  function webpack(config) {
    config.output.clean = true;
    config.optimization.emitOnErrors = true;
  }
  await expect(bundlers.webpack(dir, { webpack })).rejects.toThrow('UNSAFE_OUTPUT');
});

test('webpack: an asset whose URL has a fragment ships', async () => {
  const dir = preinstalledProject([], {
    'src/icons.svg': '<svg/>',
    'src/index.js': `import { readFileSync } from 'node:fs';
      export const result = readFileSync(new URL('./icons.svg#home', import.meta.url), 'utf8');`,
  });
  await bundlers.webpack(dir, { options: { format: 'zip' } });
  expect(await resultOf(await unzip(join(dir, 'artifacts/app.zip')))).toBe('<svg/>');
});

test('webpack: a chunk outside the output folder is an error, or in place a warning', async () => {
  const dir = preinstalledProject([], {
    'src/index.js': "export const result = import('./late.js');",
    'src/late.js': 'export default 1;',
  });
  const setup = {
    out: 'dist/server',
    webpack: (config) => Object.assign(config.output, { chunkFilename: '../chunks/late.js' }),
  };
  await expect(bundlers.webpack(dir, { ...setup, options: { format: 'zip' } })).rejects.toThrow(
    /UNSAFE_PATH.*needs \.\.\/chunks\/late\.js/,
  );
  const { warnings } = await bundlers.webpack(dir, setup);
  expect(warnings.join()).toMatch(/EXTERNAL_NOT_SHIPPED.*needs \.\.\/chunks\/late\.js/);
});

test.each(['webpack', 'rollup'])('%s: what Electron supplies does not ship', async (host) => {
  const dir = preinstalledProject(['dep', 'electron'], {
    'src/index.js': "import { app } from 'electron'; import dep from 'dep'; app.setName(dep);",
  });
  writeFiles(dir, {
    'package.json': { dependencies: { dep: '1.0.0' }, devDependencies: { electron: '1.0.0' } },
  });
  await bundlers[host](dir);
  expect(packagesIn(join(dir, 'dist'))).toEqual(['dep@1.0.0']);
});
