import { dirname, resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import type { Bundle } from '@package-splitter/core';
import { readEntries } from './entry-contents.ts';
import { readOrigins } from './origins.ts';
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
  const origins = readOrigins(emitted, viteConfig?.root ?? workingFolder);
  return {
    dir,
    type: output.format === 'es' ? 'module' : 'commonjs',
    entries,
    origins: (file) => origins.get(file) ?? [],
    files: [...new Set([...Object.keys(emitted), ...publicFiles])],
  };
}
