import { randomUUID } from 'node:crypto';
import {
  appendFileSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { Deflated } from '../../../../runtime/src/deflate/deflate-blocks.ts';
import { markUsed } from '../../cache/cache.ts';
import type { Scratch } from '../../project/context.ts';
import { ifPresent, withFile } from '../../project/disk.ts';

/** A deflated block, and where it is kept. */
export interface Block {
  /** The length and CRC-32 of its content. */
  size: number;
  crc: number;
  /** The length and CRC-32 of the deflated bytes. */
  length: number;
  check: number;
  pack: string;
  offset: number;
}

/** Deflated blocks by the hash of their content. Each build adds one pack, which never changes. */
export interface BlockStore {
  blocks: ReadonlyMap<string, Block>;
  add(result: Deflated): void;
  /** `undefined` where the pack is damaged or gone. It is then dropped from the cache. */
  read(block: Block): Buffer | undefined;
  /** Hands this build's pack to the cache. */
  save(): void;
}

/** Index records: a 16-byte hash, then size, crc, length and check. Offsets follow from the order. */
const RECORD = 32;
const PAGE = 1 << 20;
const PAGES_HELD = 48;

/** `dir` is the cache's folder for packs, if there is a cache. */
export function openBlockStore(
  dir: string | undefined,
  scratch: Scratch,
  temporary: string,
): BlockStore {
  const blocks = new Map<string, Block>();
  for (const name of (dir && ifPresent(() => readdirSync(dir))) || []) {
    if (dir && !name.startsWith('.')) loadIndex(join(dir, name), blocks);
  }
  const own = scratch.folder(dir ?? temporary);
  const pack = join(own, 'data');
  const records: Buffer[] = [];
  const pages = new Map<string, Buffer>();
  const used = new Set([pack]);
  let end = 0;

  /** Neighbours in a pack are neighbours in an archive, so it is read a page at a time. */
  function bytesOf({ pack: file, offset, length }: Block): Buffer {
    const start = offset - (offset % PAGE);
    if (offset + length > start + PAGE) return readRange(file, offset, length);
    const key = `${start} ${file}`;
    let page = pages.get(key);
    if (!page || page.length < offset + length - start) {
      pages.delete(key);
      if (pages.size >= PAGES_HELD) pages.delete(pages.keys().next().value ?? '');
      pages.set(key, (page = readRange(file, start, PAGE)));
    }
    return page.subarray(offset - start, offset - start + length);
  }

  return {
    blocks,
    add({ blocks: added, data }) {
      appendFileSync(pack, data);
      for (const { hash, made } of added) {
        if (!made) continue;
        const { size, crc, length, check } = made;
        const record = Buffer.allocUnsafe(RECORD);
        record.write(hash, 'hex');
        [size, crc, length, check].forEach((value, index) =>
          record.writeUInt32LE(value, 16 + 4 * index),
        );
        records.push(record);
        blocks.set(hash, { size, crc, length, check, pack, offset: end });
        end += length;
      }
    },
    read(block) {
      if (!used.has(block.pack)) markUsed(dirname(block.pack));
      used.add(block.pack);
      const bytes = ifPresent(() => bytesOf(block));
      if (bytes?.length === block.length && crc32(bytes) === block.check) return bytes;
      if (block.pack !== pack) rmSync(dirname(block.pack), { recursive: true, force: true });
      return undefined;
    },
    save() {
      if (dir === undefined || records.length === 0) return;
      const index = Buffer.concat([...records, Buffer.alloc(4)]);
      index.writeUInt32LE(crc32(index.subarray(0, -4)), index.length - 4);
      writeFileSync(join(own, 'index'), index);
      renameSync(own, join(dir, randomUUID()));
    },
  };
}

function loadIndex(folder: string, blocks: Map<string, Block>): void {
  const index = ifPresent(() => readFileSync(join(folder, 'index')));
  if (
    !index ||
    index.length % RECORD !== 4 ||
    crc32(index.subarray(0, -4)) !== index.readUInt32LE(index.length - 4)
  ) {
    rmSync(folder, { recursive: true, force: true });
    return;
  }
  const pack = join(folder, 'data');
  for (let at = 0, offset = 0; at + RECORD < index.length; at += RECORD) {
    const field = (position: number): number => index.readUInt32LE(at + 16 + 4 * position);
    blocks.set(index.toString('hex', at, at + 16), {
      size: field(0),
      crc: field(1),
      length: field(2),
      check: field(3),
      pack,
      offset,
    });
    offset += field(2);
  }
}

function readRange(path: string, start: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(
    0,
    withFile(path, 'r', (file) => readSync(file, buffer, 0, length, start)),
  );
}
