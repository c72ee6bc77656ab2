// A program in another language cannot be scanned, so what it needs is guessed from its text.
import { extname } from 'node:path';
import { looksLikePath } from '../../trace/scan/path-hints.ts';
import { wordsOf } from '../../trace/scan/patterns.ts';
import { followAppGuess } from './guesses.ts';
import { movePlace, type Place } from './place.ts';
import { referrerOfFile, toStringReference } from './references.ts';
import { shipMatches } from './ship-matches.ts';
import type { Walk } from './walk.ts';

/** Ships the paths that the program spells out, and the modules that may lie beside it. */
export function followProgram(walk: Walk, place: Place): void {
  const referrer = referrerOfFile(place);
  for (const word of new Set(wordsOf(walk.readSource(place.location)).filter(looksLikePath)))
    followAppGuess(walk, word, toStringReference(referrer, word));

  const extension = extname(place.path);
  // A shell script has no modules. It names each script that it calls.
  if (extension === '.sh') return;
  const folder = movePlace(place, '..');
  const rest = `${folder.path === '.' ? '' : '**/'}*${extension}`;
  shipMatches(walk, { folder, rest }, toStringReference(referrer, rest));
}
