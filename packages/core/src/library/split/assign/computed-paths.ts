// Finds the files that a script reaches by a path that it computes.
import { posix } from 'node:path';
import { findFiles } from '../../../project/disk.ts';
import { toRegExp } from '../../../trace/resolve/tree-resolver.ts';
import { isRuntimeFile, isScript } from '../../../trace/runtime-files.ts';
import { ANY } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isBelow, pathFrom, pathNamedBy } from '../codebase/paths.ts';
import type { Definition } from '../define/definition.ts';
import type { Assignment } from './assignment.ts';
import type { AssignState } from './follow-load.ts';

/** A path that `importer` computes, to load it as a module or else to read it. */
export interface ComputedPath {
  importer: string;
  pattern: string;
  isLoad: boolean;
}

export interface PathMatch {
  /** The files that are followed in their turn. */
  files: string[];
  /**
   * The files whose names suggest that only developers use them, such as `README.md`, `a.ts` or
   * `test/a.js`. They ship too, but what they import cannot fail the split.
   */
  doubtfulFiles: string[];
}

const NO_MATCH: PathMatch = { files: [], doubtfulFiles: [] };
const TEST_SCRIPT = /(?:^|\/)__tests__\/|\.(?:test|spec)\.[cm]?js$/i;

/** The codebase lists no `.env` or rc file, so a folder is searched for them to report them. */
const UNLISTED_SECRETS = '**/.{env*,npmrc,yarnrc,yarnrc.yml}';

/**
 * Finds the files that a pattern may reach, such as the one for `require('./locale/' + name)`. A
 * pattern that names a folder stands for all that is in it.
 */
export function matchComputedPath(
  state: AssignState,
  assignment: Assignment,
  computedPath: ComputedPath,
): PathMatch {
  const { codebase, owners } = state;
  const { importer, isLoad } = computedPath;
  const path = pathNamedBy(importer, computedPath.pattern).replace(/\/$/, '');
  if (codebase.tree.has(path)) return { files: [path], doubtfulFiles: [] };
  // A folder that holds the importer itself, such as a bare `__dirname`, is not taken in.
  if (!path.includes(ANY) && isBelow(path, importer)) return NO_MATCH;

  const pattern = path.includes(ANY) ? path : `${path}/${ANY}`;
  const folder = folderBeforeWildcard(pattern);
  const holdsPackage = holdsWholePackage(state, folder);
  // A path as vague as `join(__dirname, '..', name)` must not take in a whole source package.
  if (holdsPackage && matchesAnything(pathFrom(folder, pattern))) return NO_MATCH;

  const holdsCode = holdsPackage || isBelow(folder, importer);
  const isMeant = (file: string): boolean => {
    const pathInFolder = pathFrom(folder, file);
    if (holdsCode) return isRuntimeFile(pathInFolder, new Set([posix.extname(pattern)]));
    return !isLoad || isLoadable(pathInFolder);
  };
  const isEntryOfSibling = (file: string): boolean =>
    (owners.byStartFile.get(file) ?? assignment) !== assignment;
  const matches = codebase.resolver().match(pattern).filter(isMeant);
  const files = codebase.guesses.keepSafe(
    matches.filter((file) => !isEntryOfSibling(file)),
    { folders: listBuildFolders(codebase, assignment.pkg, folder, isLoad), scripts: [importer] },
  );
  if (!holdsCode && !isLoad) recordUnlistedSecrets(codebase, folder, pattern);

  const isSure = (file: string): boolean => isRuntimeFile(pathFrom(folder, file), undefined);
  return { files: files.filter(isSure), doubtfulFiles: files.filter((file) => !isSure(file)) };
}

/** A folder may be called `test` or `docs` and still hold modules that the code loads. */
function isLoadable(path: string): boolean {
  if (isRuntimeFile(path, undefined)) return true;
  return (isScript(path) || path.endsWith('.json')) && !TEST_SCRIPT.test(path);
}

/**
 * The package's builds, and the pattern's folder if that is ignored and so holds generated code.
 */
function listBuildFolders(
  { projectFolder, guesses }: Codebase,
  pkg: Definition,
  patternFolder: string,
  isLoad: boolean,
): string[] {
  const sourceFolder = pkg.folder ?? projectFolder;
  const builds = pkg.roots
    .map(({ dir }) => dir)
    .filter((dir) => dir !== sourceFolder && !isBelow(dir, sourceFolder));
  return isLoad && guesses.isIgnoredFolder(patternFolder) ? [...builds, patternFolder] : builds;
}

function recordUnlistedSecrets(codebase: Codebase, folder: string, pattern: string): void {
  // The search would have no bounds in a folder that the codebase knows nothing of.
  if (codebase.resolver().match(`${folder}/${ANY}`).length === 0) return;
  const options = { cwd: codebase.absolute(folder), dot: true, followSymbolicLinks: false };
  const paths = findFiles(UNLISTED_SECRETS, { ...options, ignore: ['**/node_modules/**'] });
  for (const path of paths.map((pathInFolder) => posix.join(folder, pathInFolder)))
    if (toRegExp(pattern).test(path)) codebase.leaveBehind('secret', path);
}

/** Gives `a/b` for both `a/b/*` and `a/b/c*`, where `*` stands for the wildcard. */
function folderBeforeWildcard(pattern: string): string {
  return posix.dirname(pattern.slice(0, pattern.indexOf(ANY) + 1));
}

function matchesAnything(pattern: string): boolean {
  return [...pattern].every((character) => character === ANY || character === '/');
}

/** Whether `dir` is, or lies above, the folder of the project or of an embedded package. */
function holdsWholePackage({ codebase, linker }: AssignState, dir: string): boolean {
  const packageFolders = [codebase.projectFolder, ...linker.embeddedNames.keys()];
  return packageFolders.some((folder) => folder === dir || isBelow(dir, folder));
}
