import type { Chunk, ChunkGroup, Compilation, Module } from 'webpack';
import type { External, Host } from '@package-splitter/core';
import { findExternals } from './externals.ts';
import { innerModulesOf } from './module-graph.ts';
import { createRuntimeLoadFinder } from './runtime-loads.ts';

/** Everything that one entry can load. */
export interface EntryContents {
  chunks: Chunk[];
  externals: External[];
}

export type EntryReader = (entryName: string) => EntryContents;

export async function createEntryReader(
  compilation: Compilation,
  host: Host,
): Promise<EntryReader> {
  const findRuntimeLoads = await createRuntimeLoadFinder(compilation);
  return (entryName) => {
    const chunks = chunksOf(compilation.entrypoints.get(entryName));
    const modules = modulesIn(compilation, chunks);
    const externals = findExternals(compilation, modules, host);
    return { chunks, externals: [...externals, ...findRuntimeLoads(chunks, modules)] };
  };
}

/** The entry's chunks, those of the entries that it depends on, and all that load on demand. */
function chunksOf(entrypoint: ChunkGroup | undefined): Chunk[] {
  const groups = new Set(entrypoint ? [entrypoint] : []);
  for (const group of groups) {
    for (const parent of group.parentsIterable) groups.add(parent);
  }
  for (const group of groups) {
    for (const child of group.childrenIterable) {
      // An initial child is another entry that depends on this group, which never loads it.
      if (!child.isInitial()) groups.add(child);
    }
    for (const worker of group.asyncEntrypointsIterable) groups.add(worker);
  }
  return [...new Set([...groups].flatMap(({ chunks }) => chunks))];
}

/** The modules of `chunks`, including those that were concatenated into another module. */
function modulesIn({ chunkGraph }: Compilation, chunks: Chunk[]): Set<Module> {
  const modules = new Set<Module>(chunks.flatMap((chunk) => chunkGraph.getChunkModules(chunk)));
  for (const module of modules) {
    for (const innerModule of innerModulesOf(module)) modules.add(innerModule);
  }
  return modules;
}
