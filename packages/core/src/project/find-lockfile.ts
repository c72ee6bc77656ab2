import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PackageSplitterError, type Warning } from '../errors/errors.ts';
import type { Host } from '../model/host.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import type { Settings } from '../options/settings.ts';
import { usesOwnPnpmLockfile } from './pnpm-member.ts';
import type { ManifestReader, Workspace } from './workspaces.ts';

/** The manager that writes each lockfile. If nothing else decides, the earliest here is used. */
const MANAGER_BY_LOCKFILE = new Map([
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['npm-shrinkwrap.json', 'npm'],
  ['package-lock.json', 'npm'],
  ['bun.lockb', 'bun'],
]);

export const LOCKFILE_NAMES = [...MANAGER_BY_LOCKFILE.keys()];

interface LockfileSearch {
  /** The folder of the main manifest. */
  dir: string;
  /** The workspaces that the project belongs to, from the nearest outwards. */
  workspaces: Workspace[];
  /** The project's `packageManager` field. */
  declaredManager: string | undefined;
}

interface LockfileChoice {
  /** `undefined` if the project has no lockfile. */
  file: string | undefined;
  warnings: Warning[];
}

/** Finds the lockfile that the options name, or else the one that the manager would use. */
export function findLockfile(
  search: LockfileSearch,
  settings: Settings,
  host: Host,
): LockfileChoice {
  if (settings.lockfilePath !== undefined) {
    return { file: findNamedLockfile(search.dir, settings.lockfilePath, host), warnings: [] };
  }
  return chooseLockfile(listLockfiles(search, settings.packager, host), search.dir);
}

/** Finds the lockfile that the manager would use for a package that is not the project's own. */
export function findDefaultLockfile(
  dir: string,
  workspaces: Workspace[],
  readManifest: ManifestReader,
  host: Host,
): string | undefined {
  const declaredManager = readDeclaredManager(dir, workspaces, readManifest);
  return listLockfiles({ dir, workspaces, declaredManager }, undefined, host)[0];
}

/** The `packageManager` field of the outermost workspace, or else of the package in `dir`. */
export function readDeclaredManager(
  dir: string,
  workspaces: Workspace[],
  readManifest: ManifestReader,
): string | undefined {
  return [workspaces.at(-1)?.root ?? dir, dir]
    .map((folder) => readManifest(folder)?.packageManager)
    .find((field) => typeof field === 'string');
}

/** Lists the lockfiles that could apply, the preferred ones first. */
function listLockfiles(search: LockfileSearch, packager: string | undefined, host: Host): string[] {
  const { declaredManager } = search;
  const candidates = listSearchDirs(search).flatMap((searchDir) =>
    LOCKFILE_NAMES.map((name) => join(searchDir, name)),
  );
  for (const file of candidates) host.watch(file);
  const lockfiles = candidates.filter((file) => existsSync(file));
  const declaredName = declaredManager ? splitDescriptor(declaredManager).name : undefined;
  return narrowToManager(lockfiles, [declaredName, packager]);
}

/** The name of the package manager that writes a lockfile with this file name, such as `yarn`. */
export function managerNameOf(lockfile: string): string | undefined {
  return MANAGER_BY_LOCKFILE.get(basename(lockfile));
}

function findNamedLockfile(dir: string, lockfilePath: string, host: Host): string {
  const file = resolve(dir, lockfilePath);
  host.watch(file);
  if (existsSync(file)) return file;
  const problem = 'The lockfile that the options name does not exist.';
  throw new PackageSplitterError('LOCKFILE_NOT_FOUND', problem, {
    file,
    hint: `Correct packageLockPath or lockFile. A relative path starts at ${dir}.`,
  });
}

/** Lists the folders that may hold the lockfile, the preferred ones first. */
function listSearchDirs({ dir, workspaces }: LockfileSearch): string[] {
  const managedRoots = workspaces.filter(({ isLernaOnly }) => !isLernaOnly).map(({ root }) => root);
  const lernaRoots = workspaces.filter(({ isLernaOnly }) => isLernaOnly).map(({ root }) => root);
  const searchDirs = [...managedRoots.toReversed(), dir, ...lernaRoots];
  // Managers ignore a lockfile inside a workspace, but pnpm can be told to keep one per package.
  if (usesOwnPnpmLockfile(dir, workspaces)) searchDirs.unshift(dir);
  return [...new Set(searchDirs)];
}

/** Keeps the lockfiles of the first named manager that has any. If none has, keeps them all. */
function narrowToManager(lockfiles: string[], managerNames: (string | undefined)[]): string[] {
  for (const managerName of managerNames) {
    const managerLockfiles = lockfiles.filter((file) => managerNameOf(file) === managerName);
    if (managerLockfiles.length > 0) return managerLockfiles;
  }
  return lockfiles;
}

/** Takes the first lockfile, with a warning if the user may have meant another. */
function chooseLockfile(lockfiles: string[], projectDir: string): LockfileChoice {
  const [chosenFile] = lockfiles;
  if (chosenFile === undefined) return { file: undefined, warnings: [] };
  const alternatives = lockfiles.filter((file) => isAlternative(file, chosenFile, projectDir));
  if (alternatives.length === 0) return { file: chosenFile, warnings: [] };
  const message =
    `Using ${chosenFile}, and not ${alternatives.join(' or ')}. To choose, set "packageManager" ` +
    'in package.json or the packageLockPath option, or delete the stale one.';
  return { file: chosenFile, warnings: [{ code: 'SEVERAL_LOCKFILES', message }] };
}

function isAlternative(file: string, chosenFile: string, projectDir: string): boolean {
  // A manager has a fixed order among its own formats, as npm has for npm-shrinkwrap.json.
  if (dirname(file) === dirname(chosenFile)) {
    return managerNameOf(file) !== managerNameOf(chosenFile);
  }
  // When a package's own lockfile is chosen, it is meant to win over that of its workspace.
  return dirname(chosenFile) !== projectDir;
}
