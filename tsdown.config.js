import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: {
    index: 'packages/core/src/public.ts',
    webpack: 'packages/webpack-plugin/src/index.ts',
    rollup: 'packages/rollup-plugin/src/index.ts',
  },
  platform: 'node',
  fixedExtension: false,
  dts: true,
  checks: { pluginTimings: false },
});
