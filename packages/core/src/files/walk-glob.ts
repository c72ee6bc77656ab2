// Finds the files that a glob matches. Unlike a glob library, this tells what it could not enter.
import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { systemCode } from '../errors/errors.ts';
import { MODULES } from '../model/file-tree.ts';
import { ifPresent, isWithin } from '../project/disk.ts';
import type { Skip } from './include-skips.ts';

export interface GlobMatch {
  /** From the folder in which the glob starts, with `/`. */
  paths: string[];
  skipped: Skip[];
}

interface GlobWalk extends GlobMatch {
  base: string;
  matches(path: string): boolean;
  mayMatchBelow(folder: string): boolean;
  entersModules: boolean;
}

const MATCH_OPTIONS = { dot: true, posix: true };

/** A `/` inside braces or parentheses, as in `{a/b,c}`. */
const SLASH_IN_GROUP = /\{[^}]*\/|\([^)]*\//;

/** Links are followed. node_modules is entered only if the glob names it, and `.git` never. */
export function walkGlob(base: string, givenGlob: string): GlobMatch {
  const glob = posix.normalize(givenGlob).replace(/\/$/, '');
  const walk: GlobWalk = {
    base,
    matches: picomatch(glob, MATCH_OPTIONS),
    mayMatchBelow: createFolderMatcher(glob),
    entersModules: glob.includes(MODULES),
    paths: [],
    skipped: [],
  };
  visitFolder(walk, '', []);
  return { paths: walk.paths, skipped: walk.skipped };
}

/** `followedTargets` are the real folders that the links on the way to `folder` led to. */
function visitFolder(walk: GlobWalk, folder: string, followedTargets: string[]): void {
  for (const entry of readEntries(walk, folder)) {
    if (entry.name === '.git') continue;
    const path = posix.join(folder, entry.name);
    if (entry.isSymbolicLink()) visitLink(walk, path, followedTargets);
    else if (entry.isDirectory() && shouldEnter(walk, path))
      visitFolder(walk, path, followedTargets);
    else if (entry.isFile() && walk.matches(path)) walk.paths.push(path);
  }
}

function visitLink(walk: GlobWalk, path: string, followedTargets: string[]): void {
  const link = join(walk.base, path);
  const target = ifPermitted(() => ifPresent(() => realpathSync(link)));
  if (target === undefined) {
    if (walk.matches(path)) walk.skipped.push({ path: link, cause: 'broken-link' });
    return;
  }
  const stats = statSync(target);
  if (stats.isFile() && walk.matches(path)) walk.paths.push(path);
  if (!stats.isDirectory() || !shouldEnter(walk, path)) return;
  const isCircular = followedTargets.some((followed) => isWithin(target, followed));
  if (isCircular) walk.skipped.push({ path: link, cause: 'circular-link' });
  else visitFolder(walk, path, [...followedTargets, target]);
}

/** Records a node_modules folder that the glob would otherwise have reached into. */
function shouldEnter(walk: GlobWalk, folder: string): boolean {
  if (!walk.mayMatchBelow(folder)) return false;
  if (walk.entersModules || posix.basename(folder) !== MODULES) return true;
  walk.skipped.push({ path: join(walk.base, folder), cause: 'modules' });
  return false;
}

function readEntries(walk: GlobWalk, folder: string): Dirent[] {
  const dir = join(walk.base, folder);
  const read = (): Dirent[] => ifPresent(() => readdirSync(dir, { withFileTypes: true })) ?? [];
  const entries = ifPermitted(read);
  if (!entries) walk.skipped.push({ path: dir, cause: 'unreadable' });
  return entries ?? [];
}

/** A folder may belong to another user, as a database's volume often does. */
function ifPermitted<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (['EACCES', 'EPERM'].includes(systemCode(error) ?? '')) return undefined;
    throw error;
  }
}

/** Compares a folder with the glob segment by segment, so that `*.json` enters no folder. */
function createFolderMatcher(glob: string): (folder: string) => boolean {
  if (SLASH_IN_GROUP.test(glob)) return () => true;
  const segments = glob.split('/');
  const globstarIndex = segments.findIndex((segment) => segment.includes('**'));
  const isUnbounded = globstarIndex !== -1;
  const folderSegments = segments.slice(0, isUnbounded ? globstarIndex : segments.length - 1);
  const matchers = folderSegments.map((segment) => picomatch(segment, MATCH_OPTIONS));
  return (folder) =>
    folder.split('/').every((name, depth) => matchers[depth]?.(name) ?? isUnbounded);
}
