import { resolve } from 'node:path';
import type { NormalizedOutputOptions, OutputBundle, Plugin, PluginContext } from 'rollup';
import {
  explainError,
  generateAssets,
  readProject,
  resolveSettings,
  startPacking,
  type Options,
  type Packing,
  type Project,
} from '@package-splitter/core';
import manifest from '../../../package.json' with { type: 'json' };
import { readBundle } from './bundle.ts';
import { pluginHost } from './host.ts';
import { checkMetaResolve } from './resolve-calls.ts';
import { entriesOf, searchStart } from './project-folder.ts';
import { isClientBuild, viteConfigOf, viteFields } from './vite.ts';

/** It names no bundler's types, so that Rollup, Rolldown and Vite each accept it without the others. */
export interface BundlerPlugin {
  name: string;
  version?: string;
}

/**
 * Makes the output of Rollup, Rolldown or a Vite server build deployable: a manifest, a pruned
 * lockfile and node_modules.
 */
export function packageSplitter(options?: Options): BundlerPlugin {
  const settings = resolveSettings(options);
  const started = new WeakMap<NormalizedOutputOptions, Packing>();
  const writers = new Map<string, object>();
  /** By entries: one instance of the plugin may serve several builds at once. */
  const projects = new Map<string, Project>();
  const workingFolders = new WeakMap<NormalizedOutputOptions, string>();
  let cwd = resolve();

  async function read(context: PluginContext): Promise<Project> {
    const start = viteConfigOf(context)?.root ?? searchStart(context, cwd, settings);
    const project = await readProject(start, settings, pluginHost(context));
    projects.set(entriesOf(context).join(), project);
    return project;
  }

  async function plan(
    context: PluginContext,
    output: NormalizedOutputOptions,
    emitted: OutputBundle,
    isWrite: boolean,
  ) {
    const project = projects.get(entriesOf(context).join()) ?? (await read(context));
    const bundle = readBundle(context, output, emitted, workingFolders.get(output) ?? cwd);
    const request = { project, settings, host: pluginHost(context), bundle };
    checkMetaResolve(context, emitted, request.host);
    if (!isWrite) return generateAssets(request);
    // Rollup makes its options anew for each rebuild, so an output is known by what they say.
    const key = JSON.stringify([bundle.dir, output.format, bundle.entries.map(({ name }) => name)]);
    const writer = writers.get(key) ?? {};
    writers.set(key, writer);
    const packing = await startPacking(request, writer);
    started.set(output, packing);
    return packing.assets;
  }

  const plugin: Plugin = {
    name: 'package-splitter',
    version: manifest.version,
    ...viteFields,
    buildStart: (input) => void (cwd = workingFolder(input)),
    renderStart: (output, input) => void workingFolders.set(output, workingFolder(input)),
    // Read here, the project's files stay watched even when planning fails.
    async buildEnd(error) {
      if (!error && !isClientBuild(this)) await explained(() => read(this));
    },
    generateBundle: {
      order: 'post',
      async handler(output, emitted, isWrite) {
        if (isClientBuild(this)) return;
        for (const [fileName, source] of await explained(() =>
          plan(this, output, emitted, isWrite),
        )) {
          this.emitFile({ type: 'asset', fileName, source });
        }
      },
    },
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler(output) {
        await explained(async () => started.get(output)?.finish({ watching: this.meta.watchMode }));
      },
    },
  };
  return plugin;
}

export default packageSplitter;

/** Rolldown has a working folder of its own, which may not be the process's. */
function workingFolder(input: object): string {
  return resolve('cwd' in input && typeof input.cwd === 'string' ? input.cwd : '');
}

function explained<Result>(work: () => Promise<Result>): Promise<Result> {
  return work().catch((error: unknown) => Promise.reject(explainError(error)));
}
