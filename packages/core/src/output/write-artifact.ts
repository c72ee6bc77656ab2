import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openOutputStamp } from '../cache/cache.ts';
import { lazy } from '../control/memoize.ts';
import { explainError, isOutOfRoom } from '../errors/errors.ts';
import { treeSignature } from '../files/file-content.ts';
import type { Compressor } from '../formats/deflate/compressor.ts';
import type { Bundle } from '../model/bundle.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Plan } from '../model/plan.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { fileSignature } from '../project/signature.ts';
import { summarize } from './summary.ts';
import { checkUploadSize } from './upload-size.ts';
import { writeFolder } from './write-folder.ts';
import { writeInPlace } from './write-in-place.ts';

export interface WrittenArtifact {
  plan: Plan;
  path: string;
  tree: FileTree;
}

/** Writes the finished artifacts of one build. */
export interface ArtifactWriter {
  /** Gives the artifact's path. */
  write(context: Context, plan: Plan, tree: FileTree): Promise<string>;
  close(): Promise<void>;
}

/** An artifact's path in `outDir`. */
export function artifactPath(name: string, { format }: Settings): string {
  return format === 'dir' ? name : `${name}.${format}`;
}

/** `to` is `outDir`, or the bundle whose own folder becomes the artifact. */
export function openArtifactWriter(shared: Context, to: string | Bundle): ArtifactWriter {
  let opened: Promise<Compressor> | undefined;
  const archives = lazy(() => import('../formats/write-archive.ts'));

  async function writeIfChanged(context: Context, tree: FileTree, path: string): Promise<boolean> {
    context.scratch.sweep(dirname(path));
    const stamp = openOutputStamp(context.cacheDir, path);
    const inputs = await treeSignature(tree);
    const written = (): string => {
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats ? fileSignature(stats) : 'missing';
    };
    if (stamp.matches(inputs, written)) return false;
    opened ??= import('../formats/deflate/compressor.ts').then(({ openCompressor }) =>
      openCompressor(shared),
    );
    // Together, or the failure of one would go unhandled while the other is awaited.
    const [{ writeArchive }, compressor] = await Promise.all([archives(), opened]);
    const { changed, signature } = await writeArchive(context, tree, path, compressor);
    stamp.save(inputs, signature);
    return changed;
  }

  async function writeAs(context: Context, tree: FileTree, path: string): Promise<boolean> {
    if (typeof to === 'string')
      return (context.settings.format === 'dir' ? writeFolder : writeIfChanged)(
        context,
        tree,
        path,
      );
    await writeInPlace(context, to, tree);
    return true;
  }

  return {
    async write(context, plan, tree) {
      const { settings, host } = context;
      const path = typeof to === 'string' ? join(to, artifactPath(plan.name, settings)) : to.dir;
      const changed = await writeAs(context, tree, path).catch((error: unknown) => {
        throw isOutOfRoom(error) ? explainError(error, path) : error;
      });
      if (settings.verify && settings.lambda && settings.format === 'zip')
        checkUploadSize(context, path);
      host.log(summarize(context, plan, tree, path, changed));
      await settings.hooks.done.promise({ name: plan.name, entries: plan.entries, path, plan });
      return path;
    },
    close: async () => (await opened)?.close(),
  };
}
