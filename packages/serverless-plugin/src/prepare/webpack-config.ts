import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Configuration } from 'webpack';
import { isRecord, messageOf, PackageSplitterError } from '@package-splitter/core';
import { lib } from '../lib.ts';

/**
 * Loads the service's webpack config, and gives it serverless-webpack's defaults. `source` is the
 * config's path, or the config itself.
 */
export async function readWebpackConfig(
  serviceDir: string,
  source: string | object,
): Promise<Configuration> {
  const file = typeof source === 'string' ? resolve(serviceDir, source) : undefined;
  if (file !== undefined && !existsSync(file)) {
    throw new PackageSplitterError('FILE_NOT_FOUND', 'The webpack config does not exist.', {
      file,
      hint: 'Correct custom.webpack.webpackConfig. To pack without webpack, remove custom.webpack.',
    });
  }
  const config = await evaluateConfig(source, file);
  if (!isConfiguration(config)) {
    throw new PackageSplitterError('CONFIG_INVALID', 'The webpack config is not one object.', {
      file,
      hint: 'Export an object, or a promise or function that gives one.',
    });
  }
  return applyDefaults(config, serviceDir);
}

/** A config may be a promise, or a function that webpack would call with `env` and `argv`. */
async function evaluateConfig(source: string | object, file: string | undefined): Promise<unknown> {
  try {
    const config = await (file === undefined ? source : importDefaultExport(file));
    return typeof config === 'function' ? await config({}, {}) : config;
  } catch (cause) {
    // Node appends the chain of modules that led to the config, which are ours and not the user's.
    const reason = messageOf(cause).replace(/\nRequire stack:[^]*/, '');
    throw new PackageSplitterError('CONFIG_INVALID', `The webpack config failed: ${reason}`, {
      file,
      hint: "Correct it. It should take `lib` from 'package-splitter/serverless'.",
      cause,
    });
  }
}

async function importDefaultExport(file: string): Promise<unknown> {
  const isTypeScript = /\.[cm]?ts$/.test(file);
  let exported: unknown = await (isTypeScript
    ? importTypeScript(file)
    : import(pathToFileURL(file).href));
  // CommonJS that was compiled from an ES module has one `default` inside another.
  while (isRecord(exported) && exported.default && exported.default !== exported) {
    exported = exported.default;
  }
  return exported;
}

async function importTypeScript(file: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  // If jiti transpiled this package for the config, that copy would have an empty `lib` of its own.
  const virtualModules = { 'package-splitter/serverless': { lib, default: { lib } } };
  return createJiti(file, { virtualModules, interopDefault: false }).import(file);
}

function applyDefaults(config: Configuration, serviceDir: string): Configuration {
  const { context = serviceDir, target = 'node', entry = lib.entries, node, output = {} } = config;
  const defaultOutput = { library: { type: 'commonjs' }, filename: '[name].js' };
  return {
    ...config,
    context,
    target,
    entry,
    node: node && Object.keys(node).length > 0 ? node : false,
    output: Object.keys(output).length > 0 ? output : defaultOutput,
  };
}

/** Any object will do here, since webpack checks its fields. */
function isConfiguration(config: unknown): config is Configuration {
  return isRecord(config);
}
