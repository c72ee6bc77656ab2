import { resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup';
import {
  generateAssets,
  readProject,
  startPacking,
  type Bundle,
  type Packing,
  type Project,
  type Settings,
} from '@package-splitter/core';
import { readBundle } from './bundle.ts';
import { createHost } from './host.ts';
import { entryIdsOf } from './module-graph.ts';
import { findProjectFolder, workingFolderOf } from './project-folder.ts';
import { checkResolveCalls } from './resolve-calls.ts';
import { viteConfigOf } from './vite.ts';

/**
 * Packs each output in two halves. The generated files join its assets, and the rest, such as
 * node_modules, is written after the bundler has written those.
 *
 * One instance of the plugin may serve several builds at once, each with several outputs, so what
 * is kept from one hook to the next is kept by build or by output.
 */
export class OutputPacker {
  readonly #settings: Settings;
  readonly #projectsByBuild = new Map<string, Project>();
  readonly #workingFolders = new WeakMap<NormalizedOutputOptions, string>();
  readonly #packings = new WeakMap<NormalizedOutputOptions, Packing>();
  readonly #writersByOutput = new Map<string, object>();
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

  /** Reads the project of a build, and keeps it for that build's outputs. */
  async readProject(context: PluginContext): Promise<Project> {
    const dir =
      viteConfigOf(context)?.root ??
      findProjectFolder(context, this.#latestWorkingFolder, this.#settings);
    const project = await readProject(dir, this.#settings, createHost(context));
    this.#projectsByBuild.set(buildKeyOf(context), project);
    return project;
  }

  /** Plans the artifacts, and returns the files for the bundler to emit with its own. */
  async startOutput(
    context: PluginContext,
    output: NormalizedOutputOptions,
    emitted: OutputBundle,
    isOnDisk: boolean,
  ): Promise<Packing['assets']> {
    const project =
      this.#projectsByBuild.get(buildKeyOf(context)) ?? (await this.readProject(context));
    const workingFolder = this.#workingFolders.get(output) ?? this.#latestWorkingFolder;
    const bundle = readBundle(context, output, emitted, workingFolder);
    const host = createHost(context);
    checkResolveCalls(context, emitted, host);
    const request = { project, settings: this.#settings, host, bundle };
    if (!isOnDisk) return generateAssets(request);

    const packing = await startPacking(request, this.#writerOf(output, bundle));
    this.#packings.set(output, packing);
    return packing.assets;
  }

  async finishOutput(context: PluginContext, output: NormalizedOutputOptions): Promise<void> {
    await this.#packings.get(output)?.finish({ watching: context.meta.watchMode });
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
