import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { lazy } from '../control/memoize.ts';
import { isRecord } from '../encoding/json.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import { folderOf, type Lockfile, type Repository } from '../lockfile/lockfile.ts';
import { isWithin, readPackage, readRealFolder } from './disk.ts';
import { readYamlSettings } from './read-yaml-settings.ts';

/** The fields of a manifest or a settings file that can hold the path of a package or a patch. */
const FIELDS_WITH_PATHS = [
  'dependencies',
  'optionalDependencies',
  'devDependencies',
  'peerDependencies',
  'overrides',
  'resolutions',
  'pnpm',
  'patchedDependencies',
  'catalog',
  'catalogs',
  'workspaces',
];

/** The protocol of a spec that may hold a path. In `file:///a`, the `//` is part of it. */
const LOCAL_PROTOCOL = /^(?:file|link|portal|workspace):(?:\/\/(?=\/))?/;
/** These protocols always hold a path, whereas `workspace:` may hold a range. */
const PATH_PROTOCOL = /^(?:file|link|portal):/;
const ABSOLUTE_PATH = /^(?:[a-z]:)?[\\/]/i;
/** A `.` or `..` segment anywhere in a path. */
const DOT_SEGMENT = /(?:^|[\\/])\.\.?(?:[\\/]|$)/;

export interface LockfileLocation {
  file: string;
  /** The folder that the lockfile's paths are relative to. */
  root: string;
  /** The project's folder, and the roots of its workspaces. */
  projectDirs: string[];
  repository: Repository;
}

/**
 * Makes `lockfile.get` refuse a folder, tarball or patch outside the repository, unless a manifest
 * or a settings file names that path too. Few people review changes to a lockfile, so an entry in
 * it must not be enough to bring outside files into an artifact.
 */
export function confineLockfile(lockfile: Lockfile, location: LockfileLocation): Lockfile {
  const { file, root } = location;
  const getDeclaredPaths = lazy(() => readDeclaredPaths(location));
  function checkPath(path: string): void {
    const absolutePath = resolve(root, path);
    if (isWithin(root, absolutePath)) return;
    const isDeclared = getDeclaredPaths().some((declaredPath) =>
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

/** Lists the repository's folders, and every path that their manifests lead to, directly or not. */
function readDeclaredPaths({ root, projectDirs, repository }: LockfileLocation): string[] {
  const members = [...repository.workspaces.values()].map((folder) => resolve(root, folder));
  const declaredPaths = new Set([root, ...projectDirs, ...members].map(readRealFolder));
  // The loop also visits the paths that it adds.
  for (const dir of declaredPaths) {
    for (const path of readSpecs(dir).flatMap(parsePaths)) {
      declaredPaths.add(readRealFolder(resolve(dir, path.replaceAll('\\', '/'))));
    }
  }
  return [...declaredPaths];
}

/** Reads every string that may hold a path from the manifest and the settings files in `dir`. */
function readSpecs(dir: string): string[] {
  const documents = [
    readPackage(dir),
    readYamlSettings(join(dir, 'pnpm-workspace.yaml')),
    readYamlSettings(join(dir, '.yarnrc.yml')),
  ];
  return collectStrings(
    documents.flatMap((document) => FIELDS_WITH_PATHS.map((field) => document?.[field])),
  );
}

function collectStrings(json: unknown): string[] {
  if (typeof json === 'string') return [json];
  if (Array.isArray(json) || isRecord(json)) return Object.values(json).flatMap(collectStrings);
  return [];
}

/** Returns the paths in a spec: one for `file:../lib`, for example, and none for `^1.0.0`. */
function parsePaths(spec: string): string[] {
  if (spec.startsWith('patch:')) return parseYarnPatchPaths(spec);
  const path = spec.replace(LOCAL_PROTOCOL, '');
  if (path.startsWith('~/')) return [join(homedir(), path.slice('~/'.length))];
  const isPath = PATH_PROTOCOL.test(spec) || ABSOLUTE_PATH.test(path) || DOT_SEGMENT.test(path);
  return isPath ? [path] : [];
}

/** The spec has the form `patch:<package>#<path>&<path>::<parameters>`. */
function parseYarnPatchPaths(spec: string): string[] {
  const paths = /#(.*?)(?:::|$)/.exec(spec)?.[1] ?? '';
  // In these paths, `~` stands for the project's root and not for the home folder.
  return paths.split('&').map((path) => path.replace(/^~/, '.'));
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
