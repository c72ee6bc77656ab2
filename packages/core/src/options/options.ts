import type { ArtifactInfo } from '../model/plan.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Plugin } from './hooks.ts';
import type { PackageFolders, PackageOptions, PublishSettings } from './split-options.ts';

/** Relative paths are from the folder of the main manifest. */
export interface Options extends ArtifactOptions {
  /**
   * One artifact for each entry, named after it.
   * @default false
   */
  individually?: boolean | undefined;
  /**
   * Named artifacts. Their lists add to the shared options', objects merge, and other values replace.
   * `entries` defaults to the entry that has the artifact's name.
   * @default none
   */
  artifacts?:
    Record<string, ArtifactOptions & { entries?: readonly string[] | undefined }> | undefined;
  /**
   * Names or globs of the artifacts to make. The others are left as they are.
   * @default all
   */
  only?: readonly string[] | undefined;
  /**
   * Moves packages into a Lambda layer, under `nodejs/node_modules`.
   * @default none
   */
  layer?: LayerOptions | undefined;
  /**
   * Where artifacts go. With none of this, `individually`, `artifacts`, `layer` and `format`, the
   * bundler's own output folder becomes the artifact.
   * @default 'artifacts'
   */
  outDir?: string | undefined;
  /**
   * Write report.json and report.html into `outDir`, or into the given folder.
   * @default false
   */
  report?: boolean | string | undefined;
  /**
   * Whether to cache, or the folder to do it in.
   * @default 'node_modules/.cache/package-splitter'
   */
  cache?: boolean | string | undefined;
  /**
   * How many threads compress, and about how many artifacts are made at once.
   * @default the number of CPUs
   */
  concurrency?: number | undefined;
  /**
   * In watch mode, pack on every rebuild. Otherwise only the manifest and lockfile are refreshed.
   * @default false
   */
  watch?: boolean | undefined;
  /**
   * Split the build into npm packages, in place of making artifacts to deploy.
   * @default none
   */
  packages?: readonly PackageOptions[] | PackageFolders | undefined;
  /**
   * The folder that holds the JavaScript and declarations to split, or one for each module system.
   * @default the bundler's output, else tsconfig's `outDir`
   */
  builtDir?: string | readonly string[] | undefined;
  /**
   * For the `publish` command. A bundler plugin never publishes.
   * @default {}
   */
  publish?: PublishSettings | undefined;
}

export interface LayerOptions {
  /** The name of the layer's artifact. */
  name: string;
  /**
   * Names or globs. What they depend on moves with them.
   * @default the packages that two or more artifacts share
   */
  packages?: readonly string[] | undefined;
}

export interface TraceOptions {
  /**
   * Globs of more files to ship and trace: the project's, or `node_modules/name/...`.
   * @default []
   */
  include?: readonly string[] | undefined;
  /**
   * Requests not to follow: package names, or the start of a path in one.
   * @default []
   */
  ignores?: readonly string[] | undefined;
  /**
   * Imports that may be missing: anywhere, or by the package or file that makes them.
   * @default []
   */
  allowMissing?: readonly string[] | Record<string, readonly string[]> | undefined;
  /**
   * Names or globs of packages to ship with all their files.
   * @default []
   */
  keepWhole?: readonly string[] | undefined;
  dynamic?:
    | {
        /**
         * Fail on any load that cannot be worked out and has no resolution.
         * @default false
         */
        bail?: boolean | undefined;
        /**
         * What such loads import, by `./app/file.js` or `name/file.js`. `[]` accepts them as they are.
         * @default {}
         */
        resolutions?: Record<string, readonly string[]> | undefined;
      }
    | undefined;
}

/** Each part defaults to this machine's. */
export interface TargetOptions {
  os?: string | undefined;
  cpu?: string | undefined;
  libc?: 'glibc' | 'musl' | undefined;
}

/** The options that each artifact can have its own of. */
export interface ArtifactOptions {
  /**
   * Which packages ship. `false` gives no manifest, lockfile or node_modules.
   * @default true
   */
  includeModules?: boolean | IncludeModulesOptions | undefined;
  /**
   * The package manager that the artifact is locked for and installed with. `npm` in another
   * manager's project writes a package-lock.json with the same versions.
   * @default from the `packageManager` field, else from the lockfile
   */
  packager?: 'npm' | 'yarn' | 'pnpm' | 'bun' | undefined;
  /** @default {} */
  packagerOptions?: PackagerOptions | undefined;
  /**
   * How node_modules is filled: by a frozen `install`, by a `copy` from the project's, or not at
   * all. `auto` copies where the project's matches the lockfile and the target. `trace` does as
   * `auto`, and then keeps only the files that can be loaded.
   * @default 'auto'
   */
  modules?: 'auto' | 'install' | 'copy' | 'trace' | 'none' | undefined;
  /**
   * For `modules: 'trace'`.
   * @default {}
   */
  trace?: TraceOptions | undefined;
  /**
   * What to do when bundled code needs versions of a package that no single one satisfies.
   * `warn` ships the main manifest's version, else the highest.
   * @default 'error'
   */
  versionConflicts?: 'error' | 'warn' | 'highest' | undefined;
  /**
   * Fields to merge into the generated package.json, or a function that returns the final one.
   * @default {}
   */
  manifest?: Manifest | ManifestFunction | undefined;
  /**
   * Extra files: globs, which keep their paths, or `{ from, to }`.
   * @default []
   */
  include?: readonly (string | { from: string; to: string })[] | undefined;
  /**
   * Globs or regular expressions for artifact paths to leave out, node_modules included.
   * @default []
   */
  exclude?: readonly (string | RegExp)[] | undefined;
  /**
   * The machine that the artifact runs on. The Lambda targets also check Lambda's size limits.
   * @default this machine
   */
  target?: TargetOptions | 'lambda-x64' | 'lambda-arm64' | undefined;
  /**
   * A folder, a zip, or an npm tarball.
   * @default 'dir'
   */
  format?: 'dir' | 'zip' | 'tgz' | undefined;
  /**
   * Check the finished artifact. `load` also loads each entry in a child process.
   * @default true
   */
  verify?: boolean | 'load' | undefined;
  /** @default [] */
  plugins?: readonly Plugin[] | undefined;
}

export type ManifestFunction = (
  manifest: Manifest,
  artifact: ArtifactInfo,
) => Manifest | Promise<Manifest>;

export interface IncludeModulesOptions {
  /**
   * The main manifest, from the folder where the search for it would start.
   * @default the nearest package.json
   */
  packagePath?: string | undefined;
  /** @default found by walking up */
  packageLockPath?: string | undefined;
  /**
   * The folder that holds the project's node_modules.
   * @default found by walking up
   */
  nodeModulesRelativeDir?: string | undefined;
  /**
   * Names or `name@range` to ship although nothing imports them.
   * @default []
   */
  forceInclude?: readonly string[] | undefined;
  /**
   * Names or globs to leave out at every depth, with whatever only they need.
   * @default []
   */
  forceExclude?: readonly string[] | undefined;
}

export interface PackagerOptions {
  /**
   * Run in order in the artifact once its modules are in place: names of the main manifest's
   * scripts, package-manager commands such as `rebuild`, or shell commands.
   * @default []
   */
  scripts?: readonly string[] | undefined;
  /**
   * The same as `modules: 'none'`.
   * @default false
   */
  noInstall?: boolean | undefined;
  /**
   * Do not run the install scripts of dependencies.
   * @default false
   */
  ignoreScripts?: boolean | undefined;
  /**
   * Take versions from the installed tree, and ship no lockfile.
   * @default false
   */
  ignoreLockfile?: boolean | undefined;
  /**
   * `false` ships the main manifest's devDependencies too.
   * @default true
   */
  production?: boolean | undefined;
  /**
   * The same as `includeModules.packageLockPath`.
   * @default found by walking up
   */
  lockFile?: string | undefined;
  /**
   * Fields of the main manifest to copy into the generated one.
   * @default []
   */
  copyPackageSectionNames?: readonly string[] | undefined;
  /**
   * Let the package manager pick versions that the lockfile lacks. Each one is a warning.
   * @default false
   */
  noFrozenLockfile?: boolean | undefined;
  /**
   * Do not pass `--non-interactive` to Yarn 1.
   * @default false
   */
  noNonInteractive?: boolean | undefined;
  /**
   * The most requests that the package manager makes at once.
   * @default the package manager's own
   */
  networkConcurrency?: number | undefined;
  /**
   * More arguments for the install command.
   * @default []
   */
  args?: readonly string[] | undefined;
}
