import { LIMITS, pastLimit } from '../errors/limits.ts';
import { lineAt } from './text.ts';

// The character codes of `"`, `/` and `\`, and of `[`, `]`, `{` and `}`.
const [QUOTE, SLASH, BACKSLASH] = [34, 47, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/**
 * Skips text and simple strings up to the next bracket, several times faster than a loop would.
 * The repetition is bounded so that the regular expression cannot overflow the stack.
 */
const UP_TO_BRACKET = /(?:[^"[\]{}/]+|"[^"\\]*"){0,1000}/y;

/**
 * Refuses JSON that is nested deeply enough to overflow the stack. It scans the text, because
 * parsing such a file first could fill the heap.
 */
export function checkJsonDepth(file: string, text: string): void {
  if (!hasManyBrackets(text, '{') && !hasManyBrackets(text, '[')) return;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    UP_TO_BRACKET.lastIndex = at;
    UP_TO_BRACKET.test(text);
    at = UP_TO_BRACKET.lastIndex;
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === SLASH) at = endOfComment(text, at);
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
    if (depth > LIMITS.nesting)
      throw pastLimit(file, `it is nested more than ${LIMITS.nesting} deep`, lineAt(text, at));
  }
}

/**
 * To pass the limit, a file needs more than half that many of one of the two opening brackets.
 * Nearly every manifest has fewer, and needs no scan.
 */
function hasManyBrackets(text: string, bracket: string): boolean {
  let at = -1;
  for (let count = 0; count <= LIMITS.nesting / 2; count++) {
    at = text.indexOf(bracket, at + 1);
    if (at === -1) return false;
  }
  return true;
}

/** The index of the quote that closes the string at `start`, or else the end of the text. */
function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    while (text.charCodeAt(at - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return at;
  }
  return text.length;
}

/** The index of the last character of the comment at `start`; `start` if none begins there. */
function endOfComment(text: string, start: number): number {
  const secondCharacter = text[start + 1];
  if (secondCharacter !== '/' && secondCharacter !== '*') return start;
  const closer = secondCharacter === '/' ? '\n' : '*/';
  const at = text.indexOf(closer, start + 2);
  return at === -1 ? text.length : at + closer.length - 1;
}
