// The bytes that a tar archive has around the content of its files.
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';

const BLOCK_SIZE = 512;
/** The time that npm gives every file in a tarball. Some tools reject the epoch itself. */
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');

/** Two empty blocks end a tar archive. */
export const END_OF_TAR = Buffer.alloc(2 * BLOCK_SIZE);

export function encodeFileHeader(path: string, mode: number, size: number): Buffer {
  return encodeHeader(path, { type: 'File', mode }, { size });
}

export function encodeLinkHeader(path: string, target: string): Buffer {
  return encodeHeader(path, { type: 'SymbolicLink', mode: 0o755 }, { linkpath: target, size: 0 });
}

/** The zeros that fill the last block of a file of `size` bytes. */
export function encodePadding(size: number): Buffer {
  return Buffer.alloc((BLOCK_SIZE - (size % BLOCK_SIZE)) % BLOCK_SIZE);
}

function encodeHeader(
  path: string,
  kind: { type: 'File' | 'SymbolicLink'; mode: number },
  body: { size: number; linkpath?: string },
): Buffer {
  // In an npm tarball everything lies below `package/`.
  const fields = { path: `package/${path}`, uid: 0, gid: 0, mtime: FIXED_TIME, ...body };
  const block = Buffer.alloc(BLOCK_SIZE);
  // A field that the plain header cannot hold, such as a long path, goes in a PAX header before it.
  const needsPax = new Header({ ...fields, ...kind }).encode(block);
  return needsPax ? Buffer.concat([new Pax(fields).encode(), block]) : block;
}
