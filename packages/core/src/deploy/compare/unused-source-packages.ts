import { isSourceOnlyPackage } from '../../files/entry-files.ts';
import type { Bundle } from '../../model/bundle.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { isInstalledPackage } from './enter-package.ts';
import type { Walk } from './walk.ts';

/**
 * A whole package ships all that it declares. But Node cannot load a workspace package that has
 * only TypeScript source, so if no shipped code imports one, the app's own build has bundled it.
 */
export function withoutUnusedSourcePackages(walk: Walk, bundle: Bundle): Bundle {
  const { sources, entries } = bundle;
  // With nothing to start from, the walk has seen no code, and so proves nothing.
  if (!sources || !entries.some(({ roots = [] }) => roots.length > 0)) return bundle;
  const importedNames = new Set(
    entries
      .flatMap(({ externals }) => externals)
      .filter(({ importer }) => importer !== undefined)
      .map(({ request }) => packageNameOf(request)),
  );
  const unusedNames = sources.declared.filter(
    (name) => !importedNames.has(name) && hasOnlySource(walk, name),
  );
  if (unusedNames.length === 0) return bundle;

  for (const name of unusedNames) {
    const reason = 'it has only TypeScript source, and no shipped code imports it';
    walk.findings.leftBehind.push({ kind: 'dependency', name, reason });
  }
  const isUsed = (name: string | undefined): boolean => !unusedNames.includes(name ?? '');
  return {
    ...bundle,
    sources: { ...sources, declared: sources.declared.filter(isUsed) },
    entries: entries.map((entry) => ({
      ...entry,
      externals: entry.externals.filter(({ request }) => isUsed(packageNameOf(request))),
    })),
  };
}

function hasOnlySource(walk: Walk, name: string): boolean {
  const dir = walk.disk.findPackage(walk.context.project.modulesDir, name);
  if (dir === undefined || isInstalledPackage(walk, dir)) return false;
  return isSourceOnlyPackage(dir, walk.disk.manifestIn(dir) ?? {});
}
