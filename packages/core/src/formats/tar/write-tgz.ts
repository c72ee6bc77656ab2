import { constants, crc32, deflateRawSync } from 'node:zlib';
import { modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { END_OF_STREAM, type Compressor } from '../deflate/compressor.ts';
import { joinCrc } from '../deflate/crc.ts';
import { END_OF_TAR, tarHeader, tarPadding } from './tar.ts';

/** Deflate, with no name, time or system. */
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);

/** The bytes of an npm tarball: one deflate stream, joined from each file's own blocks. */
export function* tgzPieces(tree: FileTree, compressor: Compressor): Generator<Uint8Array> {
  let [crc, size, previous] = [0, 0, 0];
  function between(next: Uint8Array): Uint8Array {
    const bytes = Buffer.concat([tarPadding(previous), next]);
    crc = crc32(bytes, crc);
    size += bytes.length;
    return deflateRawSync(bytes, {
      finishFlush: constants.Z_SYNC_FLUSH,
      windowBits: 9,
      memLevel: 2,
      chunkSize: 256,
    });
  }

  yield GZIP_HEADER;
  for (const [path, file] of sortedFiles(tree)) {
    const content = 'link' in file ? undefined : compressor.get(file);
    yield between(
      tarHeader(path, 'link' in file ? file : { mode: modeOf(file), size: content?.size ?? 0 }),
    );
    previous = content?.size ?? 0;
    if (!content) continue;
    yield* content.pieces();
    crc = joinCrc(crc, content.crc, content.size);
    size += content.size;
  }
  yield between(END_OF_TAR);
  yield END_OF_STREAM;
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(crc, 0);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  yield trailer;
}
