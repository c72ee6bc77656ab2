import { resolve } from 'node:path';
import { PackageSplitterError } from '../errors/errors.ts';
import { folderOf, type Lockfile } from '../lockfile/lockfile.ts';
import type { DeclaredPaths } from './declared-paths.ts';
import { isWithin, readRealFolder } from './disk.ts';

interface LockfileLocation {
  file: string;
  /** The folder that the lockfile's paths are relative to. */
  root: string;
  getDeclaredPaths(): DeclaredPaths;
}

/**
 * Makes `lockfile.get` refuse a folder, tarball or patch outside the repository, unless a manifest
 * or a settings file names that path too. Few people review changes to a lockfile, so an entry in
 * it must not be enough to bring outside files into an artifact.
 */
export function confineLockfile(lockfile: Lockfile, location: LockfileLocation): Lockfile {
  const { file, root, getDeclaredPaths } = location;
  function checkPath(path: string): void {
    const absolutePath = resolve(root, path);
    if (isWithin(root, absolutePath)) return;
    const isDeclared = [...getDeclaredPaths().keys()].some((declaredPath) =>
      isWithin(declaredPath, readRealFolder(absolutePath)),
    );
    if (!isDeclared) throw createUnsafePathError(file, absolutePath);
  }
  return {
    ...lockfile,
    get(key) {
      // Check a folder first, because `get` reads the manifest in it.
      const folder = folderOf(key);
      if (folder !== undefined) checkPath(folder);
      const pkg = lockfile.get(key);
      if ('path' in pkg.origin) checkPath(pkg.origin.path);
      pkg.patches?.forEach(checkPath);
      return pkg;
    },
  };
}

function createUnsafePathError(file: string, path: string): PackageSplitterError {
  return new PackageSplitterError(
    'UNSAFE_PATH',
    `The lockfile leads to ${path}, which is outside the project, and which no manifest names.`,
    {
      file,
      hint:
        'Restore the lockfile from version control, or declare that path in package.json and ' +
        'install.',
    },
  );
}
