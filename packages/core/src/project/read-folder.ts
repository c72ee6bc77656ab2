import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, sep } from 'node:path';
import { compareText } from '../encoding/json.ts';
import type { ArtifactFile } from '../model/file-tree.ts';
import { ifPresent, isWithin, relativePath } from './disk.ts';

export interface FolderListing {
  /** Each file with its path, which is relative to the folder and uses `/`. */
  files: [string, ArtifactFile][];
  /**
   * The paths of links that are broken, form a cycle, or lead out of the folder. They are not in
   * `files`, because what they point to does not belong to the folder.
   */
  strayLinks: string[];
}

interface FolderWalk {
  /** The real path of the folder that is being listed. */
  root: string;
  skip: (path: string, entry: Dirent) => boolean;
  keepLink: (path: string) => boolean;
  listing: FolderListing;
}

/**
 * Lists the files below `dir`. A link to a file inside `dir` is listed as that file, unless
 * `keepLink` returns true for it. A link to a folder inside `dir` stays a link, so that a cycle is
 * never followed.
 */
export function readFolder(
  dir: string,
  skip: (path: string, entry: Dirent) => boolean = () => false,
  keepLink: (path: string) => boolean = () => false,
): FolderListing {
  const listing: FolderListing = { files: [], strayLinks: [] };
  const root = realpathSync(dir);
  addFolder({ root, skip, keepLink, listing }, root, '');
  return listing;
}

function addFolder(walk: FolderWalk, dir: string, pathPrefix: string): void {
  const entries = readdirSync(dir, { withFileTypes: true });
  for (const entry of entries.toSorted((left, right) => compareText(left.name, right.name))) {
    const path = pathPrefix + entry.name;
    if (walk.skip(path, entry)) continue;
    const source = dir + sep + entry.name;
    if (entry.isDirectory()) addFolder(walk, source, `${path}/`);
    else if (entry.isFile()) walk.listing.files.push([path, { source }]);
    else if (entry.isSymbolicLink()) addLink(walk, source, path);
  }
}

function addLink({ root, keepLink, listing }: FolderWalk, link: string, path: string): void {
  const target = ifPresent(() => realpathSync(link));
  // A link to one of its own parent folders is a cycle for any tool that follows links.
  const isStray = target === undefined || !isWithin(root, target) || isWithin(target, link);
  if (isStray) {
    listing.strayLinks.push(path);
  } else if (keepLink(path) || statSync(target).isDirectory()) {
    listing.files.push([path, { link: relativePath(dirname(link), target) }]);
  } else {
    listing.files.push([path, { source: target }]);
  }
}
