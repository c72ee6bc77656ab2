import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { leadingLoads, memoize, type External } from '@package-splitter/core';
import { externalIds, fileOf, importerReader, isRolldown } from './module-graph.ts';
import { findRuntimeLoads } from './runtime-loads.ts';

const STATIC_IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;

/** Gives a reader of the imports that an entry's chunks leave for run time, once for each importer. */
export function externalsReader(
  context: PluginContext,
  { paths, format }: NormalizedOutputOptions,
  emitted: OutputBundle,
): (chunks: OutputChunk[]) => External[] {
  const idsByRequest = new Map<string, string[]>();
  for (const id of externalIds(context)) {
    const request = (typeof paths === 'function' ? paths(id) : paths?.[id]) || id;
    idsByRequest.set(request, [...(idsByRequest.get(request) ?? []), id]);
  }
  const directImportersOf = importerReader(context);
  const loadsIn = memoize((chunk: OutputChunk) => findRuntimeLoads(context, chunk));

  /** Plugins put virtual modules between a file and what it imports, as commonjs does. */
  function importersOf(id: string, seen = new Set<string>()): string[] {
    return directImportersOf(id).flatMap((importer) => {
      if (seen.has(importer)) return [];
      return fileOf(importer) ? importer : importersOf(importer, seen.add(importer));
    });
  }

  /** Rolldown counts a `require` among the imports. Only the code says whether it is optional. */
  function onlyCalls(id: string, request: string, loads: External[]): boolean {
    if (!isRolldown(context)) return false;
    if (!loads.some((load) => load.request === request && load.importer === fileOf(id)))
      return false;
    const imports = (context.getModuleInfo(id)?.code ?? '').matchAll(STATIC_IMPORT);
    return ![...imports].some(([, source = '']) => idsByRequest.get(request)?.includes(source));
  }

  return (chunks) => {
    const rendered = new Set(chunks.flatMap(({ moduleIds }) => moduleIds));
    const reached = reachedFrom(context, chunks);
    const loads = chunks.flatMap(loadsIn);
    const imported = new Set(chunks.flatMap(({ imports }) => imports));
    // What is only imported on demand has been found in the code, with whether it is optional.
    const onDemand = chunks
      .flatMap(({ dynamicImports }) => dynamicImports)
      .filter((request) => !loads.some((load) => load.request === request));
    const fromGraph = [...new Set([...imported, ...onDemand])]
      .filter((request) => !Object.hasOwn(emitted, request))
      .flatMap((request) => {
        const all = (idsByRequest.get(request) ?? []).flatMap((id) => importersOf(id));
        // A module that only re-exports is not rendered, but its import is.
        const kept = all.filter(
          (id) => rendered.has(id) || (reached.has(id) && isLive(context, id)),
        );
        const importers = kept.length > 0 ? kept : all.filter((id) => reached.has(id));
        const files = importers.filter((id) => !onlyCalls(id, request, loads)).map(fileOf);
        return (importers.length > 0 ? files : [undefined]).map((importer) => ({
          request,
          importer,
          optional: false,
          esm: format === 'es',
        }));
      });
    const known = [...fromGraph, ...loads];
    return [...known, ...chunks.flatMap(({ code }) => leadingLoads(code, known))];
  };
}

function isLive(context: PluginContext, id: string): boolean {
  return Boolean(context.getModuleInfo(id)?.moduleSideEffects);
}

function reachedFrom(context: PluginContext, chunks: OutputChunk[]): Set<string> {
  const ids = new Set(
    chunks.flatMap(({ facadeModuleId, moduleIds }) => [facadeModuleId ?? [], moduleIds].flat()),
  );
  for (const id of ids)
    for (const next of context.getModuleInfo(id)?.importedIds ?? []) ids.add(next);
  return ids;
}
