import { statSync } from 'node:fs';
import type { Compilation, Compiler } from 'webpack';
import { OUTPUT_RECORD, readRecord } from '@package-splitter/core';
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
export function keepOurFiles(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const isOurs = ownership(compilation);
    const { keep } = compiler.webpack.CleanPlugin.getCompilationHooks(compilation);
    // `false` would overrule the user's own `keep`.
    keep.tap(NAME, (path) => isOurs(path) || undefined);
  });
}

/** Gives a test of whether we wrote a path in the output folder. */
export function ownership(compilation: Compilation): (path: string) => boolean {
  let ours: Set<string> | undefined;
  return (path) => {
    ours ??= new Set([OUTPUT_RECORD, ...readRecord(outputFolder(compilation))]);
    return ours.has(path) || (path.startsWith('node_modules/') && ours.has('node_modules'));
  };
}
