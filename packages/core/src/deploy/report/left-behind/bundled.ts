import { resolve, sep } from 'node:path';
import { lazy } from '../../../control/memoize.ts';
import { isWithin } from '../../../project/disk.ts';
import { resolvePackage } from '../../../project/installed-tree.ts';
import type { Project } from '../../../project/project.ts';
import type { Bundle } from '../../../model/bundle.ts';
import { findProjectDeclaration } from '../../plan/declarations.ts';
import { listPackagesOfPaths } from './held-packages.ts';
import { addPath, pathFrom } from './held-paths.ts';

/** What went into a bundler's output, and so ships although the artifact has no such file. */
export interface Bundled {
  hasPackage(name: string): boolean;
  /** `path` starts at the project's folder. That of a folder ends in `/`. */
  hasPath(path: string): boolean;
}

/** The bundler is asked only when an answer is needed, because it has to walk its modules. */
export function openBundled(project: Project, bundles: Bundle[]): Bundled {
  const getOrigins = lazy(() => listOrigins(bundles));
  const getNames = lazy(() =>
    listPackagesOfPaths(getOrigins().map((origin) => origin.replaceAll(sep, '/'))),
  );
  const getPaths = lazy(() => {
    const paths = new Set<string>();
    for (const origin of getOrigins()) addPath(paths, pathFrom(project.dir, origin));
    return paths;
  });
  return {
    hasPackage(name) {
      if (getOrigins().length === 0) return false;
      if (getNames().has(name)) return true;
      // The files of an alias or a workspace package lie in a folder of another name.
      const dir = findPackageFolder(project, name);
      return dir !== undefined && getOrigins().some((origin) => isWithin(dir, origin));
    },
    hasPath: (path) => getPaths().has(path),
  };
}

/** The bundles of one build are parts of the same output, so each file is asked about once. */
function listOrigins(bundles: Bundle[]): string[] {
  const originsByFile = new Map<string, string[]>();
  for (const { files, origins } of bundles) {
    if (!origins) continue;
    for (const file of files) {
      if (!originsByFile.has(file)) originsByFile.set(file, origins(file));
    }
  }
  return [...new Set([...originsByFile.values()].flat())];
}

function findPackageFolder(project: Project, name: string): string | undefined {
  const installedDir = resolvePackage(project.modulesDir, name);
  if (installedDir !== undefined) return installedDir;
  // Under Plug'n'Play only the lockfile knows where a workspace package is.
  const key = findProjectDeclaration(project, name)?.target;
  const origin = key === undefined ? undefined : project.lockfile.get(key).origin;
  return origin?.type === 'folder' ? resolve(project.root, origin.path) : undefined;
}
