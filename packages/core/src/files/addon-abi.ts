// Finds the version of Node's binary interface, its ABI, that an addon was compiled for.
import { readContent, type RegularFile } from './file-content.ts';

/** `any` is for an addon that is not tied to one ABI, as those that use Node-API are not. */
export type AddonAbi = number | 'any' | 'unknown';

/** The major version of Node that has each ABI. */
const MAJORS_BY_ABI = new Map([
  [57, 8],
  [64, 10],
  [67, 11],
  [72, 12],
  [79, 13],
  [83, 14],
  [88, 15],
  [93, 16],
  [102, 17],
  [108, 18],
  [111, 19],
  [115, 20],
  [120, 21],
  [127, 22],
  [131, 23],
  [137, 24],
  [141, 25],
  [147, 26],
  [Number(process.versions.modules), Number.parseInt(process.versions.node, 10)],
]);

/** An addon either exports a function whose name ends in its ABI, or calls one with a record. */
const INITIALIZER = 'node_register_module_v';
const REGISTER_FUNCTION = 'node_module_register';

/** The offsets in that record, `node_module` in node.h, on a 64-bit machine. */
const RECORD = { flags: 4, handle: 8, file: 16, name: 40, data: 48, next: 56, size: 64 };

const abiByFile = new WeakMap<RegularFile, AddonAbi>();

/** Artifacts share their files, so each addon is read once. */
export function readAddonAbi(file: RegularFile): AddonAbi {
  const abi = abiByFile.get(file) ?? parseAddonAbi(readContent(file));
  abiByFile.set(file, abi);
  return abi;
}

export function nodeMajorOf(abi: number): number | undefined {
  return MAJORS_BY_ABI.get(abi);
}

export function isKnownMajor(major: number): boolean {
  return [...MAJORS_BY_ABI.values()].includes(major);
}

function parseAddonAbi(binary: Buffer): AddonAbi {
  const initializerAt = binary.indexOf(INITIALIZER);
  if (initializerAt !== -1) {
    const digitsAt = initializerAt + INITIALIZER.length;
    return Number.parseInt(binary.toString('latin1', digitsAt, digitsAt + 4), 10) || 'unknown';
  }
  if (!binary.includes(REGISTER_FUNCTION)) return 'any';
  const [abi = 'unknown', otherAbi] = findAbisInRecords(binary);
  return otherAbi === undefined ? abi : 'unknown';
}

/** A stripped binary has no symbol for the record, so it is found by its form. */
function findAbisInRecords(binary: Buffer): Set<number> {
  const abis = new Set<number>();
  for (let offset = 0; offset + RECORD.size <= binary.length; offset += 8) {
    const abi = binary.readUInt32LE(offset);
    if (MAJORS_BY_ABI.has(abi) && isRecordAt(binary, offset)) abis.add(abi);
  }
  return abis;
}

/** The record points to two names, and has zeros in the fields that Node fills. */
function isRecordAt(binary: Buffer, offset: number): boolean {
  const isSet = (field: number): boolean => binary.readBigUInt64LE(offset + field) !== 0n;
  return (
    binary.readUInt32LE(offset + RECORD.flags) === 0 &&
    [RECORD.file, RECORD.name].every(isSet) &&
    ![RECORD.handle, RECORD.data, RECORD.next].some(isSet)
  );
}
