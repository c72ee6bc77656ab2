// Which of the project's files the walk may add: secrets and git-ignored files need a good reason.
import { basename, extname } from 'node:path';
import { looksLikeSecret } from '../../files/looks-like-secret.ts';
import { isSecretFile } from '../../model/file-tree.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { isScript } from '../../trace/runtime-files.ts';
import { LIKELIHOOD } from './likelihood.ts';
import type { Place } from './place.ts';
import type { Reference, Script, Walk } from './walk.ts';

export type Refusal = 'secret' | 'ignored';

/** The names that tools give to the folders which they build or generate. */
const BUILD_FOLDER = /^(?:dist|build|out|\.output|\.next|\.nuxt|_*generated_*|gen)(?:[-_.].*)?$/;

/** Says why a file that a folder or a pattern takes may not ship, if there is a reason. */
export function refuseInferredFile(
  walk: Walk,
  place: Place,
  reference: Reference,
): Refusal | undefined {
  if (isSecret(walk, place)) return 'secret';
  if (!isLocalOnly(walk, place.location, 'file')) return undefined;
  return isBuiltAlongside(walk, place, reference) ? undefined : 'ignored';
}

/** Says why a file that the code spells out may not ship, if there is a reason. */
export function refuseNamedFile(
  walk: Walk,
  place: Place,
  reference: Reference,
): Refusal | undefined {
  if (reference.likelihood === LIKELIHOOD.guessed || reference.use === 'write')
    return refuseInferredFile(walk, place, reference);
  // An entry has nothing but what its code names, so a path from the script is the user's word.
  const isUsersWord =
    walk.mode === 'entries' && place.home === walk.app && !reference.isFromWorkingFolder;
  if (isSecret(walk, place)) return isUsersWord && !isSecretFile(place.path) ? undefined : 'secret';
  if (isUsersWord || !isLocalOnly(walk, place.location, 'file')) return undefined;
  // What the code can do without is likely to be one developer's settings or data.
  const failsWithoutIt = ['load', 'read', 'run'].includes(reference.use);
  return failsWithoutIt && reference.likelihood > LIKELIHOOD.guarded ? undefined : 'ignored';
}

/** Whether a path is git's own, or is ignored by git and no part of a build. */
export function isLocalOnly(walk: Walk, location: string, kind: 'file' | 'folder'): boolean {
  if (isInGitFolder(walk, location)) return true;
  const ignoredPath = findIgnoredPath(walk, location, kind);
  if (ignoredPath === undefined || walk.buildFolders.has(ignoredPath)) return false;
  const isFolder = ignoredPath !== location || kind === 'folder';
  if (isFolder && isNamedAsBuild(ignoredPath)) return false;
  return !walk.committedIgnoredPaths().has(location);
}

/** Git's own files are one checkout's, and its config and history may hold secrets. */
export function isInGitFolder({ repositoryDir }: Walk, location: string): boolean {
  return relativePath(repositoryDir, location).split('/').includes('.git');
}

/** The git-ignored folder that holds a file, if there is one. */
export function findIgnoredFolder(walk: Walk, location: string): string | undefined {
  const ignoredPath = findIgnoredPath(walk, location, 'file');
  return ignoredPath === location ? undefined : ignoredPath;
}

/** Whether a tool wrote a script: it was emitted, or it lies in a git-ignored folder. */
export function isGenerated(walk: Walk, { isEmitted, location }: Script): boolean {
  return isEmitted || findIgnoredFolder(walk, location) !== undefined;
}

export function isNamedAsBuild(folder: string): boolean {
  return BUILD_FOLDER.test(basename(folder));
}

/** Git ignores every installed package, which says nothing about the files in one. */
function findIgnoredPath(
  walk: Walk,
  location: string,
  kind: 'file' | 'folder',
): string | undefined {
  const ignoredPath = walk.findIgnored(location, kind);
  return ignoredPath !== undefined && basename(ignoredPath) === 'node_modules'
    ? undefined
    : ignoredPath;
}

/** A link counts as a secret if either its own name or its target says so. */
function isSecret({ disk, app }: Walk, { location, path }: Place): boolean {
  const realLocation = disk.realPath(location);
  const packageDir = packageDirOf(realLocation);
  // A dependency's keys are published, and so are no secret.
  if (packageDir !== undefined && !isWithin(packageDir, app.dir)) return false;
  const file = disk.fileAt(realLocation);
  return (
    looksLikeSecret(path, file) ||
    (realLocation !== location && looksLikeSecret(realLocation, file))
  );
}

/**
 * Whether an ignored script is generated code: a pattern loads it from an ignored folder, or a
 * compiler wrote both it and the script that refers to it beside their sources.
 */
function isBuiltAlongside(walk: Walk, { location }: Place, reference: Reference): boolean {
  if (!isScript(location) || reference.likelihood === LIKELIHOOD.guessed) return false;
  if (findIgnoredFolder(walk, location) !== undefined) return reference.use === 'load';
  const { scriptLocation } = reference;
  return (
    extname(scriptLocation) === extname(location) &&
    walk.findIgnored(scriptLocation) === scriptLocation
  );
}
