export interface PackagerOptions {
  /**
   * Commands to run in the artifact, in order, once its modules are in place. Each is the name of a
   * script in the main manifest, a package-manager command such as `rebuild`, or a shell command.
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
   * Take the versions from the project's node_modules, and ship no lockfile.
   * @default false
   */
  ignoreLockfile?: boolean | undefined;
  /**
   * Set this to `false` to ship the main manifest's devDependencies too.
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
   * Let the package manager pick versions that the lockfile lacks. Each such version is reported in
   * a warning.
   * @default false
   */
  noFrozenLockfile?: boolean | undefined;
  /**
   * Do not pass `--non-interactive` to Yarn 1.
   * @default false
   */
  noNonInteractive?: boolean | undefined;
  /**
   * The largest number of requests that the package manager makes at once.
   * @default the package manager's own
   */
  networkConcurrency?: number | undefined;
  /**
   * More arguments for the install command.
   * @default []
   */
  args?: readonly string[] | undefined;
}
