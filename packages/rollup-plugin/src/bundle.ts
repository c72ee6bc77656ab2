import { dirname, isAbsolute, resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import { memoize, type Bundle } from '@package-splitter/core';
import { externalsReader } from './externals.ts';
import { isRolldown, referencedBy } from './module-graph.ts';
import { publicFiles, viteConfigOf } from './vite.ts';

/** Describes one generated output to the core. */
export function readBundle(
  context: PluginContext,
  output: NormalizedOutputOptions,
  emitted: OutputBundle,
  cwd: string,
): Bundle {
  const dir = resolve(cwd, output.dir ?? dirname(output.file ?? '.'));
  const vite = viteConfigOf(context);
  const chunks = Object.values(emitted).filter((file) => file.type === 'chunk');
  const externalsOf = externalsReader(context, output, emitted);
  const referencesOf = memoize((chunk: OutputChunk) =>
    isRolldown(context) ? referencedBy(context, chunk.moduleIds) : (chunk.referencedFiles ?? []),
  );
  // A worker that a plugin emitted is an entry to Rollup, but a part of the entry that starts it.
  const referenced = new Set(chunks.flatMap(referencesOf));
  const entries = chunks
    .filter(({ isEntry, fileName }) => isEntry && !referenced.has(fileName))
    .map((chunk) => {
      const files = filesOf(chunk, emitted, referencesOf);
      const own = chunks.filter(({ fileName }) => files.has(fileName));
      return {
        name: chunk.name,
        file: chunk.fileName,
        files: [...files],
        externals: externalsOf(own),
      };
    });
  return {
    dir,
    type: output.format === 'es' ? 'module' : 'commonjs',
    entries,
    origins: (file) =>
      chunks.find(({ fileName }) => fileName === file)?.moduleIds.filter(isAbsolute) ?? [],
    files: [...new Set([...Object.keys(emitted), ...(vite ? publicFiles(vite, dir) : [])])],
  };
}

function filesOf(
  entry: OutputChunk,
  emitted: OutputBundle,
  referencesOf: (chunk: OutputChunk) => string[],
): Set<string> {
  const files = new Set([entry.fileName]);
  for (const name of files) {
    const file = emitted[name];
    if (file?.type !== 'chunk') continue;
    const { imports, dynamicImports, sourcemapFileName } = file;
    for (const next of [
      ...imports,
      ...dynamicImports,
      ...referencesOf(file),
      sourcemapFileName ?? `${name}.map`,
    ]) {
      if (Object.hasOwn(emitted, next)) files.add(next);
    }
  }
  return files;
}
