// Applies the `include` and `exclude` options.
import { realpathSync } from 'node:fs';
import { basename, posix } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../encoding/globs.ts';
import type { Warning } from '../errors/errors.ts';
import { fileConflict, isSecretFile, type FileTree } from '../model/file-tree.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { ancestors, isWithin, readRealFolder, relativePath } from '../project/disk.ts';
import { findIncluded } from './find-included.ts';
import { describeSkip, withoutIncluded, type Skip } from './include-skips.ts';

/** An entry of `include` that adds files. Without `to`, they keep their paths in the project. */
interface Inclusion {
  from: string;
  to?: string | undefined;
}

/**
 * Finds the files that `include` names. No glob reaches into `outputDirs` from outside them. The
 * secrets, links and node_modules that a glob skipped are added to `leftBehind`.
 */
export function readIncluded(
  { project, settings, host }: Omit<Context, 'scratch' | 'cacheDir'>,
  outputDirs: string[],
  leftBehind: LeftBehind[] = [],
): FileTree {
  const tree: FileTree = new Map();
  const skips: Skip[] = [];
  const isNegated = createMatcher(listNegatedGlobs(settings.include));
  const realOutputDirs = outputDirs.map(readRealFolder);
  for (const { from, to } of listInclusions(settings.include)) {
    const { base, files, skipped } = findIncluded(project.dir, from);
    if (files.length === 0) host.warn(createNothingIncludedWarning(from, project.dir));
    const isWanted = (path: string): boolean =>
      !isNegated(relativePath(project.dir, path)) && !isEarlierOutput(path, base, realOutputDirs);
    skips.push(...skipped.filter(({ path }) => isWanted(path)));
    for (const source of files.filter(isWanted)) {
      const strayLink = findStrayLink(source, base, [project.root, readRealFolder(base)]);
      const path = to === undefined ? relativePath(project.dir, source) : placeAt(to, base, source);
      if (strayLink === undefined) addSource(tree, path, source);
      else skips.push({ path: strayLink, cause: 'stray-link' });
    }
  }
  for (const skip of withoutIncluded(skips, tree)) {
    const item = describeSkip(project.dir, skip);
    leftBehind.push(item);
    if (skip.cause === 'stray-link') host.warn(createLinkSkippedWarning(item.name));
  }
  return tree;
}

/** Drops what `exclude` matches, and returns the paths that it dropped. */
export function dropExcluded(tree: FileTree, exclude: Settings['exclude']): string[] {
  if (exclude.every((entry) => typeof entry === 'string' && isNegation(entry))) return [];
  const droppedPaths = [...tree.keys()].filter(createExcludeMatcher(exclude));
  for (const path of droppedPaths) tree.delete(path);
  return droppedPaths;
}

/** Returns a test for `exclude`. A glob that matches a folder takes everything in that folder. */
export function createExcludeMatcher(exclude: Settings['exclude']): (path: string) => boolean {
  const regExps = exclude.filter((entry) => typeof entry !== 'string');
  const globs = exclude
    .filter((entry) => typeof entry === 'string')
    .map((glob) => glob.replace(/\/$/, ''));
  const matchesGlob = createMatcher(globs.filter((glob) => !isNegation(glob)));
  const isSpared = createMatcher(globs.filter(isNegation).map((glob) => glob.slice(1)));
  return (path) => {
    // Unlike `test`, `search` ignores the position that a global RegExp remembers.
    const isExcluded = matchesGlob(path) || regExps.some((regExp) => path.search(regExp) !== -1);
    return isExcluded && !isSpared(path);
  };
}

function isNegation(glob: string): boolean {
  return glob.startsWith('!');
}

function listNegatedGlobs(include: Settings['include']): string[] {
  return include
    .filter((entry) => typeof entry === 'string')
    .filter(isNegation)
    .map((glob) => posix.normalize(glob.slice(1)));
}

function listInclusions(include: Settings['include']): Inclusion[] {
  return include
    .map((entry): Inclusion => (typeof entry === 'string' ? { from: entry } : entry))
    .filter(({ from, to }) => to !== undefined || !isNegation(from));
}

/** Returns a test for whether one of `globs` matches a path, or a folder above that path. */
function createMatcher(globs: string[]): (path: string) => boolean {
  const patterns = globs.flatMap(withPlainNames).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = picomatch(patterns, { dot: true });
  // Its second parameter changes what it returns, and `filter` would pass an index there.
  return (path) => matches(path);
}

/** An entry whose `base` is itself in an output folder asks for those files, and so gets them. */
function isEarlierOutput(source: string, base: string, outputDirs: string[]): boolean {
  return outputDirs.some((dir) => isWithin(dir, source) && !isWithin(dir, base));
}

/** The outermost link between `base` and `source` that is to blame if `source` may not ship. */
function findStrayLink(source: string, base: string, allowedDirs: string[]): string | undefined {
  const isNamedDirectly = source === base;
  if (isNamedDirectly || !isStrayLink(source, allowedDirs)) return undefined;
  return ancestors(source).findLast(
    (path) => isWithin(base, path) && isStrayLink(path, allowedDirs),
  );
}

/** Whether `source` leads out of all `allowedDirs`, or to a secret file under a harmless name. */
function isStrayLink(source: string, allowedDirs: string[]): boolean {
  const realPath = realpathSync(source);
  const hidesSecret = isSecretFile(basename(realPath)) && !isSecretFile(basename(source));
  return hidesSecret || !allowedDirs.some((dir) => isWithin(dir, realPath));
}

/**
 * The path in the artifact for a file of an entry that has `to`. For a folder or a glob, `to` is a
 * folder. For a single file it is the new path, unless it is written as a folder (`assets/`, `.`).
 */
export function placeAt(to: string, base: string, source: string): string {
  const target = to.replaceAll('\\', '/');
  if (source !== base) return posix.join(target, relativePath(base, source));
  const lastPart = target.slice(target.lastIndexOf('/') + 1);
  const isFolder = lastPart === '' || lastPart === '.';
  return isFolder ? posix.join(target, basename(source)) : posix.normalize(target);
}

/** Two entries may name the same file, but two different files may not land on one path. */
function addSource(tree: FileTree, path: string, source: string): void {
  const earlierFile = tree.get(path);
  if (earlierFile && 'source' in earlierFile && earlierFile.source !== source) {
    throw fileConflict(path, earlierFile.source, source);
  }
  tree.set(path, { source });
}

function createNothingIncludedWarning(from: string, projectDir: string): Warning {
  return {
    code: 'NOTHING_INCLUDED',
    message: `include: "${from}" matches no file in ${projectDir}.`,
  };
}

function createLinkSkippedWarning(path: string): Warning {
  return {
    code: 'LINK_SKIPPED',
    message:
      `include: ${path} is a link out of the repository or to a secret file, ` +
      'so it does not ship. Name it in include to ship it.',
  };
}
