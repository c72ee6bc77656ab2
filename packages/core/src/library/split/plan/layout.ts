import { posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import type { Assignment } from '../assign/assignment.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isBelow, isManifest } from '../codebase/paths.ts';
import type { Definition } from '../define/definition.ts';
import { placeOf, withEmbeddedRoots } from '../define/roots.ts';
import { createModuleTypeReader, type ModuleTypes } from './module-types.ts';
import { planSideEffects } from './side-effects.ts';
import { planTypeScopes, type TypeScopes } from './type-scopes.ts';

/** A package whose files have been chosen, with the place and the module system of each. */
export interface Layout extends Assignment, ModuleTypes {
  /** The path in the package of a file of the codebase. */
  place(path: string): string;
  typeScopes: TypeScopes;
  /** The source folders of the packages that this one embeds. */
  embeddedFolders: string[];
}

export type LayoutPlanner = (assignment: Assignment) => Layout;

/** `embeddedNames` has the name of every package that any of the packages embeds, by folder. */
export function createLayoutPlanner(
  codebase: Codebase,
  embeddedNames: Map<string, string>,
): LayoutPlanner {
  const readModuleTypes = createModuleTypeReader(codebase);
  return (assignment) => {
    const { pkg } = assignment;
    const roots = withEmbeddedRoots(pkg.roots, embeddedNames);
    const paths = [...assignment.files.keys()];
    const place = memoize((path: string) =>
      isOwnManifest(codebase, pkg, path) ? 'package.json' : placeOf(roots, path),
    );
    const moduleTypes = readModuleTypes(roots, paths);
    const typeScopes = planTypeScopes(
      paths.map((path) => [place(path), moduleTypes.typeOf(path)]),
      pkg.fields.type === 'module' ? 'module' : 'commonjs',
    );
    const embedded = [...embeddedNames].filter(([dir]) => paths.some((path) => isBelow(dir, path)));
    const embeddedManifests = new Map(
      embedded.map(([dir, name]) => [name, codebase.manifest(dir)]),
    );
    const fields = { ...pkg.fields, sideEffects: planSideEffects(pkg, embeddedManifests) };
    return {
      ...assignment,
      ...moduleTypes,
      pkg: { ...pkg, fields },
      place,
      typeScopes,
      embeddedFolders: embedded.map(([dir]) => dir),
    };
  };
}

/** Code that reads its own package.json should get the generated one after the split. */
function isOwnManifest(codebase: Codebase, pkg: Definition, path: string): boolean {
  if (!isManifest(path)) return false;
  const dir = posix.dirname(path);
  // tsc copies an imported package.json into its output, where it is recognized by its name.
  const { name } = codebase.manifest(dir);
  const isCopy =
    name !== undefined && [codebase.manifest(codebase.projectFolder).name, pkg.name].includes(name);
  return dir === codebase.projectFolder || dir === pkg.folder || isCopy;
}

/** The source folders that a package is made from: its own, and those of embedded packages. */
export function sourceFoldersOf({ pkg, embeddedFolders }: Layout): string[] {
  return pkg.folder === undefined ? embeddedFolders : [pkg.folder, ...embeddedFolders];
}
