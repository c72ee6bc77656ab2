import { posix } from 'node:path';
import type { Manifest } from '../../../npm/manifest.ts';
import type { Settings } from '../../../options/settings.ts';
import { isBelow, pathFrom } from '../codebase/paths.ts';

/** A folder of the codebase, and where its files go in a package. */
export interface Root {
  dir: string;
  /** Where there are several builds, the folder of this one in the package. */
  build: string;
  /** The folder within that. */
  at: string;
}

/** A package to make, however the user described it. Paths are those of the `Codebase`. */
export interface Definition {
  name: string;
  roots: Root[];
  /** The scripts and declarations of each subpath, from every build. */
  entries: Map<string, string[]>;
  bin: Record<string, string>;
  /** A workspace package keeps its layout, and so its own `exports`. */
  keptExports?: unknown;
  /** More files to start from: those that `fields` or `keptExports` name. */
  named: string[];
  /** What its manifest starts from. */
  fields: Manifest;
  dependsOn: readonly string[];
  peers: readonly string[];
  /** Folders and files that are its own, whoever imports them. Where it has none, it owns what it reaches. */
  territory: string[];
  /** Its own source folder, where it has one. */
  folder: string | undefined;
  /** The folders whose manifests say what it may import, and that hold its README; nearest first. */
  homes: string[];
  include: Settings['include'];
  manifestEdits: Settings['manifestEdits'];
}

/** For files from outside a package's own folders. */
export const SHARED = '_shared';

/** For the unpublished packages that it imports. */
export const EMBEDDED = '_embedded';

/** The root with the deepest folder that holds `path`. */
export function rootOf(roots: Root[], path: string): Root {
  let best: Root | undefined;
  for (const root of roots)
    if (isBelow(root.dir, path) && (!best || best.dir === '.' || root.dir.length > best.dir.length))
      best = root;
  return best ?? { dir: /^(?:\.\.\/)*/.exec(path)?.[0].slice(0, -1) || '.', build: '', at: SHARED };
}

/** A file's path in a package, apart from its build's folder. */
export function innerPath(roots: Root[], path: string): string {
  const { dir, at } = rootOf(roots, path);
  return posix.join(at, pathFrom(dir, path));
}

export function placeOf(roots: Root[], path: string): string {
  return posix.join(rootOf(roots, path).build, innerPath(roots, path));
}
