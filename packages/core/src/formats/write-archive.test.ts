// Python's zipfile and tarfile read the archives back: they share no code with the writers.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { withScratch } from '../cache/scratch.ts';
import { hexDigest } from '../encoding/digest.ts';
import type { FileTree } from '../model/file-tree.ts';
import { resolveSettings } from '../options/settings.ts';
import { ARCHIVE_FORMATS } from './archive-formats.ts';
import { openCompressor } from './deflate/compressor.ts';
import { joinCrc } from './deflate/crc.ts';
import { writeArchive } from './write-archive.ts';

const seed = Number(process.env.SEED ?? 1);
const PYTHON_READER = `
import hashlib, json, sys, tarfile, zipfile
def row(name, mode, data): return [name, mode, hashlib.sha1(data).hexdigest()]
def read(path):
    if path.endswith('.zip'):
        z = zipfile.ZipFile(path)
        return [row(i.filename, i.external_attr >> 16, z.read(i))
                for i in z.infolist() if not i.is_dir()]
    t = tarfile.open(path, encoding='utf-8')
    return [row(i.name[len('package/'):], i.mode | (0o120000 if i.issym() else 0o100000),
                i.linkname.encode() if i.issym() else t.extractfile(i).read()) for i in t]
print(json.dumps([read(path) for path in sys.argv[1:]]))`;

/** Lengths lie around those of tar's name and prefix fields. */
const name = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'aB1 é日😀$"\'*=\n-'), minLength: 1, maxLength: 40 }),
  fc.constantFrom(89, 90, 91, 92, 99, 100, 101, 122, 123, 147, 148).map((size) => 'n'.repeat(size)),
);
const path = fc.array(name, { minLength: 1, maxLength: 4 }).map((parts) => parts.join('/'));
/** Sizes lie around a tar block, a deflate window and a compressed block. */
const size = fc.oneof(
  { weight: 12, arbitrary: fc.nat(2000) },
  { weight: 6, arbitrary: fc.constantFrom(0, 1, 250, 251, 511, 512, 513, 2 ** 15, 2 ** 16 + 1) },
  { weight: 1, arbitrary: fc.constantFrom(2 ** 20 - 1, 2 ** 20, 2 ** 20 + 1, 2 ** 21) },
);
const content = fc
  .tuple(size, fc.constantFrom(1, 300, 2 ** 21), fc.nat(3))
  .map(([bytes, period, salt]) => {
    const outputLength = Math.min(period, bytes + 1);
    return Buffer.alloc(bytes, createHash('shake128', { outputLength }).update(`${salt}`).digest());
  });
const member = fc.oneof(
  { weight: 5, arbitrary: fc.record({ content, executable: fc.boolean(), onDisk: fc.boolean() }) },
  { weight: 1, arbitrary: fc.record({ link: path }) },
);
const members = fc.uniqueArray(fc.tuple(path, member), {
  selector: ([memberPath]) => memberPath,
  maxLength: 12,
});

test.for(['zip', 'tgz'] as const)(
  'any tree reads back from a %s, the same with a cache',
  async (format) => {
    const dir = mkdtempSync(join(tmpdir(), 'archives-'));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    const settings = resolveSettings({ format, concurrency: 2 });
    const write = (tree: FileTree, file: string, cacheDir?: string): Promise<Buffer> =>
      withScratch(async (scratch) => {
        const compressor = openCompressor({ scratch, settings, cacheDir });
        try {
          await writeArchive(ARCHIVE_FORMATS[format], tree, file, { scratch, compressor });
        } finally {
          await compressor.close();
        }
        return readFileSync(file);
      });

    const expected = new Map<string, unknown[]>();
    for (const [round, sample] of fc.sample(members, { seed, numRuns: 25 }).entries()) {
      const tree: FileTree = new Map();
      const rows = sample.map(([memberPath, file], index) => {
        if ('link' in file) {
          tree.set(memberPath, file);
          return [memberPath, 0o120_755, hexDigest('sha1', file.link)];
        }
        const { executable } = file;
        const source = join(dir, `${round}-${index}`);
        if (file.onDisk) writeFileSync(source, file.content);
        tree.set(memberPath, file.onDisk ? { source, executable } : file);
        return [memberPath, executable ? 0o100_755 : 0o100_644, hexDigest('sha1', file.content)];
      });
      const archive = join(dir, `${round}.${format}`);
      const cached = await write(new Map([...tree].toReversed()), `${archive}.cached`, dir);
      expect((await write(tree, archive)).equals(cached)).toBe(true);
      // Python stops at tar's last member, before gzip's checksum.
      if (format === 'tgz') expect(gunzipSync(cached).length % 512).toBe(0);
      expected.set(archive, rows);
    }
    const python = process.platform === 'win32' ? 'python' : 'python3';
    const output = execFileSync(python, ['-c', PYTHON_READER, ...expected.keys()], {
      encoding: 'utf8',
    });
    const read: unknown[][] = JSON.parse(output);
    expect(read.map((rows) => rows.toSorted())).toEqual(
      [...expected.values()].map((rows) => rows.toSorted()),
    );
  },
);

test('the CRC-32 of joined pieces follows from theirs', () => {
  const joins = (first: Uint8Array, second: Buffer): boolean =>
    joinCrc(crc32(first), crc32(second), second.length) === crc32(Buffer.concat([first, second]));
  fc.assert(fc.property(fc.uint8Array(), content, joins), { seed });
});
