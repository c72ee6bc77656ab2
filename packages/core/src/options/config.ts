import type { Options } from './options.ts';

/**
 * The options of the config file and of `pack()`. They are those of the plugins, and a few more for
 * a project with no bundler.
 */
export interface Config extends Options {
  /**
   * The files or globs to pack, together with everything that they import, instead of the whole
   * package. Use an object to give each entry a name.
   * @default none
   */
  entry?: string | readonly string[] | Record<string, string | readonly string[]> | undefined;
  /**
   * Names or globs of the scripts to keep in the package's manifest.
   * @default all but those that an install runs
   */
  pickScripts?: readonly string[] | undefined;
  /**
   * Names or globs of the scripts to leave out of the package's manifest.
   * @default []
   */
  omitScripts?: readonly string[] | undefined;
}

/** Returns `config` unchanged. Use it in a config file to get type checks and completion. */
export function defineConfig(config: Config): Config {
  return config;
}
