import { chmodSync, fstatSync, readSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileTree } from '../model/file-tree.ts';
import { withFile } from '../project/disk.ts';
import { fileSignature } from '../project/signature.ts';
import type { ArchiveContext, Compressor } from './deflate/compressor.ts';
import { zipPieces } from './zip/write-zip.ts';

const BUFFER_SIZE = 1 << 18;

/**
 * Writes the archive aside, and renames it to `path` unless that has the same bytes already.
 * `signature` is that of the file with these bytes, even if another build has replaced it since.
 */
export async function writeArchive(
  { scratch, settings }: ArchiveContext,
  tree: FileTree,
  path: string,
  compressor: Compressor,
): Promise<{ changed: boolean; signature: string }> {
  await compressor.prepare(tree);
  const piecesOf =
    settings.format === 'zip' ? zipPieces : (await import('./tar/write-tgz.ts')).tgzPieces;
  const aside = join(scratch.folder(dirname(path)), 'archive');
  withFile(aside, 'w', (file) => {
    const buffer = Buffer.allocUnsafe(BUFFER_SIZE);
    let filled = 0;
    for (const piece of piecesOf(tree, compressor)) {
      if (filled + piece.length > buffer.length) {
        writeFileSync(file, buffer.subarray(0, filled));
        filled = 0;
      }
      if (piece.length > buffer.length) writeFileSync(file, piece);
      else {
        buffer.set(piece, filled);
        filled += piece.length;
      }
    }
    writeFileSync(file, buffer.subarray(0, filled));
  });
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.size === statSync(aside).size && sameBytes(aside, path))
    return { changed: false, signature: fileSignature(old) };
  chmodSync(aside, 0o644);
  return withFile(aside, 'r', (file) => {
    renameSync(aside, path);
    return { changed: true, signature: fileSignature(fstatSync(file)) };
  });
}

function sameBytes(one: string, other: string): boolean {
  const [left, right] = [Buffer.alloc(BUFFER_SIZE), Buffer.alloc(BUFFER_SIZE)];
  return withFile(one, 'r', (a) =>
    withFile(other, 'r', (b) => {
      for (let got = 1; got > 0;) {
        got = readSync(a, left);
        if (readSync(b, right) !== got || !left.equals(right)) return false;
      }
      return true;
    }),
  );
}
