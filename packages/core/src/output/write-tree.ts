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
import { checkUnchanged, modeOf } from '../files/file-content.ts';
import type { FileTree } from '../model/file-tree.ts';

/** Writes a tree into the empty folder `dir`: copies or reflinks, never hard links. */
export function writeTree(tree: FileTree, dir: string): void {
  const made = new Set(['.']);
  const makeFolder = (folder: string): void => {
    if (made.has(folder)) return;
    makeFolder(posix.dirname(folder));
    mkdirSync(join(dir, folder));
    chmodSync(join(dir, folder), 0o755);
    made.add(folder);
  };
  for (const [path, file] of tree) {
    // On Windows a link to a file takes a privilege, and one in .bin would not run in any case.
    if ('link' in file && process.platform === 'win32' && path.includes('/.bin/')) continue;
    makeFolder(posix.dirname(path));
    const target = join(dir, path);
    if ('link' in file) {
      symlinkSync(file.link, target, 'dir');
      continue;
    }
    const mode = modeOf(file);
    if ('source' in file) {
      copyFileSync(file.source, target, constants.COPYFILE_FICLONE);
      checkUnchanged(file, () => crc32(readFileSync(target)));
    } else writeFileSync(target, file.content);
    chmodSync(target, mode);
  }
}
