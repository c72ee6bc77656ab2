import { assemble } from './assemble.ts';
import { describeArtifact, type Description } from './describe.ts';
import type { Bundle } from './model/bundle.ts';
import type { Context } from './model/context.ts';
import { fileConflict, OUTPUT_RECORD } from './model/file-tree.ts';
import type { Host } from './model/host.ts';
import type { Project } from './model/project.ts';
import type { Settings } from './model/settings.ts';
import { openCache } from './output/cache.ts';
import { checkNotProject, checkOurs } from './output/guard.ts';
import { formatRecord, readRecord } from './output/record.ts';
import { withScratch } from './output/scratch.ts';
import { shareFolder } from './output/shared-folder.ts';
import { summarize } from './output/summary.ts';
import { refreshInPlace, writeInPlace } from './output/write-in-place.ts';

export interface PackRequest {
  project: Project;
  settings: Settings;
  host: Host;
  bundle: Bundle;
  /** Stands for the compiler or output that made the bundle, from one rebuild to the next. */
  writer: unknown;
}

/** A build between its two halves: planned while the bundler compiles, written after it emits. */
export interface Packing {
  /** Files for the bundler to emit with its own. */
  assets: Map<string, string | Uint8Array>;
  /** Call once the bundle is on disk. In watch mode it packs only if the options ask for that. */
  finish(mode: { watching: boolean }): Promise<void>;
}

export async function startPacking({
  project,
  settings,
  host,
  bundle,
  writer,
}: PackRequest): Promise<Packing> {
  const share = shareFolder(writer, bundle);
  const describe = async (): Promise<{ parts: Bundle[]; whole: Bundle; artifact: Description }> => {
    const [parts, whole] = [share.parts(), share.whole()];
    const artifact = await describeArtifact(project, whole, settings, host);
    return { parts, whole, artifact };
  };
  try {
    if (settings.includeModules) checkNotProject(bundle.dir, project);
    const planned = await describe();
    return {
      assets: assetsOf(bundle, planned.artifact),
      finish({ watching }) {
        share.markWritten();
        return share.exclusive(async () => {
          const unchanged = share.parts().every((part) => planned.parts.includes(part));
          const { whole, artifact } = unchanged ? planned : await describe();
          await withScratch(async (scratch) => {
            const context = { project, settings, host, scratch, cacheDir: openCache(project) };
            if (watching && !settings.watch) refreshInPlace(context, whole.dir, artifact.files);
            else await write(context, whole, artifact);
          });
        });
      },
    };
  } catch (error) {
    share.withdraw();
    throw error;
  }
}

async function write(context: Context, bundle: Bundle, artifact: Description): Promise<void> {
  const { plan } = artifact;
  const tree = await assemble(context, bundle, artifact);
  writeInPlace(context, bundle, tree);
  context.host.log(summarize(context, plan, tree, bundle.dir));
  await context.settings.hooks.done.promise({
    name: plan.name,
    entries: plan.entries,
    path: bundle.dir,
    plan,
  });
}

/** The generated files, for a bundle that stays in memory. Nothing is installed or written. */
export async function generateAssets({
  project,
  settings,
  host,
  bundle,
}: Omit<PackRequest, 'writer'>): Promise<Packing['assets']> {
  const artifact = await describeArtifact(project, bundle, settings, host);
  return contentsOf(bundle, artifact);
}

function contentsOf({ files: emitted }: Bundle, { files }: Description): Packing['assets'] {
  const assets: Packing['assets'] = new Map();
  for (const [path, file] of files) {
    if (emitted.includes(path)) throw fileConflict(path, "the bundler's file", 'the generated one');
    if ('content' in file) assets.set(path, file.content);
  }
  return assets;
}

/** The bundler writes these, so what they would replace is checked before it does. */
function assetsOf(bundle: Bundle, artifact: Description): Packing['assets'] {
  const assets = contentsOf(bundle, artifact);
  if (assets.size === 0) return assets;
  const recorded = readRecord(bundle.dir);
  checkOurs(bundle.dir, artifact.files, new Set(recorded));
  return assets.set(OUTPUT_RECORD, formatRecord([...recorded, ...assets.keys()]));
}
