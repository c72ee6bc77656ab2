// Finds the project's files that a folder, a glob or a partly known path stands for.
import { basename, join } from 'node:path';
import picomatch from 'picomatch';
import { ARTIFACTS_RECORD, MODULES, OUTPUT_RECORD } from '../../model/file-tree.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { OPTIONAL_EXTENSION_OR_SUBPATH, toRegExp } from '../../trace/resolve/tree-resolver.ts';
import { ANY } from '../../trace/scan/script-scan.ts';
import { isOurs } from './bundler-folder.ts';
import { isLocalOnly } from './may-ship.ts';
import { movePlace, type Place } from './place.ts';
import type { Walk } from './walk.ts';

/** A folder, and what is wanted below it. */
export interface FileSearch {
  folder: Place;
  /** A pattern for the paths below the folder. It is empty for all of them. */
  rest: string;
}

const GLOB_SYNTAX = /[*?]|\{.*,.*\}|[@+!]\(/;
/** The files from which the project is installed. The artifact gets its own. */
const INSTALL_FILES = new Set([
  'package.json',
  'package-lock.json',
  'npm-shrinkwrap.json',
  'yarn.lock',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  'bun.lock',
  'bun.lockb',
]);

/** Splits a relative pattern after its last folder that is known in full. */
export function planSearch(start: Place, pattern: string): FileSearch {
  const segments = pattern.split('/');
  const openIndex = segments.findIndex((name) => name.includes(ANY) || GLOB_SYNTAX.test(name));
  if (openIndex === -1) return { folder: movePlace(start, pattern), rest: '' };
  const rest = segments.slice(openIndex).join('/').replace(/\/$/, '');
  return { folder: movePlace(start, segments.slice(0, openIndex).join('/')), rest };
}

/** Whether a search says nothing about the names that it wants, as with `${ANY}` or `**`. */
export function isVague({ rest }: FileSearch): boolean {
  return !/[^\0*./]/.test(rest);
}

/** Lists the files that a search finds. Ignored folders below its own are only named. */
export function matchFiles(
  walk: Walk,
  search: FileSearch,
): { files: Place[]; ignoredFolders: Place[] } {
  const { folder, rest } = search;
  // From the top, an unknown name that could cross folders would take in the whole project.
  const isFlat = folder.path === '.' && !rest.includes('**');
  const isMatch = createMatcher(rest, isFlat);
  const depth = isFlat ? rest.split('/').length : Infinity;
  const listing: Listing = { files: [], ignoredFolders: [], enteredFolders: new Set() };
  listFolder(walk, folder, depth, listing);
  const files = listing.files.filter(
    ({ location, path }) =>
      !INSTALL_FILES.has(path) && isMatch(relativePath(folder.location, location)),
  );
  return { files, ignoredFolders: listing.ignoredFolders };
}

interface Listing {
  files: Place[];
  ignoredFolders: Place[];
  /** The real folders above the one that is being listed. A link back to one would never end. */
  enteredFolders: Set<string>;
}

function createMatcher(rest: string, isFlat: boolean): (path: string) => boolean {
  if (rest === '') return () => true;
  if (GLOB_SYNTAX.test(rest)) return picomatch(rest.replaceAll(ANY, '*'), { dot: true });
  const expression = toRegExp(
    rest,
    isFlat ? String.raw`(?:\.\w+)?` : OPTIONAL_EXTENSION_OR_SUBPATH,
  );
  return (path) => expression.test(path);
}

function listFolder(walk: Walk, folder: Place, depth: number, listing: Listing): void {
  const { disk } = walk;
  if (disk.kindOf(folder.location) !== 'folder') return;
  const realFolder = disk.realPath(folder.location);
  if ([...listing.enteredFolders].some((entered) => isWithin(realFolder, entered))) return;
  listing.enteredFolders.add(realFolder);
  for (const name of disk.namesIn(folder.location)) {
    const place = movePlace(folder, name);
    const kind = isOfTools(walk, place) ? undefined : disk.kindOf(place.location);
    if (kind === 'file') listing.files.push(place);
    if (kind !== 'folder' || depth <= 1) continue;
    const startsIgnoredPart =
      walk.findIgnored(place.location, 'folder') === place.location &&
      isLocalOnly(walk, place.location, 'folder');
    if (startsIgnoredPart) listing.ignoredFolders.push(place);
    else listFolder(walk, place, depth - 1, listing);
  }
  listing.enteredFolders.delete(realFolder);
}

/** Whether a file or folder belongs to git, a package manager or Package Splitter. */
function isOfTools(walk: Walk, { location }: Place): boolean {
  const name = basename(location);
  if (name === '.git' || name.startsWith('.package-splitter') || isOurs(walk, location))
    return true;
  if (walk.disk.kindOf(join(location, ARTIFACTS_RECORD))) return true;
  if (name !== MODULES) return false;
  // A node_modules inside a build is part of it, unless a build of ours put it there.
  const isInBuild = walk.findIgnored(join(location, '..'), 'folder') !== undefined;
  return !isInBuild || walk.disk.kindOf(join(location, '..', OUTPUT_RECORD)) !== undefined;
}
