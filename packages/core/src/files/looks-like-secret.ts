import { isSecretFile, type ArtifactFile } from '../model/file-tree.ts';

/** Whether a file looks like a key or a credential. No pattern or folder that we infer takes one. */
export function looksLikeSecret(path: string, _file: ArtifactFile): boolean {
  return isSecretFile(path);
}
