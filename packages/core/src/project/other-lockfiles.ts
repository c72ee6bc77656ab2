import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { PackageSplitterError } from '../errors/errors.ts';
import type { LockfileFinder } from '../lockfile/joined/join-lockfiles.ts';
import type { PlacedLockfile } from '../lockfile/joined/placed-lockfile.ts';
import type { Manager, Repository } from '../lockfile/lockfile.ts';
import type { Host } from '../model/host.ts';
import { declaredEdges, isPeer } from '../npm/graph.ts';
import type { Manifest } from '../npm/manifest.ts';
import type { DeclaredPaths } from './declared-paths.ts';
import { isWithin, readRealFolder, relativePath } from './disk.ts';
import { findDefaultLockfile } from './find-lockfile.ts';
import { installDirOf } from './installed-tree.ts';
import { findPnpmWorkspace, inheritPnpmSettings } from './pnpm-member.ts';
import { readOtherLockfile, type LockfileParsers } from './read-lockfile.ts';
import { openRepository } from './repository.ts';
import { readWorkspaces, type ManifestReader, type Workspace } from './workspaces.ts';

/** What is needed to open any of a project's lockfiles. */
export interface LockfileSite {
  root: string;
  /** The project's own workspaces. */
  workspaces: Workspace[];
  readManifest: ManifestReader;
  getDeclaredPaths(): DeclaredPaths;
  host: Host;
}

interface LockfileSearch extends LockfileSite {
  main: PlacedLockfile;
  lockedBy: Manager;
  /** Each package of the workspace was installed by itself, as under Lerna without workspaces. */
  isLernaOnly: boolean;
  parsers: LockfileParsers;
}

/** The lockfile that serves a folder, and whether that is only for want of a better one. */
interface Finding {
  placed: PlacedLockfile;
  isLastResort: boolean;
}

/** Finds the lockfile in which each local package's dependencies are locked. */
export function createLockfileFinder(search: LockfileSearch): LockfileFinder {
  const { root, main, workspaces, readManifest, host } = search;
  const memberDirs = new Set(workspaces.flatMap(({ root: top, members }) => [top, ...members]));
  const workspacesOf = (dir: string): Workspace[] =>
    memberDirs.has(dir) ? workspaces : readWorkspaces(dir, readManifest);
  const open = memoize((file: string | undefined) => {
    if (file === undefined || !existsSync(file)) return undefined;
    if (relativePath(root, file) === main.path) return main;
    return openOtherLockfile(search, file, workspacesOf(dirname(file)));
  });

  function findForMember(dir: string): Finding {
    const isApart =
      search.isLernaOnly || (search.lockedBy === 'pnpm' && !locksDir(main, root, dir));
    const ownLockfile = isApart ? open(join(dir, basename(main.path))) : undefined;
    return { placed: ownLockfile ?? main, isLastResort: false };
  }

  function findForLinkedFolder(dir: string): Finding {
    const realDir = readRealFolder(dir);
    const declaration = search.getDeclaredPaths().get(realDir);
    // A folder in the project that nothing links to is only copied in, with whatever lockfile.
    if (!declaration && isWithin(root, dir)) return { placed: main, isLastResort: false };
    const dependent = declaration ? find(declaration.dir).placed : main;
    // Yarn and Bun install the dependencies of any folder but one that is named with `link:`.
    const isInstalledWithDependent = declaration?.spec.startsWith('link:') === false;
    if (locksDir(dependent, root, dir) ?? isInstalledWithDependent) {
      return { placed: dependent, isLastResort: false };
    }
    const file = findDefaultLockfile(realDir, workspacesOf(realDir), readManifest, host);
    const ownLockfile = openIfNeeded(() => open(file), readManifest(realDir));
    return { placed: ownLockfile ?? dependent, isLastResort: ownLockfile === undefined };
  }

  const find = memoize((dir: string): Finding => {
    if (dir === resolve(root, main.toProjectPath('.')))
      return { placed: main, isLastResort: false };
    return memberDirs.has(dir) ? findForMember(dir) : findForLinkedFolder(dir);
  });
  const findIn = memoize((folder: string) => find(installDirOf(root, resolve(root, folder))));
  return {
    lockfileFor: (folder) => findIn(folder).placed,
    isLockedInMain: (folder) => findIn(folder).placed === main && !findIn(folder).isLastResort,
  };
}

/** A lockfile that cannot be read does no harm to a package that takes no version from it. */
function openIfNeeded(
  open: () => PlacedLockfile | undefined,
  manifest: Manifest = {},
): PlacedLockfile | undefined {
  try {
    return open();
  } catch (error) {
    if (error instanceof PackageSplitterError && declaredEdges(manifest).every(isPeer))
      return undefined;
    throw error;
  }
}

function locksDir(placed: PlacedLockfile, root: string, dir: string): boolean | undefined {
  return placed.lockfile.locksFolder?.(placed.toOwnPath(relativePath(root, dir)));
}

function openOtherLockfile(
  search: LockfileSearch,
  file: string,
  workspaces: Workspace[],
): PlacedLockfile | undefined {
  search.host.watch(file);
  const repository = openRepositoryOf(search, dirname(file), workspaces);
  const lockfile = readOtherLockfile(search.parsers, file, repository);
  return lockfile && { ...placeLockfile(search.root, file), lockfile, repository };
}

/** The repository of a lockfile that lies in `dir`, which is not the project's root. */
export function openRepositoryOf(
  site: LockfileSite,
  dir: string,
  workspaces: Workspace[],
): Repository {
  const { readManifest, getDeclaredPaths, host } = site;
  const openAt = (root: string): Repository => {
    const members = workspaces
      .filter((workspace) => !workspace.isLernaOnly && isWithin(root, workspace.root))
      .flatMap((workspace) => workspace.members);
    const layout = { root, members, installRoot: root, readManifest, getDeclaredPaths };
    return openRepository(layout, host);
  };
  const workspaceRoot = findPnpmWorkspace(dir, workspaces)?.root;
  if (workspaceRoot === undefined) return openAt(dir);
  return inheritPnpmSettings(openAt(dir), openAt(workspaceRoot), relativePath(dir, workspaceRoot));
}

/** How the paths of the lockfile `file` relate to those of the project. */
export function placeLockfile(
  root: string,
  file: string,
): Pick<PlacedLockfile, 'path' | 'toProjectPath' | 'toOwnPath'> {
  const dir = readRealFolder(dirname(file));
  const convert = (from: string, to: string) => (path: string) =>
    from === to ? path : relativePath(to, resolve(from, path));
  return {
    path: relativePath(root, join(dir, basename(file))),
    toProjectPath: convert(dir, root),
    toOwnPath: convert(root, dir),
  };
}
