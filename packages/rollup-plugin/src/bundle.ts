import { dirname, resolve } from 'node:path';
import type { Bundle } from '@package-splitter/core';
import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { externalsReader } from './externals.ts';

/** Describes one generated output to the core. */
export function readBundle(
  context: PluginContext,
  output: NormalizedOutputOptions,
  emitted: OutputBundle,
): Bundle {
  const chunks = Object.values(emitted).filter((file) => file.type === 'chunk');
  const externalsOf = externalsReader(context, output, emitted);
  // A worker that a plugin emitted is an entry to Rollup, but a part of the entry that starts it.
  const referenced = new Set(chunks.flatMap(({ referencedFiles = [] }) => referencedFiles));
  const entries = chunks
    .filter(({ isEntry, fileName }) => isEntry && !referenced.has(fileName))
    .map((chunk) => {
      const files = filesOf(chunk, emitted);
      const own = chunks.filter(({ fileName }) => files.has(fileName));
      return {
        name: chunk.name,
        file: chunk.fileName,
        files: [...files],
        externals: externalsOf(own),
      };
    });
  return {
    dir: resolve(output.dir ?? dirname(output.file ?? '.')),
    type: output.format === 'es' ? 'module' : 'commonjs',
    entries,
    files: Object.keys(emitted),
  };
}

function filesOf(entry: OutputChunk, emitted: OutputBundle): Set<string> {
  const files = new Set([entry.fileName]);
  for (const name of files) {
    const file = emitted[name];
    if (file?.type !== 'chunk') continue;
    const { imports, dynamicImports, referencedFiles = [], sourcemapFileName } = file;
    for (const next of [
      ...imports,
      ...dynamicImports,
      ...referencedFiles,
      sourcemapFileName ?? `${name}.map`,
    ]) {
      if (Object.hasOwn(emitted, next)) files.add(next);
    }
  }
  return files;
}
