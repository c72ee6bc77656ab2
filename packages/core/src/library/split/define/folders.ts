import { posix } from 'node:path';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { createConditionalError, differsInBrowser } from '../codebase/conditions.ts';
import { isBelow, isManifest, pathFrom } from '../codebase/paths.ts';
import { createMissingBuildError } from './builds.ts';
import type { Definition, EntryPoints } from './definition.ts';
import { findEntryPoints } from './entries.ts';
import { descriptiveFieldsOf, readInheritedFields } from './fields.ts';
import { planFolderEntries, subpathMapOf } from './folder-entries.ts';
import { findModuleFiles } from './module-files.ts';
import { SHARED_FOLDER, type Root } from './roots.ts';

/** What the definitions of all the folders are made from. */
interface FolderSplit {
  codebase: Codebase;
  /** The folder that `packages.from` names. */
  sourceDir: string;
  builds: Root[];
  packageFolders: string[];
  /** Every folder of the codebase that holds a script, at any depth. */
  foldersWithScripts: Set<string>;
}

/** What the builds hold of one package. */
type BuiltPackage = EntryPoints & Pick<Definition, 'roots' | 'ownedPaths'>;

/** Defines a package for each folder in `sourceDir` whose package.json does not say `private`. */
export function defineFolderPackages(
  codebase: Codebase,
  sourceDir: string,
  builds: Root[],
): Definition[] {
  const packageFolders = findPackageFolders(codebase, sourceDir, builds);
  if (packageFolders.length === 0) {
    throw new PackageSplitterError('MANIFEST_NOT_FOUND', 'No folder here has a package.json.', {
      file: codebase.absolute(sourceDir),
      hint: 'Put one, even an empty one, in the folder of each package.',
    });
  }
  const foldersWithScripts = findFoldersWithScripts(codebase);
  const split: FolderSplit = { codebase, sourceDir, builds, packageFolders, foldersWithScripts };
  return packageFolders.map((folder) => defineFolderPackage(split, folder));
}

function findPackageFolders(codebase: Codebase, sourceDir: string, builds: Root[]): string[] {
  // A build may hold copies of manifests. They mark no package, unless the sources are that build.
  const separateBuilds = builds.filter(({ dir }) => dir !== sourceDir && !isBelow(dir, sourceDir));
  return [...codebase.tree.keys()]
    .filter((path) => isManifest(path) && isBelow(sourceDir, path))
    .filter((path) => !separateBuilds.some(({ dir }) => isBelow(dir, path)))
    .map((path) => posix.dirname(path))
    .filter((dir) => dir !== codebase.projectFolder && codebase.manifest(dir).private !== true);
}

function findFoldersWithScripts({ tree }: Codebase): Set<string> {
  const folders = new Set<string>();
  for (const path of tree.keys()) {
    if (!isScript(path)) continue;
    for (let dir = posix.dirname(path); !folders.has(dir); dir = posix.dirname(dir))
      folders.add(dir);
  }
  return folders;
}

function defineFolderPackage(split: FolderSplit, folder: string): Definition {
  const { codebase } = split;
  const manifest = codebase.manifest(folder);
  const name = manifest.name ?? defaultNameOf(split, folder);
  const compiledRoots = findCompiledRoots(split, folder);
  const builtPackage =
    compiledRoots.length > 0
      ? describeCompiledPackage(split, folder, name, compiledRoots)
      : describeBundledPackage(split, folder, name);
  return {
    name,
    ...builtPackage,
    namedFiles: [],
    fields: { ...readInheritedFields(codebase), ...descriptiveFieldsOf(manifest) },
    dependsOn: [],
    peers: [],
    folder,
    lookupFolders: withParentFolders(folder),
    include: [],
    manifestEdits: [],
  };
}

/** The folder `@scope/a/b` is named `@scope/a-b`. The source folder takes the project's name. */
function defaultNameOf({ codebase, sourceDir }: FolderSplit, folder: string): string {
  const { name: projectName = '' } = codebase.manifest(codebase.projectFolder);
  const path = pathFrom(sourceDir, folder);
  if (path === '.') return projectName;
  const [, scope = '', pathInScope = ''] = /^(@[^/]+\/)?(.*)$/.exec(path) ?? [];
  return scope + pathInScope.replaceAll('/', '-');
}

/** A compiler keeps a folder's path, starting from either the source folder or the project. */
function findCompiledRoots(split: FolderSplit, folder: string): Root[] {
  const { codebase, sourceDir, builds, foldersWithScripts } = split;
  const pathsInBuild = [pathFrom(sourceDir, folder), pathFrom(codebase.projectFolder, folder)];
  return builds.flatMap((build) => {
    const candidates = pathsInBuild.map((path) => posix.join(build.dir, path));
    const dir = candidates.find((candidate) => foldersWithScripts.has(candidate));
    return dir === undefined ? [] : { ...build, dir };
  });
}

function describeCompiledPackage(
  { codebase, builds, packageFolders }: FolderSplit,
  folder: string,
  name: string,
  compiledRoots: Root[],
): BuiltPackage {
  refuseBrowserExports(codebase, folder, name);
  const manifest = codebase.manifest(folder);
  const dirs = compiledRoots.map(({ dir }) => dir);
  const nestedPackages = packageFolders
    .filter((packageFolder) => isBelow(folder, packageFolder))
    .map((packageFolder) => pathFrom(folder, packageFolder));
  const entries = planFolderEntries(codebase, manifest, dirs[0] ?? '.', nestedPackages);
  const sharedRoots = builds.map((build) => ({ ...build, subfolder: SHARED_FOLDER }));
  return {
    ...findEntryPoints(codebase, { name, dirs, entries, bin: manifest.bin }),
    roots: [...compiledRoots, ...sharedRoots],
    ownedPaths: dirs,
  };
}

/** A bundler may write a whole folder as one file, such as `dist/a.js` for `src/a/`. */
function describeBundledPackage(
  { codebase, sourceDir, builds }: FolderSplit,
  folder: string,
  name: string,
): BuiltPackage {
  const path = pathFrom(sourceDir, folder);
  const files = builds.flatMap(({ dir }) => findModuleFiles(codebase.tree, dir, path));
  if (files.length === 0) {
    const expectedPath = codebase.absolute(posix.join(builds[0]?.dir ?? '.', path));
    throw createMissingBuildError(expectedPath, `${name} is not in the build.`);
  }
  refuseBrowserExports(codebase, folder, name);
  return { entries: new Map([['.', files]]), bin: {}, roots: builds, ownedPaths: files };
}

function refuseBrowserExports(codebase: Codebase, folder: string, name: string): void {
  const manifest = codebase.manifest(folder);
  const subpath = Object.keys(subpathMapOf(manifest)).find((key) =>
    differsInBrowser(manifest, key),
  );
  if (subpath === undefined) return;
  const manifestFile = codebase.absolute(`${folder}/package.json`);
  throw createConditionalError(posix.join(name, subpath), manifestFile);
}

/** A folder and each of its parents up to the repository's root, nearest first. */
function withParentFolders(folder: string): string[] {
  const folders = [folder];
  let dir = folder;
  while (dir !== '.' && dir !== '..') {
    dir = posix.dirname(dir);
    folders.push(dir);
  }
  return folders;
}
