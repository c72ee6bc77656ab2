import { dirname, isAbsolute, resolve } from 'node:path';
import {
  explainError,
  generateAssets,
  nearestManifest,
  readProject,
  resolveSettings,
  startPacking,
} from '@package-splitter/core';
import type { Options, Packing, Project } from '@package-splitter/core';
import type { NormalizedOutputOptions, OutputBundle, Plugin, PluginContext } from 'rollup';
import manifest from '../../../package.json' with { type: 'json' };
import { readBundle } from './bundle.ts';
import { pluginHost } from './host.ts';

/** Makes Rollup's output deployable: a manifest, a pruned lockfile and node_modules. */
export function packageSplitter(options?: Options): Plugin {
  const settings = resolveSettings(options);
  const started = new WeakMap<NormalizedOutputOptions, Packing>();
  const writers = new Map<string, object>();
  /** By entries: one instance of the plugin may serve several builds at once. */
  const projects = new Map<string, Project>();

  async function read(context: PluginContext): Promise<Project> {
    const project = await readProject(searchStart(context), settings, pluginHost(context));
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
    const bundle = readBundle(context, output, emitted);
    const request = { project, settings, host: pluginHost(context), bundle };
    if (!isWrite) return generateAssets(request);
    // Rollup makes its options anew for each rebuild, so an output is known by what they say.
    const key = JSON.stringify([bundle.dir, output.format, bundle.entries.map(({ name }) => name)]);
    const writer = writers.get(key) ?? {};
    writers.set(key, writer);
    const packing = await startPacking(request, writer);
    started.set(output, packing);
    return packing.assets;
  }

  return {
    name: 'package-splitter',
    version: manifest.version,
    // Read here, the project's files stay watched even when planning fails.
    async buildEnd(error) {
      if (!error) await explained(() => read(this));
    },
    generateBundle: {
      order: 'post',
      async handler(output, emitted, isWrite) {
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
}

export default packageSplitter;

function entriesOf(context: PluginContext): string[] {
  return [...context.getModuleIds()].filter(
    (id) => isAbsolute(id) && context.getModuleInfo(id)?.isEntry,
  );
}

/** Rollup has no project folder. It is the working folder, unless the entries are another package's. */
function searchStart(context: PluginContext): string {
  const folders = entriesOf(context)
    .toSorted()
    .map((id) => dirname(id));
  const working = nearestManifest(resolve());
  const manifests = folders.flatMap((folder) => nearestManifest(folder) ?? []);
  if (working !== undefined && manifests.includes(working)) return resolve();
  return manifests[0] === undefined ? resolve() : dirname(manifests[0]);
}

function explained<Result>(work: () => Promise<Result>): Promise<Result> {
  return work().catch((error: unknown) => Promise.reject(explainError(error)));
}
