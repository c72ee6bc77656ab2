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
import { PackageSplitterError, systemCode } from '../errors/errors.ts';
import { createShims, isInBinFolder } from '../files/bin-shims.ts';
import { checkUnchanged, modeOf, type RegularFile } from '../files/file-content.ts';
import type { FileTree } from '../model/file-tree.ts';
import { findCollisions, foldName } from '../model/name-collisions.ts';
import type { Scratch } from '../project/context.ts';

/**
 * Writes a tree into the empty folder `dir`. Files are copied or reflinked, never hard-linked.
 * Nothing is overwritten, so a disk that takes two names for the same cannot lose one in silence.
 */
export function writeTree(tree: FileTree, dir: string): void {
  const existingFolders = new Set(['.']);
  for (const [path, file] of tree) {
    try {
      ensureFolder(dir, posix.dirname(path), existingFolders);
      if ('link' in file) writeLink(tree, dir, path, file.link);
      else writeRegularFile(file, join(dir, path));
    } catch (error) {
      throw (systemCode(error) === 'EEXIST' && createCollisionError(tree, path)) || error;
    }
  }
}

/** Refuses `paths` if the disk that holds `dir` would take two of them for the same. */
export function checkDiskTellsApart(scratch: Scratch, dir: string, paths: Iterable<string>): void {
  const doubtfulPaths = findCollisions(paths).flat();
  if (doubtfulPaths.length === 0) return;
  const emptyFiles = doubtfulPaths.map(
    (path) => [path.replace(/\/$/, ''), { content: '' }] as const,
  );
  writeTree(new Map(emptyFiles), scratch.folder(dir));
}

function writeLink(tree: FileTree, dir: string, path: string, link: string): void {
  if (process.platform === 'win32' && isInBinFolder(path)) {
    for (const [shimPath, shim] of createShims(tree, path, link)) {
      if (shimPath === path || !tree.has(shimPath)) writeRegularFile(shim, join(dir, shimPath));
    }
    return;
  }
  try {
    symlinkSync(link, join(dir, path), 'dir');
  } catch (error) {
    if (systemCode(error) !== 'EPERM') throw error;
    throw new PackageSplitterError('IO_FAILED', `The link ${path} may not be made on this disk.`, {
      file: dir,
      hint: "Write an archive, with format: 'zip' or 'tgz'. On Windows, Developer Mode allows links.",
      cause: error,
    });
  }
}

/** Finds the name, of a file or a folder, that the disk has taken for a part of `path`. */
function createCollisionError(tree: FileTree, path: string): PackageSplitterError | undefined {
  const names = path.split('/');
  for (const depth of names.keys()) {
    const topOf = (other: string): string => other.split('/', depth + 1).join('/');
    const top = topOf(path);
    const otherTop = [...tree.keys()]
      .map(topOf)
      .find((other) => other !== top && foldName(other) === foldName(top));
    if (otherTop === undefined) continue;
    const problem = `"${otherTop}" and "${top}" are the same name to this disk, so it cannot hold both.`;
    return new PackageSplitterError('FILE_CONFLICT', problem, {
      hint: "Rename one, or leave it out. An archive, with format: 'zip' or 'tgz', can hold two such files for Linux.",
    });
  }
  return undefined;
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
    copyFileSync(file.source, target, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
    checkUnchanged(file, () => crc32(readFileSync(target)));
  } else {
    writeFileSync(target, file.content, { flag: 'wx' });
  }
  chmodSync(target, mode);
}
