import { isAscii } from 'node:buffer';

/** One member of a zip archive. */
export interface ZipEntry {
  name: Buffer;
  /** With the file-type bits, such as `0o100644`. */
  mode: number;
  deflated: boolean;
  crc: number;
  size: number;
  compressedSize: number;
  /** Where its local header starts. */
  offset: number;
}

export const FILE_TYPE = { file: 0o100_000, folder: 0o040_000, link: 0o120_000 };

const MAX_16 = 0xff_ff;
const MAX_32 = 0xff_ff_ff_ff;
const UTF8_NAME = 0x8_00;
const MADE_BY_UNIX = 0x03_3f;
/** 1984-06-22 21:50 as a DOS time and date. Any fixed time would do, and Yarn's zips need this one. */
const FIXED_TIME = 0x08_d6_ae_40;
const EMPTY = Buffer.alloc(0);

export function localHeader(entry: ZipEntry): Buffer {
  const extra = zip64Field(isLarge(entry) ? [entry.size, entry.compressedSize] : []);
  const header = Buffer.alloc(30);
  header.writeUInt32LE(0x04_03_4b_50, 0);
  writeSharedFields(header, 4, entry, extra);
  return Buffer.concat([header, entry.name, extra]);
}

/** The end of an archive, whose members take up the bytes before `offset`. */
export function centralDirectory(entries: ZipEntry[], offset: number): Buffer {
  const directory = Buffer.concat(entries.flatMap(centralHeader));
  const end = Buffer.alloc(22);
  end.writeUInt32LE(0x06_05_4b_50, 0);
  end.writeUInt16LE(Math.min(entries.length, MAX_16), 8);
  end.writeUInt16LE(Math.min(entries.length, MAX_16), 10);
  end.writeUInt32LE(Math.min(directory.length, MAX_32), 12);
  end.writeUInt32LE(Math.min(offset, MAX_32), 16);
  const fits = entries.length < MAX_16 && offset < MAX_32 && directory.length < MAX_32;
  return Buffer.concat([
    directory,
    fits ? EMPTY : zip64End(entries.length, directory.length, offset),
    end,
  ]);
}

function centralHeader(entry: ZipEntry): Buffer[] {
  const extra = zip64Field([
    ...(isLarge(entry) ? [entry.size, entry.compressedSize] : []),
    ...(entry.offset >= MAX_32 ? [entry.offset] : []),
  ]);
  const header = Buffer.alloc(46);
  header.writeUInt32LE(0x02_01_4b_50, 0);
  header.writeUInt16LE(MADE_BY_UNIX, 4);
  writeSharedFields(header, 6, entry, extra);
  header.writeUInt16LE(entry.mode, 40);
  header.writeUInt32LE(Math.min(entry.offset, MAX_32), 42);
  return [header, entry.name, extra];
}

function writeSharedFields(header: Buffer, at: number, entry: ZipEntry, extra: Buffer): void {
  const folder = (entry.mode & 0o170_000) === FILE_TYPE.folder;
  const versionNeeded = extra.length > 0 ? 45 : entry.deflated || folder ? 20 : 10;
  header.writeUInt16LE(versionNeeded, at);
  header.writeUInt16LE(isAscii(entry.name) ? 0 : UTF8_NAME, at + 2);
  header.writeUInt16LE(entry.deflated ? 8 : 0, at + 4);
  header.writeUInt32LE(FIXED_TIME, at + 6);
  header.writeUInt32LE(entry.crc, at + 10);
  header.writeUInt32LE(isLarge(entry) ? MAX_32 : entry.compressedSize, at + 14);
  header.writeUInt32LE(isLarge(entry) ? MAX_32 : entry.size, at + 18);
  header.writeUInt16LE(entry.name.length, at + 22);
  header.writeUInt16LE(extra.length, at + 24);
}

function isLarge({ size, compressedSize }: ZipEntry): boolean {
  return size >= MAX_32 || compressedSize >= MAX_32;
}

function zip64Field(values: number[]): Buffer {
  if (values.length === 0) return EMPTY;
  const field = Buffer.alloc(4 + 8 * values.length);
  field.writeUInt16LE(1, 0);
  field.writeUInt16LE(8 * values.length, 2);
  values.forEach((value, index) => field.writeBigUInt64LE(BigInt(value), 4 + 8 * index));
  return field;
}

/** The zip64 end record, and the locator that points back at it. */
function zip64End(count: number, size: number, offset: number): Buffer {
  const end = Buffer.alloc(76);
  end.writeUInt32LE(0x06_06_4b_50, 0);
  end.writeBigUInt64LE(44n, 4);
  end.writeUInt16LE(MADE_BY_UNIX, 12);
  end.writeUInt16LE(45, 14);
  [count, count, size, offset].forEach((value, index) =>
    end.writeBigUInt64LE(BigInt(value), 24 + 8 * index),
  );
  end.writeUInt32LE(0x07_06_4b_50, 56);
  end.writeBigUInt64LE(BigInt(offset + size), 64);
  end.writeUInt32LE(1, 72);
  return end;
}
