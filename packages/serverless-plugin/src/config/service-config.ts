import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Options } from '@package-splitter/core';
import type { Session } from '../framework/session.ts';
import { parseServiceOptions } from './parse-options.ts';
import { DEFAULT_CONFIG_FILE, parseWebpackSettings } from './webpack-settings.ts';

/** `custom.webpack` and `custom.packageSplitter`, checked and merged. */
export interface ServiceConfig {
  /** The webpack config's path, or the config itself. If unset, handlers are packed as they are. */
  webpack: string | object | undefined;
  options: Options;
  compileOnce: boolean | undefined;
  /** Globs of files that are not to be taken for a handler. */
  excludeFiles: string[];
  keepOutput: boolean;
  /** Whether to use the output of an earlier `serverless webpack`. */
  skipBuild: boolean;
}

export function readServiceConfig(session: Session): ServiceConfig {
  const { serverless, options: cliOptions, host } = session;
  const custom = serverless.service.custom ?? {};
  const { options: splitterOptions, compileOnce } = parseServiceOptions(custom.packageSplitter);
  const hasWebpack = isWebpackConfigured(custom, serverless.serviceDir);
  const webpackSettings = parseWebpackSettings(custom, host);
  return {
    webpack: hasWebpack ? webpackSettings.configSource : undefined,
    options: mergeOptions(webpackSettings.options, splitterOptions, hasWebpack),
    compileOnce,
    excludeFiles: webpackSettings.excludeFiles,
    keepOutput: webpackSettings.keepOutput,
    skipBuild: webpackSettings.noBuild || cliOptions['skip-build'] === true,
  };
}

/** Reads the service's whole config, so it throws if any of that is invalid. */
export function usesWebpack(session: Session): boolean {
  return readServiceConfig(session).webpack !== undefined;
}

function isWebpackConfigured(custom: Record<string, unknown>, serviceDir: string): boolean {
  if (custom.webpack === false) return false;
  if (custom.webpack || custom.webpackIncludeModules) return true;
  return existsSync(resolve(serviceDir, DEFAULT_CONFIG_FILE));
}

/** `overrides` is `custom.packageSplitter`, which wins over the options from `custom.webpack`. */
function mergeOptions(base: Options, overrides: Options, hasWebpack: boolean): Options {
  // serverless-webpack ships no modules unless asked, but `modules` and `layer` imply asking.
  const shipsModulesByDefault =
    !hasWebpack || overrides.modules !== undefined || overrides.layer !== undefined;
  return {
    ...base,
    ...overrides,
    includeModules: mergeIncludeModules(base, overrides) ?? shipsModulesByDefault,
    packagerOptions: { ...base.packagerOptions, ...overrides.packagerOptions },
    exclude: [...(base.exclude ?? []), ...(overrides.exclude ?? [])],
  };
}

function mergeIncludeModules(base: Options, overrides: Options): Options['includeModules'] {
  if (typeof base.includeModules === 'object' && typeof overrides.includeModules === 'object')
    return { ...base.includeModules, ...overrides.includeModules };
  return overrides.includeModules ?? base.includeModules;
}
