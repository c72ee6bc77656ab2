import { readSync } from 'node:fs';
import type { PlatformLimits } from '../npm/platform.ts';
import { withFile } from '../project/disk.ts';
import { parseElfHeader, type ReadBytes } from './elf-header.ts';
import type { RegularFile } from './file-content.ts';

const HEADER_SIZE = 64;

/** The first four bytes of a 64-bit and of a 32-bit Mach-O file. */
const MACH_O_MAGICS = [0xcf_fa_ed_fe, 0xce_fa_ed_fe];
/** The first four bytes of a universal binary, which holds a Mach-O file for each CPU. */
const UNIVERSAL_MAGIC = 0xca_fe_ba_be;
const MACH_O_CPUS: Record<number, string> = {
  7: 'ia32',
  0x1_00_00_07: 'x64',
  0x1_00_00_0c: 'arm64',
};
const PE_CPUS: Record<number, string> = { 0x1_4c: 'ia32', 0x86_64: 'x64', 0xaa_64: 'arm64' };

/** The platforms that a compiled file runs on, or `undefined` if it is not ELF, Mach-O or PE. */
export function readBinaryPlatform(file: RegularFile): PlatformLimits | undefined {
  if ('source' in file) {
    return withFile(file.source, 'r', (descriptor) =>
      parseHeader(
        createReader((buffer, start) => readSync(descriptor, buffer, 0, buffer.length, start)),
      ),
    );
  }
  const content = Buffer.from(file.content);
  return parseHeader(createReader((buffer, start) => content.subarray(start).copy(buffer)));
}

/** Bytes outside the file read as zeros, so a short or damaged file simply matches nothing. */
function createReader(fillBuffer: (buffer: Buffer, start: number) => void): ReadBytes {
  return (start, length) => {
    const buffer = Buffer.alloc(length);
    if (Number.isSafeInteger(start) && start >= 0) fillBuffer(buffer, start);
    return buffer;
  };
}

function parseHeader(readBytes: ReadBytes): PlatformLimits | undefined {
  const header = readBytes(0, HEADER_SIZE);
  return (
    parseElfHeader(header, readBytes) ??
    parseMachOHeader(header, readBytes) ??
    parsePeHeader(header, readBytes)
  );
}

function parseMachOHeader(header: Buffer, readBytes: ReadBytes): PlatformLimits | undefined {
  const cpuTypes = parseMachOCpuTypes(header, readBytes);
  if (!cpuTypes) return undefined;
  return { os: ['darwin'], cpu: cpuTypes.map((type) => MACH_O_CPUS[type] ?? 'unknown'), libc: [] };
}

function parseMachOCpuTypes(header: Buffer, readBytes: ReadBytes): number[] | undefined {
  const magic = header.readUInt32BE(0);
  if (MACH_O_MAGICS.includes(magic)) return [header.readUInt32LE(4)];
  const cpuCount = header.readUInt32BE(4);
  // A Java class starts with the same magic, but the number after it is far larger.
  const isUniversal = magic === UNIVERSAL_MAGIC && cpuCount < 16;
  if (!isUniversal) return undefined;
  // From byte 8 there is a record of 20 bytes for each CPU, which starts with the CPU's type.
  return Array.from({ length: cpuCount }, (_, index) =>
    readBytes(8 + 20 * index, 4).readUInt32BE(0),
  );
}

/** A Windows binary starts with a DOS header, which gives the offset of the PE header. */
function parsePeHeader(dosHeader: Buffer, readBytes: ReadBytes): PlatformLimits | undefined {
  if (dosHeader.toString('latin1', 0, 2) !== 'MZ') return undefined;
  const peOffset = dosHeader.readUInt32LE(60);
  const peHeader = readBytes(peOffset, 6);
  if (peHeader.toString('latin1', 0, 4) !== 'PE\0\0') return undefined;
  const machine = peHeader.readUInt16LE(4);
  return { os: ['win32'], cpu: [PE_CPUS[machine] ?? 'unknown'], libc: [] };
}
