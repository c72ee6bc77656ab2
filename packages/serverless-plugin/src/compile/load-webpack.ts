import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Compiler, Configuration } from 'webpack';
import { PackageSplitterError } from '@package-splitter/core';

export type Webpack = (config: Configuration) => Compiler;

/** Loads the service's own webpack, since its loaders and plugins were chosen for that version. */
export function loadWebpack(serviceDir: string): Webpack {
  const require = createRequire(join(serviceDir, 'package.json'));
  try {
    require.resolve('webpack');
  } catch (cause) {
    throw createNotInstalledError(serviceDir, 'webpack is not installed', cause);
  }
  const webpack: Webpack & { version: string } = require('webpack');
  if (Number.parseInt(webpack.version) < 5)
    throw createNotInstalledError(serviceDir, `its webpack is ${webpack.version}`);
  return webpack;
}

function createNotInstalledError(
  serviceDir: string,
  reason: string,
  cause?: unknown,
): PackageSplitterError {
  const problem = `The service has a webpack config, but ${reason}.`;
  return new PackageSplitterError('NOT_INSTALLED', problem, {
    file: serviceDir,
    hint: 'Add webpack 5 to devDependencies and install. To pack without it, set custom.webpack to false.',
    cause,
  });
}
