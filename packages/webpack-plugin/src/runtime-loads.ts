import type { Chunk, Compilation, Module } from 'webpack';
import { memoize, type External, type ScannedLoad } from '@package-splitter/core';
import { createEmittedStringsReader, describeHiddenLoads } from './hidden-loads.ts';
import { codeOf, innerModulesOf, requestsIn, sourceFileOf } from './module-graph.ts';
import { notedLoadsOf, scanReasonOf } from './module-notes.ts';

/** Takes the chunks and the modules of one entry. */
type RuntimeLoadFinder = (chunks: Chunk[], modules: Set<Module>) => External[];

/**
 * Returns a function that finds the loads that neither webpack's graph nor its parser hooks show,
 * such as a call to an alias of `__non_webpack_require__`. That takes a second parser, which is
 * imported only if some module needs it.
 */
export async function createRuntimeLoadFinder(
  compilation: Compilation,
): Promise<RuntimeLoadFinder> {
  const hasModuleToScan = [...compilation.modules].some(
    (module) => needsScan(module) || innerModulesOf(module).some(needsScan),
  );
  if (!hasModuleToScan) return () => [];

  const { scanSource } = await import('./scan-source.ts');
  const emittedStringsOf = createEmittedStringsReader(compilation);
  const missedLoadsOf = memoize((module: Module) =>
    selectMissedLoads(module, scanSource(codeOf(module), sourceFileOf(module))),
  );
  return (chunks, modules) => {
    const emittedStrings = emittedStringsOf(chunks);
    return [...modules]
      .filter(needsScan)
      .flatMap((module) =>
        describeHiddenLoads(missedLoadsOf(module), sourceFileOf(module), emittedStrings),
      );
  };
}

function needsScan(module: Module): boolean {
  return scanReasonOf(module) !== undefined;
}

/** Of a module's loads, those that are left to Node and are not in the graph or in its notes. */
function selectMissedLoads(module: Module, loads: ScannedLoad[]): ScannedLoad[] {
  const notedRequests = notedLoadsOf(module).map(({ request }) => request);
  const knownRequests = new Set([...requestsIn(module), ...notedRequests]);
  const isUnparsed = scanReasonOf(module) === 'unparsed';
  return loads.filter(
    ({ hidden, request }) => (hidden || isUnparsed) && !knownRequests.has(request),
  );
}
