import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Compiler, Configuration } from 'webpack';
import { isRecord, messageOf, PackageSplitterError } from '@package-splitter/core';
import { lib } from '../lib.ts';

export type Webpack = (config: Configuration) => Compiler;

/** Loads the service's config, and gives it serverless-webpack's defaults. */
export async function readWebpackConfig(
  dir: string,
  source: string | object,
): Promise<Configuration> {
  const file = typeof source === 'string' ? resolve(dir, source) : undefined;
  if (file !== undefined && !existsSync(file)) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'The webpack config does not exist.', {
      file,
      hint: 'Correct custom.webpack.webpackConfig. To pack without webpack, remove custom.webpack.',
    });
  }
  let config: unknown;
  try {
    config = await (file === undefined ? source : load(file));
    if (typeof config === 'function') config = await config({}, {});
  } catch (cause) {
    // Node appends the chain of modules that led here, which is ours.
    const reason = messageOf(cause).replace(/\nRequire stack:[^]*/, '');
    throw new PackageSplitterError('CONFIG_INVALID', `The webpack config failed: ${reason}`, {
      file,
      hint: "Correct it. It should take `lib` from 'package-splitter/serverless'.",
      cause,
    });
  }
  if (!isConfiguration(config)) {
    throw new PackageSplitterError('CONFIG_INVALID', 'The webpack config is not one object.', {
      file,
      hint: 'Export an object, or a promise or function that gives one.',
    });
  }
  const { context = dir, target = 'node', entry = lib.entries, node, output = {} } = config;
  const defaults = { library: { type: 'commonjs' }, filename: '[name].js' };
  return {
    ...config,
    context,
    target,
    entry,
    node: node && Object.keys(node).length > 0 ? node : false,
    output: Object.keys(output).length > 0 ? output : defaults,
  };
}

/** The service's own webpack, which its loaders and plugins were chosen for. */
export function loadWebpack(dir: string): Webpack {
  const require = createRequire(join(dir, 'package.json'));
  const unusable = (problem: string, cause?: unknown) =>
    new PackageSplitterError('NOT_INSTALLED', `The service has a webpack config, but ${problem}.`, {
      file: dir,
      hint: 'Add webpack 5 to devDependencies and install. To pack without it, set custom.webpack to false.',
      cause,
    });
  try {
    require.resolve('webpack');
  } catch (cause) {
    throw unusable('webpack is not installed', cause);
  }
  const webpack: Webpack & { version: string } = require('webpack');
  if (Number.parseInt(webpack.version) < 5) throw unusable(`its webpack is ${webpack.version}`);
  return webpack;
}

async function load(file: string): Promise<unknown> {
  let loaded: unknown;
  if (/\.[cm]?ts$/.test(file)) {
    const { createJiti } = await import('jiti');
    // A copy of this package that jiti transpiled would have an empty `lib` of its own.
    const virtualModules = { 'package-splitter/serverless': { lib, default: { lib } } };
    loaded = await createJiti(file, { virtualModules, interopDefault: false }).import(file);
  } else loaded = await import(pathToFileURL(file).href);
  // CommonJS that was compiled from a module has one `default` inside another.
  while (isRecord(loaded) && loaded.default && loaded.default !== loaded) loaded = loaded.default;
  return loaded;
}

/** webpack checks the rest itself. */
function isConfiguration(value: unknown): value is Configuration {
  return isRecord(value);
}
