import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Configuration } from 'webpack';
import { isRecord, PackageSplitterError } from '@package-splitter/core';
import { entriesOf, type Unit } from './function-groups.ts';
import { COMPILED } from './work-folder.ts';

/** One run of webpack. */
export interface CompileJob {
  config: Configuration;
  dir: string;
  units: Unit[];
}

export function planCompileJobs(
  config: Configuration,
  units: Unit[],
  outDir: string,
  { individually, compileOnce }: Record<'individually' | 'compileOnce', boolean | undefined>,
): CompileJob[] {
  const job = (folder: string, served: Unit[], more?: Configuration): CompileJob => {
    const dir = join(outDir, folder);
    return {
      dir,
      units: served,
      config: { ...config, ...more, output: { ...config.output, path: dir } },
    };
  };
  const all = entriesOf(units.flatMap(({ handlers }) => handlers));
  const ownEntries = !isDeepStrictEqual(config.entry, all);
  if (ownEntries && individually && units.length > 0) {
    const problem =
      'Functions are packaged individually, so their handlers have to be the entries.';
    throw new PackageSplitterError('CONFIG_INVALID', problem, {
      hint: 'Set `entry` to `lib.entries` in the webpack config, or leave it out.',
    });
  }
  if (units.length <= 1) return units.map((unit) => job(unit.folder, [unit]));
  if (ownEntries || (compileOnce ?? canShare(config))) return [job(COMPILED, units)];
  const { cache } = config;
  return units.map((unit) =>
    job(unit.folder, [unit], {
      entry: entriesOf(unit.handlers),
      // Compilers that share a cache's name overwrite each other's cache.
      ...(typeof cache === 'object' &&
        cache.type === 'filesystem' && {
          cache: { ...cache, name: `${cache.name ?? 'function'}-${unit.folder}` },
        }),
    }),
  );
}

/** Whether one compile gives each function what a compile of its own would. */
function canShare({ output, plugins = [] }: Configuration): boolean {
  const { filename = '[name].js' } = output ?? {};
  // A plugin written in the config is how services do something for just one function.
  const isInline = (plugin: unknown): boolean =>
    typeof plugin === 'function' || (isRecord(plugin) && plugin.constructor === Object);
  return typeof filename === 'string' && filename.includes('[name]') && !plugins.some(isInline);
}
