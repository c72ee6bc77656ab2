import { basename, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { addFolderPackages, withAmendedManifests } from '../lockfile/folder-packages.ts';
import type { LockfileParser } from '../lockfile/format-registry.ts';
import { joinLockfiles } from '../lockfile/join-lockfiles.ts';
import { commandOf, type Lockfile, type Manager, type Repository } from '../lockfile/lockfile.ts';
import { convertToNpm } from '../lockfile/npm/convert.ts';
import { invalidOptionsError } from '../options/options-schema.ts';
import type { Settings } from '../options/settings.ts';
import { confineLockfile, type LockfileLocation } from './confine.ts';
import { readText } from './disk.ts';
import { createInstalledFinder } from './installed-tree.ts';
import type { Project } from './project.ts';
import { readLockfile } from './read-lockfile.ts';

interface LockfileRequest extends LockfileLocation {
  packager: Settings['packager'];
  /** The project is in a workspace that only lerna.json declares. */
  isLernaOnly: boolean;
}

/**
 * Reads the project's lockfile and adds its local packages. The result writes the lockfile format
 * of the package manager that installs the artifact.
 */
export async function openLockfile(
  request: LockfileRequest,
): Promise<Pick<Project, 'lockfile' | 'manager' | 'lockedBy' | 'repository'>> {
  const { file, repository, packager, isLernaOnly } = request;
  const { lockfile: mainLockfile, manager: lockedBy, parse } = await readLockfile(file, repository);
  const lockfileIn = memoize((folder: string) => readMemberLockfile(folder, request, parse));
  const hasMemberLockfiles =
    isLernaOnly &&
    [...repository.workspaces.values()].some(
      (folder) => folder !== '.' && lockfileIn(folder) !== undefined,
    );
  checkPackager(request, lockedBy, hasMemberLockfiles);

  const joinedLockfile = hasMemberLockfiles
    ? joinLockfiles(mainLockfile, lockfileIn)
    : mainLockfile;
  const amendedRepository = withAmendedManifests(repository, joinedLockfile);
  const completeLockfile = addFolderPackages(joinedLockfile, amendedRepository, {
    linksSiblings: isLernaOnly,
  });
  const lockfile = confineLockfile(completeLockfile, request);
  // Two lockfiles can lock the same range to different versions. Only npm's format can hold that.
  const convertsToNpm = hasMemberLockfiles || (packager === 'npm' && lockedBy !== 'npm');
  const opened = { lockedBy, repository: amendedRepository };
  if (!convertsToNpm) return { ...opened, manager: lockedBy, lockfile };
  return { ...opened, manager: 'npm', lockfile: convertToNpm(lockfile, repository) };
}

/** Reads the lockfile in a Lerna package's folder, if it has one with the main lockfile's name. */
function readMemberLockfile(
  folder: string,
  { file: mainFile, root, repository }: LockfileLocation,
  parse: LockfileParser,
): Lockfile | undefined {
  const dir = resolve(root, folder);
  const file = join(dir, basename(mainFile));
  const text = readText(file);
  if (text === undefined) return undefined;
  // The package was installed on its own, so its lockfile sees it as the root of a repository.
  const memberRepository: Repository = {
    ...repository,
    manifest: (subfolder) => repository.manifest(join(folder, subfolder)),
    workspaces: new Map(),
    installed: createInstalledFinder(dir, []),
  };
  return parse(file, text, memberRepository);
}

/** An artifact's lockfile can be written in the project's own format, or in npm's. */
function checkPackager(
  { file, packager }: LockfileRequest,
  lockedBy: Manager,
  hasMemberLockfiles: boolean,
): void {
  if (!packager || packager === 'npm') return;
  if (packager === commandOf(lockedBy) && !hasMemberLockfiles) return;
  const obstacle = hasMemberLockfiles
    ? 'each package has a lockfile of its own'
    : `${file} is ${commandOf(lockedBy)}'s`;
  throw invalidOptionsError([
    `packager is '${packager}', but ${obstacle}. Only 'npm' can be written from that.`,
  ]);
}
