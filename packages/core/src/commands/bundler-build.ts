import { openCache } from '../cache/cache.ts';
import { withScratch } from '../cache/scratch.ts';
import { buildArtifacts } from '../deploy/pipeline/build-artifacts.ts';
import { prepareArtifacts, type PreparedArtifact } from '../deploy/pipeline/prepare-artifacts.ts';
import { shareFolder, type FolderShare } from '../deploy/pipeline/shared-folder.ts';
import type { Bundle } from '../model/bundle.ts';
import { checkTree, fileConflict, OUTPUT_RECORD, type FileTree } from '../model/file-tree.ts';
import type { Host } from '../model/host.ts';
import type { Settings } from '../options/settings.ts';
import { checkAssets, checkNotProject } from '../output/ownership/guard.ts';
import { formatRecord, readRecord } from '../output/ownership/output-record.ts';
import { refreshInPlace } from '../output/write-in-place.ts';
import type { Context } from '../project/context.ts';
import type { Project } from '../project/project.ts';

/** What a bundler's plugin gives the core. */
export interface BundlerBuild {
  project: Project;
  settings: Settings;
  host: Host;
  bundle: Bundle;
}

/** File contents by their path in the bundler's folder. */
type Assets = Map<string, string | Uint8Array>;

/** A build that is prepared while the bundler compiles, and finished after the bundler emits. */
export interface Packing {
  /** Files for the bundler to emit along with the bundle. */
  assets: Assets;
  /** Call this once the bundle is on disk. In watch mode it packs only if `watch` is set. */
  finish(mode: { watching: boolean }): Promise<void>;
}

interface PreparedBundle {
  bundle: Bundle;
  artifacts: PreparedArtifact[];
}

/**
 * Prepares the artifacts while the bundler can still take assets and errors. `compiler` is any
 * value that identifies the maker of the bundle from one rebuild to the next.
 */
export async function startPacking(build: BundlerBuild, compiler: unknown): Promise<Packing> {
  const { project, settings, bundle } = build;
  if (settings.packages)
    return { assets: new Map(), finish: ({ watching }) => finishSplitting(build, watching) };

  if (settings.includeModules && settings.outDir === undefined)
    checkNotProject(bundle.dir, project);
  const share = shareFolder(compiler, bundle);
  const prepared = await prepareBundle(build, share.mergedBundle());
  return {
    assets: claimAssets(bundle, inPlaceFilesOf(prepared)),
    finish: ({ watching }) =>
      share.whenWritten(() =>
        withContext(build, (context) =>
          watching && !settings.watch
            ? refreshGeneratedFiles(context, share, prepared)
            : finishPacking(context, share, prepared),
        ),
      ),
  };
}

/** The generated files, for a bundle that stays in memory. Nothing is installed or written. */
export async function generateAssets(build: BundlerBuild): Promise<Assets> {
  const prepared = await prepareBundle(build, build.bundle);
  return assetsOf(build.bundle, inPlaceFilesOf(prepared));
}

async function finishPacking(
  context: Context,
  share: FolderShare,
  prepared: PreparedBundle,
): Promise<void> {
  const { openScanner } = await import('../trace/scan/scanner.ts');
  const { compareAndPrepare } = await import('../deploy/pipeline/compare-artifacts.ts');
  const scanner = openScanner(context);
  // Since the artifacts were prepared, other compilers may have written to the folder. And the
  // emitted code, which can be read only now, may name packages that the bundler's graph lacks.
  const bundle = share.mergedBundle();
  const earlier = bundle === prepared.bundle ? prepared.artifacts : [];
  const artifacts = await compareAndPrepare(context, bundle, scanner, earlier);
  await buildArtifacts(context, bundle, artifacts, scanner);
}

/** A rebuild in watch mode installs nothing, but keeps the manifest and lockfile up to date. */
async function refreshGeneratedFiles(
  context: Context,
  share: FolderShare,
  prepared: PreparedBundle,
): Promise<void> {
  const current = await prepareAgainIfChanged(context, prepared, share.mergedBundle());
  if (context.settings.outDir === undefined)
    refreshInPlace(context, current.bundle.dir, inPlaceFilesOf(current));
}

async function finishSplitting(build: BundlerBuild, watching: boolean): Promise<void> {
  if (watching && !build.settings.watch) return;
  const { splitBundle } = await import('../library/split/write-packages.ts');
  await withContext(build, (context) => splitBundle(context, build.bundle));
}

function withContext(
  { project, settings, host }: BundlerBuild,
  work: (context: Context) => Promise<void>,
): Promise<void> {
  return withScratch(async (scratch) =>
    work({ project, settings, host, scratch, cacheDir: openCache(project, settings) }),
  );
}

async function prepareBundle(
  { project, settings, host }: BundlerBuild | Context,
  bundle: Bundle,
): Promise<PreparedBundle> {
  return { bundle, artifacts: await prepareArtifacts(project, bundle, settings, host) };
}

async function prepareAgainIfChanged(
  context: Context,
  prepared: PreparedBundle,
  bundle: Bundle,
): Promise<PreparedBundle> {
  return bundle === prepared.bundle ? prepared : prepareBundle(context, bundle);
}

/** The generated files that belong in the bundler's folder. With `outDir` there are none. */
function inPlaceFilesOf({ artifacts: [artifact] }: PreparedBundle): FileTree {
  return artifact && artifact.settings.outDir === undefined ? artifact.files : new Map();
}

/** Turns generated files into assets, after checking that they replace nothing of the user's. */
function claimAssets(bundle: Bundle, files: FileTree): Assets {
  const assets = assetsOf(bundle, files);
  if (assets.size === 0) return assets;
  const recordedPaths = readRecord(bundle.dir);
  checkTree(files);
  checkAssets(bundle.dir, files, recordedPaths);

  // The bundler's writes are not atomic, and a kill could empty the ownership record. So the record
  // is emitted only when it gains a path. It goes first, so that none of our files is unrecorded.
  const gainsPath = [...files.keys()].some((path) => !recordedPaths.includes(path));
  if (!gainsPath) return assets;
  return new Map([[OUTPUT_RECORD, formatRecord([...recordedPaths, ...files.keys()])], ...assets]);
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
