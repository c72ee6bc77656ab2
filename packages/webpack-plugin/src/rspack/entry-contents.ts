import type { Chunk } from 'webpack';
import { memoize, type Host } from '@package-splitter/core';
import type { EntryReader } from '../entry-contents.ts';
import { createExternalFinder } from './externals.ts';
import type { RspackBlock, RspackCompilation, RspackGroup, RspackModule } from './types.ts';

export function createRspackEntryReader(compilation: RspackCompilation, host: Host): EntryReader {
  const findExternals = createExternalFinder(compilation, host);
  const modulesIn = memoize((chunk: Chunk): RspackModule[] =>
    compilation.chunkGraph.getChunkModules(chunk).flatMap((module) => module.modules ?? module),
  );
  // Rspack does not list a worker among a group's children, but the worker's block leads to it.
  const chunksLoadedBy = memoize((chunk: Chunk): Chunk[] =>
    modulesIn(chunk)
      .flatMap((module) => groupsLoadedBy(compilation, module))
      .flatMap(({ chunks }) => chunks),
  );

  return (entryName) => {
    const reachedChunks = initialChunksOf(compilation.entrypoints.get(entryName));
    for (const chunk of reachedChunks) {
      for (const loadedChunk of chunksLoadedBy(chunk)) reachedChunks.add(loadedChunk);
    }
    const chunks = [...reachedChunks];
    return { chunks, externals: findExternals(chunks, new Set(chunks.flatMap(modulesIn))) };
  };
}

/** The entry's chunks, and those of the entries that it depends on. */
function initialChunksOf(entrypoint: RspackGroup | undefined): Set<Chunk> {
  const groups = new Set(entrypoint ? [entrypoint] : []);
  for (const group of groups) {
    for (const parent of group.getParents()) groups.add(parent);
  }
  return new Set([...groups].flatMap(({ chunks }) => chunks));
}

/** The chunk groups that the blocks of a module load on demand, at any depth. */
function groupsLoadedBy(compilation: RspackCompilation, { blocks }: RspackBlock): RspackGroup[] {
  return blocks.flatMap((block) => {
    const group = compilation.chunkGraph.getBlockChunkGroup(block);
    const nestedGroups = groupsLoadedBy(compilation, block);
    return group ? [group, ...nestedGroups] : nestedGroups;
  });
}
