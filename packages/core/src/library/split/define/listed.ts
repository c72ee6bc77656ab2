import { posix } from 'node:path';
import { recordIn } from '../../../npm/manifest.ts';
import type { PackageOptions } from '../../../options/split-options.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isBelow, pathFrom } from '../codebase/paths.ts';
import type { Definition, EntryPoints } from './definition.ts';
import { findEntryPoints } from './entries.ts';
import { readInheritedFields, withoutScope } from './fields.ts';
import type { Root } from './roots.ts';

/** Defines a package as the `packages` list describes it. */
export function defineListedPackage(
  codebase: Codebase,
  options: PackageOptions,
  builds: Root[],
): Definition {
  const { name, entries = [withoutScope(name)], manifest = {} } = options;
  // The paths in `bin` are in the build, so they are looked up rather than copied to the manifest.
  const { bin, ...manifestFields } = recordIn(manifest);
  const dirs = builds.map(({ dir }) => dir);
  const entryPoints = findEntryPoints(codebase, { name, dirs, entries, bin });
  const { projectFolder } = codebase;
  return {
    name,
    roots: builds,
    ...entryPoints,
    namedFiles: [],
    fields: readInheritedFields(codebase),
    dependsOn: options.dependsOn ?? [],
    peers: options.peers ?? [],
    ownedPaths: [],
    folder: undefined,
    // The package's README may lie beside the sources of its main entry.
    lookupFolders: [guessSourceFolder(projectFolder, dirs, entryPoints), projectFolder, '.'],
    include: options.include ?? [],
    manifestEdits: [typeof manifest === 'function' ? manifest : manifestFields],
  };
}

/** For the main entry `dist/core/index.js`, the sources are probably in `src/core`. */
function guessSourceFolder(
  projectFolder: string,
  buildDirs: string[],
  { entries }: EntryPoints,
): string {
  const [mainFile = ''] = entries.get('.') ?? [];
  const buildDir = buildDirs.find((dir) => isBelow(dir, mainFile)) ?? '.';
  return posix.join(projectFolder, 'src', posix.dirname(pathFrom(buildDir, mainFile)));
}
