// Questions about the module graph, answered alike for Rollup and for Rolldown, whose graph lacks
// some of what Rollup's has.
import { isAbsolute } from 'node:path';
import type { OutputChunk, PluginContext } from 'rollup';
import { sourceFileOf } from './paths.ts';

/** How a plugin asks for the URL of a file that it has emitted. The group is the reference id. */
const FILE_URL_REFERENCE = /import\.meta\.ROLL(?:UP|DOWN)_FILE_URL_([\w$]+)/g;

type ImporterFinder = (id: string) => string[];

export function isRolldown(context: PluginContext): boolean {
  return 'rolldownVersion' in context.meta;
}

/** The entry modules that are files. */
export function entryIdsOf(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter(
    (id) => isAbsolute(id) && context.getModuleInfo(id)?.isEntry,
  );
}

export function externalIdsOf(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter((id) => {
    const info = context.getModuleInfo(id);
    // Rolldown does not mark externals, but they are the only modules without code.
    return isRolldown(context) ? info?.code === null : info?.isExternal;
  });
}

/** The modules of `chunks`, and all that they import statically at any depth. */
export function findStaticallyReachedIds(
  context: PluginContext,
  chunks: OutputChunk[],
): Set<string> {
  const ids = new Set(
    chunks.flatMap(({ facadeModuleId, moduleIds }) => [facadeModuleId ?? [], moduleIds].flat()),
  );
  for (const id of ids) {
    for (const importedId of context.getModuleInfo(id)?.importedIds ?? []) ids.add(importedId);
  }
  return ids;
}

/**
 * Returns a function that gives the ids of the files that import a module. It looks past the
 * virtual modules that plugins such as commonjs put between a file and what that file imports.
 */
export function createImporterFinder(context: PluginContext): ImporterFinder {
  const directImportersOf = createDirectImporterFinder(context);

  function findImporters(id: string, visitedVirtualIds: Set<string>): string[] {
    return directImportersOf(id).flatMap((importerId) => {
      if (visitedVirtualIds.has(importerId)) return [];
      if (sourceFileOf(importerId)) return [importerId];
      visitedVirtualIds.add(importerId);
      return findImporters(importerId, visitedVirtualIds);
    });
  }

  return (id) => findImporters(id, new Set());
}

/** The emitted files whose URL a chunk asks for. */
export function findReferencedFiles(context: PluginContext, chunk: OutputChunk): string[] {
  if (!isRolldown(context)) return chunk.referencedFiles ?? [];
  // Rolldown's chunks lack `referencedFiles`, so the code of their modules is searched.
  return chunk.moduleIds.flatMap((id) => {
    const code = context.getModuleInfo(id)?.code ?? '';
    return [...code.matchAll(FILE_URL_REFERENCE)].flatMap(
      ([, referenceId = '']) => fileNameOf(context, referenceId) ?? [],
    );
  });
}

function createDirectImporterFinder(context: PluginContext): ImporterFinder {
  if (isRolldown(context)) {
    // Rolldown lists no importers for an external.
    const importersById = reverseImports(context);
    return (id) => importersById.get(id) ?? [];
  }
  return (id) => {
    const { importers = [], dynamicImporters = [] } = context.getModuleInfo(id) ?? {};
    return [...importers, ...dynamicImporters];
  };
}

function reverseImports(context: PluginContext): Map<string, string[]> {
  const importersById = new Map<string, string[]>();
  // The ids are sorted because Rolldown's order changes from run to run.
  for (const id of [...context.getModuleIds()].toSorted()) {
    const { importedIds = [], dynamicallyImportedIds = [] } = context.getModuleInfo(id) ?? {};
    for (const importedId of [...importedIds, ...dynamicallyImportedIds]) {
      const importers = importersById.get(importedId);
      if (importers) importers.push(id);
      else importersById.set(importedId, [id]);
    }
  }
  return importersById;
}

function fileNameOf(context: PluginContext, referenceId: string): string | undefined {
  try {
    return context.getFileName(referenceId);
  } catch {
    // The match was in a comment or a string. Rolldown itself refuses an unknown reference in code.
    return undefined;
  }
}
