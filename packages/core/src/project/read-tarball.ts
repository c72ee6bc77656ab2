import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { LIMITS } from '../errors/limits.ts';
import { formatSize } from '../model/file-tree.ts';

/** Gives a counter of an archive's members, which throws before one would pass a limit. */
export function archiveBudget(): (name: string, size: number) => void {
  let [bytes, count] = [0, 0];
  return (name, size) => {
    if ((bytes += size) > LIMITS.archiveBytes) throw tooLarge();
    if (++count > LIMITS.archiveFiles)
      throw new Error(`it has more than ${LIMITS.archiveFiles} files`);
    if (name.length > LIMITS.pathLength)
      throw new Error(`a name in it is longer than ${LIMITS.pathLength} characters`);
  };
}

interface Reader {
  gzipped: boolean;
  /** Whether to keep a member's content. The others are passed over. */
  wants(entry: ReadEntry): boolean;
  take(entry: ReadEntry, content: Buffer): void;
}

/** Streams a tarball's members to `take`, within the limits. Nothing is unpacked to disk. */
export async function readTarball(input: Readable, reader: Reader): Promise<void> {
  const reserve = archiveBudget();
  const parser = new Parser({
    strict: true,
    // It would otherwise unpack a second layer, out of sight of the count below.
    brotli: false,
    zstd: false,
    onReadEntry(entry) {
      reserve(entry.path, entry.size + (entry.linkpath?.length ?? 0));
      if (!reader.wants(entry)) return void entry.resume();
      const chunks: Buffer[] = [];
      entry.on('data', (chunk) => chunks.push(chunk));
      return void entry.on('end', () => reader.take(entry, Buffer.concat(chunks)));
    },
  });
  let [failure, ended]: [unknown, boolean] = [undefined, false];
  parser.on('error', (error: unknown) => (failure ??= error));
  parser.on('eof', () => (ended = true));
  const parse = async (chunks: AsyncIterable<Buffer>): Promise<void> => {
    let total = 0;
    try {
      for await (const chunk of chunks) {
        if (total === 0 && chunk[0] === 0x1f) throw new Error('it is compressed twice');
        // Padding counts too, though no member holds it.
        if ((total += chunk.length) > 2 * LIMITS.archiveBytes) throw tooLarge();
        // The parser would hoard what follows the end.
        if (!ended) parser.write(chunk);
        if (failure) return;
      }
    } catch (error) {
      failure ??= error;
    }
  };
  const reading = reader.gzipped
    ? pipeline(input, createGunzip({ chunkSize: 1 << 18 }), parse)
    : parse(input);
  // Stopping early aborts the pipeline, whose own error would hide the reason.
  await reading.catch((error: unknown) => (failure ??= error));
  if (!failure) parser.end();
  if (failure) throw failure;
}

function tooLarge(): Error {
  return new Error(`it unpacks to more than ${formatSize(LIMITS.archiveBytes)}`);
}
