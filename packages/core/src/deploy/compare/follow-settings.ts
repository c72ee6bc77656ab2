// A file of settings can hold a path that no code spells out, such as `"public": "./public/"`.
import { dirname, posix } from 'node:path';
import { followAppGuess } from './guesses.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { leavesHome, movePlace, topOf, type Place } from './place.ts';
import { toStringReference } from './references.ts';
import { addGap } from './ship-file.ts';
import type { Reference, Walk } from './walk.ts';

const RELATIVE_PATH = /(?<=["'\s])\.\.?\/[^"'\s]+/g;

/** Follows each relative path in the app's settings file at `path`, which lies at `location`. */
export function followSettings(walk: Walk, path: string, location: string): void {
  const referrer = {
    file: `./${path}`,
    packageName: undefined,
    location,
    likelihood: LIKELIHOOD.guessed,
    artifactPath: path,
  };
  const folder = { home: walk.app, location: dirname(location), path: posix.dirname(path) };
  for (const [index, line] of walk.readSource(location).split('\n').entries()) {
    for (const match of line.matchAll(RELATIVE_PATH)) {
      const position = { line: index + 1, column: match.index + 1 };
      followSetting(walk, folder, { ...toStringReference(referrer, match[0]), ...position });
    }
  }
}

/** Some libraries start such a path at the working folder, and some at the settings' own. */
function followSetting(walk: Walk, folder: Place, reference: Reference): void {
  const places = [topOf(walk.app), folder]
    .map((start) => movePlace(start, reference.text))
    .filter(({ location }) => walk.disk.kindOf(location));
  const innerPlaces = places.filter((place) => !leavesHome(place));
  for (const { path } of innerPlaces) followAppGuess(walk, `./${path}`, reference);

  // A path that exists, and only outside the app, is too exact to be a chance fit.
  const [outerPlace] = innerPlaces.length === 0 ? places : [];
  if (outerPlace && /[^./]/.test(reference.text))
    addGap(walk, { ...reference, likelihood: LIKELIHOOD.later }, 'outside', outerPlace.location);
}
