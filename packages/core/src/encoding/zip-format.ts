// The records of a zip archive, with the offsets that PKWARE's APPNOTE.TXT gives their fields.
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
/**
 * 1984-06-22 21:50 as a DOS time and date. Any fixed time makes a zip reproducible. This is the one
 * that Yarn uses, and the checksum of a zip in Yarn's cache depends on it.
 */
const FIXED_TIME = 0x08_d6_ae_40;
const FILE_TYPE_MASK = 0o170_000;
const METHOD = { stored: 0, deflated: 8 };
/** The version of the format that a reader needs for each feature, times ten. */
const VERSION = { basic: 10, deflateOrFolder: 20, zip64: 45 };
const SIGNATURE = {
  localHeader: 0x04_03_4b_50,
  centralHeader: 0x02_01_4b_50,
  end: 0x06_05_4b_50,
  zip64End: 0x06_06_4b_50,
  zip64Locator: 0x07_06_4b_50,
};
const ZIP64_FIELD_ID = 1;
const EMPTY = Buffer.alloc(0);

export function localHeader(entry: ZipEntry): Buffer {
  const extra = zip64Field(isLarge(entry) ? [entry.size, entry.compressedSize] : []);
  const header = Buffer.alloc(30);
  header.writeUInt32LE(SIGNATURE.localHeader, 0);
  writeSharedFields(header, 4, entry, extra);
  return Buffer.concat([header, entry.name, extra]);
}

/** The end of an archive, whose members take up the bytes before `offset`. */
export function centralDirectory(entries: ZipEntry[], offset: number): Buffer {
  const directory = Buffer.concat(entries.flatMap(centralHeader));
  const end = Buffer.alloc(22);
  end.writeUInt32LE(SIGNATURE.end, 0);
  end.writeUInt16LE(Math.min(entries.length, MAX_16), 8);
  end.writeUInt16LE(Math.min(entries.length, MAX_16), 10);
  end.writeUInt32LE(Math.min(directory.length, MAX_32), 12);
  end.writeUInt32LE(Math.min(offset, MAX_32), 16);
  const fitsWithoutZip64 = entries.length < MAX_16 && offset < MAX_32 && directory.length < MAX_32;
  return Buffer.concat([
    directory,
    fitsWithoutZip64 ? EMPTY : zip64End(entries.length, directory.length, offset),
    end,
  ]);
}

function centralHeader(entry: ZipEntry): Buffer[] {
  const extra = zip64Field([
    ...(isLarge(entry) ? [entry.size, entry.compressedSize] : []),
    ...(entry.offset >= MAX_32 ? [entry.offset] : []),
  ]);
  const header = Buffer.alloc(46);
  header.writeUInt32LE(SIGNATURE.centralHeader, 0);
  header.writeUInt16LE(MADE_BY_UNIX, 4);
  writeSharedFields(header, 6, entry, extra);
  header.writeUInt16LE(entry.mode, 40);
  header.writeUInt32LE(Math.min(entry.offset, MAX_32), 42);
  return [header, entry.name, extra];
}

/** Writes the run of fields that a local header and a central header have in common. */
function writeSharedFields(header: Buffer, at: number, entry: ZipEntry, extra: Buffer): void {
  header.writeUInt16LE(versionNeededFor(entry, extra), at);
  header.writeUInt16LE(isAscii(entry.name) ? 0 : UTF8_NAME, at + 2);
  header.writeUInt16LE(entry.deflated ? METHOD.deflated : METHOD.stored, at + 4);
  header.writeUInt32LE(FIXED_TIME, at + 6);
  header.writeUInt32LE(entry.crc, at + 10);
  header.writeUInt32LE(isLarge(entry) ? MAX_32 : entry.compressedSize, at + 14);
  header.writeUInt32LE(isLarge(entry) ? MAX_32 : entry.size, at + 18);
  header.writeUInt16LE(entry.name.length, at + 22);
  header.writeUInt16LE(extra.length, at + 24);
}

function versionNeededFor(entry: ZipEntry, zip64Extra: Buffer): number {
  if (zip64Extra.length > 0) return VERSION.zip64;
  const isFolder = (entry.mode & FILE_TYPE_MASK) === FILE_TYPE.folder;
  return entry.deflated || isFolder ? VERSION.deflateOrFolder : VERSION.basic;
}

function isLarge({ size, compressedSize }: ZipEntry): boolean {
  return size >= MAX_32 || compressedSize >= MAX_32;
}

/** The extra field that holds the values which are too large for their 32-bit fields. */
function zip64Field(values: number[]): Buffer {
  if (values.length === 0) return EMPTY;
  const field = Buffer.alloc(4 + 8 * values.length);
  field.writeUInt16LE(ZIP64_FIELD_ID, 0);
  field.writeUInt16LE(8 * values.length, 2);
  values.forEach((value, index) => field.writeBigUInt64LE(BigInt(value), 4 + 8 * index));
  return field;
}

/** The zip64 end record, and the locator that points back at it. */
function zip64End(count: number, size: number, offset: number): Buffer {
  const end = Buffer.alloc(76);
  end.writeUInt32LE(SIGNATURE.zip64End, 0);
  // The record's size, without its signature and this field.
  end.writeBigUInt64LE(44n, 4);
  end.writeUInt16LE(MADE_BY_UNIX, 12);
  end.writeUInt16LE(VERSION.zip64, 14);
  // The count appears twice: for this disk, and for the whole archive.
  [count, count, size, offset].forEach((value, index) =>
    end.writeBigUInt64LE(BigInt(value), 24 + 8 * index),
  );
  end.writeUInt32LE(SIGNATURE.zip64Locator, 56);
  end.writeBigUInt64LE(BigInt(offset + size), 64);
  const diskCount = 1;
  end.writeUInt32LE(diskCount, 72);
  return end;
}
