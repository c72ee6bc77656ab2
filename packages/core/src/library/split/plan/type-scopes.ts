import { posix } from 'node:path';
import type { ModuleType } from '../../../model/bundle.ts';
import { scriptOf } from '../codebase/paths.ts';

/** The `type` of each folder of a package that needs a package.json. It always has `.`. */
export type TypeScopes = Map<string, ModuleType>;

/**
 * Plans the package.json files that give each `.js` and `.d.ts` file its module system.
 * `defaultType` is the package's own `type` if its files do not decide that.
 */
export function planTypeScopes(
  typesByPlace: [string, ModuleType][],
  defaultType: ModuleType,
): TypeScopes {
  const typesByFolder = new Map(
    typesByPlace
      .filter(([place]) => scriptOf(place).endsWith('.js'))
      .map(([place, type]) => [posix.dirname(place), type]),
  );
  const packageType = typesByFolder.get('.') ?? onlyTypeIn(typesByFolder) ?? defaultType;
  const scopes: TypeScopes = new Map([['.', packageType]]);
  const parentsFirst = [...typesByFolder].toSorted(([a], [b]) => a.length - b.length);
  for (const [dir, type] of parentsFirst) {
    if (typeInScope(scopes, dir) !== type)
      scopes.set(highestFolderOfType(typesByFolder, dir, type), type);
  }
  return scopes;
}

/** The module system that a folder gets from the nearest scope. */
export function typeInScope(scopes: TypeScopes, dir: string): ModuleType {
  return scopes.get(dir) ?? typeInScope(scopes, posix.dirname(dir));
}

function onlyTypeIn(typesByFolder: Map<string, ModuleType>): ModuleType | undefined {
  const types = [...new Set(typesByFolder.values())];
  return types.length === 1 ? types[0] : undefined;
}

/**
 * Finds the highest folder, at or above `dir`, that holds only files of `type`. A package.json
 * there can serve a whole build, instead of one in each of the build's folders.
 */
function highestFolderOfType(
  typesByFolder: Map<string, ModuleType>,
  dir: string,
  type: ModuleType,
): string {
  const holdsOtherType = (parent: string): boolean =>
    [...typesByFolder].some(
      ([folder, folderType]) => folderType !== type && `${folder}/`.startsWith(`${parent}/`),
    );
  let highestFolder = dir;
  for (let parent = posix.dirname(dir); parent !== '.'; parent = posix.dirname(parent)) {
    if (holdsOtherType(parent)) break;
    highestFolder = parent;
  }
  return highestFolder;
}
