import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    webpack: 'packages/webpack-plugin/src/index.ts',
    rollup: 'packages/rollup-plugin/src/index.ts',
    serverless: 'packages/serverless-plugin/src/index.ts',
    bin: 'packages/cli/src/bin.ts',
  },
  platform: 'node',
  fixedExtension: false,
  dts: true,
  checks: { pluginTimings: false },
});
