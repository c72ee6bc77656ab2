import * as crypto from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as zlib from 'node:zlib';
import {
  deflateBlocks,
  type Deflated,
  type Task,
} from '../../../../runtime/src/deflate/deflate-blocks.ts';
import {
  changedWhilePacked,
  checkUnchanged,
  sizeOf,
  type RegularFile,
} from '../../files/file-content.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Context } from '../../project/context.ts';
import { openBlockStore } from './block-store.ts';
import { joinCrc } from './crc.ts';
import { startPool } from './worker-pool.ts';

export type ArchiveContext = Pick<Context, 'cacheDir' | 'scratch' | 'settings'>;

/** A file's content as an open deflate stream. */
export interface Compressed {
  size: number;
  crc: number;
  length: number;
  pieces(): Iterable<Uint8Array>;
}

/** Compresses each distinct content once, however many files and artifacts have it. */
export interface Compressor {
  prepare(tree: FileTree): Promise<void>;
  /** For a file of a tree that has been prepared. */
  get(file: RegularFile): Compressed;
  close(): Promise<void>;
}

/** Closes an open deflate stream: an empty last block. */
export const END_OF_STREAM = Uint8Array.of(3, 0);

const BLOCK_SIZE = 1 << 20;
/** What opening a file and setting up zlib cost, in bytes of content. */
const FILE_COST = 2048;
const node = { crypto, fs, zlib };

interface Part {
  task: Task;
  hash?: string | undefined;
}

export function openCompressor({ cacheDir, scratch, settings }: ArchiveContext): Compressor {
  // Another zlib may deflate to other bytes, and the cache must not change what is written.
  const packs = cacheDir && join(cacheDir, `deflated-${process.versions.zlib}-${process.arch}`);
  const store = openBlockStore(packs, scratch, tmpdir());
  const claimed = claimTable(store.blocks.keys(), store.blocks.size);
  const pool = startPool(settings.concurrency, claimed);
  const partsOf = new WeakMap<RegularFile, Part[]>();
  const checked = new WeakSet<RegularFile>();
  const running = new Set<Promise<void>>();

  function record(batch: Part[], result: Deflated): void {
    store.add(result);
    for (const [index, part] of batch.entries()) part.hash = result.blocks[index]?.hash;
  }

  /** Where the store has lost a block. The same content gives the same bytes again. */
  function remake(part: Part): Uint8Array {
    const expected = part.hash;
    const result = deflateBlocks(node, [part.task]);
    record([part], result);
    if (part.hash === expected) return result.data;
    throw changedWhilePacked('source' in part.task ? part.task.source : undefined);
  }

  function blockOf(part: Part) {
    if (!store.blocks.has(part.hash ?? '')) remake(part);
    const block = store.blocks.get(part.hash ?? '');
    if (!block) throw new Error('A file was archived before it was compressed.');
    return block;
  }

  return {
    async prepare(tree) {
      const parts: Part[] = [];
      for (const file of tree.values()) {
        if ('link' in file || partsOf.has(file)) continue;
        const own = tasksOf(file).map((task) => ({ task }));
        partsOf.set(file, own);
        parts.push(...own);
      }
      const batches = inBatches(parts);
      for (const batch of batches) {
        const tasks = batch.map(({ task }) => task);
        // So little is done sooner than a thread starts.
        if (batches.length === 1) record(batch, deflateBlocks(node, tasks, claimed));
        else {
          const job = pool.run(tasks).then((result) => {
            record(batch, result);
            running.delete(job);
          });
          running.add(job);
        }
      }
      // Earlier jobs may hold files, or have claimed content, that this tree has too.
      await Promise.all(running);
    },
    get(file) {
      const parts = partsOf.get(file) ?? [];
      let [size, crc, length] = [0, 0, 0];
      for (const block of parts.map(blockOf)) {
        crc = joinCrc(crc, block.crc, block.size);
        size += block.size;
        length += block.length;
      }
      if ('source' in file && !checked.has(file)) checkUnchanged(file, () => crc);
      checked.add(file);
      function* pieces(): Generator<Uint8Array> {
        for (const part of parts) yield store.read(blockOf(part)) ?? remake(part);
      }
      return { size, crc, length, pieces };
    },
    async close() {
      await pool.close();
      store.save();
    },
  };
}

function tasksOf(file: RegularFile): Task[] {
  const content = 'content' in file ? Buffer.from(file.content) : undefined;
  const size = content?.length ?? sizeOf(file);
  return Array.from({ length: Math.ceil(size / BLOCK_SIZE) }, (_, index) => {
    const start = index * BLOCK_SIZE;
    const length = Math.min(BLOCK_SIZE, size - start);
    // A copy, or posting it to a thread would copy all the memory that it is a view of.
    return 'source' in file
      ? { source: file.source, start, length }
      : { content: new Uint8Array(content?.subarray(start, start + length) ?? []) };
  });
}

function inBatches(parts: Part[]): Part[][] {
  const batches: Part[][] = [];
  let room = 0;
  for (const part of parts) {
    if (room <= 0) {
      batches.push([]);
      room = BLOCK_SIZE;
    }
    batches.at(-1)?.push(part);
    room -= FILE_COST + ('content' in part.task ? part.task.content.length : part.task.length);
  }
  return batches;
}

/** The table that `deflateBlocks` claims content in, holding what the store has already. */
function claimTable(hashes: Iterable<string>, count: number): BigUint64Array {
  const table = new BigUint64Array(new SharedArrayBuffer(8 * (4 * count + 2 ** 19)));
  for (const hash of hashes) {
    const id = BigInt(`0x${hash.slice(0, 16)}`) | 1n;
    let slot = Number((id >> 1n) % BigInt(table.length));
    while (table[slot] !== 0n) slot = (slot + 1) % table.length;
    table[slot] = id;
  }
  return table;
}
