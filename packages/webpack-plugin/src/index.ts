import type { Compiler } from 'webpack';
import { forBundler, resolveSettings, type Options, type Settings } from '@package-splitter/core';
import { noteRuntimeLoads } from './module-notes.ts';
import { keepOurFiles } from './output-folder.ts';
import { packOutput } from './pack-output.ts';
import { keepOurFilesInRspack } from './rspack/output-folder.ts';
import { isRspack } from './rspack/types.ts';

/** Makes webpack's or Rspack's output deployable, with a manifest, lockfile and node_modules. */
export class PackageSplitterPlugin {
  readonly #settings: Settings;

  constructor(options?: Options) {
    try {
      this.#settings = resolveSettings(options);
    } catch (error) {
      throw forBundler(error);
    }
  }

  // The published signature names neither bundler's types, since a project has only one of them.
  apply(compiler: { context: string }): void;
  apply(compiler: Compiler): void {
    if (isRspack(compiler)) {
      keepOurFilesInRspack(compiler);
    } else {
      noteRuntimeLoads(compiler);
      keepOurFiles(compiler);
    }
    packOutput(compiler, this.#settings);
  }
}

export default PackageSplitterPlugin;
