import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, sep } from 'node:path';
import { compareText } from '../encoding/json.ts';
import type { ArtifactFile } from '../model/file-tree.ts';
import { ifPresent, isWithin, relativePath } from './disk.ts';

export interface FolderListing {
  /** By path from the folder, with `/`. */
  files: [string, ArtifactFile][];
  /** Links that lead out of the folder, nowhere, or in a circle. Their content is not the folder's to give. */
  strayLinks: string[];
}

/**
 * Lists the files in `dir`. A link to a file in it becomes that file, unless `keepLink` says
 * otherwise; a link to a folder in it stays a link, so a cycle is never followed.
 */
export function readFolder(
  dir: string,
  skip: (path: string, entry: Dirent) => boolean = () => false,
  keepLink: (path: string) => boolean = () => false,
): FolderListing {
  const listing: FolderListing = { files: [], strayLinks: [] };
  const root = realpathSync(dir);
  const walk = (folder: string, prefix: string): void => {
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.toSorted((a, b) => compareText(a.name, b.name))) {
      const path = prefix + entry.name;
      if (skip(path, entry)) continue;
      const source = folder + sep + entry.name;
      if (entry.isDirectory()) walk(source, `${path}/`);
      else if (entry.isFile()) listing.files.push([path, { source }]);
      else if (entry.isSymbolicLink()) {
        const target = ifPresent(() => realpathSync(source));
        // A link to a folder above it is a cycle to any tool that follows links.
        if (target === undefined || !isWithin(root, target) || isWithin(target, source))
          listing.strayLinks.push(path);
        else if (keepLink(path) || statSync(target).isDirectory()) {
          listing.files.push([path, { link: relativePath(dirname(source), target) }]);
        } else listing.files.push([path, { source: target }]);
      }
    }
  };
  walk(root, '');
  return listing;
}
