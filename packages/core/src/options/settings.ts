import { availableParallelism } from 'node:os';
import picomatch from 'picomatch';
import { isRecord } from '../encoding/json.ts';
import { createHooks, type Hooks } from './hooks.ts';
import { checkOptions, invalidOptions } from './options-schema.ts';
import type {
  ArtifactOptions,
  Options,
  PackagerOptions,
  TargetOptions,
  TraceOptions,
} from './options.ts';

type Defined<Keys extends keyof Options> = {
  readonly [Key in Keys]-?: Exclude<Options[Key], undefined>;
};
type ManifestEdit = Exclude<Options['manifest'], undefined>;

/** The options, checked and with their defaults. */
export interface Settings extends Defined<
  | 'modules'
  | 'versionConflicts'
  | 'include'
  | 'exclude'
  | 'watch'
  | 'format'
  | 'verify'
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
  readonly isExcluded: (name: string) => boolean;
  readonly packager: Options['packager'];
  readonly packagerOptions: Readonly<PackagerOptions>;
  /** The shared `manifest` option, then an artifact's own. */
  readonly manifestEdits: readonly ManifestEdit[];
  readonly target: Readonly<TargetOptions>;
  /** Lambda's limits apply. */
  readonly lambda: boolean;
  /** `undefined` where the bundler's own folder becomes the artifact. */
  readonly outDir: string | undefined;
  /** The report's folder. */
  readonly report: string | undefined;
  readonly trace: Readonly<TraceOptions>;
  readonly layer: Options['layer'];
  readonly packages: Options['packages'];
  readonly builtDir: Options['builtDir'];
  readonly only: Options['only'];
  readonly artifacts: readonly {
    name: string;
    entries: readonly string[] | undefined;
    settings: Settings;
  }[];
  readonly hooks: Hooks;
}

export function resolveSettings(input: unknown = {}): Settings {
  const options = checkOptions(input);
  const shared = resolve(options, [options.manifest ?? {}], createHooks(options.plugins ?? []));
  const artifacts = Object.entries(options.artifacts ?? {}).map(([name, { entries, ...own }]) => {
    const merged = mergeOptions(options, own);
    const hooks = own.plugins ? createHooks(merged.plugins ?? []) : shared.hooks;
    return {
      name,
      entries,
      settings: resolve(merged, [...shared.manifestEdits, own.manifest ?? {}], hooks),
    };
  });
  return { ...shared, artifacts };
}

function resolve(options: Options, manifestEdits: ManifestEdit[], hooks: Hooks): Settings {
  const {
    includeModules = true,
    packagerOptions = {},
    modules = 'auto',
    target = {},
    individually = false,
    layer,
  } = options;
  const selection = typeof includeModules === 'object' ? includeModules : {};
  if (packagerOptions.noInstall && modules !== 'auto' && modules !== 'none') {
    throw invalidOptions([`packagerOptions.noInstall contradicts modules: '${modules}'.`]);
  }
  const { forceExclude = [] } = selection;
  const { trace = {}, report, packages } = options;
  const deploys = (['individually', 'artifacts', 'layer', 'report'] as const).find(
    (key) => options[key],
  );
  if (packages && deploys)
    throw invalidOptions([`${deploys} is for deployments, and contradicts packages.`]);
  const apart = individually || options.artifacts || layer || options.format || packages;
  return {
    // An npm package has neither lockfile nor modules.
    includeModules: includeModules !== false && !packages,
    packagePath: selection.packagePath,
    lockfilePath: selection.packageLockPath ?? packagerOptions.lockFile,
    nodeModulesRelativeDir: selection.nodeModulesRelativeDir,
    forceInclude: selection.forceInclude ?? [],
    isExcluded: forceExclude.length > 0 ? picomatch([...forceExclude]) : () => false,
    packager: options.packager,
    packagerOptions,
    modules: packagerOptions.noInstall || !includeModules ? 'none' : modules,
    versionConflicts: options.versionConflicts ?? 'error',
    manifestEdits,
    // Files to trace have to ship too. Those of packages are there already.
    include: [
      ...(options.include ?? []),
      ...(modules === 'trace' ? (trace.include ?? []) : []).filter(
        (glob) => !glob.startsWith('node_modules/'),
      ),
    ],
    trace,
    report: report === true ? (options.outDir ?? 'artifacts') : report || undefined,
    exclude: options.exclude ?? [],
    target:
      typeof target === 'string'
        ? { os: 'linux', cpu: target.slice('lambda-'.length), libc: 'glibc' }
        : target,
    lambda: typeof target === 'string',
    format: options.format ?? 'dir',
    verify: options.verify ?? true,
    individually,
    layer,
    only: options.only,
    packages,
    builtDir: options.builtDir,
    publish: options.publish ?? {},
    artifacts: [],
    outDir: options.outDir ?? (apart ? 'artifacts' : undefined),
    cache: options.cache ?? true,
    concurrency: options.concurrency ?? availableParallelism(),
    watch: options.watch ?? false,
    hooks,
  };
}

/** Lists add up, objects merge, and other values replace. */
function mergeOptions(shared: Options, own: ArtifactOptions): Options {
  const merge = (base: unknown, over: unknown): unknown => {
    if (Array.isArray(base) && Array.isArray(over)) return [...base, ...over];
    if (!isRecord(base) || !isRecord(over)) return over ?? base;
    return {
      ...base,
      ...Object.fromEntries(
        Object.entries(over).map(([key, value]) => [key, merge(base[key], value)]),
      ),
    };
  };
  return checkOptions(merge({ ...shared, manifest: undefined }, { ...own, manifest: undefined }));
}

/** Whether `trace.ignores` covers a request. */
export function isIgnored({ ignores = [] }: TraceOptions, request: string): boolean {
  return ignores.some((prefix) =>
    `${request}/`.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`),
  );
}
