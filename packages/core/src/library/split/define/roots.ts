import { posix } from 'node:path';
import { isBelow, pathFrom } from '../codebase/paths.ts';

/** A folder of the codebase whose files go to `<buildFolder>/<subfolder>/` in a package. */
export interface Root {
  dir: string;
  /** Keeps several builds apart, such as `esm` and `cjs`. It is empty if there is only one. */
  buildFolder: string;
  /** Empty for the package's own files; otherwise the folder for shared or embedded files. */
  subfolder: string;
}

/** The subfolder for files from outside a package's own folders. */
export const SHARED_FOLDER = '_shared';

/** The subfolder for the unpublished packages that a package imports. */
export const EMBEDDED_FOLDER = '_embedded';

export function holdsOwnFiles(root: Root): boolean {
  return root.subfolder === '';
}

/** Adds a root for each embedded package. `embeddedNames` has their names, by folder. */
export function withEmbeddedRoots(roots: Root[], embeddedNames: Map<string, string>): Root[] {
  const embeddedRoots = [...embeddedNames].map(([dir, name]) => ({
    dir,
    buildFolder: '',
    subfolder: `${EMBEDDED_FOLDER}/${name}`,
  }));
  return [...roots, ...embeddedRoots];
}

/** The root with the deepest folder that holds `path`. A file outside all roots is shared. */
export function rootOf(roots: Root[], path: string): Root {
  let deepestRoot: Root | undefined;
  for (const root of roots) {
    if (!isBelow(root.dir, path)) continue;
    if (!deepestRoot || isDeeper(root.dir, deepestRoot.dir)) deepestRoot = root;
  }
  return deepestRoot ?? { dir: topFolderOf(path), buildFolder: '', subfolder: SHARED_FOLDER };
}

/** Compares two folders that hold the same file. */
function isDeeper(dir: string, otherDir: string): boolean {
  return otherDir === '.' || dir.length > otherDir.length;
}

/** The repository's root, or as far above it as `path` climbs: `../..` for `../../a/b`. */
function topFolderOf(path: string): string {
  const climb = /^(?:\.\.\/)+/.exec(path)?.[0];
  return climb === undefined ? '.' : climb.slice(0, -1);
}

/** A file's path in a package. */
export function placeOf(roots: Root[], path: string): string {
  return posix.join(rootOf(roots, path).buildFolder, placeWithinBuild(roots, path));
}

/** A file's path in a package without its build's folder, which is the same in every build. */
export function placeWithinBuild(roots: Root[], path: string): string {
  const { dir, subfolder } = rootOf(roots, path);
  return posix.join(subfolder, pathFrom(dir, path));
}
