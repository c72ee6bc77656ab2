// A file of settings can hold a path that no code spells out, such as `"public": "./public/"`.
import { followAppGuess } from './guesses.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { addNamedPackages } from './named-packages.ts';
import { leavesHome, movePlace, type Place } from './place.ts';
import { referrerOfFile, toStringReference } from './references.ts';
import { addGap } from './ship-file.ts';
import type { Reference, Walk } from './walk.ts';
import { workingFolderFor } from './working-folder.ts';

const RELATIVE_PATH = /(?<=["'\s])\.\.?\/[^"'\s]+/g;
/** A word that is a whole value or list item, and no key. */
const VALUE = /(?<=(?:^|[:=[,-])\s*["']?)@?\w[\w./-]*(?=["']?\s*(?:[,\]}]|$))/g;

/** Follows each path and package that the settings file at `place` names. */
export function followSettings(walk: Walk, place: Place): void {
  const referrer = referrerOfFile(place);
  const folder = movePlace(place, '..');
  for (const [index, line] of walk.readSource(place.location).split('\n').entries()) {
    for (const match of line.matchAll(RELATIVE_PATH)) {
      const position = { line: index + 1, column: match.index + 1 };
      followSetting(walk, folder, { ...toStringReference(referrer, match[0]), ...position });
    }
    for (const [name] of line.matchAll(VALUE))
      addNamedPackages(walk, name, toStringReference(referrer, name));
  }
}

/** Some libraries start such a path at the working folder, and some at the settings' own. */
function followSetting(walk: Walk, folder: Place, reference: Reference): void {
  const places = [workingFolderFor(walk, reference.text), folder]
    .map((start) => movePlace(start, reference.text))
    .filter(({ location }) => walk.disk.kindOf(location));
  const innerPlaces = places.filter((candidate) => !leavesHome(candidate));
  for (const { path } of innerPlaces) followAppGuess(walk, `./${path}`, reference);

  // A path that exists, and only outside the app, is too exact to be a chance fit.
  const [outerPlace] = innerPlaces.length === 0 ? places : [];
  if (outerPlace && /[^./]/.test(reference.text))
    addGap(walk, { ...reference, likelihood: LIKELIHOOD.later }, 'outside', outerPlace.location);
}
