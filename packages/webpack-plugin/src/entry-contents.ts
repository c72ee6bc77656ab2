import type { Chunk, ChunkGroup, Compilation, Module } from 'webpack';
import type { External, Host } from '@package-splitter/core';
import { externalsOf } from './externals.ts';
import { innerModules, unseenReader } from './runtime-loads.ts';

/** All that one entry can load. */
export interface Reach {
  chunks: Chunk[];
  externals: External[];
}

/** Gives a reader of all that an entry can load. */
export async function reachReader(
  compilation: Compilation,
  host: Host,
): Promise<(entry: string) => Reach> {
  const unseenIn = await unseenReader(compilation);
  return (entry) => {
    const chunks = [...chunksOf(compilation.entrypoints.get(entry))];
    const modules = modulesIn(compilation, chunks);
    const externals = [...externalsOf(compilation, modules, host), ...unseenIn(chunks, modules)];
    return { chunks, externals };
  };
}

/** The source files that went into an emitted file. */
export function readOrigins(compilation: Compilation, file: string): string[] {
  const chunks = [...compilation.chunks].filter(({ files }) => files.has(file));
  return [...modulesIn(compilation, chunks)].flatMap((module) => module.nameForCondition() ?? []);
}

function modulesIn({ chunkGraph }: Compilation, chunks: Chunk[]): Set<Module> {
  const modules = new Set<Module>(chunks.flatMap((chunk) => chunkGraph.getChunkModules(chunk)));
  for (const module of modules) for (const inner of innerModules(module)) modules.add(inner);
  return modules;
}

/** The entry's own chunks, those of the entries it depends on, and all that load on demand. */
function chunksOf(entrypoint: ChunkGroup | undefined): Set<Chunk> {
  const groups = new Set(entrypoint ? [entrypoint] : []);
  for (const group of groups) for (const parent of group.parentsIterable) groups.add(parent);
  for (const group of groups) {
    // An initial child is another entry, one that depends on this.
    for (const child of group.childrenIterable) if (!child.isInitial()) groups.add(child);
    for (const worker of group.asyncEntrypointsIterable) groups.add(worker);
  }
  return new Set([...groups].flatMap(({ chunks }) => chunks));
}
