import { openCache } from '../cache/cache.ts';
import { withScratch } from '../cache/scratch.ts';
import type { Warning } from '../errors/errors.ts';
import type { SplitPackage } from '../library/split/split.ts';
import type { Config } from '../options/config.ts';
import { checkConfig } from '../options/options-schema.ts';
import { DEFAULT_OUT_DIR, resolveSettings } from '../options/settings.ts';
import { measureArtifact } from '../output/measure.ts';
import type { Context } from '../project/context.ts';
import type { PackResult } from './pack.ts';
import { withProject, type CallOptions } from './with-project.ts';

export interface SplitOptions extends Config, CallOptions {}

/** Splits a built codebase into npm packages. With no `packages`, the project is one package. */
export function split(options: SplitOptions = {}): Promise<PackResult> {
  return withSplitPackages(options, async (context, packages, warnings) => {
    const { writePackages } = await import('../library/split/write-packages.ts');
    const artifacts: PackResult['artifacts'] = [];
    const cacheDir = openCache(context.project, context.settings);
    await writePackages({ ...context, cacheDir }, packages, ({ plan, path, tree }) => {
      artifacts.push({ name: plan.name, path, ...measureArtifact(path, tree) });
    });
    return { version: 1, artifacts, warnings };
  });
}

/** Splits in memory, and hands the packages to `work` in dependency order. */
export async function withSplitPackages<Result>(
  { dir, onLog, ...config }: SplitOptions,
  work: (context: Context, packages: SplitPackage[], warnings: Warning[]) => Promise<Result>,
): Promise<Result> {
  // These three options are for `pack`, which may share a config file with `split`.
  const { entry: _entry, pickScripts: _pick, omitScripts: _omit, ...options } = checkConfig(config);
  const resolved = resolveSettings(options);
  const outDir = resolved.outDir ?? DEFAULT_OUT_DIR;
  const settings = { ...resolved, includeModules: false, outDir };
  return withProject({ dir, onLog }, settings, (opened, warnings) =>
    withScratch(async (scratch) => {
      const { splitCodebase } = await import('../library/split/split.ts');
      const context = { ...opened, scratch, cacheDir: undefined };
      return work(context, await splitCodebase(context, []), warnings);
    }),
  );
}
