import type { Plugin } from 'rollup';
import { forBundler, resolveSettings, type Options, type Settings } from '@package-splitter/core';
import manifest from '../../../package.json' with { type: 'json' };
import { reportErrors } from './errors.ts';
import { OutputPacker } from './pack-output.ts';
import { isPrerenderBuild, viteFields } from './vite.ts';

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
  const packer = new OutputPacker(readSettings(options));
  const plugin: Plugin = {
    name: 'package-splitter',
    version: manifest.version,
    ...viteFields,
    buildStart: (input) => packer.noteBuildStart(input),
    renderStart: (output, input) => packer.noteRenderStart(output, input),
    // The project is read this early so that its files stay watched even when planning fails.
    async buildEnd(error) {
      if (error) return;
      await reportErrors(this, () => packer.noteBuildEnd(this));
    },
    generateBundle: {
      order: 'post',
      async handler(output, emitted, isWrite) {
        if (isPrerenderBuild(this)) return;
        const assets = await reportErrors(this, () =>
          packer.startOutput(this, output, emitted, isWrite),
        );
        for (const [fileName, source] of assets) this.emitFile({ type: 'asset', fileName, source });
      },
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler(output) {
        await reportErrors(this, () => packer.finishOutput(this, output));
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      handler() {
        return reportErrors(this, () => packer.checkPackedOutputs());
      },
    },
  };
  return plugin;
}

export default packageSplitter;

function readSettings(options: Options | undefined): Settings {
  try {
    return resolveSettings(options);
  } catch (error) {
    throw forBundler(error);
  }
}
