// Finds the CPU and the C library that an ELF binary needs.
import type { PlatformLimits } from '../npm/platform.ts';

/** Returns exactly `length` bytes of a file, with zeros for those that lie outside it. */
export type ReadBytes = (start: number, length: number) => Buffer;

/** A part of the file that the loader maps into memory, or otherwise reads. */
interface Segment {
  type: number;
  fileOffset: number;
  address: number;
  size: number;
}

/** An entry of the table that tells the loader how to link the file. */
interface DynamicEntry {
  tag: number;
  value: number;
}

const ELF_MAGIC = 0x7f_45_4c_46;
const ELF_CPUS: Record<number, string> = {
  3: 'ia32',
  21: 'ppc64',
  22: 's390x',
  40: 'arm',
  62: 'x64',
  183: 'arm64',
  243: 'riscv64',
  258: 'loong64',
};

/** Each comment gives the name of the field in the ELF specification. */
const HEADER_OFFSETS = {
  wordSize: 4, // EI_CLASS
  byteOrder: 5, // EI_DATA
  machine: 18, // e_machine
  segmentTable: 32, // e_phoff
  segmentCount: 56, // e_phnum
};
const WORD_SIZE_64 = 2;
const BYTE_ORDER = { littleEndian: 1, bigEndian: 2 };
const SEGMENT_TYPE = { load: 1, dynamic: 2 };
const DYNAMIC_TAG = { neededLibrary: 1, stringTable: 5 };
const SEGMENT_HEADER_SIZE = 56;
const DYNAMIC_ENTRY_SIZE = 16;

/** Limits on what is read, whatever counts and sizes a damaged file declares. */
const MAX_SEGMENTS = 64;
const MAX_DYNAMIC_TABLE_SIZE = 4096;
const MAX_LIBRARY_NAME_LENGTH = 32;

/** `header` is the first 64 bytes of the file. Returns `undefined` if the file is not ELF. */
export function parseElfHeader(header: Buffer, readBytes: ReadBytes): PlatformLimits | undefined {
  if (header.readUInt32BE(0) !== ELF_MAGIC) return undefined;
  const isBigEndian = header[HEADER_OFFSETS.byteOrder] === BYTE_ORDER.bigEndian;
  const machine = isBigEndian
    ? header.readUInt16BE(HEADER_OFFSETS.machine)
    : header.readUInt16LE(HEADER_OFFSETS.machine);
  return {
    os: ['!darwin', '!win32'],
    cpu: [ELF_CPUS[machine] ?? 'unknown'],
    libc: findLibc(header, readBytes),
  };
}

/** The C library that the file asks for. Only 64-bit, little-endian files are looked into. */
function findLibc(header: Buffer, readBytes: ReadBytes): string[] {
  const is64Bit = header[HEADER_OFFSETS.wordSize] === WORD_SIZE_64;
  const isLittleEndian = header[HEADER_OFFSETS.byteOrder] === BYTE_ORDER.littleEndian;
  if (!is64Bit || !isLittleEndian) return [];
  const libraries = parseNeededLibraries(header, readBytes);
  if (libraries.some((name) => name.includes('musl') || name === 'libc.so')) return ['musl'];
  return libraries.includes('libc.so.6') ? ['glibc'] : [];
}

/** The names of the shared libraries that the file asks the loader for. */
function parseNeededLibraries(header: Buffer, readBytes: ReadBytes): string[] {
  const segments = parseSegments(header, readBytes);
  const entries = parseDynamicEntries(segments, readBytes);
  const stringTable = entries.find(({ tag }) => tag === DYNAMIC_TAG.stringTable);
  if (!stringTable) return [];
  const stringTableOffset = toFileOffset(segments, stringTable.value);
  if (stringTableOffset === undefined) return [];
  return entries
    .filter(({ tag }) => tag === DYNAMIC_TAG.neededLibrary)
    .map(({ value }) =>
      parseCString(readBytes(stringTableOffset + value, MAX_LIBRARY_NAME_LENGTH)),
    );
}

function parseSegments(header: Buffer, readBytes: ReadBytes): Segment[] {
  const tableOffset = parseUInt64(header, HEADER_OFFSETS.segmentTable);
  const count = Math.min(MAX_SEGMENTS, header.readUInt16LE(HEADER_OFFSETS.segmentCount));
  return Array.from({ length: count }, (_, index) => {
    const bytes = readBytes(tableOffset + SEGMENT_HEADER_SIZE * index, SEGMENT_HEADER_SIZE);
    return {
      type: bytes.readUInt32LE(0),
      fileOffset: parseUInt64(bytes, 8),
      address: parseUInt64(bytes, 16),
      size: parseUInt64(bytes, 32),
    };
  });
}

function parseDynamicEntries(segments: Segment[], readBytes: ReadBytes): DynamicEntry[] {
  const segment = segments.find(({ type }) => type === SEGMENT_TYPE.dynamic);
  if (!segment) return [];
  const table = readBytes(segment.fileOffset, Math.min(MAX_DYNAMIC_TABLE_SIZE, segment.size));
  return Array.from({ length: Math.floor(table.length / DYNAMIC_ENTRY_SIZE) }, (_, index) => ({
    tag: parseUInt64(table, DYNAMIC_ENTRY_SIZE * index),
    value: parseUInt64(table, DYNAMIC_ENTRY_SIZE * index + 8),
  }));
}

/** Finds the place in the file that the loader maps to an address in memory. */
function toFileOffset(segments: Segment[], memoryAddress: number): number | undefined {
  const segment = segments.find(
    ({ type, address, size }) =>
      type === SEGMENT_TYPE.load && memoryAddress >= address && memoryAddress < address + size,
  );
  return segment && segment.fileOffset + memoryAddress - segment.address;
}

function parseUInt64(bytes: Buffer, offset: number): number {
  return Number(bytes.readBigUInt64LE(offset));
}

function parseCString(bytes: Buffer): string {
  const [text = ''] = bytes.toString('latin1').split('\0');
  return text;
}
