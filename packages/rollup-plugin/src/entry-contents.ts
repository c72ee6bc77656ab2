import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { memoize, type EmittedEntry } from '@package-splitter/core';
import { createExternalFinder } from './externals.ts';
import { findReferencedFiles } from './module-graph.ts';
import { sourceFileOf } from './paths.ts';

/** What stands for a hash in a chunk's name until its content is known. */
const HASH_PLACEHOLDER = /!~\{[\w$]+\}~/g;

/** The entries among an output's chunks, each with every file and external that it can load. */
export function readEntries(
  context: PluginContext,
  output: NormalizedOutputOptions,
  emitted: OutputBundle,
  chunks: OutputChunk[],
): EmittedEntry[] {
  const findExternals = createExternalFinder(context, output, emitted);
  const referencedFilesOf = memoize((chunk: OutputChunk) => findReferencedFiles(context, chunk));
  // Rollup marks a worker that a plugin has emitted as an entry. We count such a worker as part of
  // the entry that starts it.
  const referencedFiles = new Set(chunks.flatMap(referencedFilesOf));
  const entryChunks = chunks.filter(
    ({ isEntry, fileName }) => isEntry && !referencedFiles.has(fileName),
  );
  return entryChunks.map((entryChunk) => {
    const files = findReachableFiles(entryChunk, emitted, referencedFilesOf);
    return {
      name: entryChunk.name,
      file: entryChunk.fileName,
      files: [...files],
      externals: findExternals(chunks.filter(({ fileName }) => files.has(fileName))),
      identity: {
        pattern: entryChunk.preliminaryFileName.replace(HASH_PLACEHOLDER, '[hash]'),
        source: sourceFileOf(entryChunk.facadeModuleId ?? ''),
      },
    };
  });
}

/** The entry's file, and the emitted files that it imports or refers to at any depth. */
function findReachableFiles(
  entryChunk: OutputChunk,
  emitted: OutputBundle,
  referencedFilesOf: (chunk: OutputChunk) => string[],
): Set<string> {
  const fileNames = new Set([entryChunk.fileName]);
  for (const fileName of fileNames) {
    const file = emitted[fileName];
    if (file?.type !== 'chunk') continue;
    const sourceMap = file.sourcemapFileName ?? `${fileName}.map`;
    const targets = [
      ...file.imports,
      ...file.dynamicImports,
      ...referencedFilesOf(file),
      sourceMap,
    ];
    for (const target of targets) {
      if (Object.hasOwn(emitted, target)) fileNames.add(target);
    }
  }
  return fileNames;
}
