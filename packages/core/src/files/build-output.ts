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
const USUAL_BUILD_FOLDER = /(?:^|\/)(?:dist|build|out|\.output|\.next)(?:\/|$)/;
const SOURCE_EXTENSIONS = ['.ts', '.mts', '.cts', '.tsx', '.jsx', '.coffee'];
const RELATIVE_REQUEST = /\b(?:require|import|from)\s*\(?\s*["'](\.\.?(?:\/[^"'\n]*)?)["']/g;
const REQUEST_ENDINGS = ['', '.js', '.json', '.node', '/index.js'];

export function isBuildCache(path: string): boolean {
  return BUILD_CACHE.test(path);
}

/** Lists the files that go with the file `entry`, which npm does not take. */
export function listBuildOutput(pkg: PackedFolder, entry: string): PathList {
  const ignored = findIgnoredPath(pkg, entry);
  if (ignored !== undefined && ignored !== entry) return listFolder(pkg.dir, `${ignored}/`);
  const folder = foldersAbove(entry).find((above) => isUnpacked(pkg, above));
  if (folder === undefined) {
    const siblings = ignored === undefined ? [] : listCompiledSiblings(pkg, entry);
    return { files: withRequestedFiles(pkg, [entry, ...siblings]), links: [] };
  }
  // A rule such as `dist/*` ignores each file of a build, and not its folder.
  const list = listFolder(pkg.dir, folder);
  return ignored === entry ? list : filterList(list, (path) => !findIgnoredPath(pkg, path));
}

/**
 * Lists a folder that the app is started with. If git tracks it, then what git ignores in it counts
 * only where that is a build, as public/build is.
 */
export function listStartedFolder(pkg: PackedFolder, path: string): PathList {
  const list = listFolder(pkg.dir, `${path}/`);
  const isBuild = pkg.findIgnored(join(pkg.dir, path), 'folder') !== undefined;
  if (isBuild) return list;
  return filterList(list, (file) => isInUsualBuild(file) || !findIgnoredPath(pkg, file));
}

/** Whether `path` is or lies in a folder that has the usual name of a build. */
export function isInUsualBuild(path: string): boolean {
  return USUAL_BUILD_FOLDER.test(path);
}

export function filterList(
  { files, links }: PathList,
  isKept: (path: string) => boolean,
): PathList {
  return { files: files.filter(isKept), links: links.filter(isKept) };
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

/** The outermost ignored folder above the file `path`, or else that file if it is ignored. */
export function findIgnoredPath(
  { dir, findIgnored }: PackedFolder,
  path: string,
): string | undefined {
  const ignored = findIgnored(join(dir, path));
  return ignored === undefined ? undefined : relativePath(dir, ignored);
}

/** Whether npm takes nothing from a folder, except for a placeholder such as .gitkeep. */
function isUnpacked({ packed }: PackedFolder, folder: string): boolean {
  return ![...packed].some(
    (path) => path.startsWith(folder) && !posix.basename(path).startsWith('.'),
  );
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
