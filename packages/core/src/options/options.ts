import type { ArtifactInfo } from '../model/plan.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { Plugin } from './hooks.ts';
import type { PackagerOptions } from './packager-options.ts';
import type { PackageFolders, PackageOptions, PublishSettings } from './split-options.ts';

/** Relative paths start at the folder of the main manifest, which is the project's package.json. */
export interface Options extends ArtifactOptions {
  /**
   * Make one artifact for each entry, named after that entry.
   * @default false
   */
  individually?: boolean | undefined;
  /**
   * The artifacts to make, by name, each with its own options. An artifact's lists are added to the
   * shared ones, its objects are merged with them, and its other values replace them. `entries`
   * defaults to the entry that has the artifact's name.
   * @default none
   */
  artifacts?:
    Record<string, ArtifactOptions & { entries?: readonly string[] | undefined }> | undefined;
  /**
   * Names or globs of the artifacts to make. Other artifacts are left as they are.
   * @default all
   */
  only?: readonly string[] | undefined;
  /**
   * Move packages into a Lambda layer, under `nodejs/node_modules`.
   * @default none
   */
  layer?: LayerOptions | undefined;
  /**
   * The folder to write artifacts to. If you set none of `outDir`, `individually`, `artifacts`,
   * `layer` and `format`, the bundler's own output folder becomes the artifact instead.
   * @default 'artifacts'
   */
  outDir?: string | undefined;
  /**
   * Write report.json and report.html into `outDir`, or into the given folder.
   * @default false
   */
  report?: boolean | string | undefined;
  /**
   * The folder of the cache, or `false` to turn the cache off.
   * @default 'node_modules/.cache/package-splitter'
   */
  cache?: boolean | string | undefined;
  /**
   * The number of threads that compress files, and roughly the number of artifacts made at once.
   * @default the number of CPUs
   */
  concurrency?: number | undefined;
  /**
   * In watch mode, pack on every rebuild. Otherwise only the manifest and lockfile are refreshed.
   * @default false
   */
  watch?: boolean | undefined;
  /**
   * Split the build into npm packages, instead of making artifacts to deploy.
   * @default none
   */
  packages?: readonly PackageOptions[] | PackageFolders | undefined;
  /**
   * The folder that holds the JavaScript and type declarations to split, or a list with one folder
   * for each module system.
   * @default the bundler's output, else tsconfig's `outDir`
   */
  builtDir?: string | readonly string[] | undefined;
  /**
   * The settings of the `publish` command. A bundler plugin never publishes.
   * @default {}
   */
  publish?: PublishSettings | undefined;
}

export interface LayerOptions {
  /** The name of the layer's artifact. */
  name: string;
  /**
   * Names or globs of the packages to move into the layer. Their dependencies move with them.
   * @default the packages that two or more artifacts share
   */
  packages?: readonly string[] | undefined;
}

export interface TraceOptions {
  /**
   * Globs of more files to ship and trace. They can match files of the project, or files of a
   * package if written as `node_modules/name/...`.
   * @default []
   */
  include?: readonly string[] | undefined;
  /**
   * Imports not to follow. Each is a package name, or the start of a path inside a package.
   * @default []
   */
  ignores?: readonly string[] | undefined;
  /**
   * Imports that may be missing. A list applies everywhere. An object gives a list for each package
   * or file that makes such imports.
   * @default []
   */
  allowMissing?: readonly string[] | Record<string, readonly string[]> | undefined;
  /**
   * Names or globs of packages to ship with all their files.
   * @default []
   */
  keepWhole?: readonly string[] | undefined;
  /** How to treat a `require` or `import()` whose argument is computed at run time. */
  dynamic?:
    | {
        /**
         * Fail if the target of such a load cannot be worked out, and `resolutions` does not give
         * it.
         * @default false
         */
        bail?: boolean | undefined;
        /**
         * What such loads import, for each file that has them. A key is `./app/file.js` for a file
         * of the project, or `name/file.js` for a file of a package. An empty list accepts the
         * file's loads and adds nothing.
         * @default {}
         */
        resolutions?: Record<string, readonly string[]> | undefined;
      }
    | undefined;
}

export interface RunOptions {
  /**
   * A shell command, or a list of them, to run in a copy of the artifact away from the project.
   * What it looks for in vain, and the project has, is reported.
   * @default []
   */
  run?: string | readonly string[] | undefined;
  /**
   * How long each command may take, in milliseconds.
   * @default 60000
   */
  timeout?: number | undefined;
}

/** A platform. Each field defaults to the value for this machine. */
export interface TargetOptions {
  os?: string | undefined;
  cpu?: string | undefined;
  libc?: 'glibc' | 'musl' | undefined;
}

/** The Node that will run an artifact. */
export interface NodeOptions {
  /**
   * Its version. A major version, such as `22`, stands for the newest release of that line.
   * @default unknown
   */
  version?: number | string | undefined;
  /**
   * Its flags, as in `NODE_OPTIONS` or as a list. An empty text says that it has none.
   * @default unknown
   */
  options?: string | readonly string[] | undefined;
}

/** The options that can be set for all artifacts, and also for a single one in `artifacts`. */
export interface ArtifactOptions {
  /**
   * Which packages ship. With `false`, the artifact has no manifest, lockfile or node_modules.
   * @default true
   */
  includeModules?: boolean | IncludeModulesOptions | undefined;
  /**
   * The package manager that the artifact is locked for and installed with. In a project that uses
   * another manager, `npm` writes a package-lock.json with the same versions.
   * @default from the `packageManager` field, else from the lockfile
   */
  packager?: 'npm' | 'yarn' | 'pnpm' | 'bun' | undefined;
  /**
   * How the package manager runs.
   * @default {}
   */
  packagerOptions?: PackagerOptions | undefined;
  /**
   * How the artifact's node_modules is filled. `install` runs a frozen install, `copy` copies from
   * the project's node_modules, and `none` leaves the folder out. `auto` copies if the project's
   * node_modules matches the lockfile and the target, and installs otherwise. `trace` works like
   * `auto`, and then keeps only the files that can be loaded.
   * @default 'auto'
   */
  modules?: 'auto' | 'install' | 'copy' | 'trace' | 'none' | undefined;
  /**
   * The settings of `modules: 'trace'`.
   * @default {}
   */
  trace?: TraceOptions | undefined;
  /**
   * What to do when no single version of a package satisfies all of the bundled code. `warn` ships
   * the main manifest's version if it has one, and otherwise the highest.
   * @default 'error'
   */
  versionConflicts?: 'error' | 'warn' | 'highest' | undefined;
  /**
   * Fields to merge into the generated package.json, or a function that returns the final one.
   * @default {}
   */
  manifest?: Manifest | ManifestFunction | undefined;
  /**
   * Extra files to ship. Files that a glob matches keep their paths. Use `{ from, to }` to put
   * files somewhere else in the artifact.
   * @default []
   */
  include?: readonly Inclusion[] | undefined;
  /**
   * Globs or regular expressions for the paths to leave out of the artifact. They also apply to
   * node_modules.
   * @default []
   */
  exclude?: readonly (string | RegExp)[] | undefined;
  /**
   * The machine that the artifact runs on. The Lambda targets also check Lambda's size limits.
   * @default this machine
   */
  target?: TargetOptions | 'lambda-x64' | 'lambda-arm64' | undefined;
  /**
   * The Node that will run the artifact. ES modules, `engines` and addons are checked against it.
   * @default unknown; under Serverless, each function's `runtime` and `NODE_OPTIONS`
   */
  node?: NodeOptions | undefined;
  /**
   * Write the artifact as a folder, a zip, or an npm tarball.
   * @default 'dir'
   */
  format?: 'dir' | 'zip' | 'tgz' | undefined;
  /**
   * Check the finished artifact. `load` also loads each entry in a child process, and `{ run }`
   * also runs commands in a copy of the artifact.
   * @default true
   */
  verify?: boolean | 'load' | RunOptions | undefined;
  /**
   * Objects with an `apply(hooks)` method, which can take part in the build.
   * @default []
   */
  plugins?: readonly Plugin[] | undefined;
}

export type Inclusion = string | { from: string; to: string };

/** Receives the generated package.json of an artifact, and returns the one to use. */
export type ManifestFunction = (
  manifest: Manifest,
  artifact: ArtifactInfo,
) => Manifest | Promise<Manifest>;

export interface IncludeModulesOptions {
  /**
   * The path of the main manifest, relative to the folder where the search for it would start.
   * @default the nearest package.json
   */
  packagePath?: string | undefined;
  /**
   * The path of the lockfile.
   * @default found by walking up
   */
  packageLockPath?: string | undefined;
  /**
   * The folder that holds the project's node_modules.
   * @default found by walking up
   */
  nodeModulesRelativeDir?: string | undefined;
  /**
   * Packages to ship although nothing imports them, each as `name` or `name@range`.
   * @default []
   */
  forceInclude?: readonly string[] | undefined;
  /**
   * Names or globs of packages to leave out, at every depth. Dependencies that only these packages
   * need are left out too.
   * @default []
   */
  forceExclude?: readonly string[] | undefined;
}
