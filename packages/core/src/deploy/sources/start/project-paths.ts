// Looks up on the disk what a start command names. Paths start at the project's folder, `dir`.
import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listIn } from '../../../npm/manifest.ts';
import { ifPresent, readPackage, readText } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';

const ENDINGS = ['', '.js', '.cjs', '.mjs', '.json'];
const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.jsx'];
/** A larger file is a binary, and neither a shell script nor a launcher's settings. */
const MAX_TEXT_BYTES = 200_000;
const MAX_PATH_LENGTH = 250;

/** The path that a command's word stands for, unless it is absolute, a URL or not known yet. */
export function toProjectPath(cwd: string, word: string): string | undefined {
  const path = word.replace(/^\$(?:PWD|\{PWD\}|\(pwd\))\//, '').replaceAll('\\', '/');
  const isUnknown = /^$|^[/~]|^\w+:|[$`%*\0]/.test(path) || path.length > MAX_PATH_LENGTH;
  return isUnknown ? undefined : posix.join(cwd, path).replace(/\/$/, '');
}

export function kindAt(dir: string, path: string): 'file' | 'folder' | undefined {
  const stats = ifPresent(() => statSync(join(dir, path)));
  if (stats?.isDirectory()) return 'folder';
  return stats?.isFile() ? 'file' : undefined;
}

/** Finds the file that `node path` runs. With `compiles`, that may be TypeScript too. */
export function findScript(dir: string, path: string, compiles: boolean): string | undefined {
  const endings = compiles ? [...ENDINGS, ...SOURCE_ENDINGS] : ENDINGS;
  const main = findMain(dir, path);
  const bases = [path, ...(main ? [main, `${main}/index`] : []), posix.join(path, 'index')];
  if (compiles) bases.push(path.replace(/\.[cm]?js$/, ''));
  return bases
    .flatMap((base) => endings.map((ending) => base + ending))
    .find((file) => kindAt(dir, file) === 'file');
}

/** The path that `main` names in the package.json of `folder`, whether or not it exists. */
export function findMain(dir: string, folder: string): string | undefined {
  const [main] = listIn(readPackage(join(dir, folder))?.main);
  return main ? posix.join(folder, main) : undefined;
}

/** Whether Node can be what runs the file, by its extension or else by its first line. */
export function isNodeProgram(dir: string, path: string): boolean {
  if (isScript(path) || /(?<!\.d)\.[cm]?tsx?$/.test(path)) return true;
  return /^#!.*\b(?:node|tsx)\b/.test(readSmallText(dir, path) ?? '');
}

export function readShellScript(dir: string, path: string): string | undefined {
  const text = path.startsWith('../') ? undefined : readSmallText(dir, path);
  return path.endsWith('.sh') || /^#!.*sh\b/.test(text ?? '') ? text : undefined;
}

export function readSmallText(dir: string, path: string): string | undefined {
  const stats = ifPresent(() => statSync(join(dir, path)));
  return stats?.isFile() && stats.size <= MAX_TEXT_BYTES ? readText(join(dir, path)) : undefined;
}
