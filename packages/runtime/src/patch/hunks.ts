/** One run of changed lines, with the unchanged lines around it. */
export interface Hunk {
  /** The index of the line at which the hunk's header says that it starts. */
  start: number;
  oldLines: string[];
  newLines: string[];
}

/** `-start,oldCount +start,newCount`. A count of one may be left out. */
const HUNK_HEADER = /^-(\d+)(?:,(\d+))? \+\d+(?:,(\d+))?/;
/** A diff has this many unchanged lines on each side of a change. */
const CONTEXT_LINES = 3;

/** Parses the text of a hunk that follows its opening `@@ `. */
export function parseHunk(text: string): Hunk {
  const [header = '', ...body] = text.replace(/\n$/, '').split('\n');
  const [, startLine, oldCount = '1', newCount = '1'] = HUNK_HEADER.exec(header) ?? [];
  const oldSide = parseSide(body, '-');
  const newSide = parseSide(body, '+');

  // An editor may trim blank context from the end, which shortens both sides alike.
  const missingOld = Number(oldCount) - oldSide.lines.length;
  const missingNew = Number(newCount) - newSide.lines.length;
  if (startLine === undefined || missingOld > CONTEXT_LINES || missingOld !== missingNew) {
    throw new Error(`the hunk "@@ ${withoutCarriageReturn(header)}" is cut short or damaged`);
  }

  // Text that ends in a newline splits into one more line, an empty one.
  if (oldSide.lacksFinalNewline && !newSide.lacksFinalNewline) newSide.lines.push('');
  if (newSide.lacksFinalNewline && !oldSide.lacksFinalNewline) oldSide.lines.push('');

  const start = Math.max(0, Number(startLine) - 1);
  return { start, oldLines: oldSide.lines, newLines: newSide.lines };
}

export function reverseHunk({ start, oldLines, newLines }: Hunk): Hunk {
  return { start, oldLines: newLines, newLines: oldLines };
}

/**
 * Returns the patched lines, or `undefined` if a hunk fits nowhere. `lineSuffix` is added to each
 * line that a hunk writes, except for the last line of the file, which no newline follows.
 */
export function applyHunks(
  originalLines: string[],
  hunks: Hunk[],
  lineSuffix: string,
): string[] | undefined {
  let lines = originalLines;
  let linesGained = 0;
  for (const { start, oldLines, newLines } of hunks) {
    const position = findNearestFit(lines, oldLines, Math.min(start + linesGained, lines.length));
    if (position === undefined) return undefined;
    const linesAfter = lines.slice(position + oldLines.length);
    const replacement = newLines.map((line, index) => {
      const endsFile = linesAfter.length === 0 && index === newLines.length - 1;
      return endsFile ? line : line + lineSuffix;
    });
    lines = lines.slice(0, position).concat(replacement, linesAfter);
    linesGained += newLines.length - oldLines.length;
  }
  return lines;
}

/** The lines of a hunk's body as they are before the change (`-`) or after it (`+`). */
function parseSide(body: string[], sign: '-' | '+') {
  const isOnSide = (line: string | undefined): boolean =>
    line !== undefined && (isContext(line) || line.startsWith(sign));
  // The marker "\ No newline at end of file" speaks of the line before it.
  const lacksFinalNewline = body.some(
    (line, index) => line.startsWith('\\') && isOnSide(body[index - 1]),
  );
  return { lines: body.filter(isOnSide).map((line) => line.slice(1)), lacksFinalNewline };
}

/** An unchanged line starts with a space, which an editor may trim if the line is blank. */
function isContext(line: string): boolean {
  return line.startsWith(' ') || withoutCarriageReturn(line) === '';
}

/** Searches outwards from `start`. Of two fits that are equally near, the later one wins. */
function findNearestFit(lines: string[], expected: string[], start: number): number | undefined {
  for (let distance = 0; distance <= lines.length; distance++) {
    if (fitsAt(lines, expected, start + distance)) return start + distance;
    if (fitsAt(lines, expected, start - distance)) return start - distance;
  }
  return undefined;
}

function fitsAt(lines: string[], expected: string[], position: number): boolean {
  if (position < 0 || position + expected.length > lines.length) return false;
  return expected.every(
    (line, index) =>
      withoutCarriageReturn(line) === withoutCarriageReturn(lines[position + index] ?? ''),
  );
}

function withoutCarriageReturn(line: string): string {
  return line.replace(/\r$/, '');
}
