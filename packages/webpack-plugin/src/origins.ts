import { isAbsolute, resolve } from 'node:path';
import type { Chunk, Compilation } from 'webpack';
import type { EmittedEntry } from '@package-splitter/core';
import type { AssetPaths } from './asset-paths.ts';
import { innerModulesOf, sourceFileOf } from './module-graph.ts';

/**
 * The source files that went into each emitted file of a compilation and its descendants. They are
 * read at once, because Rspack frees its graph when it closes or builds again.
 */
export function readOrigins(compilations: Compilation[], paths: AssetPaths): Map<string, string[]> {
  const origins = new Map<string, string[]>();
  function add(assetNames: Iterable<string>, sourceFiles: string[]): void {
    for (const path of paths.listInside(assetNames))
      origins.set(path, [...new Set([...(origins.get(path) ?? []), ...sourceFiles])]);
  }

  for (const compilation of compilations) {
    for (const chunk of compilation.chunks) add(chunk.files, sourceFilesOf(compilation, chunk));
    // A file that is only copied belongs to no chunk.
    for (const { name, info } of compilation.getAssets()) {
      const source = info.sourceFilename?.replace(/[?#].*/, '');
      if (source) add([name], [resolve(compilation.compiler.context, source)]);
    }
  }
  return origins;
}

/** What an entry is known by in later builds. `script` is the name of its asset. */
export function identifyEntry(
  compilation: Compilation,
  chunk: Chunk,
  script: string,
  paths: AssetPaths,
): EmittedEntry['identity'] {
  const { contenthash, chunkhash, fullhash } = compilation.getAsset(script)?.info ?? {};
  const hashes = [contenthash, chunkhash, fullhash].flat().flatMap((hash) => hash || []);
  const pattern = hashes
    .toSorted((a, b) => b.length - a.length)
    .reduce((path, hash) => path.replaceAll(hash, '[hash]'), paths.pathOf(script));
  // The modules before the last one are preludes, such as polyfills.
  const entryModule = [...compilation.chunkGraph.getChunkEntryModulesIterable(chunk)].at(-1);
  return { pattern, source: sourceFileOf(entryModule ?? null) };
}

function sourceFilesOf({ chunkGraph }: Compilation, chunk: Chunk): string[] {
  return chunkGraph
    .getChunkModules(chunk)
    .flatMap((module) => [module, ...innerModulesOf(module)])
    .flatMap((module) => sourceFileOf(module) ?? [])
    .filter((file) => isAbsolute(file));
}
