import { randomUUID } from 'node:crypto';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { DeflatedBatch } from '@package-splitter/runtime/deflate/deflate-blocks';
import { markUsed } from '../../cache/cache.ts';
import { remove, renameAtomically } from '../../disk/operations.ts';
import type { Scratch } from '../../project/context.ts';
import { ifPresent } from '../../project/disk.ts';
import {
  addIndexedBlocks,
  encodeIndex,
  encodeRecord,
  isIntactIndex,
  type Block,
} from './pack-index.ts';
import { PagedReader } from './paged-reader.ts';

const DATA_FILE = 'data';
const INDEX_FILE = 'index';

/**
 * Keeps deflated blocks in packs. A pack is a folder with a data file and an index. Each build
 * adds one pack to the cache, and that pack never changes afterwards.
 */
export class BlockStore {
  readonly #blocks: Map<string, Block>;
  readonly #packsDir: string | undefined;
  /** The pack that this build adds to. */
  readonly #newPack: { dir: string; dataFile: string; dataLength: number; records: Buffer[] };
  readonly #usedDataFiles: Set<string>;
  /** An archive mostly needs a pack's blocks in their order, so one read can serve many. */
  readonly #reader = new PagedReader();

  /** `packsDir` is the cache's folder for packs. With no cache, the pack goes in `temporaryDir`. */
  constructor(packsDir: string | undefined, scratch: Scratch, temporaryDir: string) {
    this.#packsDir = packsDir;
    this.#blocks = packsDir ? readCachedBlocks(packsDir) : new Map();
    const dir = scratch.folder(packsDir ?? temporaryDir);
    this.#newPack = { dir, dataFile: join(dir, DATA_FILE), dataLength: 0, records: [] };
    this.#usedDataFiles = new Set([this.#newPack.dataFile]);
  }

  /** The blocks of all packs, by the hash of their content. */
  get blocks(): ReadonlyMap<string, Block> {
    return this.#blocks;
  }

  add({ blocks, data }: DeflatedBatch): void {
    const pack = this.#newPack;
    const { dataFile } = pack;
    appendFileSync(dataFile, data);
    for (const { hash, made: summary } of blocks) {
      if (!summary) continue;
      const { size, crc, length, check } = summary;
      pack.records.push(encodeRecord(hash, summary));
      this.#blocks.set(hash, { size, crc, length, check, dataFile, offset: pack.dataLength });
      pack.dataLength += length;
    }
  }

  /** Returns `undefined` if the block's pack is damaged or gone, and drops it from the cache. */
  read({ dataFile, offset, length, check }: Block): Buffer | undefined {
    if (!this.#usedDataFiles.has(dataFile)) {
      markUsed(dirname(dataFile));
      this.#usedDataFiles.add(dataFile);
    }
    const bytes = ifPresent(() => this.#reader.read(dataFile, offset, length));
    if (bytes?.length === length && crc32(bytes) === check) return bytes;
    if (dataFile !== this.#newPack.dataFile) remove(dirname(dataFile));
    return undefined;
  }

  /** Hands this build's pack to the cache. */
  save(): void {
    const { dir, records } = this.#newPack;
    if (this.#packsDir === undefined || records.length === 0) return;
    writeFileSync(join(dir, INDEX_FILE), encodeIndex(records));
    renameAtomically(dir, join(this.#packsDir, randomUUID()));
  }
}

/** Reads the index of every pack, and removes the packs whose index is missing or damaged. */
function readCachedBlocks(packsDir: string): Map<string, Block> {
  const blocks = new Map<string, Block>();
  for (const name of ifPresent(() => readdirSync(packsDir)) ?? []) {
    // A leading dot marks a scratch folder, in which some build is still making its pack.
    if (name.startsWith('.')) continue;
    const packDir = join(packsDir, name);
    const index = ifPresent(() => readFileSync(join(packDir, INDEX_FILE)));
    if (index && isIntactIndex(index)) addIndexedBlocks(blocks, index, join(packDir, DATA_FILE));
    else remove(packDir);
  }
  return blocks;
}
