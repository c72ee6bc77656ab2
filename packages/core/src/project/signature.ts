import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { fingerprint } from '../encoding/digest.ts';
import { ifPresent } from './disk.ts';

/** Changes whenever the file is written to. A program can set the mtime back, but not the ctime. */
export function fileSignature({ size, mtimeMs, ctimeMs, ino, mode }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino} ${mode}`;
}

/** File times are coarse: for this many milliseconds, a file can change and keep its signature. */
export function unsettledFor({ ctimeMs }: Stats): number {
  // Whole seconds mean a file system that has nothing finer, and FAT counts in twos.
  return ctimeMs % 1000 === 0 ? 2000 : 20;
}

/** Changes whenever anything below `dir` does, but not when `dir` itself is moved. */
export function folderSignature(dir: string): string {
  return measureFolder(dir).signature;
}

export function measureFolder(dir: string): { signature: string; bytes: number } {
  const lines: string[] = [];
  let bytes = 0;
  const walk = (path: string): void => {
    for (const name of ifPresent(() => readdirSync(dir + path)) ?? []) {
      const inner = path + sep + name;
      const stats = lstatSync(dir + inner, { throwIfNoEntry: false });
      bytes += stats?.size ?? 0;
      if (stats?.isDirectory()) walk(inner);
      else if (stats) lines.push(`${inner} ${fileSignature(stats)}`);
    }
  };
  walk('');
  return { signature: fingerprint([lines.join('\n')]), bytes };
}
