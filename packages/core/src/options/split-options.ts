import type { Options } from './options.ts';

/** One npm package to make of the build. */
export interface PackageOptions {
  name: string;
  /**
   * Paths or globs in `builtDir`; the extension may be left off. The first is the package's main
   * entry. An object maps subpaths such as `./extra` to paths.
   * @default the name, without its scope
   */
  entries?: readonly string[] | Record<string, string> | undefined;
  /**
   * Packages of this list to depend on, in place of carrying their files.
   * @default []
   */
  dependsOn?: readonly string[] | undefined;
  /**
   * The same, as peer dependencies.
   * @default []
   */
  peers?: readonly string[] | undefined;
  /**
   * Applied after the shared `manifest`. Paths in its `bin` are in `builtDir`.
   * @default {}
   */
  manifest?: Options['manifest'];
  /**
   * Extra files, besides the shared `include`.
   * @default []
   */
  include?: Options['include'];
  /** @default the shared `builtDir` */
  builtDir?: Options['builtDir'];
}

export interface PackageFolders {
  /** Each folder below this one that has a package.json, even an empty one, becomes a package. */
  from: string;
  /** @default the shared `builtDir` */
  builtDir?: Options['builtDir'];
}

export interface PublishSettings {
  /**
   * `major`, `minor`, `patch`, `prerelease`, an exact version, `package` or `commits`.
   * @default 'patch'
   */
  bump?: string | undefined;
  /**
   * Give all packages one version.
   * @default false
   */
  max?: boolean | undefined;
  /** @default 'latest', or 'next' for a prerelease */
  tag?: string | undefined;
  /** @default npm's own */
  registry?: string | undefined;
  /** @default npm's own */
  access?: 'public' | 'restricted' | undefined;
  /** @default npm's own */
  provenance?: boolean | undefined;
  /**
   * A folder to copy the committed sources of the published packages to.
   * @default none
   */
  mirrorTo?: string | undefined;
}
