// An expression may have several values, so it evaluates to a list of alternative patterns.
import { isAnchored } from './anchors.ts';
import { ANY } from './script-scan.ts';

/** The alternatives of an expression about which nothing is known. */
export const UNKNOWN = [ANY];

/** A part that would take the number of alternatives beyond this counts as unknown. */
const MAX_ALTERNATIVES = 16;

/** Keeps the anchored patterns, and replaces each of the others with `ANY`. */
export function forgetUnanchored(patterns: string[]): string[] {
  return patterns.map((pattern) => (isAnchored(pattern) ? pattern : ANY));
}

/** Joins the parts in every combination: `[['a', 'b'], ['.js']]` gives `['a.js', 'b.js']`. */
export function joinPatterns(parts: string[][], separator = ''): string[] {
  const [firstPart = [''], ...laterParts] = parts;
  let starts = firstPart;
  for (const part of laterParts) {
    const ends = starts.length * part.length > MAX_ALTERNATIVES ? UNKNOWN : part;
    starts = starts.flatMap((start) =>
      ends.map((end) => append(start, separator, end).replaceAll(ANY + ANY, ANY)),
    );
  }
  return starts;
}

function append(start: string, separator: string, end: string): string {
  // A path in the middle of other text is no longer a path, except after `file://`.
  const leavesEndIntact = separator === '' && (start === '' || start === 'file://');
  if (leavesEndIntact) return end;
  return start + separator + (isAnchored(end) ? ANY : end);
}
