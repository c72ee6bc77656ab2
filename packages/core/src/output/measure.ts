import { createHash } from 'node:crypto';
import { readSync, statSync } from 'node:fs';
import { modeOf, sizeOf } from '../files/file-content.ts';
import { sortedFiles, type FileTree } from '../model/file-tree.ts';
import { withFile } from '../project/disk.ts';

export interface Measure {
  files: number;
  /** In bytes: of the archive, or of the files in the folder. */
  size: number;
  /** SHA-256, in hex: of the archive, or of the folder's paths, modes and contents. */
  hash: string;
}

/** Measures the artifact that was written to `path` from `tree`. */
export function measureArtifact(path: string, tree: FileTree): Measure {
  const hash = createHash('sha256');
  const buffer = Buffer.allocUnsafe(1 << 18);
  const hashFile = (file: string): void =>
    withFile(file, 'r', (descriptor) => {
      for (let got; (got = readSync(descriptor, buffer)) > 0;) hash.update(buffer.subarray(0, got));
    });
  const stats = statSync(path);
  let size = stats.isFile() ? stats.size : 0;
  if (stats.isFile()) hashFile(path);
  for (const [name, file] of stats.isFile() ? [] : sortedFiles(tree)) {
    size += sizeOf(file);
    hash.update(JSON.stringify([name, 'link' in file ? file.link : modeOf(file), sizeOf(file)]));
    if ('source' in file) hashFile(file.source);
    else if ('content' in file) hash.update(file.content);
  }
  return { files: tree.size, size, hash: hash.digest('hex') };
}
