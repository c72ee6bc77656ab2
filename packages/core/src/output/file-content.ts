import { readFileSync, statSync } from 'node:fs';
import { fingerprint } from '../model/digest.ts';
import type { ArtifactFile, FileTree } from '../model/file-tree.ts';
import { fileSignature } from '../project/signature.ts';

export type RegularFile = Exclude<ArtifactFile, { link: string }>;

export function contentOf(file: RegularFile): Buffer {
  return 'source' in file ? readFileSync(file.source) : Buffer.from(file.content);
}

/** 0755 or 0644, whatever the umask and the mode of the source. */
export function modeOf(file: RegularFile): number {
  const executable =
    file.executable ?? ('source' in file && (statSync(file.source).mode & 0o111) !== 0);
  return executable ? 0o755 : 0o644;
}

/** Changes whenever what the tree would write does. It reads no file. */
export function treeSignature(tree: FileTree): string {
  return fingerprint(
    [...tree].flatMap(([path, file]) => {
      if ('link' in file) return [path, `link ${file.link}`];
      const content = 'source' in file ? fileSignature(statSync(file.source)) : file.content;
      return [`${path} ${file.executable}`, content];
    }),
  );
}
