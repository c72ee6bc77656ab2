import { crc32 } from 'node:zlib';
import {
  centralDirectory,
  FILE_TYPE,
  localHeader,
  type ZipEntry,
} from '../../encoding/zip-format.ts';
import { modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { END_OF_STREAM, type Compressor } from '../deflate/compressor.ts';

const NOTHING = Buffer.alloc(0);

/** The bytes of a zip, a piece at a time. They depend on the tree's paths, modes and content alone. */
export function* zipPieces(tree: FileTree, compressor: Compressor): Generator<Uint8Array> {
  const entries: ZipEntry[] = [];
  const folders = new Set<string>();
  let offset = 0;

  function header(
    path: string,
    mode: number,
    crc: number,
    size: number,
    deflatedSize?: number,
  ): Buffer {
    const compressedSize = deflatedSize ?? size;
    const entry = {
      name: Buffer.from(path),
      mode,
      deflated: deflatedSize !== undefined,
      crc,
      size,
      compressedSize,
      offset,
    };
    const bytes = localHeader(entry);
    entries.push(entry);
    offset += bytes.length + compressedSize;
    return bytes;
  }

  for (const [path, file] of sortedFiles(tree)) {
    // Without entries of their own, folders would get their mode from whoever unpacks them.
    if (!folders.has(path.slice(0, path.lastIndexOf('/') + 1))) {
      for (let end = path.indexOf('/') + 1; end > 0; end = path.indexOf('/', end) + 1) {
        const folder = path.slice(0, end);
        if (!folders.has(folder)) yield header(folder, FILE_TYPE.folder | 0o755, 0, 0);
        folders.add(folder);
      }
    }
    const content = 'link' in file ? undefined : compressor.get(file);
    const mode = 'link' in file ? FILE_TYPE.link | 0o755 : FILE_TYPE.file | modeOf(file);
    if (content?.size) {
      yield header(path, mode, content.crc, content.size, content.length + END_OF_STREAM.length);
      yield* content.pieces();
      yield END_OF_STREAM;
    } else {
      const stored = 'link' in file ? Buffer.from(file.link) : NOTHING;
      yield header(path, mode, stored.length > 0 ? crc32(stored) : 0, stored.length);
      yield stored;
    }
  }
  yield centralDirectory(entries, offset);
}
