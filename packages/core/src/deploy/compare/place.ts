import { join, posix } from 'node:path';
import type { FileTree } from '../../model/file-tree.ts';
import { relativePath } from '../../project/disk.ts';
import { createNodeResolution, type NodeResolution } from '../../trace/resolve/node-resolution.ts';
import { createTreeIndex } from '../../trace/resolve/tree-index.ts';

/** The user's own code that ships as one folder: the app, or a workspace package. */
export interface Home {
  /** Its real folder in the project. */
  dir: string;
  /** The name of a workspace package. The app has none. */
  packageName: string | undefined;
  /** The files that ship before any code is read, by their path in the shipped folder. */
  files: FileTree;
  resolution: NodeResolution;
  /** The files that ship because code names them. */
  addedFiles: FileTree;
  /** The user has chosen `files`, through package.json and ignore files. */
  isChosen: boolean;
}

/** One path as code sees it, both in the project and in the artifact. */
export interface Place {
  home: Home;
  /** Where it leads in the project, as an absolute path. */
  location: string;
  /** Where it leads in the home's shipped folder. It starts with `..` if it leaves that folder. */
  path: string;
}

export function createHome(fields: Omit<Home, 'resolution' | 'addedFiles'>): Home {
  const resolution = createNodeResolution(createTreeIndex(fields.files));
  return { ...fields, resolution, addedFiles: new Map() };
}

export function topOf(home: Home): Place {
  return { home, location: home.dir, path: '.' };
}

/** Follows the same relative path on both sides. */
export function movePlace({ home, location, path }: Place, step: string): Place {
  const folderless = step.replace(/\/+$/, '');
  return { home, location: join(location, folderless), path: posix.join(path, folderless) };
}

/** The place of `location`, which was found in the project by going on from `start`. */
export function placeFrom(start: Place, location: string): Place {
  return movePlace(start, relativePath(start.location, location));
}

export function leavesHome({ path }: Place): boolean {
  return path === '..' || path.startsWith('../');
}

/** Whether a place has the same path in the artifact as it has in the project. */
export function keepsItsPath({ home, location, path }: Place): boolean {
  return join(home.dir, path) === location;
}
