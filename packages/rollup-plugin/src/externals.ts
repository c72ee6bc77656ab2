import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { findLeadingLoads, memoize, type External } from '@package-splitter/core';
import {
  createImporterFinder,
  externalIdsOf,
  isRolldown,
  findStaticallyReachedIds,
} from './module-graph.ts';
import { sourceFileOf } from './paths.ts';
import { findRuntimeLoads } from './runtime-loads.ts';

const STATIC_IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;

/** The search for the externals of one entry. */
interface EntrySearch {
  context: PluginContext;
  /** The ids of the external modules that each request in the emitted code stands for. */
  idsByRequest: Map<string, string[]>;
  importersOf(id: string): string[];
  /** The modules that have code in the entry's chunks. */
  renderedIds: Set<string>;
  /** Those modules and all that they import statically, whether rendered or not. */
  reachedIds: Set<string>;
  /** The calls such as `require()` and `import()` in the code of the entry's chunks. */
  runtimeLoads: External[];
}

/**
 * Returns a function that takes an entry's chunks, and finds the imports that they leave for run
 * time, once for each importer.
 */
export function createExternalFinder(
  context: PluginContext,
  { paths, format }: NormalizedOutputOptions,
  emitted: OutputBundle,
): (chunks: OutputChunk[]) => External[] {
  const idsByRequest = groupIdsByRequest(externalIdsOf(context), paths);
  const importersOf = createImporterFinder(context);
  const runtimeLoadsOf = memoize((chunk: OutputChunk) => findRuntimeLoads(context, chunk));
  const esm = format === 'es';

  return (chunks) => {
    const search: EntrySearch = {
      context,
      idsByRequest,
      importersOf,
      renderedIds: new Set(chunks.flatMap(({ moduleIds }) => moduleIds)),
      reachedIds: findStaticallyReachedIds(context, chunks),
      runtimeLoads: chunks.flatMap(runtimeLoadsOf),
    };
    const graphExternals = listImports(chunks, search.runtimeLoads)
      .filter((request) => !Object.hasOwn(emitted, request))
      .flatMap((request) => {
        const importers = findImportingFiles(search, request);
        return importers.map((importer) => ({ request, importer, optional: false, esm }));
      });
    const externals = [...graphExternals, ...search.runtimeLoads];
    return [...externals, ...chunks.flatMap(({ code }) => findLeadingLoads(code, externals))];
  };
}

/** `output.paths` may rename an external, so its request in the emitted code may not be its id. */
function groupIdsByRequest(
  externalIds: string[],
  paths: NormalizedOutputOptions['paths'],
): Map<string, string[]> {
  const idsByRequest = new Map<string, string[]>();
  for (const id of externalIds) {
    const renamedId = typeof paths === 'function' ? paths(id) : paths?.[id];
    const request = renamedId || id;
    idsByRequest.set(request, [...(idsByRequest.get(request) ?? []), id]);
  }
  return idsByRequest;
}

/**
 * What the bundler says that `chunks` import. An `import()` that is among `runtimeLoads` is left
 * out, because that record also says whether the import is optional.
 */
function listImports(chunks: OutputChunk[], runtimeLoads: External[]): string[] {
  const staticRequests = chunks.flatMap(({ imports }) => imports);
  const dynamicRequests = chunks
    .flatMap(({ dynamicImports }) => dynamicImports)
    .filter((request) => !runtimeLoads.some((load) => load.request === request));
  return [...new Set([...staticRequests, ...dynamicRequests])];
}

/** The entry's source files that import `request`, or `[undefined]` if the graph shows none. */
function findImportingFiles(search: EntrySearch, request: string): (string | undefined)[] {
  const importerIds = findImporterIds(search, request);
  if (importerIds.length === 0) return [undefined];
  return importerIds.filter((id) => !loadsOnlyByCall(search, id, request)).map(sourceFileOf);
}

function findImporterIds(search: EntrySearch, request: string): string[] {
  const { context, idsByRequest, importersOf, renderedIds, reachedIds } = search;
  const importerIds = (idsByRequest.get(request) ?? []).flatMap((id) => importersOf(id));
  // A module that only re-exports is not rendered, but its import is.
  const survivingIds = importerIds.filter(
    (id) => renderedIds.has(id) || (reachedIds.has(id) && hasSideEffects(context, id)),
  );
  if (survivingIds.length > 0) return survivingIds;
  return importerIds.filter((id) => reachedIds.has(id));
}

/**
 * Whether a module loads `request` by a call and never by a static import. Rolldown counts a
 * `require` among a chunk's imports, but only the code says whether that call is optional. So such
 * a module is reported through its runtime loads, and not through the graph.
 */
function loadsOnlyByCall(search: EntrySearch, importerId: string, request: string): boolean {
  const { context, idsByRequest, runtimeLoads } = search;
  if (!isRolldown(context)) return false;
  const hasCall = runtimeLoads.some(
    (load) => load.request === request && load.importer === sourceFileOf(importerId),
  );
  if (!hasCall) return false;
  const code = context.getModuleInfo(importerId)?.code ?? '';
  const hasStaticImport = [...code.matchAll(STATIC_IMPORT)].some(([, specifier = '']) =>
    idsByRequest.get(request)?.includes(specifier),
  );
  return !hasStaticImport;
}

function hasSideEffects(context: PluginContext, id: string): boolean {
  return Boolean(context.getModuleInfo(id)?.moduleSideEffects);
}
