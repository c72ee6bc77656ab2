import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  findConfig,
  findNearestManifest,
  readConfig,
  type Config,
  type PackOptions,
} from '@package-splitter/core';
import type { PackFlags, ProjectFlags, SourceFlags } from './flags.ts';

/** Returns the config file's options, with the flags laid over them. */
export async function readPackOptions(
  dirArgument: string | undefined,
  flags: PackFlags,
): Promise<PackOptions> {
  const { dir, config } = await readProjectConfig(dirArgument, flags);
  const { modules, format, individually, target, packager, only } = flags;
  const flagOptions: Config = {
    modules,
    format,
    individually,
    target,
    node: flags.node === undefined ? undefined : { ...config.node, version: flags.node },
    packager,
    only,
    entry: flags.entry?.map((path) => locateEntry(path, dir)),
    outDir: flags.out === undefined ? undefined : resolve(flags.out),
    packagerOptions: flags.dev ? { ...config.packagerOptions, production: false } : undefined,
    verify: mergeVerifyOption(config.verify, flags),
    pickScripts: flags.pickScript,
    omitScripts: flags.omitScript,
    // The flag turns the report on, and keeps the folder that the config may give it.
    report: flags.report ? config.report || true : undefined,
    // Commander sets `cache` to true unless --no-cache is given, which must not hide the config.
    cache: flags.cache === false ? false : undefined,
  };
  const overrides = Object.entries(flagOptions).filter(([, option]) => option !== undefined);
  return { ...config, ...Object.fromEntries(overrides), dir };
}

/** Returns the config file's options, with the flags that say what is split laid over them. */
export async function readSplitOptions(dirArgument: string | undefined, flags: SourceFlags) {
  const { dir, config } = await readProjectConfig(dirArgument, flags);
  const packages = mergePackagesOption(config.packages, flags);
  return { ...config, dir, packages, builtDir: flags.builtDir ?? config.builtDir };
}

async function readProjectConfig(dirArgument: string | undefined, flags: ProjectFlags) {
  const dir = resolve(dirArgument ?? findProjectDir());
  const file = flags.config === undefined ? findConfig(dir) : resolve(flags.config);
  const config: Config = file === undefined ? {} : await readConfig(file);
  return { dir, config };
}

/** The working folder if it has a config file, or else the nearest folder with a package.json. */
function findProjectDir(): string {
  const manifestPath = findNearestManifest(resolve());
  if (manifestPath === undefined || findConfig('.')) return '.';
  return dirname(manifestPath);
}

/** An entry's path starts at the project, or at the working folder if a shell completed it. */
function locateEntry(path: string, projectDir: string): string {
  const isFromWorkingFolder = !existsSync(resolve(projectDir, path)) && existsSync(path);
  return isFromWorkingFolder ? resolve(path) : path;
}

/** Each of the two flags replaces its own part of the config's `verify`, and keeps the other. */
function mergeVerifyOption(verify: Config['verify'], flags: PackFlags): Config['verify'] {
  const configured = typeof verify === 'object' ? verify : {};
  const { run = configured.run, runTimeout: timeout = configured.timeout } = flags;
  // With no command to run, a time limit alone must not replace `false` or `'load'`.
  return run === undefined && (verify === false || verify === 'load') ? verify : { run, timeout };
}

/** `--from` replaces a list of packages. If the config also uses `from`, each flag overrides it. */
function mergePackagesOption(packages: Config['packages'], flags: SourceFlags): Config['packages'] {
  const discovery = packages && 'from' in packages ? packages : undefined;
  if (flags.from === undefined && !discovery) return packages;
  return {
    from: flags.from ?? discovery?.from ?? '.',
    builtDir: flags.builtDir ?? discovery?.builtDir,
  };
}
