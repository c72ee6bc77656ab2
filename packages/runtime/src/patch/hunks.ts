import { applyPatch, reversePatch, type StructuredPatch, type StructuredPatchHunk } from 'diff';

/** What a patch does to the text of one file. */
export interface TextChange {
  hunks: StructuredPatchHunk[];
  /** How many lines from the place that its header names a hunk may be found. */
  reach: number;
  /** The patch's line endings say nothing about the file, so new lines end as the file's do. */
  takesFileEndings: boolean;
}

/** The outcome of hunks that all fit a text. */
interface Fit {
  text: string;
  /** The greatest distance, in lines, between a hunk's fit and the place that its header names. */
  drift: number;
}

/** Returns the changed text, or `undefined` if a hunk does not fit. */
export function applyChange(text: string, change: TextChange): string | undefined {
  return fitHunks(text, change)?.text;
}

/** Returns the text as it was before the change, or `undefined` if it does not have the change. */
export function undoChange(text: string, change: TextChange): string | undefined {
  const backward = fitHunks(text, { ...change, hunks: reverseHunks(change.hunks) });
  if (!backward) return undefined;
  const forward = fitHunks(text, change);
  return !forward || isBackwardFitBetter(backward, forward, change) ? backward.text : undefined;
}

/**
 * A change can fit both ways. If similar code stands elsewhere in the file, the fit that is nearer
 * to the named lines is the real one. If both are in one place, as when lines are added to the end
 * of the file, then the side with more lines is: the other is only a part of it.
 */
function isBackwardFitBetter(backward: Fit, forward: Fit, { hunks }: TextChange): boolean {
  if (backward.drift !== forward.drift) return backward.drift < forward.drift;
  return countLinesGained(hunks) > 0;
}

function countLinesGained(hunks: StructuredPatchHunk[]): number {
  return hunks.reduce((sum, { oldLines, newLines }) => sum + newLines - oldLines, 0);
}

/** The new line numbers are worked out, as those of a patch that was edited by hand are stale. */
function reverseHunks(hunks: StructuredPatchHunk[]): StructuredPatchHunk[] {
  let linesGained = 0;
  const renumberedHunks = hunks.map((hunk) => {
    const newStart = hunk.oldStart + linesGained;
    linesGained += countLinesGained([hunk]);
    return { ...hunk, newStart };
  });
  return reversePatch(toPatch(renumberedHunks)).hunks;
}

function fitHunks(text: string, change: TextChange): Fit | undefined {
  const changedText = applyHunks(text, change);
  if (changedText === undefined) return undefined;
  let drift = 0;
  for (const hunk of change.hunks) drift = Math.max(drift, measureDrift(text, hunk));
  return drift > change.reach ? undefined : { text: changedText, drift };
}

/** `diff` does not tell where a hunk fits, but the last line that it compares ends that place. */
function measureDrift(text: string, hunk: StructuredPatchHunk): number {
  const namedEnd = hunk.oldStart + hunk.oldLines - 1;
  let foundEnd = namedEnd;
  applyHunks(text, { hunks: [hunk], takesFileEndings: false }, (number) => {
    foundEnd = number;
  });
  return Math.abs(foundEnd - namedEnd);
}

function applyHunks(
  text: string,
  { hunks, takesFileEndings }: Omit<TextChange, 'reach'>,
  onCompare?: (lineNumber: number) => void,
): string | undefined {
  const lineCount = countLines(text);
  // `diff` searches line by line from a hunk's start, however far past the end of the file that is.
  const boundedHunks = hunks.map((hunk) => ({
    ...hunk,
    oldStart: Math.min(hunk.oldStart, lineCount + 1),
  }));
  const changedText = applyPatch(text, toPatch(boundedHunks), {
    autoConvertLineEndings: takesFileEndings,
    compareLine(number, line, _operation, expected) {
      onCompare?.(number);
      // `diff` takes the nothing after the last newline for a blank line.
      if (number > lineCount) return false;
      // patch-package, pnpm and Yarn overlook white space at the end of a line.
      return line?.trimEnd() === expected.trimEnd();
    },
  });
  return changedText === false ? undefined : changedText;
}

function countLines(text: string): number {
  const lines = text.split('\n');
  return lines.at(-1) === '' ? lines.length - 1 : lines.length;
}

function toPatch(hunks: StructuredPatchHunk[]): StructuredPatch {
  return { oldFileName: '', newFileName: '', oldHeader: '', newHeader: '', hunks };
}
