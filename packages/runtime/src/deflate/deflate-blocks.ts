import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { claimContent, type ClaimTable } from './claim-table.ts';

/** One block of a file: a range of a file on disk, or the bytes themselves. */
export type DeflateTask = FileRange | { content: Uint8Array };

interface FileRange {
  source: string;
  start: number;
  length: number;
}

export interface BlockSummary {
  /** The length and CRC-32 of the block's content. */
  size: number;
  crc: number;
  /** The length and CRC-32 of the deflated bytes. */
  length: number;
  check: number;
}

export interface DeflatedBatch {
  /** For each task, the hash of its bytes. `made` is absent if that content was already claimed. */
  blocks: { hash: string; made?: BlockSummary }[];
  /** The deflated blocks, one after another. */
  data: Uint8Array<ArrayBuffer>;
}

const MIN_WINDOW_BITS = 9;
const MAX_WINDOW_BITS = 15;
/** zlib keeps this many bytes of its window for looking ahead. */
const WINDOW_LOOKAHEAD = 262;

/**
 * Reads, hashes and deflates each task, but skips content that is already claimed in `claims`.
 * Each block ends on a byte boundary and leaves the stream open, so blocks can be joined in any
 * order, for a zip entry or a gzip file.
 */
export function deflateBlocks(tasks: DeflateTask[], claims?: ClaimTable): DeflatedBatch {
  const rangeLengths = tasks.map((task) => ('length' in task ? task.length : 0));
  const readBuffer = Buffer.allocUnsafe(Math.max(0, ...rangeLengths));
  const blocks: DeflatedBatch['blocks'] = [];
  const pieces: Uint8Array[] = [];
  for (const task of tasks) {
    const bytes = 'content' in task ? task.content : readRange(task, readBuffer);
    const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
    if (claims && !claimContent(claims, hash)) {
      blocks.push({ hash });
      continue;
    }
    const piece = deflateBlock(bytes);
    pieces.push(piece);
    blocks.push({
      hash,
      made: { size: bytes.length, crc: crc32(bytes), length: piece.length, check: crc32(piece) },
    });
  }
  return { blocks, data: joinPieces(pieces) };
}

/** Returns a view of `buffer`, which is shorter than the range if the file ends early. */
function readRange({ source, start, length }: FileRange, buffer: Buffer): Uint8Array {
  const descriptor = openSync(source, 'r');
  try {
    let size = 0;
    while (size < length) {
      const bytesRead = readSync(descriptor, buffer, size, length - size, start + size);
      if (bytesRead === 0) break;
      size += bytesRead;
    }
    return buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

function deflateBlock(bytes: Uint8Array): Uint8Array {
  // Most files are small, and setting up zlib's full window would cost more than deflating them.
  const bitsNeeded = Math.ceil(Math.log2(bytes.length + WINDOW_LOOKAHEAD));
  return deflateRawSync(bytes, {
    finishFlush: constants.Z_SYNC_FLUSH,
    windowBits: Math.min(MAX_WINDOW_BITS, Math.max(MIN_WINDOW_BITS, bitsNeeded)),
    chunkSize: 64 + (bytes.length >> 1),
  });
}

/**
 * Buffer.concat would not do here: its result may share Node's buffer pool, which cannot be
 * transferred to another thread.
 */
function joinPieces(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const data = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    data.set(piece, offset);
    offset += piece.length;
  }
  return data;
}
