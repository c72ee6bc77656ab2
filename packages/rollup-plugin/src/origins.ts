import { resolve } from 'node:path';
import type { OutputAsset, OutputBundle, OutputChunk } from 'rollup';
import { sourceFileOf } from './paths.ts';

/**
 * The source files that went into each emitted file. They are read at once, because Rolldown frees
 * its chunks after the hook. An asset's origins may be relative to `root`.
 */
export function readOrigins(emitted: OutputBundle, root: string): Map<string, string[]> {
  return new Map(
    Object.entries(emitted).map(([fileName, file]) => {
      const paths = sourcePathsOf(file).map((path) => resolve(root, path));
      return [fileName, [...new Set(paths)]];
    }),
  );
}

function sourcePathsOf(file: OutputAsset | OutputChunk): string[] {
  // Rollup has `originalFileNames` from 4.22 on.
  if (file.type === 'asset') return file.originalFileNames ?? [];
  return file.moduleIds.flatMap((id) => sourceFileOf(id) ?? []);
}
