import type { Plugin } from 'rollup';
import { explainError, resolveSettings, type Options } from '@package-splitter/core';
import manifest from '../../../package.json' with { type: 'json' };
import { OutputPacker } from './pack-output.ts';
import { isClientBuild, viteFields } from './vite.ts';

/** This type names no bundler's types, so a project needs only the bundler that it uses. */
export interface BundlerPlugin {
  name: string;
  version?: string;
}

/**
 * Makes the output of Rollup, Rolldown or a Vite server build deployable: a manifest, a pruned
 * lockfile and node_modules.
 */
export function packageSplitter(options?: Options): BundlerPlugin {
  const packer = new OutputPacker(resolveSettings(options));
  const plugin: Plugin = {
    name: 'package-splitter',
    version: manifest.version,
    ...viteFields,
    buildStart: (input) => packer.noteBuildStart(input),
    renderStart: (output, input) => packer.noteRenderStart(output, input),
    // The project is read this early so that its files stay watched even when planning fails.
    async buildEnd(error) {
      if (error || isClientBuild(this)) return;
      await explainErrors(packer.readProject(this));
    },
    generateBundle: {
      order: 'post',
      async handler(output, emitted, isWrite) {
        if (isClientBuild(this)) return;
        const assets = await explainErrors(packer.startOutput(this, output, emitted, isWrite));
        for (const [fileName, source] of assets) this.emitFile({ type: 'asset', fileName, source });
      },
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler(output) {
        await explainErrors(packer.finishOutput(this, output));
      },
    },
  };
  return plugin;
}

export default packageSplitter;

async function explainErrors<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    throw explainError(error);
  }
}
