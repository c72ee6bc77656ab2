import type { Chunk } from 'webpack';
import type { External, Host } from '@package-splitter/core';
import { findRequests, isLoadedByImport } from '../external-requests.ts';
import {
  createEmittedStringsReader,
  describeHiddenLoads,
  type EmittedStrings,
} from '../hidden-loads.ts';
import { checkResolveCalls, type ExternalUse } from '../resolve-calls.ts';
import {
  createGraphQueries,
  isStaticImport,
  type GraphQueries,
  type Reference,
} from './module-graph.ts';
import { isExternal, parseExternal } from './parse-external.ts';
import type { RspackCompilation, RspackModule } from './types.ts';

/** The search for the externals of one entry. */
interface EntrySearch {
  compilation: RspackCompilation;
  graph: GraphQueries;
  host: Host;
  /** The modules in the entry's chunks. */
  modules: Set<RspackModule>;
  emittedStrings: EmittedStrings;
}

/**
 * Returns a function that takes an entry's chunks and modules, and finds the imports that they
 * leave for run time, once for each importer.
 */
export function createExternalFinder(
  compilation: RspackCompilation,
  host: Host,
): (chunks: Chunk[], modules: Set<RspackModule>) => External[] {
  const externalModules = [...compilation.modules].filter(isExternal);
  const graph = createGraphQueries(compilation);
  const emittedStringsOf = createEmittedStringsReader(compilation);
  return (chunks, modules) => {
    const search = { compilation, graph, host, modules, emittedStrings: emittedStringsOf(chunks) };
    return [
      ...externalModules.flatMap((module) => describeExternal(search, module)),
      ...[...modules].flatMap((module) => findHiddenExternals(search, module)),
    ];
  };
}

/**
 * What the entry loads through one external module, which may be nothing.
 *
 * An external need not be in a chunk to count. In a `modern-module` library, Rspack writes a call
 * in place and puts its external in no chunk. Rspack 1 does the same with `export *`, and drops the
 * external's connections too. Such an external counts if the emitted code holds its request.
 */
function describeExternal(search: EntrySearch, module: RspackModule): External[] {
  const { compilation, graph, host, modules, emittedStrings } = search;
  const isInChunk = modules.has(module);
  const allReferences = graph.referencesTo(module);
  const references = allReferences.filter(({ importer, dependency, isShakenOut }) => {
    if (!modules.has(importer) || isShakenOut) return false;
    return isInChunk || !isStaticImport(dependency);
  });
  const isUnusedByEntry = !isInChunk && references.length === 0 && allReferences.length > 0;
  if (isUnusedByEntry) return [];

  const external = parseExternal(module);
  const uses = references.map((reference): ExternalUse => ({
    dependencyType: reference.dependency.type,
    importer: reference.importer.nameForCondition(),
    optional: isOptional(graph, reference, external.externalType),
  }));
  checkResolveCalls(external, uses, host);
  if (uses.length === 0) {
    const issuer = compilation.moduleGraph.getIssuer(module);
    uses.push({ dependencyType: '', importer: issuer?.nameForCondition(), optional: false });
  }

  const esm = isLoadedByImport(external.externalType);
  return findRequests(external, host)
    .filter((request) => isInChunk || emittedStrings.has(request))
    .flatMap((request) =>
      uses.map(({ importer, optional }) => ({ request, esm, importer, optional })),
    );
}

/** Rspack does not say which dependencies are in a `try`, so the importer's source is scanned. */
function isOptional(
  graph: GraphQueries,
  { importer, dependency }: Reference,
  externalType: string,
): boolean {
  // A `require` of a `module` external becomes a static import, which no `try` can guard.
  const becomesStaticImport = externalType === 'module' && dependency.type !== 'import()';
  if (becomesStaticImport || isStaticImport(dependency)) return false;
  const loads = graph.loadsOf(importer).filter(({ request }) => request === dependency.request);
  return loads.length > 0 && loads.every(({ optional }) => optional);
}

function findHiddenExternals(
  { graph, emittedStrings }: EntrySearch,
  module: RspackModule,
): External[] {
  const hiddenLoads = graph.hiddenLoadsOf(module);
  if (hiddenLoads.length === 0) return [];
  return describeHiddenLoads(hiddenLoads, module.nameForCondition(), emittedStrings);
}
