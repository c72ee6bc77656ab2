import { constants, crc32, deflateRawSync } from 'node:zlib';
import { modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { END_OF_STREAM, type Compressed, type Compressor } from '../deflate/compressor.ts';
import { joinCrc } from '../deflate/crc.ts';
import { encodeFileHeader, encodeLinkHeader, encodePadding, END_OF_TAR } from './framing.ts';

/** A gzip header that names the deflate method, but no file name, time or operating system. */
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);

/**
 * The sync flush leaves the deflate stream open, so that more blocks can follow. Tar's framing is
 * short, so zlib is given little memory to set up.
 */
const FRAMING_DEFLATE_OPTIONS = {
  finishFlush: constants.Z_SYNC_FLUSH,
  windowBits: 9,
  memLevel: 2,
  chunkSize: 256,
};

/**
 * The `ArchiveWriter` for npm tarballs. Each file's content is already deflated on its own, so the
 * one deflate stream of the gzip file is joined from those blocks and from tar's framing.
 */
export function* writeTgz(tree: FileTree, compressor: Compressor): Generator<Uint8Array> {
  const stream = new TarStream();
  yield GZIP_HEADER;
  for (const [path, file] of sortedFiles(tree)) {
    if ('link' in file) {
      yield stream.addFraming(encodeLinkHeader(path, file.link));
    } else {
      const content = compressor.get(file);
      yield stream.addFraming(encodeFileHeader(path, modeOf(file), content.size));
      yield* stream.addContent(content);
    }
  }
  yield stream.addFraming(END_OF_TAR);
  yield END_OF_STREAM;
  yield stream.encodeGzipTrailer();
}

/** Keeps the CRC-32 and size of the uncompressed tar so far, which end the gzip file. */
class TarStream {
  #crc = 0;
  #size = 0;
  /** The size of the last file, until the padding that follows it has been added. */
  #unpaddedSize = 0;

  /** Deflates a header or the end of the tar, together with the padding of the file before it. */
  addFraming(framing: Uint8Array): Uint8Array {
    const bytes = Buffer.concat([encodePadding(this.#unpaddedSize), framing]);
    this.#crc = crc32(bytes, this.#crc);
    this.#size += bytes.length;
    this.#unpaddedSize = 0;
    return deflateRawSync(bytes, FRAMING_DEFLATE_OPTIONS);
  }

  addContent(content: Compressed): Iterable<Uint8Array> {
    this.#crc = joinCrc(this.#crc, content.crc, content.size);
    this.#size += content.size;
    this.#unpaddedSize = content.size;
    return content.pieces();
  }

  encodeGzipTrailer(): Buffer {
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(this.#crc, 0);
    trailer.writeUInt32LE(this.#size % 2 ** 32, 4);
    return trailer;
  }
}
