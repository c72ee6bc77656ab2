import { readFileSync } from 'node:fs';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { FILE_TYPE } from '../../encoding/zip-format.ts';
import type { ArtifactFile } from '../../model/file-tree.ts';
import { createArchiveBudget } from '../../project/read-tarball.ts';
import type { ArchiveMember } from '../archive-formats.ts';

const METHOD_STORED = 0;
const FILE_TYPE_MASK = 0o170_000;
const ZLIB_MIN_CHUNK_SIZE = 64;

/** The `ArchiveReader` for zips. */
export async function readZip(path: string): Promise<ArchiveMember[]> {
  const archive = readFileSync(path);
  const zip = await yauzl.fromBufferPromise(archive, { decodeStrings: false });
  const members: ArchiveMember[] = [];
  for (const entry of await listEntriesWithinLimits(zip)) {
    const name = entry.fileNameRaw.toString();
    const isFolder = name.endsWith('/');
    if (isFolder) continue;
    members.push([name, toArtifactFile(entry, await readEntry(archive, zip, entry))]);
  }
  return members;
}

/** The files of a zip by their paths, each as a function that inflates it. */
export async function readZipIndex(path: string): Promise<Map<string, () => Promise<Buffer>>> {
  const archive = readFileSync(path);
  const zip = await yauzl.fromBufferPromise(archive, { decodeStrings: false });
  const index = new Map<string, () => Promise<Buffer>>();
  for (const entry of await listEntriesWithinLimits(zip)) {
    const name = entry.fileNameRaw.toString();
    if (!name.endsWith('/')) index.set(name, () => readEntry(archive, zip, entry));
  }
  return index;
}

async function readEntry(archive: Buffer, zip: ZipFile, entry: Entry): Promise<Buffer> {
  const name = JSON.stringify(entry.fileNameRaw.toString());
  if (!entry.canDecodeFileData()) throw new Error(`${name} is encrypted, or not deflated`);
  // The bytes are cut from the buffer, because a stream for each member is several times slower.
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const storedBytes = archive.subarray(fileDataStart, fileDataStart + entry.compressedSize);
  const content = decompress(entry, storedBytes);
  const isIntact = content.length === entry.uncompressedSize && crc32(content) === entry.crc32;
  if (!isIntact) throw new Error(`${name} is damaged`);
  return content;
}

/** Adds up all the sizes first, so that a zip bomb is refused before any of it is inflated. */
async function listEntriesWithinLimits(zip: ZipFile): Promise<Entry[]> {
  const reserve = createArchiveBudget();
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    reserve(entry.fileNameRaw.toString(), entry.uncompressedSize);
    entries.push(entry);
  }
  return entries;
}

function decompress(entry: Entry, storedBytes: Buffer): Buffer {
  if (entry.compressionMethod === METHOD_STORED) return storedBytes;
  // An entry may understate its size, so inflating stops just past the size that it declares.
  const maxOutputLength = entry.uncompressedSize + 1;
  const chunkSize = Math.max(ZLIB_MIN_CHUNK_SIZE, maxOutputLength);
  return inflateRawSync(storedBytes, { maxOutputLength, chunkSize });
}

function toArtifactFile(entry: Entry, content: Buffer): ArtifactFile {
  // The Unix mode is the upper half of the external attributes.
  const mode = entry.externalFileAttributes >>> 16;
  const isLink = (mode & FILE_TYPE_MASK) === FILE_TYPE.link;
  return isLink ? { link: content.toString() } : { content, executable: (mode & 0o111) !== 0 };
}
