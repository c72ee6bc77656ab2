import type * as crypto from 'node:crypto';
import type * as fs from 'node:fs';
import type * as zlib from 'node:zlib';

/** A file's bytes, or one block of them. */
export type Task = { source: string; start: number; length: number } | { content: Uint8Array };

export interface Deflated {
  /** For each task: the hash of its bytes, and what was made of them unless that is known already. */
  blocks: { hash: string; made?: { size: number; crc: number; length: number; check: number } }[];
  /** The deflated blocks, one after another. */
  data: Uint8Array<ArrayBuffer>;
}

export interface Modules {
  crypto: typeof crypto;
  fs: typeof fs;
  zlib: typeof zlib;
}

/**
 * Reads, hashes and deflates. `claimed` is a hash table shared by all threads, in which the first to
 * meet some content claims it; it must have room to spare. Each block ends on a byte boundary and
 * leaves the stream open, so blocks can be joined in any order, for a zip entry or a gzip file.
 *
 * Its source is what the worker threads run, so it must use nothing from outside itself.
 */
export function deflateBlocks(node: Modules, tasks: Task[], claimed?: BigUint64Array): Deflated {
  function claim(hash: string): boolean {
    if (!claimed) return true;
    const id = BigInt(`0x${hash.slice(0, 16)}`) | 1n;
    for (
      let slot = Number((id >> 1n) % BigInt(claimed.length)), tries = 0;
      tries < 64;
      tries++, slot++
    ) {
      const old = Atomics.compareExchange(claimed, slot % claimed.length, 0n, id);
      if (old === 0n || old === id) return old === 0n;
    }
    return true;
  }

  const buffer = Buffer.allocUnsafe(
    Math.max(0, ...tasks.map((task) => ('length' in task ? task.length : 0))),
  );
  function read(task: Task): Uint8Array {
    if ('content' in task) return task.content;
    const file = node.fs.openSync(task.source, 'r');
    try {
      let size = 0;
      for (let got = 1; got > 0 && size < task.length; size += got) {
        got = node.fs.readSync(file, buffer, size, task.length - size, task.start + size);
      }
      return buffer.subarray(0, size);
    } finally {
      node.fs.closeSync(file);
    }
  }

  const pieces: Uint8Array[] = [];
  const blocks = tasks.map((task) => {
    const bytes = read(task);
    const hash = node.crypto.createHash('sha256').update(bytes).digest('hex').slice(0, 32);
    if (!claim(hash)) return { hash };
    // Most files are small, and setting up zlib's full window would cost more than deflating them.
    const windowBits = Math.min(15, Math.max(9, Math.ceil(Math.log2(bytes.length + 262))));
    const piece = node.zlib.deflateRawSync(bytes, {
      finishFlush: node.zlib.constants.Z_SYNC_FLUSH,
      windowBits,
      chunkSize: 64 + (bytes.length >> 1),
    });
    pieces.push(piece);
    const made = {
      size: bytes.length,
      crc: node.zlib.crc32(bytes),
      length: piece.length,
      check: node.zlib.crc32(piece),
    };
    return { hash, made };
  });
  const data = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  pieces.reduce((at, piece) => (data.set(piece, at), at + piece.length), 0);
  return { blocks, data };
}
