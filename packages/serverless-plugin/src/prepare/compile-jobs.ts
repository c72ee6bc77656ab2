import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Configuration } from 'webpack';
import { isRecord, PackageSplitterError } from '@package-splitter/core';
import type { FunctionGroup } from './function-groups.ts';
import { webpackEntriesOf } from './node-functions.ts';
import { SHARED_COMPILE_FOLDER } from './work-folder.ts';

/** One run of webpack, and the groups whose zips are made from its output. */
export interface CompileJob {
  config: Configuration;
  groups: FunctionGroup[];
}

interface CompileMode {
  /** The service's `package.individually`. */
  individually: boolean | undefined;
  /** `custom.packageSplitter.compileOnce`. */
  compileOnce: boolean | undefined;
}

/** Plans one compile for all groups where that is safe, and otherwise one for each group. */
export function planCompileJobs(
  config: Configuration,
  groups: FunctionGroup[],
  outDir: string,
  { individually, compileOnce }: CompileMode,
): CompileJob[] {
  const handlerEntries = webpackEntriesOf(groups.flatMap(({ functions }) => functions));
  const hasCustomEntries = !isDeepStrictEqual(config.entry, handlerEntries);
  if (hasCustomEntries && individually && groups.length > 0) {
    const problem =
      'Functions are packaged individually, so their handlers have to be the entries.';
    throw new PackageSplitterError('CONFIG_INVALID', problem, {
      hint: 'Set `entry` to `lib.entries` in the webpack config, or leave it out.',
    });
  }

  if (groups.length <= 1)
    return groups.map((group) => createJob(config, join(outDir, group.folder), [group]));
  const sharesCompile = hasCustomEntries || (compileOnce ?? canShareCompile(config));
  if (sharesCompile) return [createJob(config, join(outDir, SHARED_COMPILE_FOLDER), groups)];
  return groups.map((group) =>
    createJob(narrowConfig(config, group), join(outDir, group.folder), [group]),
  );
}

function createJob(config: Configuration, dir: string, groups: FunctionGroup[]): CompileJob {
  return { config: { ...config, output: { ...config.output, path: dir } }, groups };
}

/** The config for compiling one group out of several. */
function narrowConfig(config: Configuration, group: FunctionGroup): Configuration {
  const groupConfig: Configuration = { ...config, entry: webpackEntriesOf(group.functions) };
  const { cache } = config;
  if (typeof cache === 'object' && cache.type === 'filesystem') {
    // Compilers that share a cache's name overwrite each other's cache.
    groupConfig.cache = { ...cache, name: `${cache.name ?? 'function'}-${group.folder}` };
  }
  return groupConfig;
}

/** Whether one compile gives each function what a compile of its own would. */
function canShareCompile({ output, plugins = [] }: Configuration): boolean {
  const { filename = '[name].js' } = output ?? {};
  const namesFilesByEntry = typeof filename === 'string' && filename.includes('[name]');
  return namesFilesByEntry && !plugins.some(isInlinePlugin);
}

/** Services use a plugin that is written in the config to do something for just one function. */
function isInlinePlugin(plugin: unknown): boolean {
  return typeof plugin === 'function' || (isRecord(plugin) && plugin.constructor === Object);
}
