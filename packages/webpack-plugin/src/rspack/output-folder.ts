import { relative, resolve, sep } from 'node:path';
import type { Compiler } from 'webpack';
import { PLUGIN_NAME } from '../host.ts';
import { createOwnershipTest, outputFolderOf } from '../output-folder.ts';

/** The output folder of the latest compilation. */
interface OutputFolder {
  dir: string;
  isOurs(relativePath: string): boolean;
}

type CleanOptions = Exclude<Compiler['options']['output']['clean'], boolean | undefined>;

/**
 * Stops `output.clean` from deleting what we wrote. Rspack cleans in native code and has no hook
 * for it, so the `keep` option is extended to match our files.
 */
export function keepOurFilesInRspack(compiler: Compiler): void {
  const folder: OutputFolder = { dir: '', isOurs: () => false };
  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    folder.isOurs = createOwnershipTest(compilation);
    // The folder's name may hold the compilation's hash, which is not known any earlier.
    compilation.hooks.afterProcessAssets.tap(PLUGIN_NAME, () => {
      folder.dir = outputFolderOf(compilation);
    });
  });
  // By the time of this hook, other plugins have made their changes to the option.
  compiler.hooks.afterEnvironment.tap(PLUGIN_NAME, () => {
    const { output } = compiler.options;
    if (!output.clean) return;
    const userKeep = output.clean === true ? undefined : output.clean.keep;
    output.clean = {
      // Unlike webpack, Rspack passes absolute paths.
      keep(path) {
        const relativePath = relative(folder.dir, path).replaceAll(sep, '/');
        return folder.isOurs(relativePath) || matchesKeepOption(userKeep, folder.dir, path);
      },
    };
  });
}

function matchesKeepOption(keep: CleanOptions['keep'], outputDir: string, path: string): boolean {
  if (typeof keep === 'string')
    return (resolve(path) + sep).startsWith(resolve(outputDir, keep) + sep);
  if (typeof keep === 'function') return Boolean(keep(path));
  return keep instanceof RegExp && keep.test(path);
}
