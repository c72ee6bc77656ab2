import { crc32 } from 'node:zlib';
import {
  centralDirectory,
  FILE_TYPE,
  localHeader,
  type ZipEntry,
} from '../../encoding/zip-format.ts';
import { modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { END_OF_STREAM, type Compressed, type Compressor } from '../deflate/compressor.ts';

const FOLDER_MODE = FILE_TYPE.folder | 0o755;
const LINK_MODE = FILE_TYPE.link | 0o755;
const NO_BYTES = Buffer.alloc(0);

/** The `ArchiveWriter` for zips. */
export function* writeZip(tree: FileTree, compressor: Compressor): Generator<Uint8Array> {
  const directory = new ZipDirectory();
  const seenFolders = new Set<string>();
  for (const [path, file] of sortedFiles(tree)) {
    // Without entries of their own, folders would get their mode from whoever unpacks them.
    for (const folder of listNewFolders(path, seenFolders)) {
      seenFolders.add(folder);
      yield directory.addStored(folder, FOLDER_MODE, NO_BYTES);
    }
    if ('link' in file) {
      const target = Buffer.from(file.link);
      yield directory.addStored(path, LINK_MODE, target);
      yield target;
      continue;
    }
    const content = compressor.get(file);
    const mode = FILE_TYPE.file | modeOf(file);
    if (content.size === 0) {
      yield directory.addStored(path, mode, NO_BYTES);
    } else {
      yield directory.addDeflated(path, mode, content);
      yield* content.pieces();
      yield END_OF_STREAM;
    }
  }
  yield directory.encode();
}

/** The folders above `path` that are not in `seenFolders`, outermost first: `a/`, then `a/b/`. */
function listNewFolders(path: string, seenFolders: ReadonlySet<string>): string[] {
  const parent = path.slice(0, path.lastIndexOf('/') + 1);
  if (seenFolders.has(parent)) return [];
  const folders: string[] = [];
  for (let slash = path.indexOf('/'); slash !== -1; slash = path.indexOf('/', slash + 1)) {
    const folder = path.slice(0, slash + 1);
    if (!seenFolders.has(folder)) folders.push(folder);
  }
  return folders;
}

/**
 * Collects the central directory, which ends a zip and says where each member starts. Adding a
 * member returns its local header. The caller writes that header, and then the member's bytes.
 */
class ZipDirectory {
  readonly #entries: ZipEntry[] = [];
  #offset = 0;

  /** Adds a member whose bytes are not compressed. */
  addStored(path: string, mode: number, bytes: Buffer): Buffer {
    return this.#add({
      name: Buffer.from(path),
      mode,
      deflated: false,
      crc: bytes.length > 0 ? crc32(bytes) : 0,
      size: bytes.length,
      compressedSize: bytes.length,
      offset: this.#offset,
    });
  }

  /** Adds a member whose bytes are the pieces of `content`, followed by `END_OF_STREAM`. */
  addDeflated(path: string, mode: number, content: Compressed): Buffer {
    return this.#add({
      name: Buffer.from(path),
      mode,
      deflated: true,
      crc: content.crc,
      size: content.size,
      compressedSize: content.length + END_OF_STREAM.length,
      offset: this.#offset,
    });
  }

  encode(): Buffer {
    return centralDirectory(this.#entries, this.#offset);
  }

  #add(entry: ZipEntry): Buffer {
    const header = localHeader(entry);
    this.#entries.push(entry);
    this.#offset += header.length + entry.compressedSize;
    return header;
  }
}
