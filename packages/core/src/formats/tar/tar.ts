import { crc32, gzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { checkUnchanged, contentOf, modeOf } from '../../files/file-content.ts';
import { sortedFiles, type FileTree } from '../../model/file-tree.ts';

const BLOCK = 512;
/** The time that npm gives every file in a tarball. Some tools reject the epoch itself. */
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');
const GZIP_OS_BYTE = 9;

export const END_OF_TAR = Buffer.alloc(2 * BLOCK);

/** The header of a file in an npm tarball, where everything lies below `package/`. */
export function tarHeader(
  path: string,
  file: { mode: number; size: number } | { link: string },
): Buffer {
  const own = 'link' in file ? { linkpath: file.link, size: 0 } : { size: file.size };
  const fields = { path: `package/${path}`, uid: 0, gid: 0, mtime: FIXED_TIME, ...own };
  const kind =
    'link' in file
      ? ({ type: 'SymbolicLink', mode: 0o755 } as const)
      : ({ type: 'File', mode: file.mode } as const);
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ ...fields, ...kind }).encode(block);
  return needsPax ? Buffer.concat([new Pax(fields).encode(), block]) : block;
}

export function tarPadding(size: number): Buffer {
  return Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
}

/** The regular files of a tree, in the order in which they are packed. */
export function* tarMembers(
  tree: FileTree,
): Generator<{ path: string; mode: number; content: Buffer }> {
  for (const [path, file] of sortedFiles(tree)) {
    if ('link' in file) continue;
    const content = contentOf(file);
    if ('source' in file) checkUnchanged(file, () => crc32(content));
    yield { path, mode: modeOf(file), content };
  }
}

/** A local package's tarball, in memory. The same tree gives the same bytes. */
export function packTarball(tree: FileTree): Buffer {
  const pieces = [...tarMembers(tree)].flatMap(({ path, mode, content }) => [
    tarHeader(path, { mode, size: content.length }),
    content,
    tarPadding(content.length),
  ]);
  const data = gzipSync(Buffer.concat([...pieces, END_OF_TAR]));
  // zlib notes the system that it ran on; 255 is "unknown".
  data[GZIP_OS_BYTE] = 255;
  return data;
}
