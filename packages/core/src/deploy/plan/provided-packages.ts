// Electron and NW.js supply some modules themselves, as Node supplies its built-in ones.
import type { Bundle } from '../../model/bundle.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import { packageNameOf, splitDescriptor } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { findProjectDeclaration } from './declarations.ts';

/** By the package that installs a runtime, the modules that it supplies whatever is installed. */
const MODULES_BY_RUNTIME = new Map([
  ['electron', ['electron', 'original-fs']],
  ['nw', ['nw.gui']],
]);
const RUNTIME_MODULES = new Set([...MODULES_BY_RUNTIME.values()].flat());

/**
 * Sets `provided` on each entry. `targetModules` are those that the bundler's target makes
 * external. A project that has a runtime as a devDependency is taken to be built for it, since
 * most bundlers have no such target.
 */
export function withProvidedPackages(
  project: Project,
  bundle: Bundle,
  targetModules: string[] = [],
): Bundle {
  const runtimeModules = [...MODULES_BY_RUNTIME].flatMap(([runtime, modules]) =>
    findProjectDeclaration(project, runtime)?.kind === 'dev' ? modules : [],
  );
  // A target also lists names of Electron's early days, such as `clipboard`. If the project has a
  // package of such a name, that is what the code means.
  const provided = [...new Set([...targetModules, ...runtimeModules])].filter(
    (name) => RUNTIME_MODULES.has(name) || project.lockfile.find(name).length === 0,
  );
  if (provided.length === 0) return bundle;

  const importedNames = new Set(
    bundle.entries.flatMap(({ externals }) =>
      externals.map(({ request }) => packageNameOf(request)),
    ),
  );
  const leftBehind = provided
    .filter((name) => importedNames.has(name))
    .map((name): LeftBehind => ({ kind: 'package', name, reason: 'the runtime supplies it' }));
  return {
    ...bundle,
    entries: bundle.entries.map((entry) => ({ ...entry, provided })),
    leftBehind: [...(bundle.leftBehind ?? []), ...leftBehind],
  };
}

/**
 * Treats what the runtime supplies as `forceExclude` would, so that it does not ship as the peer of
 * another package either. `forceInclude` still ships it.
 */
export function excludeProvided(settings: Settings, { entries }: Bundle): Settings {
  const names = new Set(entries.flatMap(({ provided }) => provided ?? []));
  for (const descriptor of settings.forceInclude) names.delete(splitDescriptor(descriptor).name);
  if (names.size === 0) return settings;
  return { ...settings, isExcluded: (name) => names.has(name) || settings.isExcluded(name) };
}
