import type { Chunk, Compilation, Module } from 'webpack';
import { memoize, type External } from '@package-splitter/core';
import { hiddenExternals, requestsIn, survivalReader } from './hidden-loads.ts';
import { runtimeLoadsOf, suspicionOf } from './module-notes.ts';

type UnseenLoads = (chunks: Chunk[], modules: Set<Module>) => External[];

/** Gives a reader of the loads that not even webpack's parser hooks show, such as by an alias. */
export async function unseenReader(compilation: Compilation): Promise<UnseenLoads> {
  if (![...compilation.modules].some(isSuspect)) return () => [];
  const { findLoads } = await import('./scan-source.ts');
  const survivesIn = survivalReader(compilation);
  const unseenIn = memoize((module: Module) => {
    const seen = new Set([...requestsIn(module), ...runtimeLoadsOf(module).map((l) => l.request)]);
    const code = String(module.originalSource()?.source() ?? '');
    return findLoads(code, module.nameForCondition() ?? undefined).filter(
      ({ hidden, request }) => (hidden || suspicionOf(module) === 'unparsed') && !seen.has(request),
    );
  });
  return (chunks, modules) =>
    [...modules]
      .filter(suspicionOf)
      .flatMap((module) =>
        hiddenExternals(
          unseenIn(module),
          module.nameForCondition() ?? undefined,
          survivesIn(chunks),
        ),
      );
}

function isSuspect(module: Module): boolean {
  return suspicionOf(module) !== undefined || innerModules(module).some(suspicionOf);
}

/** webpack does not export the class of concatenated modules. */
export function innerModules(module: Module & { modules?: Module[] }): Module[] {
  return Array.isArray(module.modules) ? module.modules : [];
}
