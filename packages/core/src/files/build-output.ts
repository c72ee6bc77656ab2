// Finds what belongs with an entry that `npm pack` would leave out.
import { readFileSync, statSync, type Dirent } from 'node:fs';
import { join, posix } from 'node:path';
import { ifPresent, relativePath } from '../project/disk.ts';
import { readFolder } from '../project/read-folder.ts';
import type { IgnoreFinder } from './git-ignore.ts';
import { isSkippedFolder } from './list-project.ts';
import type { PathList } from './npm-pack-list.ts';

export interface PackedFolder {
  dir: string;
  /** The files that npm takes. */
  packed: ReadonlySet<string>;
  findIgnored: IgnoreFinder;
}

/** Caches that frameworks keep inside their builds, and can do without. */
const BUILD_CACHE = /(?:^|\/)\.next\/(?:cache|dev)$/;
const SOURCE_EXTENSIONS = ['.ts', '.mts', '.cts', '.tsx', '.jsx', '.coffee'];
const RELATIVE_REQUEST = /\b(?:require|import|from)\s*\(?\s*["'](\.\.?(?:\/[^"'\n]*)?)["']/g;
const REQUEST_ENDINGS = ['', '.js', '.json', '.node', '/index.js'];

export function isBuildCache(path: string): boolean {
  return BUILD_CACHE.test(path);
}

/** Lists the files that go with the file `entry`, which npm does not take. */
export function listBuildOutput(pkg: PackedFolder, entry: string): PathList {
  const isIgnored = (path: string): boolean => pkg.findIgnored(join(pkg.dir, path)) !== undefined;
  // A build's folder may hold a placeholder, such as .gitkeep.
  const packed = [...pkg.packed].filter((path) => !posix.basename(path).startsWith('.'));
  const folder = foldersAbove(entry).find(
    (above) => !packed.some((path) => path.startsWith(above)),
  );
  if (folder === undefined) {
    const siblings = isIgnored(entry) ? listCompiledSiblings(pkg, entry) : [];
    return { files: withRequestedFiles(pkg, [entry, ...siblings]), links: [] };
  }
  if (isIgnored(entry)) return listFolder(pkg.dir, findIgnoredFolder(pkg, entry, folder));
  // Only `files` or .npmignore hides the folder, so what git ignores in it is no part of a build.
  const { files, links } = listFolder(pkg.dir, folder);
  return {
    files: files.filter((path) => !isIgnored(path)),
    links: links.filter((path) => !isIgnored(path)),
  };
}

/** Lists all that lies in `folder`, which is `''` or ends in a slash. The paths start with it. */
export function listFolder(dir: string, folder: string): PathList {
  const isSkipped = (path: string, entry: Dirent): boolean => {
    if (entry.name === '.git') return true;
    if (!entry.isDirectory()) return false;
    return isBuildCache(folder + path) || isSkippedFolder(join(dir, folder, path));
  };
  const { files, strayLinks } = readFolder(join(dir, folder), isSkipped, () => true);
  const links = [...files.flatMap(([path, file]) => ('link' in file ? path : [])), ...strayLinks];
  return {
    files: files.flatMap(([path, file]) => ('link' in file ? [] : folder + path)),
    links: links.map((path) => folder + path),
  };
}

/** The folder above `entry` that git ignores, if that lies within `unpacked`, or else `unpacked`. */
function findIgnoredFolder(pkg: PackedFolder, entry: string, unpacked: string): string {
  const ignored = relativePath(pkg.dir, pkg.findIgnored(join(pkg.dir, entry)) ?? pkg.dir);
  return ignored !== entry && ignored.startsWith(unpacked) ? `${ignored}/` : unpacked;
}

/** Where the output lies among the sources, each of its files has a source of the same name. */
function listCompiledSiblings({ dir, packed }: PackedFolder, entry: string): string[] {
  const folder = foldersAbove(entry).at(-1) ?? '';
  return [...packed]
    .filter((path) => path.startsWith(folder) && SOURCE_EXTENSIONS.includes(posix.extname(path)))
    .map((path) => path.slice(0, -posix.extname(path).length) + posix.extname(entry))
    .filter((path) => isFile(join(dir, path)));
}

/** Adds the files that the scripts plainly load, and that npm does not take either. */
function withRequestedFiles({ dir, packed }: PackedFolder, scripts: string[]): string[] {
  const paths = new Set(scripts);
  for (const path of paths) {
    if (!/\.[cm]?js$/.test(path)) continue;
    for (const [, request = ''] of readFileSync(join(dir, path), 'utf8').matchAll(
      RELATIVE_REQUEST,
    )) {
      const file = REQUEST_ENDINGS.map((ending) => posix.join(path, '..', request + ending)).find(
        (candidate) => isFile(join(dir, candidate)),
      );
      const isInPackage = file !== undefined && !/^(?:\.\.|node_modules)\//.test(file);
      if (isInPackage && !packed.has(file)) paths.add(file);
    }
  }
  return [...paths];
}

/** For `a/b/c.js` these are `a/` and `a/b/`. */
export function foldersAbove(path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.map((_, index) => `${names.slice(0, index + 1).join('/')}/`);
}

function isFile(path: string): boolean {
  return ifPresent(() => statSync(path))?.isFile() === true;
}
