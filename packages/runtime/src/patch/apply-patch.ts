import { applyHunks, parseHunk, reverseHunk } from './hunks.ts';
import { parseFileDiff, splitPatch, type FileDiff } from './parse-patch.ts';

type ReadFile = (path: string) => string | undefined;

/**
 * Applies a git patch to one package, whose files `readFile` gives by path. Returns each changed
 * file's new text, or `null` for a deleted file. A patch that is already applied changes nothing.
 */
export function applyPatch(
  patch: string,
  packageName: string,
  readFile: ReadFile,
): Map<string, string | null> {
  const changes = new Map<string, string | null>();
  const { sections, isCrlfCheckout } = splitPatch(patch);
  for (const section of sections) {
    const diff = parseFileDiff(section, packageName);
    if (diff.kind === 'deleted') {
      changes.set(diff.source, null);
      continue;
    }
    const oldText = readTextToPatch(diff, readFile);
    const newText = oldText === undefined ? undefined : patchText(oldText, diff, isCrlfCheckout);
    if (newText === undefined) throw new Error(`${diff.source} is not as the patch expects`);
    if (diff.source !== diff.target) changes.set(diff.source, null);
    if (newText !== readFile(diff.target)) changes.set(diff.target, newText);
  }
  return changes;
}

function readTextToPatch({ kind, source, target }: FileDiff, readFile: ReadFile) {
  if (kind === 'new') return '';
  // If the patch renames the file and is already applied, the file has its new name.
  return readFile(source) ?? readFile(target);
}

/** Returns `undefined` if the diff neither fits the text nor is already applied to it. */
function patchText(text: string, diff: FileDiff, isCrlfCheckout: boolean): string | undefined {
  const lines = text.split('\n');
  const hunks = diff.hunks.map(parseHunk);
  // The endings in a CRLF checkout of a patch say nothing about the file, which keeps its own.
  const lineSuffix = isCrlfCheckout && lines[0]?.endsWith('\r') ? '\r' : '';
  const patchedLines = applyHunks(lines, hunks, lineSuffix);
  const revertedLines = applyHunks(lines, hunks.map(reverseHunk), lineSuffix);
  if (diff.kind !== 'new' && isAlreadyApplied(lines, patchedLines, revertedLines)) return text;
  return patchedLines?.join('\n');
}

/**
 * Judges by the result of applying the hunks in each direction, which is `undefined` where they do
 * not fit. A fit anywhere in the file counts, however far it is from the line that a hunk names.
 */
function isAlreadyApplied(
  lines: string[],
  patchedLines: string[] | undefined,
  revertedLines: string[] | undefined,
): boolean {
  if (!revertedLines) return false;
  if (!patchedLines) return true;
  // Both directions fit. That happens after a patch that only adds lines has been applied, and
  // before a patch that only removes lines has been. Only in the former case does reverting the
  // patch shorten the file.
  return revertedLines.length < lines.length;
}
