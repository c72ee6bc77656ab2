import { gunzipSync, gzipSync } from 'node:zlib';
import { Header } from 'tar/header';
import { Parser } from 'tar/parse';
import { Pax } from 'tar/pax';
import { sortedFiles, type FileTree } from '../model/file-tree.ts';
import { contentOf, modeOf } from './file-content.ts';

const BLOCK = 512;
/** The time that npm gives every file in a tarball. Some tools reject the epoch itself. */
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');
const GZIP_OS_BYTE = 9;

/** The regular files of a tree, in the order in which they are packed. */
export function* tarMembers(
  tree: FileTree,
): Generator<{ path: string; mode: number; content: Buffer }> {
  for (const [path, file] of sortedFiles(tree)) {
    if (!('link' in file)) yield { path, mode: modeOf(file), content: contentOf(file) };
  }
}

/** The tar stream of an npm package, a piece at a time. The same tree gives the same bytes. */
export function* tarPieces(tree: FileTree): Generator<Uint8Array> {
  for (const [inner, file] of sortedFiles(tree)) {
    const path = `package/${inner}`;
    const content = 'link' in file ? Buffer.alloc(0) : contentOf(file);
    const fields = { path, size: content.length, uid: 0, gid: 0, mtime: FIXED_TIME };
    const link = 'link' in file ? { linkpath: file.link } : {};
    const header = new Header(
      'link' in file
        ? { ...fields, ...link, type: 'SymbolicLink', mode: 0o755 }
        : { ...fields, type: 'File', mode: modeOf(file) },
    );
    const block = Buffer.alloc(BLOCK);
    if (header.encode(block)) yield new Pax({ ...fields, ...link }).encode();
    yield block;
    yield content;
    yield Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
  }
  yield Buffer.alloc(2 * BLOCK);
}

export function packTarball(tree: FileTree): Buffer {
  const data = gzipSync(Buffer.concat([...tarPieces(tree)]));
  // zlib notes the system that it ran on; 255 is "unknown".
  data[GZIP_OS_BYTE] = 255;
  return data;
}

/** The text of the package.json in an npm tarball. */
export function manifestInTarball(data: Buffer): string | undefined {
  let chunks: Buffer[] | undefined;
  const parser = new Parser({
    onReadEntry(entry) {
      if (chunks || !/^(?:\.\/)?[^/]+\/package\.json$/.test(entry.path)) return void entry.resume();
      const found: Buffer[] = (chunks = []);
      return void entry.on('data', (chunk) => found.push(chunk));
    },
  });
  parser.end(data[0] === 0x1f ? gunzipSync(data) : data);
  return chunks && new TextDecoder().decode(Buffer.concat(chunks));
}
