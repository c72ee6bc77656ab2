import { isAbsolute } from 'node:path';
import type { PluginContext } from 'rollup';

/** Rolldown's module graph has gaps where Rollup's has none. */
export function isRolldown(context: PluginContext): boolean {
  return 'rolldownVersion' in context.meta;
}

export function externalIds(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter((id) => {
    const info = context.getModuleInfo(id);
    // Rolldown does not mark an external, but it is the one kind of module without code.
    return isRolldown(context) ? info?.code === null : info?.isExternal;
  });
}

/** Gives the importers of a module. Rolldown lists none for an external, so edges are reversed. */
export function importerReader(context: PluginContext): (id: string) => readonly string[] {
  if (!isRolldown(context)) {
    return (id) => {
      const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
      return [...importers, ...dynamicImporters];
    };
  }
  const importers = new Map<string, string[]>();
  // Sorted, because Rolldown's order changes from run to run.
  for (const id of [...context.getModuleIds()].toSorted()) {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {};
    for (const imported of [...importedIds, ...dynamicallyImportedIds]) {
      const known = importers.get(imported);
      if (known) known.push(id);
      else importers.set(imported, [id]);
    }
  }
  return (id) => importers.get(id) ?? [];
}

/** The emitted files whose URL a chunk's modules ask for. Rolldown lacks `referencedFiles`. */
export function referencedBy(context: PluginContext, moduleIds: string[]): string[] {
  return moduleIds.flatMap((id) => {
    const code = context.getModuleInfo(id)?.code ?? '';
    return [...code.matchAll(/import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g)].flatMap(
      ([, reference = '']) => {
        try {
          return context.getFileName(reference);
        } catch {
          // The words were in a comment or a string: Rolldown itself refuses an unknown reference.
          return [];
        }
      },
    );
  });
}

/** The file behind a module's id, which plugins mark with a leading NUL or a query. */
export function fileOf(id: string): string | undefined {
  const path = id.replace(/^\0|\?.*$/g, '');
  return isAbsolute(path) ? path : undefined;
}
