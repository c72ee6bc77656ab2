import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  findConfig,
  nearestManifest,
  readConfig,
  type Config,
  type PackOptions,
} from '@package-splitter/core';
import type { PackFlags, ProjectFlags, SourceFlags } from './flags.ts';

/** The project's folder, and its config. */
async function readProjectConfig(given: string | undefined, flags: ProjectFlags) {
  const manifest = nearestManifest(resolve());
  const dir = resolve(
    given ?? (manifest === undefined || findConfig('.') ? '.' : dirname(manifest)),
  );
  const file = flags.config === undefined ? findConfig(dir) : resolve(flags.config);
  const config: Config = file === undefined ? {} : await readConfig(file);
  return { dir, config };
}

/** The config file's options, with the flags that say what is split laid over them. */
export async function readSplitOptions(given: string | undefined, flags: SourceFlags) {
  const { dir, config } = await readProjectConfig(given, flags);
  const { from, builtDir = config.builtDir } = flags;
  const own = config.packages && 'from' in config.packages ? config.packages : undefined;
  const packages =
    from === undefined && !own
      ? config.packages
      : { from: from ?? own?.from ?? '.', builtDir: flags.builtDir ?? own?.builtDir };
  return { ...config, dir, packages, builtDir };
}

/** The config file's options, with the flags laid over them. */
export async function readPackOptions(
  given: string | undefined,
  flags: PackFlags,
): Promise<PackOptions> {
  const { dir, config } = await readProjectConfig(given, flags);
  const { modules, format, individually, target, packager, only } = flags;
  const chosen: Config = {
    modules,
    format,
    individually,
    target,
    packager,
    only,
    // From the project folder, or as the shell completed it.
    entry: flags.entry?.map((path) =>
      !existsSync(resolve(dir, path)) && existsSync(path) ? resolve(path) : path,
    ),
    outDir: flags.out === undefined ? undefined : resolve(flags.out),
    packagerOptions: flags.dev ? { ...config.packagerOptions, production: false } : undefined,
    pickScripts: flags.pickScript,
    omitScripts: flags.omitScript,
    report: flags.report && (config.report || true),
    cache: flags.cache === false ? false : undefined,
  };
  const set = Object.entries(chosen).filter(([, value]) => value !== undefined);
  return { ...config, ...Object.fromEntries(set), dir };
}
