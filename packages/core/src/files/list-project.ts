import { accessSync, constants, existsSync, lstatSync, readFileSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { decodeText, encodingOf } from '../encoding/text.ts';
import { ARTIFACTS_RECORD, isSecretFile, MODULES, type FileTree } from '../model/file-tree.ts';
import { ifPresent, relativePath } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';

/**
 * Lists every file in the project, or in another folder, that could ship. That leaves out
 * node_modules, git's folder, secret files, and whatever Package Splitter itself wrote.
 * `ownOutputs` are the absolute paths that `readOwnOutputs` gives.
 */
export function listProject(dir: string, ownOutputs: string[]): FileTree {
  const outputPaths = new Set(ownOutputs.map((path) => relativePath(dir, path)));
  const isSkipped = (path: string, entry: Dirent): boolean => {
    if (outputPaths.has(path) || isSecretFile(path) || isToolName(entry.name)) return true;
    return entry.isDirectory() && isSkippedFolder(join(dir, path));
  };
  return new Map(readFolder(dir, isSkipped).files);
}

/**
 * Converts each package.json in `tree` that was saved as UTF-16, and returns the same tree. Node,
 * and the tools that resolve as Node does, can read a manifest only as UTF-8.
 */
export function convertManifestsToUtf8(tree: FileTree): FileTree {
  for (const [path, file] of tree) {
    const isManifest = path === 'package.json' || path.endsWith('/package.json');
    if (!isManifest || !('source' in file)) continue;
    const bytes = readFileSync(file.source);
    if (encodingOf(bytes) !== 'utf-8') tree.set(path, { content: decodeText(bytes) });
  }
  return tree;
}

/** Whether the name is that of a package manager's, git's or Package Splitter's own files. */
export function isToolName(name: string): boolean {
  return name === MODULES || name === '.git' || name.startsWith('.package-splitter-');
}

/** Whether a folder cannot be read, or holds artifacts. */
export function isSkippedFolder(folder: string): boolean {
  // A folder may belong to another user, as a database's volume often does. Skipping it hides
  // nothing, because an import from it is then reported as missing.
  if (!isReadable(folder)) return true;
  // A folder with this record is the `outDir` of some build.
  return existsSync(join(folder, ARTIFACTS_RECORD));
}

export function isReadable(folder: string): boolean {
  try {
    accessSync(folder, constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function isLink(path: string): boolean {
  return ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink() === true;
}
