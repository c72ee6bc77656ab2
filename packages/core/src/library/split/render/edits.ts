import { PackageSplitterError } from '../../../errors/errors.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { requestFor } from '../codebase/paths.ts';
import { findRequestLiterals, positionKeyOf } from '../codebase/scan.ts';
import type { Literal } from '../codebase/syntax.ts';
import type { Layout } from '../plan/layout.ts';
import { findPathLiterals } from './moved-files.ts';
import type { RequestChange } from './requests.ts';

/** A replacement within one line, so that a source map needs only its columns shifted. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * Plans the edits, in the order of the code, that give a file its new requests and the new paths of
 * the files that it reads. Throws if one of them is not a plain string in the code.
 */
export function planEdits(
  codebase: Codebase,
  layout: Layout,
  path: string,
  requestChanges: RequestChange[],
  movedFiles: string[],
): Edit[] {
  const file = codebase.absolute(path);
  const code = codebase.text(path);
  const { literals, unrewritableFile } = findPathLiterals(movedFiles, path, code);
  if (unrewritableFile !== undefined)
    throw createRewriteError(file, `It finds ${unrewritableFile} by a computed path`);
  const pathEdits = literals.map((literal) =>
    replaceLiteral(literal, requestFor(layout.place(path), layout.place(literal.file))),
  );
  const requestEdits = planRequestEdits(file, code, requestChanges);
  return [...requestEdits, ...pathEdits].toSorted((a, b) => a.start - b.start);
}

/** `edits` must be in the order of the code. */
export function applyEdits(code: string, edits: Edit[]): string {
  let editedCode = code;
  // Going backwards keeps the offsets of the remaining edits valid.
  for (const { start, end, text } of edits.toReversed())
    editedCode = editedCode.slice(0, start) + text + editedCode.slice(end);
  return editedCode;
}

function planRequestEdits(file: string, code: string, changes: RequestChange[]): Edit[] {
  if (changes.length === 0) return [];
  const literals = findRequestLiterals(file, code);
  return changes.map(({ load, request }) => {
    const literal = literals.get(positionKeyOf(load));
    if (literal) return replaceLiteral(literal, request);
    throw createRewriteError(file, `At line ${load.line} it loads ${request} by a computed path`);
  });
}

/** The literal keeps its quotes, so the text is escaped for every kind: `'`, `"` and a template. */
function replaceLiteral({ start, end }: Literal, request: string): Edit {
  return { start, end, text: request.replace(/["'`\\]|\$(?=\{)/g, String.raw`\$&`) };
}

function createRewriteError(file: string, problem: string): PackageSplitterError {
  return new PackageSplitterError(
    'SPLIT_FAILED',
    `${problem}, and that file cannot stay in the same place from it.`,
    { file, hint: "Import it by a plain string, or move it into the package's own folder." },
  );
}
