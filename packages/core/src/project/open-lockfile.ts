import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { addFolderPackages, withAmendedManifests } from '../lockfile/folder-packages.ts';
import { joinLockfiles } from '../lockfile/joined/join-lockfiles.ts';
import { commandOf, type Manager, type Repository } from '../lockfile/lockfile.ts';
import { convertToNpm } from '../lockfile/npm/convert.ts';
import { invalidOptionsError } from '../options/options-schema.ts';
import type { Settings } from '../options/settings.ts';
import { confineLockfile } from './confine.ts';
import { mayNameFolder } from './declared-paths.ts';
import { readRealFolder } from './disk.ts';
import {
  createLockfileFinder,
  openRepositoryOf,
  placeLockfile,
  type LockfileSite,
} from './other-lockfiles.ts';
import type { Project } from './project.ts';
import { readLockfile } from './read-lockfile.ts';

interface LockfileRequest extends LockfileSite {
  /** The main lockfile, which is the one that locks the project's own dependencies. */
  file: string;
  /** The folder of the main manifest. */
  dir: string;
  repository: Repository;
  packager: Settings['packager'];
}

/**
 * Reads the project's lockfile, and adds its local packages and the lockfiles that those have of
 * their own. The result writes the format of the package manager that installs the artifact.
 */
export async function openLockfile(
  request: LockfileRequest,
): Promise<Pick<Project, 'lockfile' | 'manager' | 'lockedBy' | 'repository'>> {
  const { file, root, workspaces, packager } = request;
  const lockfileDir = readRealFolder(dirname(file));
  const mainRepository =
    lockfileDir === root ? request.repository : openRepositoryOf(request, lockfileDir, workspaces);
  const read = await readLockfile(file, mainRepository, mayLinkToFolders(request));
  const { manager: lockedBy, parsers } = read;
  const main = {
    ...placeLockfile(root, file),
    lockfile: read.lockfile,
    repository: mainRepository,
  };

  const isLernaOnly =
    workspaces.length > 0 && workspaces.every((workspace) => workspace.isLernaOnly);
  // Lerna installs with any manager, and only npm's format can hold what several lockfiles lock.
  const needsNpm = isLernaOnly && hasMemberLockfiles(request);
  checkPackager(request, lockedBy, needsNpm);

  const finder = createLockfileFinder({ ...request, main, lockedBy, isLernaOnly, parsers });
  const joinedLockfile = joinLockfiles(main, finder);
  const repository = withAmendedManifests(request.repository, joinedLockfile);
  const fullLockfile = addFolderPackages(joinedLockfile, repository, {
    linksSiblings: isLernaOnly,
  });
  const lockfile = confineLockfile(fullLockfile, request);
  const convertsToNpm = needsNpm || (packager === 'npm' && lockedBy !== 'npm');
  if (!convertsToNpm) return { lockedBy, repository, manager: lockedBy, lockfile };
  return { lockedBy, repository, manager: 'npm', lockfile: convertToNpm(lockfile, repository) };
}

function mayLinkToFolders({
  root,
  dir,
  workspaces,
  readManifest,
  repository,
}: LockfileRequest): boolean {
  const dirs = [root, dir, ...workspaces.flatMap(({ members }) => members)];
  return mayNameFolder([...dirs.map(readManifest), repository.settings('pnpm-workspace.yaml')]);
}

function hasMemberLockfiles({ file, root, repository }: LockfileRequest): boolean {
  return [...repository.workspaces.values()].some(
    (folder) => folder !== '.' && existsSync(join(resolve(root, folder), basename(file))),
  );
}

/** An artifact's lockfile can be written in the project's own format, or in npm's. */
function checkPackager(
  { file, packager }: LockfileRequest,
  lockedBy: Manager,
  needsNpm: boolean,
): void {
  if (!packager || packager === 'npm') return;
  if (packager === commandOf(lockedBy) && !needsNpm) return;
  const obstacle = needsNpm
    ? 'each package has a lockfile of its own'
    : `${file} is ${commandOf(lockedBy)}'s`;
  throw invalidOptionsError([
    `packager is '${packager}', but ${obstacle}. Only 'npm' can be written from that.`,
  ]);
}
