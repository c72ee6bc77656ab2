import picomatch from 'picomatch';
import { createHooks, type Hooks } from './hooks.ts';
import { checkOptions, invalidOptions } from './options-schema.ts';
import type { Options, PackagerOptions } from './options.ts';

type Defined<Fields> = { readonly [Key in keyof Fields]-?: Exclude<Fields[Key], undefined> };

/** The options, checked and with their defaults. */
export interface Settings extends Defined<
  Pick<Options, 'modules' | 'versionConflicts' | 'manifest' | 'include' | 'exclude' | 'watch'>
> {
  readonly includeModules: boolean;
  readonly packagePath: string | undefined;
  readonly lockfilePath: string | undefined;
  readonly nodeModulesRelativeDir: string | undefined;
  readonly forceInclude: readonly string[];
  readonly isExcluded: (name: string) => boolean;
  readonly packager: Options['packager'];
  readonly packagerOptions: Readonly<PackagerOptions>;
  readonly hooks: Hooks;
}

export function resolveSettings(input: unknown = {}): Settings {
  const options = checkOptions(input);
  const { includeModules = true, packagerOptions = {}, modules = 'auto' } = options;
  const selection = typeof includeModules === 'object' ? includeModules : {};
  if (packagerOptions.noInstall && modules !== 'auto' && modules !== 'none') {
    throw invalidOptions([`packagerOptions.noInstall contradicts modules: '${modules}'.`]);
  }
  const { forceExclude = [] } = selection;
  return {
    includeModules: includeModules !== false,
    packagePath: selection.packagePath,
    lockfilePath: selection.packageLockPath ?? packagerOptions.lockFile,
    nodeModulesRelativeDir: selection.nodeModulesRelativeDir,
    forceInclude: selection.forceInclude ?? [],
    isExcluded: forceExclude.length > 0 ? picomatch([...forceExclude]) : () => false,
    packager: options.packager,
    packagerOptions,
    modules: packagerOptions.noInstall || !includeModules ? 'none' : modules,
    versionConflicts: options.versionConflicts ?? 'error',
    manifest: options.manifest ?? {},
    include: options.include ?? [],
    exclude: options.exclude ?? [],
    watch: options.watch ?? false,
    hooks: createHooks(options.plugins ?? []),
  };
}
