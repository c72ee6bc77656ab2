import type { Chunk } from 'webpack';
import { memoize, type Host } from '@package-splitter/core';
import type { Reach } from '../entry-contents.ts';
import { externalsReader } from './externals.ts';
import type { RspackBlock, RspackCompilation, RspackGroup, RspackModule } from './types.ts';

/** Gives a reader of all that an entry can load. */
export function reachReader(compilation: RspackCompilation, host: Host): (entry: string) => Reach {
  const { chunkGraph, entrypoints } = compilation;
  const externalsOf = externalsReader(compilation, host);
  const modulesIn = memoize((chunk: Chunk): RspackModule[] =>
    chunkGraph.getChunkModules(chunk).flatMap((module) => module.modules ?? module),
  );
  const groupsBelow = ({ blocks }: RspackBlock): RspackGroup[] =>
    blocks.flatMap((block) =>
      [chunkGraph.getBlockChunkGroup(block) ?? [], groupsBelow(block)].flat(),
    );
  // Rspack does not list a worker among a group's children, but its block leads there.
  const loadedBy = memoize((chunk: Chunk): Chunk[] =>
    modulesIn(chunk)
      .flatMap(groupsBelow)
      .flatMap(({ chunks }) => chunks),
  );

  return (entry) => {
    const groups = new Set([entrypoints.get(entry) ?? []].flat());
    for (const group of groups) for (const parent of group.getParents()) groups.add(parent);
    const reached = new Set([...groups].flatMap(({ chunks }) => chunks));
    for (const chunk of reached) for (const next of loadedBy(chunk)) reached.add(next);
    const chunks = [...reached];
    return { chunks, externals: externalsOf(chunks, new Set(chunks.flatMap(modulesIn))) };
  };
}
