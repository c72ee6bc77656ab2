import type { Manifest } from '../npm/manifest.ts';
import type { Inclusion, ManifestFunction } from './options.ts';

/** One npm package to make from the build. */
export interface PackageOptions {
  /** The name of the package. */
  name: string;
  /**
   * The package's entry files, as paths or globs in `builtDir`, with or without their extension.
   * The first is the main entry. Use an object to map subpaths such as `./extra` to paths.
   * @default the name, without its scope
   */
  entries?: readonly string[] | Record<string, string> | undefined;
  /**
   * The names of other packages in `packages` to depend on, instead of holding a copy of their
   * files.
   * @default []
   */
  dependsOn?: readonly string[] | undefined;
  /**
   * Like `dependsOn`, but these packages become peer dependencies.
   * @default []
   */
  peers?: readonly string[] | undefined;
  /**
   * Changes to this package's package.json, applied after those of the shared `manifest` option.
   * Paths in `bin` are relative to `builtDir`.
   * @default {}
   */
  manifest?: Manifest | ManifestFunction | undefined;
  /**
   * Extra files for this package, in addition to those of the shared `include` option.
   * @default []
   */
  include?: readonly Inclusion[] | undefined;
  /**
   * The folder that holds this package's built files, or one folder for each module system.
   * @default the shared `builtDir`
   */
  builtDir?: string | readonly string[] | undefined;
}

export interface PackageFolders {
  /** Each folder below this one that has a package.json, even an empty one, becomes a package. */
  from: string;
  /**
   * The folder that holds the built files of these packages, or one for each module system.
   * @default the shared `builtDir`
   */
  builtDir?: string | readonly string[] | undefined;
}

export interface PublishSettings {
  /**
   * How to choose the next version: `major`, `minor`, `patch`, `prerelease`, an exact version,
   * `package` for the version in the manifest, or `commits` to go by the commit messages.
   * @default 'patch'
   */
  bump?: string | undefined;
  /**
   * Give all packages the same version.
   * @default false
   */
  max?: boolean | undefined;
  /**
   * The dist-tag to publish under.
   * @default 'latest', or 'next' for a prerelease
   */
  tag?: string | undefined;
  /**
   * The URL of the registry to publish to.
   * @default npm's own
   */
  registry?: string | undefined;
  /**
   * Who may install the packages, as with `npm publish --access`.
   * @default npm's own
   */
  access?: 'public' | 'restricted' | undefined;
  /**
   * Publish with a provenance statement, as with `npm publish --provenance`.
   * @default npm's own
   */
  provenance?: boolean | undefined;
  /**
   * A folder that receives a copy of the committed sources of the published packages.
   * @default none
   */
  mirrorTo?: string | undefined;
}
