import { createHash, type Hash } from 'node:crypto';
import { readSync, statSync } from 'node:fs';
import { modeOf, sizeOf } from '../files/file-content.ts';
import { sortedFiles, type FileTree } from '../model/file-tree.ts';
import { withFile } from '../project/disk.ts';

const BUFFER_SIZE = 256 * 1024;

export interface Measure {
  files: number;
  /** The size in bytes of the archive, or of all the files in the folder. */
  size: number;
  /** The SHA-256, in hex, of the archive, or of the folder's paths, modes and contents. */
  hash: string;
}

/** Measures the artifact that was written to `path` from `tree`. */
export function measureArtifact(path: string, tree: FileTree): Measure {
  const stats = statSync(path);
  return stats.isFile()
    ? { files: tree.size, size: stats.size, hash: hashArchive(path) }
    : measureTree(tree);
}

function hashArchive(path: string): string {
  const hash = createHash('sha256');
  addFileToHash(hash, path, Buffer.allocUnsafe(BUFFER_SIZE));
  return hash.digest('hex');
}

function measureTree(tree: FileTree): Measure {
  const hash = createHash('sha256');
  const buffer = Buffer.allocUnsafe(BUFFER_SIZE);
  let totalSize = 0;
  for (const [path, file] of sortedFiles(tree)) {
    const size = sizeOf(file);
    totalSize += size;
    const targetOrMode = 'link' in file ? file.link : modeOf(file);
    hash.update(JSON.stringify([path, targetOrMode, size]));
    if ('source' in file) addFileToHash(hash, file.source, buffer);
    else if ('content' in file) hash.update(file.content);
  }
  return { files: tree.size, size: totalSize, hash: hash.digest('hex') };
}

/** Reads the file through `buffer`, so that a large file is never in memory as a whole. */
function addFileToHash(hash: Hash, path: string, buffer: Buffer): void {
  withFile(path, 'r', (descriptor) => {
    let length = readSync(descriptor, buffer);
    while (length > 0) {
      hash.update(buffer.subarray(0, length));
      length = readSync(descriptor, buffer);
    }
  });
}
