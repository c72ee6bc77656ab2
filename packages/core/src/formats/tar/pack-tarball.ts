import { crc32, gzipSync } from 'node:zlib';
import { checkUnchanged, readContent, modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';
import { encodeFileHeader, encodePadding, END_OF_TAR } from './framing.ts';

/** Where a gzip header names the operating system that wrote it. */
const GZIP_SYSTEM_OFFSET = 9;
const GZIP_UNKNOWN_SYSTEM = 255;

/** Packs a package's tarball in memory. The same tree always gives the same bytes. */
export function packTarball(tree: FileTree): Buffer {
  const pieces = [...readRegularFiles(tree)].flatMap(({ path, mode, content }) => [
    encodeFileHeader(path, mode, content.length),
    content,
    encodePadding(content.length),
  ]);
  const tarball = gzipSync(Buffer.concat([...pieces, END_OF_TAR]));
  // zlib records the system that it runs on, which would make the bytes differ between machines.
  tarball[GZIP_SYSTEM_OFFSET] = GZIP_UNKNOWN_SYSTEM;
  return tarball;
}

/** Reads the regular files of a tree, in the order in which `packTarball` packs them. */
export function* readRegularFiles(
  tree: FileTree,
): Generator<{ path: string; mode: number; content: Buffer }> {
  for (const [path, file] of sortedFiles(tree)) {
    if ('link' in file) continue;
    const content = readContent(file);
    if ('source' in file) checkUnchanged(file, () => crc32(content));
    yield { path, mode: modeOf(file), content };
  }
}
