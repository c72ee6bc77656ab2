/**
 * A hash table in memory that all threads share. The first thread to meet some content claims it
 * here, so that no other thread deflates it too. Each slot holds the id of some content, or zero.
 */
export type ClaimTable = BigUint64Array;

const EMPTY_SLOT = 0n;
/** Claims are only quick while most slots are empty, so the table has room to spare. */
const SLOTS_PER_STORED_HASH = 4;
const SLOTS_FOR_NEW_HASHES = 2 ** 19;
const MAX_PROBES = 64;

/** Makes a table in which the content with these hashes, `count` in all, is already claimed. */
export function createClaimTable(hashes: Iterable<string>, count: number): ClaimTable {
  const slotCount = SLOTS_PER_STORED_HASH * count + SLOTS_FOR_NEW_HASHES;
  const memory = new SharedArrayBuffer(slotCount * BigUint64Array.BYTES_PER_ELEMENT);
  const table = new BigUint64Array(memory);
  for (const hash of hashes) {
    const id = idOf(hash);
    let slot = firstSlotOf(id, table);
    while (table[slot] !== EMPTY_SLOT) slot = (slot + 1) % table.length;
    table[slot] = id;
  }
  return table;
}

/**
 * Returns whether the caller should deflate the content with this hash. If the table is too full to
 * tell, the answer is yes, since deflating twice costs only time.
 */
export function claimContent(table: ClaimTable, hash: string): boolean {
  const id = idOf(hash);
  const firstSlot = firstSlotOf(id, table);
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = (firstSlot + probe) % table.length;
    const previousId = Atomics.compareExchange(table, slot, EMPTY_SLOT, id);
    if (previousId === EMPTY_SLOT) return true;
    if (previousId === id) return false;
  }
  return true;
}

/** The first 64 bits of a hash, with the lowest bit set so that no id looks like an empty slot. */
function idOf(hash: string): bigint {
  return BigInt(`0x${hash.slice(0, 16)}`) | 1n;
}

function firstSlotOf(id: bigint, table: ClaimTable): number {
  return Number((id >> 1n) % BigInt(table.length));
}
