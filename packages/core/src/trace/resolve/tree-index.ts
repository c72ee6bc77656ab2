import { posix } from 'node:path';
import { lazy, memoize } from '../../control/memoize.ts';
import { manifestAt } from '../../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';

/** A package.json and its folder. Node applies it to every file below, down to the next one. */
export interface PackageScope {
  dir: string;
  manifest: Manifest;
}

/** Answers what Node's resolution would ask the disk. Paths use `/`. */
export interface FileIndex {
  hasFile(path: string): boolean;
  manifestIn(dir: string): Manifest | undefined;
  /** Whether `dir` is a package's folder in some node_modules. */
  hasPackage(dir: string): boolean;
  /** Follows the link that `path` passes through, if there is one. */
  realPath(path: string): string;
  /** The nearest package.json in `dir` or above it. The search stops at a node_modules. */
  scopeOf(dir: string): PackageScope | undefined;
}

/**
 * Matches a file's path up to the end of its innermost package's folder. Any text may come before
 * the node_modules, because a package may keep one in any of its folders.
 */
const INNERMOST_PACKAGE = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;

/** Each part of the index is built when it is first needed. */
export function createTreeIndex(tree: FileTree): FileIndex {
  const getPackageDirs = lazy(() => listPackageDirs(tree));
  const getLinks = lazy(() => listLinks(tree));
  const manifestIn = (dir: string): Manifest | undefined => manifestAt(tree, dir);

  return {
    hasFile: (path) => tree.has(path),
    manifestIn,
    hasPackage: (dir) => getPackageDirs().has(dir),
    realPath(path) {
      const link = getLinks().find((candidate) => `${path}/`.startsWith(`${candidate.path}/`));
      return link ? link.target + path.slice(link.path.length) : path;
    },
    scopeOf: createScopeFinder(manifestIn),
  };
}

export function createScopeFinder(manifestIn: FileIndex['manifestIn']): FileIndex['scopeOf'] {
  const scopeOf = memoize((dir: string): PackageScope | undefined => {
    if (posix.basename(dir) === MODULES) return undefined;
    const manifest = manifestIn(dir);
    if (manifest) return { dir, manifest };
    return dir === posix.dirname(dir) ? undefined : scopeOf(posix.dirname(dir));
  });
  return scopeOf;
}

function listPackageDirs(tree: FileTree): Set<string> {
  const dirs = new Set<string>();
  let lastPrefix = '/';
  for (const path of tree.keys()) {
    // A package's files mostly follow each other, and this test is far quicker than the pattern.
    if (path.startsWith(lastPrefix) && !path.includes(MODULES, lastPrefix.length)) continue;
    const dir = INNERMOST_PACKAGE.exec(path)?.[0];
    if (dir === undefined) continue;
    dirs.add(dir);
    lastPrefix = `${dir}/`;
  }
  return dirs;
}

/** Lists the links that a request can pass through. That leaves out the links in `.bin`. */
function listLinks(tree: FileTree): { path: string; target: string }[] {
  const links = [];
  for (const [path, file] of tree) {
    if ('link' in file && !path.includes('/.bin/'))
      links.push({ path, target: posix.join(path, '..', file.link) });
  }
  return links;
}
