import type { Compilation, Compiler } from 'webpack';
import {
  explainError,
  generateAssets,
  readProject,
  resolveSettings,
  startPacking,
  type Host,
  type Options,
  type Packing,
  type Settings,
} from '@package-splitter/core';
import { readBundle } from './bundle.ts';
import { compilationHost, NAME, toWebpackError } from './host.ts';
import { keepOurFiles, writesToDisk } from './output-folder.ts';
import { keepOurFilesInRspack } from './rspack/output-folder.ts';
import { isRspack } from './rspack/types.ts';
import { noteRuntimeLoads } from './module-notes.ts';

/** Makes webpack's or Rspack's output deployable: a manifest, a pruned lockfile and node_modules. */
export class PackageSplitterPlugin {
  readonly #settings: Settings;

  constructor(options?: Options) {
    this.#settings = resolveSettings(options);
  }

  // The published signature names neither bundler's types, since a project has only one of them.
  apply(compiler: { context: string }): void;
  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack;
    const settings = this.#settings;
    const started = new WeakMap<Compilation, Packing>();

    async function plan(compilation: Compilation, host: Host): Promise<Packing['assets']> {
      // The project is read even after a failed compile, so that its files stay watched.
      const project = await readProject(compiler.context, settings, host);
      if (compilation.getStats().hasErrors()) return new Map();
      const request = { project, settings, host, bundle: await readBundle(compilation, host) };
      if (!(await writesToDisk(compiler, project.manifestFile))) return generateAssets(request);
      const packing = await startPacking(request, compiler);
      started.set(compilation, packing);
      return packing.assets;
    }

    if (isRspack(compiler)) keepOurFilesInRspack(compiler);
    else {
      noteRuntimeLoads(compiler);
      keepOurFiles(compiler);
    }
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      // Last of all, when file names are final.
      const stage = Compilation.PROCESS_ASSETS_STAGE_REPORT + 1;
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () =>
        reporting(compilation, async () => {
          for (const [path, content] of await plan(compilation, compilationHost(compilation))) {
            const source = new sources.RawSource(
              typeof content === 'string' ? content : Buffer.from(content),
            );
            // `minimized` keeps a JSON minimizer off them.
            compilation.emitAsset(path, source, { minimized: true });
          }
        }),
      );
    });
    compiler.hooks.afterEmit.tapPromise(NAME, (compilation) =>
      reporting(compilation, async () => {
        if (compilation.getStats().hasErrors()) return;
        await started.get(compilation)?.finish({ watching: compiler.watchMode });
      }),
    );
  }
}

export default PackageSplitterPlugin;

async function reporting(compilation: Compilation, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    compilation.errors.push(toWebpackError(compilation, explainError(error)));
  }
}
