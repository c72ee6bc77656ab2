import { statSync } from 'node:fs';
import { OUTPUT_RECORD, readRecord } from '@package-splitter/core';
import type { Compilation, Compiler } from 'webpack';
import { NAME } from './host.ts';

export function outputFolder(compilation: Compilation): string {
  return compilation.getPath(compilation.compiler.outputPath, {});
}

/** Whether webpack's output file system is the real one, judged by a file that is known to exist. */
export function writesToDisk({ outputFileSystem }: Compiler, known: string): Promise<boolean> {
  const real = statSync(known);
  return new Promise((resolve) => {
    if (!outputFileSystem) resolve(false);
    outputFileSystem?.stat(known, (_, seen) =>
      resolve(seen?.ino === real.ino && seen.dev === real.dev),
    );
  });
}

/** Keeps `output.clean` off what we wrote. We remove those files ourselves once they are stale. */
export function keepOurFiles(compilation: Compilation): void {
  let ours: Set<string> | undefined;
  const { keep } = compilation.compiler.webpack.CleanPlugin.getCompilationHooks(compilation);
  keep.tap(NAME, (path) => {
    ours ??= new Set([OUTPUT_RECORD, ...readRecord(outputFolder(compilation))]);
    const inModules = path.startsWith('node_modules/') && ours.has('node_modules');
    // `false` would overrule the user's own `keep`.
    return ours.has(path) || inModules ? true : undefined;
  });
}
