import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, encodingOf } from '../encoding/text.ts';
import { ARTIFACTS_RECORD, isSecretFile, MODULES, type FileTree } from '../model/file-tree.ts';
import { relativePath } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';

/** Every file of the project, or of another folder, that could ship: no module, secret, or output of ours. */
export function listProject(dir: string, ownOutputs: string[]): FileTree {
  const ours = new Set(ownOutputs.map((path) => relativePath(dir, path)));
  const { files } = readFolder(dir, (path, entry) => {
    if (ours.has(path) || isSecretFile(path)) return true;
    if (entry.name === MODULES || /^\.(?:git$|package-splitter-)/.test(entry.name)) return true;
    const folder = join(dir, path);
    return (
      entry.isDirectory() && (!isReadable(folder) || existsSync(join(folder, ARTIFACTS_RECORD)))
    );
  });
  return new Map(files);
}

/** Node, and whatever resolves as it does, cannot read a manifest that was saved as UTF-16. */
export function withReadableManifests(tree: FileTree): FileTree {
  for (const [path, file] of tree) {
    if (!/(?:^|\/)package\.json$/.test(path) || !('source' in file)) continue;
    const bytes = readFileSync(file.source);
    if (encodingOf(bytes) !== 'utf-8') tree.set(path, { content: decodeText(bytes) });
  }
  return tree;
}

/** A database's volume, say, may belong to another user. An import from one is reported as missing. */
function isReadable(folder: string): boolean {
  try {
    accessSync(folder, constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
