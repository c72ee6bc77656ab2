import { applyChange, undoChange } from './hunks.ts';
import { parsePatch, type FileDiff, type PatchedPackage } from './parse-patch.ts';

export interface PackageFile {
  content: Buffer;
  executable: boolean;
}

export interface PatchTarget extends PatchedPackage {
  /** The paths of the package's programs, which an install makes executable in any case. */
  programs: string[];
  readFile(path: string): PackageFile | undefined;
}

/** New files by path, with `undefined` for a file that is deleted. */
type Changes = Map<string, PackageFile | undefined>;

/** A package's files with changes that are not written yet. */
interface Draft {
  changes: Changes;
  read(path: string): PackageFile | undefined;
}

export class PatchError extends Error {
  /** The path of the patch that cannot be applied. */
  patchPath: string;

  constructor(patchPath: string, cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
    this.patchPath = patchPath;
  }
}

const EMPTY_FILE: PackageFile = { content: Buffer.alloc(0), executable: false };

/**
 * Works out what a package's patches change. `patches` has their texts by path, in the order in
 * which they apply. What is already applied is left as it is. Throws a `PatchError`.
 */
export function applyPatches(patches: Map<string, string>, target: PatchTarget): Changes {
  const steps = [...patches].flatMap(([patchPath, patch]) =>
    blame(patchPath, () => parsePatch(patch, target)).map((diff) => ({ patchPath, diff })),
  );
  const diffs = steps.map(({ diff }) => diff);
  const appliedDiffs = findAppliedDiffs(diffs, createDraft(target));
  const draft = createDraft(target);
  const rewrittenPaths = new Set<string>();
  for (const { patchPath, diff } of steps) {
    // A diff that takes back part of an earlier one only seems applied while that one is not.
    if (!appliedDiffs.has(diff) || rewrittenPaths.has(diff.source)) {
      blame(patchPath, () => applyDiff(draft, diff));
      rewrittenPaths.add(diff.target);
    }
    applyMode(draft, diff, target.programs);
  }
  return new Map([...draft.changes].filter(([path, file]) => !isSame(file, target.readFile(path))));
}

function blame<Result>(patchPath: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new PatchError(patchPath, error);
  }
}

function createDraft({ readFile }: PatchTarget): Draft {
  const changes: Changes = new Map();
  return { changes, read: (path) => (changes.has(path) ? changes.get(path) : readFile(path)) };
}

/** A later patch may change the lines of an earlier one, so the diffs are undone from the last. */
function findAppliedDiffs(diffs: FileDiff[], draft: Draft): Set<FileDiff> {
  const appliedDiffs = new Set<FileDiff>();
  for (let index = diffs.length - 1; index >= 0; index--) {
    const diff = diffs[index];
    if (diff && undoDiff(draft, diff)) appliedDiffs.add(diff);
  }
  return appliedDiffs;
}

/** Takes a diff out of the draft, and tells whether it was in there. */
function undoDiff(draft: Draft, diff: FileDiff): boolean {
  const { kind, source, target } = diff;
  const isSourceRemoved = kind === 'deleted' || kind === 'renamed';
  if (isSourceRemoved && draft.read(source)) return false;
  const file = kind === 'deleted' ? EMPTY_FILE : draft.read(target);
  const oldFile = file && withText(file, diff, undoChange);
  if (!oldFile || (kind === 'new' && oldFile.content.length > 0)) return false;
  draft.changes.set(target, undefined);
  if (kind !== 'new' && kind !== 'copied') draft.changes.set(source, oldFile);
  return true;
}

function applyDiff(draft: Draft, diff: FileDiff): void {
  const { kind, source, target } = diff;
  if (kind === 'deleted') {
    draft.changes.set(source, undefined);
    return;
  }
  const oldFile = kind === 'new' ? EMPTY_FILE : draft.read(source);
  const newFile = oldFile && withText(oldFile, diff, applyChange);
  if (!newFile) throw new Error(`${source} is not as the patch expects`);
  if (kind === 'renamed') draft.changes.set(source, undefined);
  draft.changes.set(target, newFile);
}

function applyMode(draft: Draft, { target, executable }: FileDiff, programs: string[]): void {
  if (executable === undefined) return;
  const file = draft.read(target);
  if (!file) return;
  draft.changes.set(target, { ...file, executable: executable || programs.includes(target) });
}

/** A file that is only moved or given a mode may be binary, so it is not read as text. */
function withText(
  file: PackageFile,
  diff: FileDiff,
  change: typeof applyChange,
): PackageFile | undefined {
  if (diff.hunks.length === 0) return file;
  const text = change(file.content.toString(), diff);
  return text === undefined ? undefined : { ...file, content: Buffer.from(text) };
}

function isSame(a: PackageFile | undefined, b: PackageFile | undefined): boolean {
  if (!a || !b) return a === b;
  return a.executable === b.executable && a.content.equals(b.content);
}
