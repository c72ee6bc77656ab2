import { posix } from 'node:path';
import { isRuntimeFile } from '../../../trace/runtime-files.ts';
import { ANY } from '../../../trace/scan/script-scan.ts';
import { isBelow, pathNamedBy } from '../codebase/paths.ts';
import type { Assignment } from './assignment.ts';
import type { AssignState } from './follow-load.ts';

/**
 * Finds the files that `importer` may reach by a pattern, such as the one for
 * `require('./locale/' + name)`. A pattern that names a folder stands for all that is in it.
 */
export function matchComputedPath(
  state: AssignState,
  assignment: Assignment,
  importer: string,
  relativePattern: string,
): string[] {
  const { codebase, owners } = state;
  const pattern = pathNamedBy(importer, relativePattern).replace(/\/$/, '');
  if (codebase.tree.has(pattern)) return [pattern];

  const hasWildcard = pattern.includes(ANY);
  const fixedFolder = hasWildcard ? folderBeforeWildcard(pattern) : pattern;
  // A path as vague as `join(__dirname, '..', name)` must not take in a whole source package.
  if (matchesAnything(pattern.slice(fixedFolder.length)) && holdsWholePackage(state, fixedFolder))
    return [];
  // A folder that holds the importer itself, such as a bare `__dirname`, is not taken in either.
  if (!hasWildcard && isBelow(pattern, importer)) return [];

  const isEntryOfSibling = (path: string): boolean =>
    (owners.byStartFile.get(path) ?? assignment) !== assignment;
  return codebase
    .resolver()
    .match(hasWildcard ? pattern : `${pattern}/${ANY}`)
    .filter((path) => isRuntimeFile(path.slice(fixedFolder.length + 1), undefined))
    .filter((path) => !isEntryOfSibling(path));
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
