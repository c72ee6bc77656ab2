import { defineConfig } from 'package-splitter';

export default defineConfig({
  entry: 'src/*.js',
  individually: true,
  format: 'zip',
  target: 'lambda-arm64',
  includeModules: { forceExclude: ['@aws-sdk/*'] },
});
