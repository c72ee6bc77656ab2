// Follows a path that code builds: to a file, a folder, a pattern, or into node_modules.
import { basename, dirname, posix } from 'node:path';
import { isWithin } from '../../project/disk.ts';
import { ANY } from '../../trace/scan/script-scan.ts';
import { isEarlierOutput, isInPlace, isOurs } from './bundler-folder.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { isVague, planSearch, type FileSearch } from './match-files.ts';
import { followPathIntoModules, leadsIntoModules } from './named-packages.ts';
import { leavesHome, movePlace, type Place } from './place.ts';
import { shipNamedFile } from './ship-file.ts';
import { shipMatches } from './ship-matches.ts';
import { withLikelihood, type Reference, type Walk } from './walk.ts';

const PLACEHOLDERS = ['.gitkeep', '.keep'];

/** Follows `pattern` from the folder `start`, and says whether it leads anywhere in the project. */
export function followPath(
  walk: Walk,
  start: Place,
  pattern: string,
  reference: Reference,
): boolean {
  const search = planSearch(start, posix.normalize(pattern));
  if (leadsIntoModules(search.folder)) return followPathIntoModules(walk, search, reference);
  // A folder that becomes the artifact is also there for code that is run from the project.
  if (isInPlace(walk) && isEarlierOutput(walk, search.folder)) return true;

  // A path that exists is taken as it is, whatever glob characters it has.
  const place = pattern.includes(ANY) ? undefined : movePlace(start, pattern);
  const kind = place && !isOurs(walk, place.location) && walk.disk.kindOf(place.location);
  if (reference.use !== 'read' && reference.use !== 'load') keepFolderOf(walk, search, reference);
  if (place && kind === 'file') {
    shipNamedFile(walk, place, reference);
    return true;
  }
  if (place && kind === 'folder') return followSearch(walk, { folder: place, rest: '' }, reference);
  if (search.rest !== '') return followSearch(walk, search, reference);
  return followIncompleteName(walk, search.folder, reference);
}

/** Ships what a search finds, unless it could be anything in the project or above the script. */
export function followSearch(walk: Walk, search: FileSearch, reference: Reference): boolean {
  const { folder } = search;
  if (isOurs(walk, folder.location)) return false;
  if (!isVague(search)) return shipMatches(walk, search, asInferred(reference));
  const isTop = folder.path === '.';
  if (isTop || isWithin(folder.location, folder.home.dir)) {
    if (isTop && folder.home === walk.app) walk.findings.openTops.push(reference);
    if (walk.mode === 'bundler' && leavesHome(folder) && folder.location === walk.app.dir)
      walk.findings.movedTops.push({ reference, cause: 'outside', location: folder.location });
    return false;
  }
  const holdsScript = isWithin(folder.location, reference.scriptLocation);
  // Writing next to a script, or going up from a bundle, says nothing about what is read there.
  const saysNothing = reference.use === 'write' || leavesHome(folder);
  if (!holdsScript) return shipMatches(walk, search, asInferred(reference));
  if (saysNothing) return false;
  // An index that goes through its own folder loads all of it. A folder above also holds tools.
  const isOwnFolder = folder.location === dirname(reference.scriptLocation);
  if (isOwnFolder && (reference.use === 'load' || reference.use === 'list'))
    return shipMatches(walk, search, reference);
  // A framework that is handed the app's folder picks its files there, package.json among them.
  if (folder.home === walk.app && walk.mode === 'entries') walk.findings.readsManifest = true;
  return shipMatches(walk, search, withLikelihood(reference, LIKELIHOOD.guessed));
}

/** A file can be written only into a folder that exists. Git keeps one by a placeholder too. */
function keepFolderOf(walk: Walk, { folder, rest }: FileSearch, reference: Reference): void {
  const parent = rest === '' ? movePlace(folder, '..') : folder;
  if (parent.path === '.' || leavesHome(parent)) return;
  for (const placeholder of PLACEHOLDERS.map((name) => movePlace(parent, name))) {
    if (walk.disk.kindOf(placeholder.location) === 'file')
      shipNamedFile(walk, placeholder, withLikelihood(reference, LIKELIHOOD.guessed));
  }
}

/** A path that is neither a file nor a folder may lack its extension, or be the start of a name. */
function followIncompleteName(walk: Walk, place: Place, reference: Reference): boolean {
  const mayBeCompleted = reference.likelihood > LIKELIHOOD.guessed && reference.use !== 'write';
  const name = basename(place.location);
  if (!mayBeCompleted || leavesHome(place) || !walk.disk.kindOf(movePlace(place, '..').location))
    return false;
  const search = { folder: movePlace(place, '..'), rest: name + ANY };
  return shipMatches(walk, search, withLikelihood(reference, LIKELIHOOD.guarded));
}

/** A folder that is written to needs its tracked files, such as `.gitkeep`, and nothing else. */
function asInferred(reference: Reference): Reference {
  return reference.use === 'write' ? withLikelihood(reference, LIKELIHOOD.guessed) : reference;
}
