import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(`packages/${path}.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      '@package-splitter/core': source('core/src/adapter'),
      'package-splitter/webpack': source('webpack-plugin/src/index'),
      'package-splitter/rollup': source('rollup-plugin/src/index'),
    },
  },
  test: {
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
    unstubEnvs: true,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['packages/*/src/**/*.test.ts', 'scripts/*.test.js'] },
      },
      {
        extends: true,
        test: {
          name: 'e2e',
          include: ['e2e/*/*.test.js'],
          globalSetup: ['e2e/support/build.js'],
          setupFiles: ['e2e/support/setup.js'],
        },
      },
    ],
  },
});
