import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { inlineScripts } from './scripts/inline-scripts.js';

const isLinux = process.platform === 'linux';
const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

export default defineConfig({
  plugins: [inlineScripts()],
  resolve: {
    alias: [
      { find: '@package-splitter/core', replacement: source('core/src/adapter') },
      // An import with a query, such as `?script=cjs`, is left to the plugin.
      {
        find: /^@package-splitter\/(runtime|report-ui)\/([^?]+)$/,
        replacement: source('$1/src/$2'),
      },
      { find: 'package-splitter/webpack', replacement: source('webpack-plugin/src/index') },
      { find: 'package-splitter/rollup', replacement: source('rollup-plugin/src/index') },
    ],
  },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/*/src/**/*.test.ts', 'scripts/*.test.js'],
          // Loading the source anew for each file would take longer than all the tests.
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['e2e/*/*.test.js'],
          // These two make Linux act as macOS or Windows does.
          exclude: isLinux ? [] : ['e2e/robustness/{ignored-case,windows-programs}.test.js'],
          globalSetup: ['e2e/support/build.js'],
          setupFiles: ['e2e/support/setup.js'],
        },
      },
    ],
  },
});
