import { statSync } from 'node:fs';
import type { Compilation, Compiler } from 'webpack';
import { OUTPUT_RECORD, PackageSplitterError, readRecord } from '@package-splitter/core';
import { PLUGIN_NAME } from './host.ts';

/** `output.path`, with placeholders such as `[fullhash]` filled in. */
export function outputFolderOf(compilation: Compilation): string {
  return compilation.getPath(compilation.compiler.outputPath, {});
}

/**
 * Whether webpack's output file system is the real disk, and not one in memory. It is the real disk
 * if it finds `existingFile` on the same device and inode as Node does.
 */
export async function writesToDisk(
  { outputFileSystem }: Compiler,
  existingFile: string,
): Promise<boolean> {
  const diskStats = statSync(existingFile);
  if (!outputFileSystem) return false;
  return new Promise((resolve) => {
    outputFileSystem.stat(existingFile, (_error, outputStats) => {
      resolve(outputStats?.ino === diskStats.ino && outputStats.dev === diskStats.dev);
    });
  });
}

/** Stops `output.clean` from deleting what we wrote. We remove those files once they are stale. */
export function keepOurFiles(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    const isOurs = createOwnershipTest(compilation);
    const { keep } = compiler.webpack.CleanPlugin.getCompilationHooks(compilation);
    // Returning `false` would overrule the user's `output.clean.keep`.
    keep.tap(PLUGIN_NAME, (path) => (isOurs(path) ? true : undefined));
  });
}

/** Returns a test of whether we wrote a path, which is given relative to the output folder. */
export function createOwnershipTest(compilation: Compilation): (path: string) => boolean {
  let ourPaths: Set<string> | undefined;
  return (path) => {
    // The record is read on first use, since the folder's name may hold the compilation's hash.
    ourPaths ??= new Set(readPathsToKeep(outputFolderOf(compilation)));
    if (ourPaths.has(path)) return true;
    return path.startsWith('node_modules/') && ourPaths.has('node_modules');
  };
}

/**
 * An error here would end the bundler's process. Packing reports a record that cannot be read, and
 * its fix is to empty the folder, so nothing is kept.
 */
function readPathsToKeep(dir: string): string[] {
  try {
    return [OUTPUT_RECORD, ...readRecord(dir)];
  } catch (error) {
    if (error instanceof PackageSplitterError) return [];
    throw error;
  }
}
