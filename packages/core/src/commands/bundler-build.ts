import { openCache } from '../cache/cache.ts';
import { withScratch } from '../cache/scratch.ts';
import { buildArtifacts } from '../deploy/pipeline/build-artifacts.ts';
import { prepareArtifacts, type PreparedArtifact } from '../deploy/pipeline/prepare-artifacts.ts';
import { shareFolder } from '../deploy/pipeline/shared-folder.ts';
import type { Bundle } from '../model/bundle.ts';
import { checkTree, fileConflict, OUTPUT_RECORD, type FileTree } from '../model/file-tree.ts';
import type { Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import { checkAssets, checkNotProject } from '../output/ownership/guard.ts';
import { formatRecord, readRecord } from '../output/ownership/record.ts';
import { refreshInPlace } from '../output/write-in-place.ts';
import type { Project } from '../project/project.ts';

export interface PackRequest {
  project: Project;
  settings: Settings;
  host: Host;
  bundle: Bundle;
}

type Assets = Map<string, string | Uint8Array>;

/** A build between its two halves: planned while the bundler compiles, written after it emits. */
export interface Packing {
  /** Files for the bundler to emit with its own. */
  assets: Assets;
  /** Call once the bundle is on disk. In watch mode it packs only if the options ask for that. */
  finish(mode: { watching: boolean }): Promise<void>;
}

/** `writer` stands for the compiler or output that made the bundle, from one rebuild to the next. */
export async function startPacking(request: PackRequest, writer: unknown): Promise<Packing> {
  const { project, settings, host, bundle } = request;
  if (settings.packages) return startSplitting(request);
  if (settings.includeModules && settings.outDir === undefined)
    checkNotProject(bundle.dir, project);
  const share = shareFolder(writer, bundle);
  let planned = share.whole();
  let artifacts = await prepareArtifacts(project, planned, settings, host);

  async function finish(watching: boolean): Promise<void> {
    await withScratch(async (scratch) => {
      const context = { project, settings, host, scratch, cacheDir: openCache(project, settings) };
      const packs = !watching || settings.watch;
      const tracing = packs ? artifacts.filter((one) => one.settings.modules === 'trace') : [];
      const tracer = tracing.length > 0 ? await import('../trace/index.ts') : undefined;
      const scanner = tracer?.openScanner(context);
      // Other compilers may have written to the same folder since, and the code may name more packages.
      let whole = share.whole();
      if (tracer && scanner)
        whole = await tracer.withNamedPackages(context, whole, tracing, scanner);
      if (whole !== planned)
        artifacts = await prepareArtifacts(project, (planned = whole), settings, host);
      if (packs) await buildArtifacts(context, whole, artifacts, scanner);
      else if (settings.outDir === undefined)
        refreshInPlace(context, whole.dir, inPlaceFiles(artifacts));
    });
  }

  const files = inPlaceFiles(artifacts);
  let assets = assetsOf(bundle, files);
  if (assets.size > 0) {
    // The bundler writes these, so what they would replace is checked before it does.
    const recorded = readRecord(bundle.dir);
    checkTree(files);
    checkAssets(bundle.dir, files, recorded);
    // It writes in place, so it gets the record only to add to it, and ahead of the files.
    if ([...files.keys()].some((path) => !recorded.includes(path)))
      assets = new Map([[OUTPUT_RECORD, formatRecord([...recorded, ...files.keys()])], ...assets]);
  }
  return { assets, finish: ({ watching }) => share.whenWritten(() => finish(watching)) };
}

function startSplitting({ project, settings, host, bundle }: PackRequest): Packing {
  return {
    assets: new Map(),
    finish: ({ watching }) =>
      withScratch(async (scratch) => {
        if (watching && !settings.watch) return;
        const { splitBundle } = await import('../library/split/write-packages.ts');
        await splitBundle(
          { project, settings, host, scratch, cacheDir: openCache(project, settings) },
          bundle,
        );
      }),
  };
}

/** The generated files, for a bundle that stays in memory. Nothing is installed or written. */
export async function generateAssets({
  project,
  settings,
  host,
  bundle,
}: PackRequest): Promise<Assets> {
  return assetsOf(bundle, inPlaceFiles(await prepareArtifacts(project, bundle, settings, host)));
}

/** The generated files that belong in the bundler's own folder. */
function inPlaceFiles([artifact]: PreparedArtifact[]): FileTree {
  return artifact && artifact.settings.outDir === undefined ? artifact.files : new Map();
}

function assetsOf(bundle: Bundle, files: FileTree): Assets {
  const assets: Assets = new Map();
  for (const [path, file] of files) {
    if (bundle.files.includes(path))
      throw fileConflict(path, "the bundler's file", 'the generated one');
    if ('content' in file) assets.set(path, file.content);
  }
  return assets;
}
