import { LIMITS, pastLimit } from '../errors/limits.ts';
import { lineAt } from './text.ts';

const [QUOTE, SLASH, BACKSLASH] = [34, 47, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
/** Up to the next bracket, several times faster than a loop. The bound spares the stack. */
const PLAIN = /(?:[^"[\]{}/]+|"[^"\\]*"){0,1000}/y;

/** Refuses JSON whose depth would overflow the stack. Parsing it first could fill the heap. */
export function checkJsonDepth(file: string, text: string): void {
  if (!hasMany(text, '{') && !hasMany(text, '[')) return;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    PLAIN.lastIndex = at;
    PLAIN.test(text);
    at = PLAIN.lastIndex;
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === SLASH) at = endOfComment(text, at);
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > LIMITS.nesting)
      throw pastLimit(file, `it is nested more than ${LIMITS.nesting} deep`, lineAt(text, at));
  }
}

/** Nearly every manifest has too few brackets to be worth a scan. */
function hasMany(text: string, bracket: string): boolean {
  let at = -1;
  for (let count = 0; count <= LIMITS.nesting / 2; count++)
    if ((at = text.indexOf(bracket, at + 1)) === -1) return false;
  return true;
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    while (text.charCodeAt(at - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return at;
  }
  return text.length;
}

function endOfComment(text: string, start: number): number {
  const closer = text[start + 1] === '/' ? '\n' : text[start + 1] === '*' ? '*/' : undefined;
  if (closer === undefined) return start;
  const at = text.indexOf(closer, start + 2);
  return at === -1 ? text.length : at + closer.length - 1;
}
