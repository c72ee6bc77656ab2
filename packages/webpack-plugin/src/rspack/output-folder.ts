import { relative, resolve, sep } from 'node:path';
import type { Compiler } from 'webpack';
import { NAME } from '../host.ts';
import { outputFolder, ownership } from '../output-folder.ts';

/** Rspack cleans in native code with no hook, so our files join the `keep` option. */
export function keepOurFilesInRspack(compiler: Compiler): void {
  let dir = '';
  let isOurs = (_: string): boolean => false;
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    isOurs = ownership(compilation);
    // The folder's name may hold the compilation's hash.
    compilation.hooks.afterProcessAssets.tap(NAME, () => void (dir = outputFolder(compilation)));
  });
  // By now other plugins have had their say on the option.
  compiler.hooks.afterEnvironment.tap(NAME, () => {
    const { output } = compiler.options;
    if (!output.clean) return;
    const { keep } = output.clean === true ? {} : output.clean;
    const isTheirs = (path: string): boolean => {
      if (typeof keep === 'string')
        return (resolve(path) + sep).startsWith(resolve(dir, keep) + sep);
      if (typeof keep === 'function') return Boolean(keep(path));
      return keep instanceof RegExp && keep.test(path);
    };
    // Unlike webpack, Rspack passes absolute paths.
    output.clean = {
      keep: (path) => isOurs(relative(dir, path).replaceAll(sep, '/')) || isTheirs(path),
    };
  });
}
