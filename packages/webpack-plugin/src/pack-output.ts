import type { Compilation, Compiler } from 'webpack';
import {
  checkFinalOutput,
  forBundler,
  generateAssets,
  readProject,
  startPackingOutput,
  withProvidedPackages,
  type Packing,
  type Settings,
} from '@package-splitter/core';
import { readBundle } from './bundle.ts';
import { createHost, PLUGIN_NAME, toWebpackError } from './host.ts';
import { outputFolderOf, writesToDisk } from './output-folder.ts';
import { listTargetModules } from './target-modules.ts';

/** What packing keeps for one compiler, from one hook to the next. */
interface CompilerState {
  compiler: Compiler;
  settings: Settings;
  /** A packing starts while its compilation runs, and finishes once the bundle is on disk. */
  packings: WeakMap<Compilation, Packing>;
}

/**
 * Packs each compilation in two halves. The generated files join its assets, and the rest, such as
 * node_modules, is written after the bundler has emitted those.
 */
export function packOutput(compiler: Compiler, settings: Settings): void {
  const state: CompilerState = { compiler, settings, packings: new WeakMap() };
  compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
    // This runs after every other stage, when file names are final.
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT + 1;
    compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, () =>
      reportErrors(compilation, async () => {
        emitAssets(compilation, await startOutput(state, compilation));
      }),
    );
  });
  compiler.hooks.afterEmit.tapPromise(PLUGIN_NAME, (compilation) =>
    reportErrors(compilation, () => finishOutput(state, compilation)),
  );
}

/** Plans the artifacts, and returns the files for the bundler to emit with its own. */
async function startOutput(
  { compiler, settings, packings }: CompilerState,
  compilation: Compilation,
): Promise<Packing['assets']> {
  const host = createHost(compilation);
  // The project is read even after a failed compile, so that its files stay watched.
  const project = await readProject(compiler.context, settings, host);
  if (compilation.getStats().hasErrors()) return new Map();

  const output = { dir: outputFolderOf(compilation), pluginNames: [] };
  if (!checkFinalOutput({ project, settings, host }, output)) return new Map();

  const emitted = await readBundle(compilation, host, settings);
  const bundle = withProvidedPackages(project, emitted, listTargetModules(compiler));
  const request = { project, settings, host, bundle };
  const isOnDisk = await writesToDisk(compiler, project.manifestFile);
  if (!isOnDisk) return generateAssets(request);

  const willClean = Boolean(compiler.options.output.clean);
  const packing = await startPackingOutput(request, { compiler, willClean });
  packings.set(compilation, packing);
  return packing.assets;
}

async function finishOutput(
  { compiler, packings }: CompilerState,
  compilation: Compilation,
): Promise<void> {
  if (compilation.getStats().hasErrors()) return;
  await packings.get(compilation)?.finish({ watching: compiler.watchMode });
}

function emitAssets(compilation: Compilation, assets: Packing['assets']): void {
  const { RawSource } = compilation.compiler.webpack.sources;
  for (const [path, content] of assets) {
    const source = new RawSource(typeof content === 'string' ? content : Buffer.from(content));
    // A JSON minimizer leaves an asset alone if it is marked as minimized.
    compilation.emitAsset(path, source, { minimized: true });
  }
}

/** Adds a failure of `work` to the compilation's errors instead of throwing it. */
async function reportErrors(compilation: Compilation, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    compilation.errors.push(toWebpackError(compilation, forBundler(error)));
  }
}
