import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Configuration } from 'webpack';
import { isRecord, messageOf, PackageSplitterError, shortList } from '@package-splitter/core';
import { lib } from '../lib.ts';
import { importTypeScript } from './import-typescript.ts';

type Output = NonNullable<Configuration['output']>;

const importCounts = new Map<string, number>();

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
  checkHasEntries(config, file);
  return applyDefaults(config, serviceDir);
}

/** The `lib` of serverless-webpack is empty once that plugin is no longer listed. */
function checkHasEntries({ entry }: Configuration, file: string | undefined): void {
  const handlerNames = Object.keys(lib.entries);
  if (!isRecord(entry) || Object.keys(entry).length > 0 || handlerNames.length === 0) return;
  const problem = `The webpack config has no entries, so ${shortList(handlerNames)} would not be compiled.`;
  throw new PackageSplitterError('CONFIG_INVALID', problem, {
    file,
    hint: "Take `lib` from 'package-splitter/serverless' in place of 'serverless-webpack', and set `entry` to `lib.entries`.",
  });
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
  let exported: unknown = await (isTypeScript ? importTypeScript(file) : importAnew(file));
  // CommonJS that was compiled from an ES module has one `default` inside another.
  while (isRecord(exported) && exported.default && exported.default !== exported) {
    exported = exported.default;
  }
  return exported;
}

/** Several services in one process may share a config, which then has to read `lib` anew. */
function importAnew(file: string): Promise<unknown> {
  const count = importCounts.get(file) ?? 0;
  importCounts.set(file, count + 1);
  if (count === 0) return import(pathToFileURL(file).href);
  const require = createRequire(file);
  delete require.cache[require.resolve(file)];
  return import(`${pathToFileURL(file).href}?${count}`);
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
    output: Object.keys(output).length > 0 ? withLibrary(config, output) : defaultOutput,
  };
}

/** With no `library`, a bundle exports nothing, and so Lambda would find no handler in it. */
function withLibrary({ target = 'node', experiments }: Configuration, output: Output): Output {
  const isForLambda =
    lib.serverless?.service.provider.name === 'aws' && /node/.test(String(target));
  const isModule = output.module ?? (isRecord(experiments) && experiments.outputModule);
  if (!isForLambda || isModule || output.library || output.libraryTarget) return output;
  return { ...output, library: { type: 'commonjs' } };
}

/** Any object will do here, since webpack checks its fields. */
function isConfiguration(config: unknown): config is Configuration {
  return isRecord(config);
}
