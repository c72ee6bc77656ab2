import { isRecord, messageOf, type Host, type Options } from '@package-splitter/core';
import { tightenFlag, tightenValue } from './loose-values.ts';
import { createSettingError, parseOptions, parseRecord } from './parse-options.ts';
import { NESTED_KEYS } from './schema.ts';

export const DEFAULT_CONFIG_FILE = 'webpack.config.js';

/** The settings that serverless-webpack has under `custom.webpack`, checked. */
export interface WebpackSettings {
  /** The webpack config's path, or the config itself. */
  configSource: string | object;
  /** Those of the settings that are options of the core. */
  options: Options;
  excludeFiles: string[];
  keepOutput: boolean;
  noBuild: boolean;
}

/** Takes the service's `custom`. An unknown key under `custom.webpack` is only a warning. */
export function parseWebpackSettings(custom: Record<string, unknown>, host: Host): WebpackSettings {
  const {
    webpackConfig = DEFAULT_CONFIG_FILE,
    config,
    includeModules = custom.webpackIncludeModules,
    packager,
    packagerOptions,
    keepOutputDirectory,
    excludeFiles = [],
    excludeRegex,
    concurrency,
    serializedCompile,
    noBuild,
    ...unknownSettings
  } = toSettingsRecord(custom.webpack);
  for (const key of Object.keys(unknownSettings)) warnIgnored(key, host);

  const configSource = config ?? webpackConfig;
  if (typeof configSource !== 'string' && !isRecord(configSource)) {
    throw createSettingError(
      'custom.webpack.webpackConfig should be a path, and config an object.',
    );
  }
  const options = parseOptions('custom.webpack', {
    includeModules: dropUnknownKeys('includeModules', includeModules, host),
    packager,
    packagerOptions: dropUnknownKeys('packagerOptions', packagerOptions, host),
    exclude: excludeRegex ? [parseExcludeRegex(excludeRegex)] : [],
    concurrency: parseConcurrency(concurrency, serializedCompile),
  });
  return {
    configSource,
    options,
    excludeFiles: [excludeFiles].flat().map(String),
    keepOutput: tightenFlag(keepOutputDirectory) === true,
    noBuild: noBuild === true,
  };
}

/** `custom.webpack` may be just the config's path. A setting that is null counts as missing. */
function toSettingsRecord(setting: unknown): Record<string, unknown> {
  if (typeof setting === 'string') return { webpackConfig: setting };
  const entries = Object.entries(parseRecord('custom.webpack', setting || {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

/** serverless-webpack ignores keys that it does not know, so a working service may hold them. */
function dropUnknownKeys(name: keyof typeof NESTED_KEYS, setting: unknown, host: Host): unknown {
  if (!isRecord(setting)) return tightenFlag(setting ?? undefined);
  const knownSettings: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(setting)) {
    if (!NESTED_KEYS[name].includes(key)) warnIgnored(`${name}.${key}`, host);
    else if (value !== null) knownSettings[key] = tightenValue(key, value);
  }
  return knownSettings;
}

function warnIgnored(key: string, host: Host): void {
  host.warn({
    code: 'OPTION_IGNORED',
    message: `custom.webpack.${key} is not a setting, and has no effect. Correct or remove it.`,
  });
}

function parseExcludeRegex(setting: unknown): RegExp {
  try {
    return setting instanceof RegExp ? setting : new RegExp(String(setting));
  } catch (error) {
    throw createSettingError(`custom.webpack.excludeRegex: ${messageOf(error)}.`);
  }
}

function parseConcurrency(concurrency: unknown, serializedCompile: unknown): number | undefined {
  // A value that the service takes from the command line is a string.
  if (concurrency !== undefined) return Number(concurrency);
  return serializedCompile ? 1 : undefined;
}
