import { isScript } from '../../../trace/runtime-files.ts';
import type { Load } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { declarationOf, scriptOf, stemOf } from '../codebase/paths.ts';
import { findModuleFiles } from '../define/module-files.ts';
import { holdsOwnFiles, placeWithinBuild, withEmbeddedRoots } from '../define/roots.ts';
import type { Assignment } from './assignment.ts';
import { linkRequest, type Link, type Linker } from './links.ts';
import { findOwner, type Owners } from './owners.ts';

/** The state that the packages share while their files are being assigned. */
export interface AssignState {
  codebase: Codebase;
  linker: Linker;
  owners: Owners;
  /** Set when a package is made to export another file, which calls for another round of walks. */
  hasNewExports: boolean;
}

/**
 * Finds where a load leads. If that is a sibling's file, the importing package comes to depend on
 * the sibling, and the sibling comes to export the file.
 */
export function followLoad(
  state: AssignState,
  assignment: Assignment,
  importer: string,
  load: Load,
): Link {
  const site = { pkg: assignment.pkg, importer, by: load.by };
  const link = linkRequest(state.linker, site, load.pattern);
  if (link.type === 'file') {
    const owner = findOwner(state.owners, link.path, assignment);
    if (!owner || owner === assignment) return link;
    recordSiblingImport(assignment, owner, importer);
    const subpath = chooseSubpath(state, owner, link.path);
    exportFile(state, owner, subpath, link.path);
    return { type: 'sibling', name: owner.pkg.name, subpath };
  }
  if (link.type === 'sibling') {
    const sibling = state.owners.byName.get(link.name);
    if (!sibling) return link;
    // A package may import itself by name.
    if (sibling !== assignment) recordSiblingImport(assignment, sibling, importer);
    return exportSubpath(state, sibling, link.subpath) ? link : { type: 'missing' };
  }
  return link;
}

function recordSiblingImport(assignment: Assignment, sibling: Assignment, importer: string): void {
  const { siblingImporters } = assignment;
  if (siblingImporters.get(sibling.pkg.name) === undefined)
    siblingImporters.set(sibling.pkg.name, importer);
}

/** The subpath by which `owner` already exports a file's module, or else the file's place in it. */
function chooseSubpath({ linker }: AssignState, owner: Assignment, path: string): string {
  const stem = stemOf(path);
  for (const [subpath, files] of owner.exported) {
    if (files.some((file) => stemOf(file) === stem)) return subpath;
  }
  const roots = withEmbeddedRoots(owner.pkg.roots, linker.embeddedNames);
  const place = placeWithinBuild(roots, scriptOf(path));
  // The `.mjs` and `.cjs` builds of a module share one subpath, which ends in `.js`.
  return isScript(place) ? `./${stemOf(place)}.js` : `./${place}`;
}

/** Makes `owner` export a subpath that is imported by name. Returns false if no file fits. */
function exportSubpath(state: AssignState, owner: Assignment, subpath: string): boolean {
  if (subpath === './package.json' || owner.exported.has(subpath)) return true;
  const files = owner.pkg.roots
    .filter(holdsOwnFiles)
    .flatMap(({ dir }) => findModuleFiles(state.codebase.tree, dir, subpath));
  for (const file of files) exportFile(state, owner, subpath, file);
  return files.length > 0;
}

/** Adds a file, and the declarations beside it, to one of the subpaths that `owner` exports. */
function exportFile(state: AssignState, owner: Assignment, subpath: string, path: string): void {
  const exportedFiles = owner.exported.get(subpath) ?? [];
  const newFiles = [...new Set([path, declarationOf(scriptOf(path))])].filter(
    (file) => state.codebase.tree.has(file) && !exportedFiles.includes(file),
  );
  owner.exported.set(subpath, [...exportedFiles, ...newFiles]);
  if (newFiles.length > 0) state.hasNewExports = true;
}
