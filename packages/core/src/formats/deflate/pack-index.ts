// The index of a pack: one record for each block, in the order of the pack's data, and then the
// CRC-32 of all the records.
import { crc32 } from 'node:zlib';
import type { BlockSummary } from '@package-splitter/runtime/deflate/deflate-blocks';

/** A deflated block, and where it is kept. */
export interface Block extends BlockSummary {
  /** The path of the pack's data file. */
  dataFile: string;
  offset: number;
}

const RECORD_BYTES = 32;
const HASH_BYTES = 16;
/** Where each 32-bit number lies in a record, after the hash. */
const FIELD_OFFSETS = { size: 16, crc: 20, length: 24, check: 28 };
const CHECKSUM_BYTES = 4;

export function encodeRecord(hash: string, { size, crc, length, check }: BlockSummary): Buffer {
  const record = Buffer.allocUnsafe(RECORD_BYTES);
  record.write(hash, 'hex');
  record.writeUInt32LE(size, FIELD_OFFSETS.size);
  record.writeUInt32LE(crc, FIELD_OFFSETS.crc);
  record.writeUInt32LE(length, FIELD_OFFSETS.length);
  record.writeUInt32LE(check, FIELD_OFFSETS.check);
  return record;
}

export function encodeIndex(records: Buffer[]): Buffer {
  const index = Buffer.concat([...records, Buffer.alloc(CHECKSUM_BYTES)]);
  index.writeUInt32LE(checksumOf(index), index.length - CHECKSUM_BYTES);
  return index;
}

export function isIntactIndex(index: Buffer): boolean {
  if (index.length % RECORD_BYTES !== CHECKSUM_BYTES) return false;
  return checksumOf(index) === index.readUInt32LE(index.length - CHECKSUM_BYTES);
}

/** Adds the blocks that an intact index lists to `blocks`, by the hash of their content. */
export function addIndexedBlocks(
  blocks: Map<string, Block>,
  index: Buffer,
  dataFile: string,
): void {
  let offset = 0;
  for (let start = 0; start + RECORD_BYTES < index.length; start += RECORD_BYTES) {
    const block: Block = {
      size: index.readUInt32LE(start + FIELD_OFFSETS.size),
      crc: index.readUInt32LE(start + FIELD_OFFSETS.crc),
      length: index.readUInt32LE(start + FIELD_OFFSETS.length),
      check: index.readUInt32LE(start + FIELD_OFFSETS.check),
      dataFile,
      offset,
    };
    blocks.set(index.toString('hex', start, start + HASH_BYTES), block);
    offset += block.length;
  }
}

function checksumOf(index: Buffer): number {
  return crc32(index.subarray(0, -CHECKSUM_BYTES));
}
