import type { Options } from './options.ts';

/** What the config file and `pack()` take: every option, and those for a project with no bundler. */
export interface Config extends Options {
  /**
   * Files or globs to pack, with what they reach, in place of the whole package. An object names
   * each entry.
   * @default none
   */
  entry?: string | readonly string[] | Record<string, string | readonly string[]> | undefined;
  /**
   * Names or globs of the scripts to keep in the package's manifest.
   * @default all but those that an install runs
   */
  pickScripts?: readonly string[] | undefined;
  /**
   * Names or globs of scripts to leave out of it.
   * @default []
   */
  omitScripts?: readonly string[] | undefined;
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
