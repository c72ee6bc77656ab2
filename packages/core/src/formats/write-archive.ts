import { chmodSync, fstatSync, readSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renameAtomically } from '../disk/operations.ts';
import type { FileTree } from '../model/file-tree.ts';
import type { Scratch } from '../project/context.ts';
import { withFile } from '../project/disk.ts';
import { fileSignature } from '../project/signature.ts';
import type { ArchiveFormat } from './archive-formats.ts';
import type { Compressor } from './deflate/compressor.ts';

const BUFFER_SIZE = 256 * 1024;

export interface WrittenArchive {
  /** False if the file already had these bytes, and was left alone. */
  changed: boolean;
  /** The signature of the file with these bytes, even if another build has replaced it since. */
  signature: string;
}

/**
 * Writes the archive in a temporary folder, and then renames it to `path`, unless the file there
 * already has the same bytes.
 */
export async function writeArchive(
  format: ArchiveFormat,
  tree: FileTree,
  path: string,
  { scratch, compressor }: { scratch: Scratch; compressor: Compressor },
): Promise<WrittenArchive> {
  await compressor.prepare(tree);
  const writer = await format.loadWriter();
  const stagedPath = join(scratch.folder(dirname(path)), 'archive');
  withFile(stagedPath, 'w', (descriptor) => writeBuffered(descriptor, writer(tree, compressor)));
  return replaceIfDifferent(stagedPath, path);
}

/** Most pieces are tiny, so they are gathered in a buffer to save system calls. */
function writeBuffered(descriptor: number, pieces: Iterable<Uint8Array>): void {
  const buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  let usedBytes = 0;
  for (const piece of pieces) {
    if (usedBytes + piece.length > buffer.length) {
      writeFileSync(descriptor, buffer.subarray(0, usedBytes));
      usedBytes = 0;
    }
    if (piece.length > buffer.length) {
      writeFileSync(descriptor, piece);
    } else {
      buffer.set(piece, usedBytes);
      usedBytes += piece.length;
    }
  }
  writeFileSync(descriptor, buffer.subarray(0, usedBytes));
}

function replaceIfDifferent(stagedPath: string, path: string): WrittenArchive {
  const oldStats = statSync(path, { throwIfNoEntry: false });
  if (oldStats?.size === statSync(stagedPath).size && hasSameBytes(stagedPath, path)) {
    return { changed: false, signature: fileSignature(oldStats) };
  }
  chmodSync(stagedPath, 0o644);
  // Renaming changes the signature, and after that `path` may be another build's file. An open
  // descriptor still refers to ours.
  return withFile(stagedPath, 'r', (descriptor) => {
    renameAtomically(stagedPath, path);
    return { changed: true, signature: fileSignature(fstatSync(descriptor)) };
  });
}

function hasSameBytes(leftPath: string, rightPath: string): boolean {
  return withFile(leftPath, 'r', (leftDescriptor) =>
    withFile(rightPath, 'r', (rightDescriptor) => isSameStream(leftDescriptor, rightDescriptor)),
  );
}

function isSameStream(leftDescriptor: number, rightDescriptor: number): boolean {
  const leftChunk = Buffer.alloc(BUFFER_SIZE);
  const rightChunk = Buffer.alloc(BUFFER_SIZE);
  while (true) {
    const leftLength = readSync(leftDescriptor, leftChunk);
    const rightLength = readSync(rightDescriptor, rightChunk);
    // After a short read, the rest of each buffer still holds bytes that were found to be equal.
    if (leftLength !== rightLength || !leftChunk.equals(rightChunk)) return false;
    if (leftLength === 0) return true;
  }
}
