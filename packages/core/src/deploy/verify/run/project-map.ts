// Says which place in the project corresponds to a place in the copy of an artifact.
import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { lazy, memoize } from '../../../control/memoize.ts';
import { manifestAt, packageOfPath } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { isWithin, readPackage, readRealFolder, relativePath } from '../../../project/disk.ts';
import { packageDirOf, resolvePackage } from '../../../project/installed-tree.ts';
import { installedNameOf } from '../../../trace/option-key.ts';
import { readInstalledPackages, type InstalledPackage } from './installed-packages.ts';
import type { Origin } from './origin.ts';
import type { CopyDirs } from './sandbox.ts';

export interface ProjectMap extends CopyDirs {
  origin: Origin;
  /** The files that the code sees, from both the artifact and its layer. */
  tree: FileTree;
  /** Makes a path of the copy relative to the artifact's top. It may start with `..`. */
  toArtifactPath(path: string): string;
  /** The places that an artifact's path may stand for. They need not exist. */
  toProjectPaths(artifactPath: string): string[];
  /** The package that holds a path of the project, or `undefined` for a file of the app. */
  findOwner(projectPath: string): InstalledPackage | undefined;
  listPackages(): InstalledPackage[];
}

export function createProjectMap(origin: Origin, tree: FileTree, dirs: CopyDirs): ProjectMap {
  const { copiesDir, artifactDir, layerDir } = dirs;
  const listPackages = lazy(() => readInstalledPackages(origin));
  const findPackageDir = memoize((folder: string): string | undefined => {
    const dependent = packageOfPath(`${posix.dirname(folder)}/`);
    const dependentDir = dependent === '' ? origin.modulesDir : findPackageDir(dependent);
    const name = installedNameOf(folder);
    const nearestDir = dependentDir === undefined ? undefined : resolvePackage(dependentDir, name);
    // The artifact has a layout of its own, so the same place may hold another version, or none.
    const shipped = manifestAt(tree, folder);
    if (!shipped || (nearestDir && readPackage(nearestDir)?.version === shipped.version))
      return nearestDir;
    const sameVersion = listPackages().find(
      (pkg) => pkg.name === name && pkg.manifest.version === shipped.version,
    );
    return sameVersion?.dir ?? origin.repository.installed(name, shipped.version)?.dir;
  });

  function toProjectPaths(path: string): string[] {
    const folder = packageOfPath(`${path}/`);
    if (folder !== '' && isPackageFolder(folder)) {
      const dir = findPackageDir(folder);
      return dir === undefined ? [] : [join(dir, posix.relative(folder, path))];
    }
    return origin.codeDirs.map((base) => join(base, path));
  }

  return {
    origin,
    tree,
    copiesDir,
    artifactDir,
    layerDir,
    toProjectPaths,
    listPackages,
    toArtifactPath: (path) => relativePath(isWithin(layerDir, path) ? layerDir : artifactDir, path),
    findOwner: (path) => findOwner(readRealFolder(path), origin, listPackages),
  };
}

/** Not `.bin` or `.cache`, and not a scope alone. */
function isPackageFolder(folder: string): boolean {
  return !/^[.@]/.test(basename(folder));
}

function findOwner(
  path: string,
  origin: Origin,
  listPackages: () => InstalledPackage[],
): InstalledPackage | undefined {
  const installedDir = packageDirOf(path);
  const isInstalled = installedDir !== undefined && !isWithin(installedDir, origin.dir);
  if (!isInstalled) {
    // A workspace package may hold the app, or lie inside it.
    const linked = listPackages().filter(
      ({ dir }) => isWithin(dir, path) && !isWithin(dir, origin.dir),
    );
    return linked.toSorted((left, right) => right.dir.length - left.dir.length)[0];
  }
  const declared = listPackages().find(({ dir }) => dir === installedDir);
  if (declared || !existsSync(join(installedDir, 'package.json'))) return declared;
  // Nothing of this project depends on it, so it is a tool of the workspace or a leftover.
  const scope = basename(dirname(installedDir));
  const name = `${scope.startsWith('@') ? `${scope}/` : ''}${basename(installedDir)}`;
  if (name.startsWith('.')) return undefined;
  return { name, dir: installedDir, manifest: {}, isForDevelopment: true };
}
