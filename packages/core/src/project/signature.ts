import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { fingerprint } from '../model/digest.ts';
import { ifPresent } from './disk.ts';

/** Changes whenever the file is written to. A program can set the mtime back, but not the ctime. */
export function fileSignature({ size, mtimeMs, ctimeMs, ino, mode }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino} ${mode}`;
}

/** File times are coarse: a file written a moment ago can change again and keep its signature. */
export function isSettled({ ctimeMs }: Stats): boolean {
  // Whole seconds mean a file system that has nothing finer, and FAT counts in twos.
  return Date.now() - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 20);
}

/** Changes whenever anything below `dir` does, but not when `dir` itself is moved. */
export function folderSignature(dir: string): string {
  const lines: string[] = [];
  const walk = (path: string): void => {
    for (const name of ifPresent(() => readdirSync(dir + path)) ?? []) {
      const inner = path + sep + name;
      const stats = lstatSync(dir + inner, { throwIfNoEntry: false });
      if (stats?.isDirectory()) walk(inner);
      else if (stats) lines.push(`${inner} ${fileSignature(stats)}`);
    }
  };
  walk('');
  return fingerprint([lines.join('\n')]);
}
