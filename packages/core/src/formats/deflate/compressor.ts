import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createClaimTable, type ClaimTable } from '@package-splitter/runtime/deflate/claim-table';
import {
  deflateBlocks,
  type DeflatedBatch,
} from '@package-splitter/runtime/deflate/deflate-blocks';
import {
  createChangedWhilePackedError,
  checkUnchanged,
  type RegularFile,
} from '../../files/file-content.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import { BlockStore } from './block-store.ts';
import { joinCrc } from './crc.ts';
import { groupIntoBatches, splitIntoParts, type FilePart } from './file-parts.ts';
import type { Block } from './pack-index.ts';
import { WorkerPool } from './worker-pool.ts';

export type ArchiveContext = Pick<Context, 'cacheDir' | 'scratch' | 'settings'>;

/** A file's content as an open deflate stream. */
export interface Compressed {
  /** The length and CRC-32 of the content. */
  size: number;
  crc: number;
  /** The length of all the pieces together. */
  length: number;
  pieces(): Iterable<Uint8Array>;
}

/** Compresses each distinct content once, however many files and artifacts have it. */
export interface Compressor {
  prepare(tree: FileTree): Promise<void>;
  /** The file must belong to a tree that has been prepared. */
  get(file: RegularFile): Compressed;
  close(): Promise<void>;
}

/** An empty last block, which closes an open deflate stream. */
export const END_OF_STREAM = Uint8Array.of(3, 0);

interface CompressorState {
  store: BlockStore;
  claims: ClaimTable;
  pool: WorkerPool;
  partsByFile: WeakMap<RegularFile, FilePart[]>;
  /** The files that have been checked for a change on disk. */
  checkedFiles: WeakSet<RegularFile>;
  runningJobs: Set<Promise<void>>;
}

export function openCompressor({ cacheDir, scratch, settings }: ArchiveContext): Compressor {
  // Another zlib may deflate to other bytes, and the cache must not change what is written.
  const packsDir = cacheDir && join(cacheDir, `deflated-${process.versions.zlib}-${process.arch}`);
  const store = new BlockStore(packsDir, scratch, tmpdir());
  const claims = createClaimTable(store.blocks.keys(), store.blocks.size);
  const state: CompressorState = {
    store,
    claims,
    pool: new WorkerPool(settings.concurrency, claims),
    partsByFile: new WeakMap(),
    checkedFiles: new WeakSet(),
    runningJobs: new Set(),
  };
  return {
    prepare: (tree) => compressTree(state, tree),
    get: (file) => getCompressed(state, file),
    async close() {
      await state.pool.close();
      store.save();
    },
  };
}

async function compressTree(state: CompressorState, tree: FileTree): Promise<void> {
  const { store, claims, pool, partsByFile, runningJobs } = state;
  const newParts: FilePart[] = [];
  for (const file of tree.values()) {
    if ('link' in file || partsByFile.has(file)) continue;
    const parts = splitIntoParts(file);
    partsByFile.set(file, parts);
    for (const part of parts) newParts.push(part);
  }

  const batches = groupIntoBatches(newParts);
  for (const parts of batches) {
    const tasks = parts.map(({ task }) => task);
    if (batches.length === 1) {
      // A single batch takes less time than starting a thread does.
      storeBatch(store, parts, deflateBlocks(tasks, claims));
    } else {
      const job = pool.run(tasks).then((batch) => {
        storeBatch(store, parts, batch);
        runningJobs.delete(job);
      });
      runningJobs.add(job);
    }
  }
  // Earlier jobs may hold files, or have claimed content, that this tree has too.
  await Promise.all(runningJobs);
}

function getCompressed(state: CompressorState, file: RegularFile): Compressed {
  const { store, partsByFile, checkedFiles } = state;
  const parts = partsByFile.get(file) ?? [];
  let size = 0;
  let crc = 0;
  let length = 0;
  for (const part of parts) {
    const block = ensureBlock(store, part);
    crc = joinCrc(crc, block.crc, block.size);
    size += block.size;
    length += block.length;
  }
  if ('source' in file && !checkedFiles.has(file)) checkUnchanged(file, () => crc);
  checkedFiles.add(file);
  return { size, crc, length, pieces: () => readPieces(store, parts) };
}

function* readPieces(store: BlockStore, parts: FilePart[]): Generator<Uint8Array> {
  for (const part of parts) yield store.read(ensureBlock(store, part)) ?? deflateAgain(store, part);
}

/** A part's block may be missing if other content has taken its id in the claim table. */
function ensureBlock(store: BlockStore, part: FilePart): Block {
  if (!store.blocks.has(part.hash ?? '')) deflateAgain(store, part);
  const block = store.blocks.get(part.hash ?? '');
  if (!block) throw new Error('A file was archived before it was compressed.');
  return block;
}

/** Replaces a block that the store has lost. The same content gives the same bytes again. */
function deflateAgain(store: BlockStore, part: FilePart): Uint8Array {
  const expectedHash = part.hash;
  const batch = deflateBlocks([part.task]);
  storeBatch(store, [part], batch);
  if (part.hash === expectedHash) return batch.data;
  throw createChangedWhilePackedError('source' in part.task ? part.task.source : undefined);
}

function storeBatch(store: BlockStore, parts: FilePart[], batch: DeflatedBatch): void {
  store.add(batch);
  for (const [index, part] of parts.entries()) part.hash = batch.blocks[index]?.hash;
}
