// On Windows, pnpm and Bun link packages by junctions. A junction holds an absolute path, so it
// does not survive a move of the install that it leads into.
import { readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { removeFile } from '../../disk/operations.ts';
import { isWithin } from '../../project/disk.ts';

/** Both paths start at the install's folder. */
interface Junction {
  path: string;
  target: string;
}

/** Removes the junctions that lead from one place in `dir` to another, and returns them. */
export function takeJunctions(dir: string): Junction[] {
  if (process.platform !== 'win32') return [];
  const junctions = listLinks(dir).flatMap((link) => {
    const target = readlinkSync(link);
    if (!isAbsolute(target) || !isWithin(dir, resolve(target))) return [];
    return { path: relative(dir, link), target: relative(dir, target) };
  });
  for (const { path } of junctions) removeFile(join(dir, path));
  return junctions;
}

/** Makes the junctions anew in `dir`, as they have to be once that is renamed to `finalDir`. */
export function writeJunctions(junctions: Junction[], dir: string, finalDir: string): void {
  for (const { path, target } of junctions)
    symlinkSync(join(finalDir, target), join(dir, path), 'junction');
}

function listLinks(dir: string): string[] {
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return listLinks(join(dir, entry.name));
    return entry.isSymbolicLink() ? [join(dir, entry.name)] : [];
  });
}
