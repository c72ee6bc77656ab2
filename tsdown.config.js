import { defineConfig } from 'tsdown';
import { inlineScripts } from './scripts/inline-scripts.js';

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
  plugins: [inlineScripts()],
  checks: { pluginTimings: false },
});
