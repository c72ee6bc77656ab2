import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isRecord, messageOf, type Host, type Options } from '@package-splitter/core';
import { NESTED_KEYS } from './schema.ts';
import type { Session } from '../framework/session.ts';
import { asRecord, invalidSetting, parseOptions, parseServiceOptions } from './parse-options.ts';

const DEFAULT_FILE = 'webpack.config.js';

/** `custom.webpack` and `custom.packageSplitter`, checked and joined. */
export interface ServiceConfig {
  /** The webpack config's path, or the config itself. Without one, handlers are packed as they are. */
  webpack: string | object | undefined;
  options: Options;
  compileOnce: boolean | undefined;
  excludeFiles: string[];
  keepOutput: boolean;
  skipBuild: boolean;
}

export function readServiceConfig({ serverless, options: cli, host }: Session): ServiceConfig {
  const {
    webpack: given,
    webpackIncludeModules,
    packageSplitter,
  } = serverless.service.custom ?? {};
  const { options: own, compileOnce } = parseServiceOptions(packageSplitter);
  const bundles =
    given !== false &&
    Boolean(
      given || webpackIncludeModules || existsSync(resolve(serverless.serviceDir, DEFAULT_FILE)),
    );
  const settings: Record<string, unknown> =
    typeof given === 'string' ? { webpackConfig: given } : asRecord('custom.webpack', given || {});
  const {
    webpackConfig = DEFAULT_FILE,
    config,
    includeModules = webpackIncludeModules,
    packager,
    packagerOptions,
    keepOutputDirectory,
    excludeFiles = [],
    excludeRegex,
    concurrency,
    serializedCompile,
    noBuild,
    ...unknown
  } = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== null));
  for (const key of Object.keys(unknown)) warnIgnored(host, key);
  const source = config ?? webpackConfig;
  if (typeof source !== 'string' && !isRecord(source))
    throw invalidSetting('custom.webpack.webpackConfig should be a path, and config an object.');

  const inherited = parseOptions('custom.webpack', {
    includeModules: known('includeModules', includeModules, host),
    packager,
    packagerOptions: known('packagerOptions', packagerOptions, host),
    exclude: excludeRegex ? [parseRegex(excludeRegex)] : [],
    // A value from the command line is a string.
    concurrency:
      concurrency === undefined ? (serializedCompile ? 1 : undefined) : Number(concurrency),
  });
  return {
    webpack: bundles ? source : undefined,
    options: joinOptions(inherited, own, bundles),
    compileOnce,
    excludeFiles: [excludeFiles].flat().map(String),
    keepOutput: keepOutputDirectory === true,
    skipBuild: noBuild === true || cli['skip-build'] === true,
  };
}

function joinOptions(inherited: Options, own: Options, bundles: boolean): Options {
  const [theirs, ours] = [inherited.includeModules, own.includeModules];
  // serverless-webpack ships no modules unless asked, and these options ask.
  const wanted = !bundles || own.modules !== undefined || own.layer !== undefined;
  return {
    ...inherited,
    ...own,
    includeModules:
      typeof theirs === 'object' && typeof ours === 'object'
        ? { ...theirs, ...ours }
        : (ours ?? theirs ?? wanted),
    packagerOptions: { ...inherited.packagerOptions, ...own.packagerOptions },
    exclude: [...(inherited.exclude ?? []), ...(own.exclude ?? [])],
  };
}

/** serverless-webpack passes over keys that it does not know, so services that work may hold them. */
function known(name: keyof typeof NESTED_KEYS, value: unknown, host: Host): unknown {
  if (!isRecord(value)) return value ?? undefined;
  const entries = Object.entries(value).filter(([key, one]) => {
    if (NESTED_KEYS[name].includes(key)) return one !== null;
    warnIgnored(host, `${name}.${key}`);
    return false;
  });
  return Object.fromEntries(entries);
}

function warnIgnored(host: Host, key: string): void {
  host.warn({
    code: 'OPTION_IGNORED',
    message: `custom.webpack.${key} is not a setting, and has no effect. Correct or remove it.`,
  });
}

function parseRegex(source: unknown): RegExp {
  try {
    return source instanceof RegExp ? source : new RegExp(String(source));
  } catch (error) {
    throw invalidSetting(`custom.webpack.excludeRegex: ${messageOf(error)}.`);
  }
}
