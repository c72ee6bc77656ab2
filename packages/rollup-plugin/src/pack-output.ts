import { resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import {
  checkFinalOutput,
  generateAssets,
  readProject,
  startPackingOutput,
  withProvidedPackages,
  type Bundle,
  type Packing,
  type Project,
  type Settings,
} from '@package-splitter/core';
import { readBundle } from './bundle.ts';
import { checkClientBuild, isForBrowser } from './client-build.ts';
import { createHost } from './host.ts';
import { entryIdsOf } from './module-graph.ts';
import { checkNotMoved, hasEntryOnDisk } from './moved-output.ts';
import { findProjectFolder, workingFolderOf } from './project-folder.ts';
import { checkResolveCalls } from './resolve-calls.ts';
import { adapterOf, isClientBuild, viteConfigOf } from './vite.ts';

/** What the outputs of one build share. */
interface BuildState {
  project?: Project;
  reportedWarnings: Set<string>;
}

/**
 * Packs each output in two halves. The generated files join its assets, and the rest, such as
 * node_modules, is written after the bundler has written those.
 *
 * One instance of the plugin may serve several builds at once, each with several outputs, so what
 * is kept from one hook to the next is kept by build or by output.
 */
export class OutputPacker {
  readonly #settings: Settings;
  readonly #builds = new Map<string, BuildState>();
  readonly #workingFolders = new WeakMap<NormalizedOutputOptions, string>();
  readonly #packings = new WeakMap<NormalizedOutputOptions, { packing: Packing; bundle: Bundle }>();
  readonly #writersByOutput = new Map<string, object>();
  /** The bundles that were packed in place, and whose builds are not yet closed. */
  readonly #packedBundles: Bundle[] = [];
  #latestWorkingFolder = resolve();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  noteBuildStart(inputOptions: object): void {
    this.#latestWorkingFolder = workingFolderOf(inputOptions);
  }

  noteRenderStart(output: NormalizedOutputOptions, inputOptions: object): void {
    this.#workingFolders.set(output, workingFolderOf(inputOptions));
  }

  /** Most client builds are left alone, so their project is read only when it is needed. */
  async noteBuildEnd(context: PluginContext): Promise<void> {
    this.#builds.delete(buildKeyOf(context));
    if (!isClientBuild(context)) await this.#projectOf(context, this.#stateOf(context));
  }

  /** Plans the artifacts, and returns the files for the bundler to emit with its own. */
  async startOutput(
    context: PluginContext,
    output: NormalizedOutputOptions,
    emitted: OutputBundle,
    isOnDisk: boolean,
  ): Promise<Packing['assets']> {
    const settings = this.#settings;
    const state = this.#stateOf(context);
    const host = createHost(context, state.reportedWarnings);
    const vite = viteConfigOf(context);
    if (vite && isForBrowser(vite, Object.keys(emitted))) {
      if (!vite.builder) host.log('nothing is packed for a client build');
      return new Map();
    }
    const workingFolder = this.#workingFolders.get(output) ?? this.#latestWorkingFolder;
    const described = readBundle(context, output, emitted, workingFolder);
    if (vite?.consumer === 'client' && !checkClientBuild(vite, described, settings, host))
      return new Map();

    const project = await this.#projectOf(context, state);
    const bundle = withProvidedPackages(project, described);
    const build = { project, settings, host, bundle };
    const pluginNames = vite?.plugins.map(({ name }) => name) ?? [];
    const adapter = vite && adapterOf(vite);
    if (!checkFinalOutput(build, { dir: bundle.dir, pluginNames, adapter })) return new Map();
    checkResolveCalls(context, emitted, host);
    if (!isOnDisk) return generateAssets(build);

    // Vite has emptied its folder by now, and Rolldown has yet to.
    const willClean = 'cleanDir' in output && output.cleanDir === true;
    const compiler = this.#writerOf(output, bundle);
    const packing = await startPackingOutput(build, { compiler, willClean });
    this.#packings.set(output, { packing, bundle });
    return packing.assets;
  }

  async finishOutput(context: PluginContext, output: NormalizedOutputOptions): Promise<void> {
    const started = this.#packings.get(output);
    if (!started) return;
    const watching = context.meta.watchMode;
    await started.packing.finish({ watching });
    if (watching || this.#settings.outDir !== undefined) return;
    // Entries that the user's own hook or script has moved while packing are not lost.
    if (hasEntryOnDisk(started.bundle)) this.#packedBundles.push(started.bundle);
  }

  /** Call this after every other plugin's last hook. */
  checkPackedOutputs(): void {
    // A later output may have cleaned the folder of an earlier one.
    const latestByDir = new Map(
      this.#packedBundles.splice(0).map((bundle) => [bundle.dir, bundle]),
    );
    for (const bundle of latestByDir.values()) checkNotMoved(bundle);
  }

  #stateOf(context: PluginContext): BuildState {
    const key = buildKeyOf(context);
    const state = this.#builds.get(key) ?? { reportedWarnings: new Set() };
    this.#builds.set(key, state);
    return state;
  }

  async #projectOf(context: PluginContext, state: BuildState): Promise<Project> {
    if (state.project) return state.project;
    const dir =
      viteConfigOf(context)?.root ??
      findProjectFolder(context, this.#latestWorkingFolder, this.#settings);
    const host = createHost(context, state.reportedWarnings);
    state.project = await readProject(dir, this.#settings, host);
    return state.project;
  }

  /**
   * An object that stands for an output from one rebuild to the next. Rollup creates the output's
   * options anew for each rebuild, so the output is recognized by its folder, format and entries.
   */
  #writerOf(output: NormalizedOutputOptions, bundle: Bundle): object {
    const key = JSON.stringify([bundle.dir, output.format, bundle.entries.map(({ name }) => name)]);
    const writer = this.#writersByOutput.get(key) ?? {};
    this.#writersByOutput.set(key, writer);
    return writer;
  }
}

/** Builds are told apart by their entries. */
function buildKeyOf(context: PluginContext): string {
  return entryIdsOf(context).join();
}
