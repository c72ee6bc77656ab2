import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { openOutputStamp } from '../cache/output-stamp.ts';
import { lazy } from '../control/memoize.ts';
import { readTreeSignature } from '../files/tree-signature.ts';
import type { ArchiveFormat } from '../formats/archive-formats.ts';
import type { Compressor } from '../formats/deflate/compressor.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Context } from '../project/context.ts';
import { fileSignature } from '../project/signature.ts';

const importWriteArchive = lazy(() => import('../formats/write-archive.ts'));

/**
 * Writes the archives of one build, which share a compressor. The compressor and the code that
 * writes archives are loaded only when an archive turns out to be out of date.
 */
export class ArchiveOutput {
  readonly #buildContext: Context;
  #compressor: Promise<Compressor> | undefined;

  constructor(buildContext: Context) {
    this.#buildContext = buildContext;
  }

  /** Returns false if the archive at `path` was already up to date. */
  async write(
    { scratch, cacheDir }: Context,
    format: ArchiveFormat,
    tree: FileTree,
    path: string,
  ): Promise<boolean> {
    scratch.sweep(dirname(path));
    const stamp = openOutputStamp(cacheDir, path);
    const treeSignature = await readTreeSignature(tree);
    if (stamp.matches(treeSignature, () => readArchiveSignature(path))) return false;

    this.#compressor ??= loadCompressor(this.#buildContext);
    // If these were awaited in turn, a failure of the second could go unhandled in the meantime.
    const [{ writeArchive }, compressor] = await Promise.all([
      importWriteArchive(),
      this.#compressor,
    ]);
    const { changed, signature } = await writeArchive(format, tree, path, { scratch, compressor });
    stamp.save(treeSignature, signature);
    return changed;
  }

  async close(): Promise<void> {
    const compressor = await this.#compressor;
    await compressor?.close();
  }
}

async function loadCompressor(buildContext: Context): Promise<Compressor> {
  const { openCompressor } = await import('../formats/deflate/compressor.ts');
  return openCompressor(buildContext);
}

function readArchiveSignature(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? fileSignature(stats) : 'missing';
}
