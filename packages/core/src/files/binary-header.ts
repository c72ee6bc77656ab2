import { readSync } from 'node:fs';
import type { PlatformLimits } from '../npm/platform.ts';
import { withFile } from '../project/disk.ts';
import type { RegularFile } from './file-content.ts';

type Read = (start: number, length: number) => Buffer;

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
const MACH_CPUS: Record<number, string> = { 7: 'ia32', 0x1_00_00_07: 'x64', 0x1_00_00_0c: 'arm64' };
const PE_CPUS: Record<number, string> = { 0x1_4c: 'ia32', 0x86_64: 'x64', 0xaa_64: 'arm64' };

/** The platforms that a compiled file runs on; `undefined` where it is not ELF, Mach-O or PE. */
export function binaryPlatform(file: RegularFile): PlatformLimits | undefined {
  // Reads past the end give zeros, so a short file matches nothing.
  const parse = (fill: (buffer: Buffer, start: number) => unknown) =>
    parseHeader((start, length) => {
      const buffer = Buffer.alloc(length);
      if (Number.isSafeInteger(start) && start >= 0) fill(buffer, start);
      return buffer;
    });
  if ('source' in file)
    return withFile(file.source, 'r', (fd) =>
      parse((buffer, start) => readSync(fd, buffer, 0, buffer.length, start)),
    );
  const content = Buffer.from(file.content);
  return parse((buffer, start) => content.subarray(start).copy(buffer));
}

function parseHeader(read: Read): PlatformLimits | undefined {
  const head = read(0, 64);
  const magic = head.readUInt32BE(0);
  if (magic === 0x7f_45_4c_46) {
    const machine = head[5] === 2 ? head.readUInt16BE(18) : head.readUInt16LE(18);
    return {
      os: ['!darwin', '!win32'],
      cpu: [ELF_CPUS[machine] ?? 'unknown'],
      libc: elfLibc(head, read),
    };
  }
  const mach = (types: number[]) => ({
    os: ['darwin'],
    cpu: types.map((type) => MACH_CPUS[type] ?? 'unknown'),
    libc: [],
  });
  if (magic === 0xcf_fa_ed_fe || magic === 0xce_fa_ed_fe) return mach([head.readUInt32LE(4)]);
  // Java classes have this magic too, with a far larger number after it.
  if (magic === 0xca_fe_ba_be && head.readUInt32BE(4) < 16) {
    return mach(
      Array.from({ length: head.readUInt32BE(4) }, (_, index) =>
        read(8 + 20 * index, 4).readUInt32BE(0),
      ),
    );
  }
  const pe = head.toString('latin1', 0, 2) === 'MZ' ? read(head.readUInt32LE(60), 6) : undefined;
  if (pe?.toString('latin1', 0, 4) !== 'PE\0\0') return undefined;
  return { os: ['win32'], cpu: [PE_CPUS[pe.readUInt16LE(4)] ?? 'unknown'], libc: [] };
}

/** The C library among those that a 64-bit, little-endian ELF file asks the loader for. */
function elfLibc(head: Buffer, read: Read): string[] {
  if (head[4] !== 2 || head[5] !== 1) return [];
  const long = (buffer: Buffer, at: number): number => Number(buffer.readBigUInt64LE(at));
  const segments = Array.from({ length: Math.min(64, head.readUInt16LE(56)) }, (_, index) => {
    const header = read(long(head, 32) + 56 * index, 56);
    return {
      type: header.readUInt32LE(0),
      offset: long(header, 8),
      address: long(header, 16),
      size: long(header, 32),
    };
  });
  const [LOAD, DYNAMIC, NEEDED, STRING_TABLE] = [1, 2, 1, 5];
  const dynamic = segments.find(({ type }) => type === DYNAMIC);
  const table = read(dynamic?.offset ?? 0, Math.min(4096, dynamic?.size ?? 0));
  const tags = Array.from({ length: table.length >> 4 }, (_, index) => ({
    tag: long(table, 16 * index),
    value: long(table, 16 * index + 8),
  }));
  const strings = tags.find(({ tag }) => tag === STRING_TABLE)?.value ?? -1;
  const holder = segments.find(
    ({ type, address, size }) => type === LOAD && strings >= address && strings < address + size,
  );
  if (!holder) return [];
  const needed = tags
    .filter(({ tag }) => tag === NEEDED)
    .map(
      ({ value }) =>
        read(holder.offset + strings - holder.address + value, 32)
          .toString('latin1')
          .split('\0')[0] ?? '',
    );
  if (needed.some((name) => name.includes('musl') || name === 'libc.so')) return ['musl'];
  return needed.includes('libc.so.6') ? ['glibc'] : [];
}
