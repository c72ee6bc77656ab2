import { posix } from 'node:path';
import { stemOf } from '../codebase/paths.ts';
import { listedSiblingsOf, startFilesOf, type Assignment } from './assignment.ts';

/** What is known so far about which package each file belongs to. */
export interface Owners {
  byName: Map<string, Assignment>;
  /** By the folders and files in each definition's `ownedPaths`. */
  byOwnedPath: Map<string, Assignment>;
  /** By the entries, programs and named files that each package was defined with. */
  byStartFile: Map<string, Assignment>;
  /** The stems of the files that each package reached when it was last walked. */
  reachedStems: Map<Assignment, Set<string>>;
}

export function createOwners(assignments: Assignment[]): Owners {
  const owners: Owners = {
    byName: new Map(),
    byOwnedPath: new Map(),
    byStartFile: new Map(),
    reachedStems: new Map(),
  };
  for (const assignment of assignments) {
    owners.byName.set(assignment.pkg.name, assignment);
    for (const path of assignment.pkg.ownedPaths) owners.byOwnedPath.set(path, assignment);
    for (const path of startFilesOf(assignment)) owners.byStartFile.set(path, assignment);
  }
  return owners;
}

/** The package that owns a file which `importer` loads. If none does, `importer` carries a copy. */
export function findOwner(
  owners: Owners,
  path: string,
  importer: Assignment,
): Assignment | undefined {
  const folderOwner = findFolderOwner(owners, path);
  if (folderOwner) return folderOwner;
  // Where packages are defined by folders, a file outside all those folders has no owner.
  if (importer.pkg.ownedPaths.length > 0) return undefined;
  const isOwnEntry = [...importer.pkg.entries.values()].some((files) => files.includes(path));
  return isOwnEntry ? undefined : findListedOwner(owners, path, importer);
}

/** The package that owns the file itself, or the nearest folder around it. */
function findFolderOwner({ byOwnedPath }: Owners, path: string): Assignment | undefined {
  if (byOwnedPath.size === 0) return undefined;
  for (let ownedPath = path; ownedPath !== '.'; ownedPath = posix.dirname(ownedPath)) {
    const owner = byOwnedPath.get(ownedPath);
    if (owner) return owner;
  }
  return undefined;
}

/**
 * Chooses among the siblings in `dependsOn` and `peers` that reach the module. A sibling that has
 * the file as an entry wins, and otherwise the first one does.
 */
function findListedOwner(
  owners: Owners,
  path: string,
  importer: Assignment,
): Assignment | undefined {
  const candidates = listedSiblingsOf(importer.pkg)
    .flatMap((name) => owners.byName.get(name) ?? [])
    .filter((sibling) => owners.reachedStems.get(sibling)?.has(stemOf(path)));
  const entryOwner = owners.byStartFile.get(path);
  return candidates.find((sibling) => sibling === entryOwner) ?? candidates[0];
}
