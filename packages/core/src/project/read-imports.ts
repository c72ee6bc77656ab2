import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { memoize } from '../control/memoize.ts';
import type { External } from '../model/bundle.ts';
import { declaredEdges } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import { packageNameOf } from '../npm/specifier.ts';
import { ancestors, isWithin, readPackage, readRealFolder, relativePath } from './disk.ts';
import { packageDirOf, resolvePackage } from './installed-tree.ts';
import type { Import, Owner, Project } from './project.ts';
import type { ManifestReader } from './workspaces.ts';

/** Plug'n'Play shows a package that has peers at `<base>/__virtual__/<hash>/<levels up>/<path>`. */
const VIRTUAL_PATH = /^(.*)[\\/]__virtual__[\\/][^\\/]+[\\/](\d+)[\\/](.*)$/;

type LocalOwner = Extract<Owner, { type: 'local' }>;

/** The project, with disk reads that are remembered from one import to the next. */
interface OwnerSearch {
  project: Project;
  readManifest: ManifestReader;
  readRealDir: (dir: string) => string;
}

/**
 * Returns a function that keeps the externals that load a package, and finds for each one the
 * package that the importing file belongs to.
 */
export function createImportReader(project: Project): (externals: External[]) => Import[] {
  const search = {
    project,
    readManifest: memoize(readPackage),
    readRealDir: memoize(readRealFolder),
  };
  return (externals) =>
    externals.flatMap((external) => {
      const { request, importer } = external;
      const name = packageNameOf(request);
      if (name === undefined) return [];
      const owner = importer === undefined ? undefined : findOwner(search, importer, name);
      const isForProject = external.isGenerated && owner?.type !== 'library';
      return { ...external, name, owner: isForProject ? ownerOfBuild(search, name) : owner };
    });
}

/**
 * A framework's build imports the framework's own dependencies, which the project does not declare.
 * So it is treated as a library that declares nothing, and gets what it finds in the project. A
 * copy of package.json in the build does not make that a package of its own.
 */
function ownerOfBuild({ project, readManifest }: OwnerSearch, importedName: string): Owner {
  const importedDir = resolvePackage(project.modulesDir, importedName);
  const resolved = importedDir === undefined ? undefined : readManifest(importedDir);
  return { type: 'library', dir: project.dir, manifest: {}, resolved };
}

function findOwner(search: OwnerSearch, importer: string, importedName: string): Owner | undefined {
  const { project, readManifest, readRealDir } = search;
  const importerDir = readRealDir(resolveVirtualPath(dirname(importer)));
  // `packageDirOf` takes the path of a file, and any file name will do.
  const libraryDir = packageDirOf(join(importerDir, 'file'));
  // The project itself may be inside a node_modules folder, like a package that builds on install.
  const isInLibrary = libraryDir !== undefined && !isWithin(libraryDir, project.dir);
  if (!isInLibrary) {
    const owner = findLocalOwner(project, importerDir);
    return owner && isOnlyCopiedIn(project, owner, importedName) ? undefined : owner;
  }

  const manifest = readManifest(libraryDir);
  const importedDir = resolvePackage(importerDir, importedName);
  const resolved = importedDir === undefined ? undefined : readManifest(importedDir);
  if (!manifest) return undefined;
  return { type: 'library', dir: libraryDir, manifest, resolved };
}

/** Finds the nearest package around `importerDir` that is not the project or a folder above it. */
function findLocalOwner(project: Project, importerDir: string): LocalOwner | undefined {
  for (const dir of ancestors(importerDir)) {
    if (isWithin(dir, project.dir)) break;
    if (!existsSync(join(dir, 'package.json'))) continue;
    const folder = relativePath(project.root, dir);
    const manifest = project.repository.manifest(folder);
    if (definesPackage(manifest)) return { type: 'local', folder, manifest };
  }
  return undefined;
}

/**
 * Vendored code and examples often bring a package.json that no install reads. Node then gives
 * their import what it gives the project's own.
 */
function isOnlyCopiedIn(project: Project, { folder, manifest }: LocalOwner, name: string): boolean {
  const dir = join(project.root, folder);
  const isMember = [...project.repository.workspaces.values()].includes(folder);
  const spec = declaredEdges(manifest, { dev: true }).find((edge) => edge.name === name)?.spec;
  if (isMember || spec === undefined || !isWithin(project.dir, dir)) return false;
  const isLocked = project.lockfile.dependency(folder, name, spec) !== undefined;
  return !isLocked && resolvePackage(dir, name) === resolvePackage(project.dir, name);
}

/** A package.json that only sets `type`, for instance, does not make its folder a package. */
function definesPackage(manifest: Manifest): boolean {
  return manifest.name !== undefined || declaredEdges(manifest).length > 0;
}

function resolveVirtualPath(dir: string): string {
  const [, base, levelsUp, path = ''] = VIRTUAL_PATH.exec(dir) ?? [];
  if (base === undefined) return dir;
  return join(base, '../'.repeat(Number(levelsUp)), path);
}
