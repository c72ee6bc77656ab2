import { availableParallelism } from 'node:os';
import picomatch from 'picomatch';
import { isRecord } from '../encoding/json.ts';
import type { HostRules } from '../model/host-rules.ts';
import { createHooks, type Hooks } from './hooks.ts';
import { checkOptions, invalidOptionsError } from './options-schema.ts';
import type { ArtifactOptions, Options, TargetOptions, TraceOptions } from './options.ts';
import type { PackagerOptions } from './packager-options.ts';

export const DEFAULT_OUT_DIR = 'artifacts';
const DEFAULT_RUN_TIMEOUT_MS = 60_000;

/** The options that make sense only for artifacts to deploy, and not for npm packages. */
const DEPLOYMENT_OPTIONS = ['individually', 'artifacts', 'layer', 'report'] as const;

/** The options named by `Keys`, none of which is `undefined` any more. */
type WithDefaults<Keys extends keyof Options> = {
  readonly [Key in Keys]-?: Exclude<Options[Key], undefined>;
};
type ManifestEdit = Exclude<Options['manifest'], undefined>;

/** The options, after they have been checked and their defaults have been filled in. */
export interface Settings extends WithDefaults<
  | 'modules'
  | 'versionConflicts'
  | 'include'
  | 'exclude'
  | 'watch'
  | 'format'
  | 'node'
  | 'individually'
  | 'cache'
  | 'concurrency'
  | 'publish'
> {
  readonly includeModules: boolean;
  readonly packagePath: string | undefined;
  readonly lockfilePath: string | undefined;
  readonly nodeModulesRelativeDir: string | undefined;
  readonly forceInclude: readonly string[];
  /** Whether `forceExclude` matches the name of a package. */
  readonly isExcluded: (name: string) => boolean;
  readonly packager: Options['packager'];
  readonly packagerOptions: Readonly<PackagerOptions>;
  /** The shared `manifest` option, followed by the artifact's own. */
  readonly manifestEdits: readonly ManifestEdit[];
  readonly target: Readonly<TargetOptions>;
  /** The target is AWS Lambda, so its limits apply. */
  readonly lambda: boolean;
  /** `undefined` if the bundler's own output folder becomes the artifact. */
  readonly outDir: string | undefined;
  /** The folder of the report. `undefined` if no report is wanted. */
  readonly report: string | undefined;
  readonly trace: Readonly<TraceOptions>;
  /** With `verify: { run }`, this is `true`. */
  readonly verify: boolean | 'load';
  readonly runCommands: readonly string[];
  /** How long each of `runCommands` may take, in milliseconds. */
  readonly runTimeout: number;
  readonly layer: Options['layer'];
  readonly packages: Options['packages'];
  readonly builtDir: Options['builtDir'];
  readonly only: Options['only'];
  /** The named artifacts. The settings of each one include the shared options. */
  readonly artifacts: readonly {
    name: string;
    entries: readonly string[] | undefined;
    settings: Settings;
  }[];
  readonly hooks: Hooks;
  /** No option sets this. An adapter adds it to the settings of an artifact. */
  readonly hostRules?: HostRules | undefined;
}

/** Checks the user's options, fills in the defaults, and applies the plugins. */
export function resolveSettings(input: unknown = {}): Settings {
  const options = checkOptions(input);
  const sharedHooks = createHooks(options.plugins ?? []);
  const sharedSettings = toSettings(options, [options.manifest ?? {}], sharedHooks);
  const artifacts = Object.entries(options.artifacts ?? {}).map(
    ([name, { entries, ...artifactOptions }]) => ({
      name,
      entries,
      settings: resolveArtifactSettings(artifactOptions, options, sharedSettings),
    }),
  );
  return { ...sharedSettings, artifacts };
}

/** Whether a request is, or is a path inside, one of the entries of `trace.ignores`. */
export function isIgnored({ ignores = [] }: TraceOptions, request: string): boolean {
  return ignores.some((prefix) => {
    const folderPrefix = prefix.endsWith('/') ? prefix : `${prefix}/`;
    return `${request}/`.startsWith(folderPrefix);
  });
}

function resolveArtifactSettings(
  artifactOptions: ArtifactOptions,
  sharedOptions: Options,
  sharedSettings: Settings,
): Settings {
  // The two `manifest` options are not merged, but applied one after the other.
  const manifestEdits = [...sharedSettings.manifestEdits, artifactOptions.manifest ?? {}];
  const options = checkOptions(
    mergeOption(
      { ...sharedOptions, manifest: undefined },
      { ...artifactOptions, manifest: undefined },
    ),
  );
  const hooks = artifactOptions.plugins ? createHooks(options.plugins ?? []) : sharedSettings.hooks;
  return toSettings(options, manifestEdits, hooks);
}

/** Joins two lists, and merges two objects key by key. Otherwise, the artifact's value wins. */
function mergeOption(sharedValue: unknown, artifactValue: unknown): unknown {
  if (Array.isArray(sharedValue) && Array.isArray(artifactValue)) {
    return [...sharedValue, ...artifactValue];
  }
  if (!isRecord(sharedValue) || !isRecord(artifactValue)) return artifactValue ?? sharedValue;
  const mergedEntries = Object.keys(artifactValue).map((key) => [
    key,
    mergeOption(sharedValue[key], artifactValue[key]),
  ]);
  return { ...sharedValue, ...Object.fromEntries(mergedEntries) };
}

function toSettings(options: Options, manifestEdits: ManifestEdit[], hooks: Hooks): Settings {
  checkNoContradiction(options);
  return {
    ...resolveModuleSettings(options),
    versionConflicts: options.versionConflicts ?? 'error',
    manifestEdits,
    include: [...(options.include ?? []), ...listTracedProjectGlobs(options)],
    trace: options.trace ?? {},
    report: resolveReportDir(options),
    exclude: options.exclude ?? [],
    target: resolveTarget(options),
    lambda: typeof options.target === 'string',
    node: options.node ?? {},
    format: options.format ?? 'dir',
    ...resolveVerifySettings(options),
    individually: options.individually ?? false,
    layer: options.layer,
    only: options.only,
    packages: options.packages,
    builtDir: options.builtDir,
    publish: options.publish ?? {},
    artifacts: [],
    outDir: resolveOutDir(options),
    cache: options.cache ?? true,
    concurrency: options.concurrency ?? availableParallelism(),
    watch: options.watch ?? false,
    hooks,
  };
}

function checkNoContradiction(options: Options): void {
  const { packagerOptions, modules = 'auto', packages } = options;
  if (packagerOptions?.noInstall && modules !== 'auto' && modules !== 'none') {
    throw invalidOptionsError([`packagerOptions.noInstall contradicts modules: '${modules}'.`]);
  }
  const hasCommands = resolveVerifySettings(options).runCommands.length > 0;
  const deploymentOption = hasCommands
    ? 'verify.run'
    : DEPLOYMENT_OPTIONS.find((key) => options[key]);
  if (packages && deploymentOption) {
    throw invalidOptionsError([
      `${deploymentOption} is for deployments, and contradicts packages.`,
    ]);
  }
}

/** Resolves the options that say which packages ship, and how they are installed. */
function resolveModuleSettings(options: Options) {
  const { includeModules = true, packagerOptions = {}, modules = 'auto' } = options;
  const moduleOptions = typeof includeModules === 'object' ? includeModules : {};
  const { forceInclude = [], forceExclude = [] } = moduleOptions;
  const skipsModules = packagerOptions.noInstall || includeModules === false;
  return {
    // An npm package has neither a lockfile nor node_modules.
    includeModules: includeModules !== false && !options.packages,
    packagePath: moduleOptions.packagePath,
    lockfilePath: moduleOptions.packageLockPath ?? packagerOptions.lockFile,
    nodeModulesRelativeDir: moduleOptions.nodeModulesRelativeDir,
    forceInclude,
    isExcluded: forceExclude.length > 0 ? picomatch([...forceExclude]) : () => false,
    packager: options.packager,
    packagerOptions,
    modules: skipsModules ? 'none' : modules,
  } satisfies Partial<Settings>;
}

function resolveVerifySettings({ verify = true }: Options) {
  const { run = [], timeout = DEFAULT_RUN_TIMEOUT_MS } = typeof verify === 'object' ? verify : {};
  return {
    verify: typeof verify === 'object' ? true : verify,
    runCommands: [run].flat(),
    runTimeout: timeout,
  } satisfies Partial<Settings>;
}

/** The files of `trace.include` have to ship too. Those in node_modules already do. */
function listTracedProjectGlobs({ modules, trace }: Options): string[] {
  if (modules !== 'trace') return [];
  return (trace?.include ?? []).filter((glob) => !glob.startsWith('node_modules/'));
}

function resolveReportDir({ report, outDir }: Options): string | undefined {
  if (report === true) return outDir ?? DEFAULT_OUT_DIR;
  return report === false ? undefined : report;
}

function resolveTarget({ target = {} }: Options): TargetOptions {
  if (typeof target !== 'string') return target;
  return { os: 'linux', cpu: target.slice('lambda-'.length), libc: 'glibc' };
}

function resolveOutDir(options: Options): string | undefined {
  const { outDir, individually, artifacts, layer, format, packages } = options;
  if (outDir !== undefined) return outDir;
  const needsSeparateFolder = [individually, artifacts, layer, format, packages].some(Boolean);
  return needsSeparateFolder ? DEFAULT_OUT_DIR : undefined;
}
