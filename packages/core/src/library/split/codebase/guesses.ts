// Keeps secrets and git-ignored files out of what a pattern or a folder takes.
import { dirname, join, posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { createIgnoreFinder, type IgnoreFinder } from '../../../files/git-ignore.ts';
import { createExcludeMatcher } from '../../../files/included-files.ts';
import { looksLikeSecret } from '../../../files/looks-like-secret.ts';
import { listFilesField } from '../../../files/named-files.ts';
import { isWithin } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from './codebase.ts';
import { hasCodeExtension, pathFrom } from './paths.ts';

/** What tells a build's files, which git ignores too, from the user's private ones. */
export interface BuildSigns {
  /** Folders that are known to hold a build or generated code. */
  folders: string[];
  /** Scripts that ship. The ignored folder that holds one is a build. */
  scripts: string[];
}

export interface Guesses {
  /** Gives those of `paths` that may ship, and records the others as left behind. */
  keepSafe(paths: string[], signs: BuildSigns): string[];
  isIgnoredFolder(dir: string): boolean;
}

type Files = Pick<Codebase, 'context' | 'tree' | 'absolute' | 'manifest' | 'leaveBehind'>;

export function createGuesses(codebase: Files): Guesses {
  const { root, dir } = codebase.context.project;
  const findIgnored = createIgnoreFinder(root, dir);
  const isListed = createFilesFieldMatcher(codebase);

  function keepSafe(paths: string[], signs: BuildSigns): string[] {
    const isBuilt = createBuildMatcher(codebase, findIgnored, signs);
    const isPrivate = (path: string): boolean =>
      findIgnored(codebase.absolute(path)) !== undefined && !isBuilt(path) && !isListed(path);
    const safePaths: string[] = [];
    for (const path of paths) {
      if (isUnnamedSecret(codebase, path)) codebase.leaveBehind('secret', path);
      else if (isPrivate(path)) codebase.leaveBehind('ignored', path);
      else safePaths.push(path);
    }
    return safePaths;
  }
  return {
    keepSafe,
    isIgnoredFolder: (path) => findIgnored(codebase.absolute(path), 'folder') !== undefined,
  };
}

function isUnnamedSecret({ tree, manifest }: Files, path: string): boolean {
  const file = tree.get(path);
  if (!file || !looksLikeSecret(path, file)) return false;
  return !foldersAbove(path).some((dir) =>
    listFilesField(manifest(dir)).includes(pathFrom(dir, path)),
  );
}

/** As for npm, a file that a manifest's `files` covers is meant to ship, even if git ignores it. */
function createFilesFieldMatcher({ manifest }: Files): (path: string) => boolean {
  const matcherIn = memoize((dir: string) => createExcludeMatcher(listFilesField(manifest(dir))));
  return (path) => foldersAbove(path).some((dir) => matcherIn(dir)(pathFrom(dir, path)));
}

function createBuildMatcher(
  { absolute }: Files,
  findIgnored: IgnoreFinder,
  { folders, scripts }: BuildSigns,
): (path: string) => boolean {
  const ignoredPaths = scripts.flatMap((script) => findIgnored(absolute(script)) ?? []);
  // The rule `dist/*` ignores whatever is in the folder, but not the folder itself.
  const toWholeFolder = (path: string): string =>
    findIgnored(join(dirname(path), '-')) === undefined ? path : dirname(path);
  const buildFolders = [...folders.map(absolute), ...[...new Set(ignoredPaths)].map(toWholeFolder)];
  // Where a rule such as `*.js` ignores the scripts one by one, the build lies among the sources.
  const isBuiltInPlace = ignoredPaths.some(isScript);
  return (path) =>
    (isBuiltInPlace && hasCodeExtension(path)) ||
    buildFolders.some((folder) => isWithin(folder, absolute(path)));
}

function foldersAbove(path: string): string[] {
  const dir = posix.dirname(path);
  return dir === '.' ? [dir] : [dir, ...foldersAbove(dir)];
}
