import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import { ifPresent } from './disk.ts';

/**
 * A string that changes whenever the file is written to. It includes the ctime because a program
 * can set the mtime back, but not the ctime.
 */
export function fileSignature({ size, mtimeMs, ctimeMs, ino, mode }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino} ${mode}`;
}

/**
 * For how many milliseconds after a change a file can change again and keep its signature. That can
 * happen because file times are coarse.
 */
export function timeResolutionOf({ ctimeMs }: Stats): number {
  // A whole second suggests a file system with no finer times. FAT's come in steps of two seconds.
  const isWholeSecond = ctimeMs % 1000 === 0;
  return isWholeSecond ? 2000 : 20;
}

/** A string that changes whenever a file below `dir` does, but not when `dir` itself is moved. */
export function readFolderSignature(dir: string): string {
  return measureFolder(dir).signature;
}

/** Reads the signature of a folder, and the total size of everything in it. */
export function measureFolder(dir: string): { signature: string; bytes: number } {
  const totals: FolderTotals = { fileLines: [], bytes: 0 };
  addToTotals(totals, dir, '');
  return { signature: fingerprint([totals.fileLines.join('\n')]), bytes: totals.bytes };
}

interface FolderTotals {
  /** The path and the signature of each file. */
  fileLines: string[];
  bytes: number;
}

function addToTotals(totals: FolderTotals, root: string, subfolder: string): void {
  for (const name of ifPresent(() => readdirSync(root + subfolder)) ?? []) {
    const path = subfolder + sep + name;
    const stats = lstatSync(root + path, { throwIfNoEntry: false });
    if (!stats) continue;
    totals.bytes += stats.size;
    if (stats.isDirectory()) addToTotals(totals, root, path);
    else totals.fileLines.push(`${path} ${fileSignature(stats)}`);
  }
}
