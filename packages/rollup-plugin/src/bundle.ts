import { dirname, isAbsolute, resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, OutputChunk, PluginContext } from 'rollup';
import type { Bundle } from '@package-splitter/core';
import { readEntries } from './entry-contents.ts';
import { listPublicFiles, viteConfigOf } from './vite.ts';

/** Describes one generated output to the core. */
export function readBundle(
  context: PluginContext,
  output: NormalizedOutputOptions,
  emitted: OutputBundle,
  workingFolder: string,
): Bundle {
  const dir = resolve(workingFolder, output.dir ?? dirname(output.file ?? '.'));
  const chunks = Object.values(emitted).filter((file) => file.type === 'chunk');
  const entries = readEntries(context, output, emitted, chunks);
  const viteConfig = viteConfigOf(context);
  const publicFiles = viteConfig ? listPublicFiles(viteConfig, dir) : [];
  return {
    dir,
    type: output.format === 'es' ? 'module' : 'commonjs',
    entries,
    origins: (file) => sourceFilesOf(chunks, file),
    files: [...new Set([...Object.keys(emitted), ...publicFiles])],
  };
}

/** The source files that went into an emitted file. */
function sourceFilesOf(chunks: OutputChunk[], emittedFile: string): string[] {
  const chunk = chunks.find(({ fileName }) => fileName === emittedFile);
  return chunk?.moduleIds.filter(isAbsolute) ?? [];
}
