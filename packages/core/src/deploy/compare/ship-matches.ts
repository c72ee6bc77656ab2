// Ships what a folder, a glob or a partly known path stands for.
import { isWithin } from '../../project/disk.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { matchFiles, type FileSearch } from './match-files.ts';
import { isInGitFolder, refuseInferredFile } from './may-ship.ts';
import { leavesHome, type Home, type Place } from './place.ts';
import { isEarlierOutput } from './bundler-folder.ts';
import { isProductionSettings } from './text-files.ts';
import { addFile, addGap, fileIn, followShippedFile } from './ship-file.ts';
import { withLikelihood, type Reference, type Walk } from './walk.ts';

/** Scripts in these folders are served to browsers, and Node never runs them. */
const FOR_BROWSERS =
  /(?:^|\/)(?:public|static|assets|www|wwwroot|(?:dist|build|out)\/(?:client|browser))\//;
const SCRIPT_OR_TYPESCRIPT = /(?<!\.d)\.[cm]?[jt]s$/;
const FOR_TESTS = /(?:^|\/)(?:__tests__|__mocks__|tests?)\/|\.(?:test|spec|stories)\.[^/]+$/;

/** Ships the files that a search finds, and says whether the project has any. */
export function shipMatches(walk: Walk, search: FileSearch, reference: Reference): boolean {
  const { folder } = search;
  if (isInGitFolder(walk, folder.location)) {
    addGap(walk, reference, 'ignored', folder.location);
    return true;
  }
  if (leavesHome(folder) || isEarlierOutput(walk, folder))
    return noteUnreachableMatches(walk, search, reference);

  const { files, ignoredFolders } = matchFiles(walk, search);
  const isShipped = ({ home, path }: Place): boolean => home.files.has(path);
  // Where the user has chosen some of the files, the others were left out on purpose.
  const wantedFiles =
    folder.home.isChosen && files.some(isShipped) ? files.filter(isShipped) : files;
  const refusals = wantedFiles.map((place) =>
    fileIn(place.home, place.path) ? undefined : refuseInferredFile(walk, place, reference),
  );
  const isAlone = refusals.every(Boolean);
  const quietReference = withLikelihood(reference, LIKELIHOOD.guarded);
  for (const [index, place] of wantedFiles.entries()) {
    const refusal = refusals[index];
    if (refusal === undefined) shipMatch(walk, place, reference);
    else if (refusal === 'ignored') walk.passedOver.push({ place, reference, isAlone });
    else addGap(walk, isAlone ? reference : quietReference, refusal, place.location);
  }
  for (const { location } of ignoredFolders) addGap(walk, quietReference, 'ignored', location);
  return files.length > 0;
}

/**
 * Ships the ignored files that were passed over before their folder proved to be a build. Once no
 * more can ship, `isFinal` gives up on the rest. That matters only where nothing else matched.
 */
export function revisitPassedOver(walk: Walk, { isFinal }: { isFinal: boolean }): void {
  for (const passed of walk.passedOver.splice(0)) {
    const { place, reference, isAlone } = passed;
    if (fileIn(place.home, place.path) || !refuseInferredFile(walk, place, reference)) {
      shipMatch(walk, place, reference);
    } else if (isFinal) {
      const likelihood = isAlone ? LIKELIHOOD.swept : LIKELIHOOD.guarded;
      const ignoredPath = walk.findIgnored(place.location) ?? place.location;
      addGap(walk, withLikelihood(reference, likelihood), 'ignored', ignoredPath);
    } else {
      walk.passedOver.push(passed);
    }
  }
}

/** Follows a file that ships with its folder, if it is a script that Node may run. */
export function followSweptFile(walk: Walk, home: Home, path: string, reference: Reference): void {
  const isLoaded = reference.use === 'load';
  if (!isLoaded && FOR_BROWSERS.test(path)) return;
  // Of the files that a load's pattern fits, many are not code at all.
  if (isLoaded && !SCRIPT_OR_TYPESCRIPT.test(path) && !isProductionSettings(path)) return;
  const likelihood = FOR_TESTS.test(path) ? LIKELIHOOD.guessed : LIKELIHOOD.swept;
  followShippedFile(walk, home, path, withLikelihood(reference, likelihood));
}

function shipMatch(walk: Walk, place: Place, reference: Reference): void {
  const path = addFile(walk, place, withLikelihood(reference, LIKELIHOOD.swept));
  if (path === undefined) return;
  if (reference.use === 'list' && SCRIPT_OR_TYPESCRIPT.test(path) && !FOR_BROWSERS.test(path))
    walk.listingScripts.add(reference.scriptLocation);
  followSweptFile(walk, place.home, path, reference);
}

function noteUnreachableMatches(walk: Walk, search: FileSearch, reference: Reference): boolean {
  const { folder } = search;
  const exists = hasMatches(walk, search);
  const cause = leavesHome(folder) ? 'outside' : 'output';
  if (exists) addGap(walk, withLikelihood(reference, LIKELIHOOD.later), cause, folder.location);
  return exists;
}

function hasMatches(walk: Walk, { folder, rest }: FileSearch): boolean {
  if (rest === '') return walk.disk.namesIn(folder.location).length > 0;
  // A folder above the app may be the whole repository or more, so only its top is looked at.
  const search = isWithin(folder.location, folder.home.dir)
    ? { folder: { ...folder, path: '.' }, rest: rest.replaceAll('**/', '') }
    : { folder, rest };
  return matchFiles(walk, search).files.length > 0;
}
