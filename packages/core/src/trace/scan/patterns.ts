// An expression may have several values, so it evaluates to a list of alternative patterns.
import { holdsAnchor, isAnchored } from './anchors.ts';
import { ANY, CWD, HERE } from './script-scan.ts';

/** The alternatives of an expression about which nothing is known. */
export const UNKNOWN = [ANY];

/** A part that would take the number of alternatives beyond this counts as unknown. */
const MAX_ALTERNATIVES = 16;
const FILE_SCHEME = /^file:\/*$/;
const ENDS_WORD = /[\s"'=]/;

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
  if (separator === '' && (start === '' || (FILE_SCHEME.test(start) && isAnchored(end))))
    return end;
  // A path in the middle of other text is no longer a path, unless it starts a word.
  const staysPath = ENDS_WORD.test(separator || start.slice(-1));
  return start + separator + (isAnchored(end) && !staysPath ? ANY : end);
}

/** Whether a pattern is a path with a known start that is neither a root, a URL nor an anchor. */
export function isRelativePath(pattern: string): boolean {
  return /^[\w.@*{[]/.test(pattern) && !/^[\w+-]+:/.test(pattern) && !holdsAnchor(pattern);
}

/** The anchored paths in a pattern: itself, or those of its words that start with an anchor. */
export function anchoredPathsIn(pattern: string): string[] {
  if (isAnchored(pattern) && !holdsAnchor(pattern.slice(1))) return [pattern];
  return holdsAnchor(pattern) ? wordsOf(pattern).filter(isAnchored) : [];
}

export function wordsOf(text: string): string[] {
  return text.split(/[\s"'`=;&|<>]+/).filter(Boolean);
}

/** Takes `.`, empty segments, and each `..` that undoes a known name, out of a path. */
export function normalizePattern(pattern: string): string {
  const [start = '', ...laterSegments] = pattern.split('/');
  const segments: string[] = [];
  for (const segment of laterSegments) {
    if (segment === '..' && isOneName(segments.at(-1))) segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return [start, ...segments].join('/');
}

function isOneName(segment: string | undefined): boolean {
  return segment !== undefined && segment !== '..' && segment !== '**' && !segment.includes(ANY);
}

/** A request with each anchor that is not at its start made unknown. */
export function withoutInnerAnchors(pattern: string): string {
  return pattern.slice(0, 1) + pattern.slice(1).replaceAll(HERE, ANY).replaceAll(CWD, ANY);
}
