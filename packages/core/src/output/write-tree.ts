import {
  chmodSync,
  constants,
  copyFileSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { checkUnchanged, modeOf, type RegularFile } from '../files/file-content.ts';
import type { FileTree } from '../model/file-tree.ts';

/** Writes a tree into the empty folder `dir`. Files are copied or reflinked, never hard-linked. */
export function writeTree(tree: FileTree, dir: string): void {
  const existingFolders = new Set(['.']);
  for (const [path, file] of tree) {
    // On Windows, making a link to a file needs a privilege, and a link in .bin would not run.
    const isWindowsBinLink =
      'link' in file && process.platform === 'win32' && path.includes('/.bin/');
    if (isWindowsBinLink) continue;
    ensureFolder(dir, posix.dirname(path), existingFolders);
    const target = join(dir, path);
    if ('link' in file) symlinkSync(file.link, target, 'dir');
    else writeRegularFile(file, target);
  }
}

/** Creates `folder` and its parents one by one, so that each gets its mode whatever the umask. */
function ensureFolder(dir: string, folder: string, existingFolders: Set<string>): void {
  if (existingFolders.has(folder)) return;
  ensureFolder(dir, posix.dirname(folder), existingFolders);
  mkdirSync(join(dir, folder));
  chmodSync(join(dir, folder), 0o755);
  existingFolders.add(folder);
}

function writeRegularFile(file: RegularFile, target: string): void {
  const mode = modeOf(file);
  if ('source' in file) {
    copyFileSync(file.source, target, constants.COPYFILE_FICLONE);
    checkUnchanged(file, () => crc32(readFileSync(target)));
  } else {
    writeFileSync(target, file.content);
  }
  chmodSync(target, mode);
}
