import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { LIMITS } from '../errors/limits.ts';
import { formatSize } from '../model/file-tree.ts';

const GUNZIP_CHUNK_BYTES = 256 * 1024;
const GZIP_FIRST_BYTE = 0x1f;

interface TarballReader {
  gzipped: boolean;
  /** Whether to collect a member's content and pass it to `take`. Other members are skipped. */
  wants(entry: ReadEntry): boolean;
  take(entry: ReadEntry, content: Buffer): void;
}

interface ParserStatus {
  /** The first error, whether it came from the parser, the input or a limit. */
  failure: unknown;
  /** The parser has read the marker that ends the archive. */
  hasEnded: boolean;
}

/** Streams a tarball's members to `reader`, within the limits. Nothing is unpacked to disk. */
export async function readTarball(input: Readable, reader: TarballReader): Promise<void> {
  const status: ParserStatus = { failure: undefined, hasEnded: false };
  const parser = createParser(reader, status);
  const consume = (chunks: AsyncIterable<Buffer>) => feedParser(parser, chunks, status);
  const reading = reader.gzipped
    ? pipeline(input, createGunzip({ chunkSize: GUNZIP_CHUNK_BYTES }), consume)
    : consume(input);
  try {
    await reading;
  } catch (error) {
    // Stopping early aborts the pipeline, and that error must not hide the reason for stopping.
    status.failure ??= error;
  }
  if (status.failure) throw status.failure;
  // Ending the parser reports an archive that was cut short.
  parser.end();
  if (status.failure) throw status.failure;
}

/**
 * Returns a function to call before each member of one archive is read. That function throws if the
 * member would take the archive past a limit.
 */
export function createArchiveBudget(): (name: string, size: number) => void {
  let totalBytes = 0;
  let memberCount = 0;
  return (name, size) => {
    totalBytes += size;
    if (totalBytes > LIMITS.archiveBytes) throw createTooLargeError();
    memberCount += 1;
    if (memberCount > LIMITS.archiveFiles) {
      throw new Error(`it has more than ${LIMITS.archiveFiles} files`);
    }
    if (name.length > LIMITS.pathLength) {
      throw new Error(`a name in it is longer than ${LIMITS.pathLength} characters`);
    }
  };
}

function createParser(reader: TarballReader, status: ParserStatus): Parser {
  const countMember = createArchiveBudget();
  const parser = new Parser({
    strict: true,
    // The parser would otherwise unpack a second layer, whose size `feedParser` cannot count.
    brotli: false,
    zstd: false,
    onReadEntry(entry) {
      countMember(entry.path, entry.size + (entry.linkpath?.length ?? 0));
      if (reader.wants(entry)) collectMember(entry, reader);
      else entry.resume();
    },
  });
  parser.on('error', (error: unknown) => {
    status.failure ??= error;
  });
  parser.on('eof', () => {
    status.hasEnded = true;
  });
  return parser;
}

function collectMember(entry: ReadEntry, reader: TarballReader): void {
  const chunks: Buffer[] = [];
  entry.on('data', (chunk) => chunks.push(chunk));
  entry.on('end', () => reader.take(entry, Buffer.concat(chunks)));
}

/** Writes the uncompressed tar stream to the parser, and stops at the first failure. */
async function feedParser(
  parser: Parser,
  chunks: AsyncIterable<Buffer>,
  status: ParserStatus,
): Promise<void> {
  let streamBytes = 0;
  try {
    for await (const chunk of chunks) {
      const startsAsGzip = streamBytes === 0 && chunk[0] === GZIP_FIRST_BYTE;
      if (startsAsGzip) throw new Error('it is compressed twice');
      // The stream has a limit of its own, because its padding belongs to no member.
      streamBytes += chunk.length;
      if (streamBytes > 2 * LIMITS.archiveBytes) throw createTooLargeError();
      // The parser would keep in memory whatever follows the end of the archive.
      if (!status.hasEnded) parser.write(chunk);
      if (status.failure) return;
    }
  } catch (error) {
    status.failure ??= error;
  }
}

function createTooLargeError(): Error {
  return new Error(`it unpacks to more than ${formatSize(LIMITS.archiveBytes)}`);
}
