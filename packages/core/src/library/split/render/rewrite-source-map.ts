import { posix } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { memoize } from '../../../control/memoize.ts';
import { looksLikeSecret } from '../../../files/looks-like-secret.ts';
import { isSecretFile } from '../../../model/file-tree.ts';
import { isWithin, readText, relativePath } from '../../../project/disk.ts';
import type { Project } from '../../../project/project.ts';
import { createPositionFinder } from '../../../trace/scan/script-scan.ts';
import { pathFrom } from '../codebase/paths.ts';
import type { Edit } from './edits.ts';
import type { SourceMap } from './source-map.ts';

/**
 * Gives the text of the map for `code` once `edits` are applied and the file lies at `place`. The
 * map holds its sources' text, because consumers do not have the repository.
 */
export type SourceMapRenderer = (
  map: SourceMap,
  code: string,
  edits: Edit[],
  place: string,
) => string;

export function createSourceMapRenderer(project: Project): SourceMapRenderer {
  const readSource = memoize((file: string) =>
    isPublishable(project, file) ? readText(file) : undefined,
  );
  return ({ data, sourceFiles }, code, edits, place) => {
    const { sourceRoot: _sourceRoot, ...keptFields } = data;
    const sources = sourceFiles.map((file, index) =>
      file === undefined ? data.sources[index] : sourceNameOf(project, file, place),
    );
    const sourcesContent = sourceFiles.map((file, index) => {
      const text = data.sourcesContent?.[index];
      if (typeof text === 'string') return text;
      return file === undefined ? null : (readSource(file) ?? null);
    });
    const mappings = edits.length > 0 ? shiftColumns(data.mappings, code, edits) : data.mappings;
    const file = posix.basename(place);
    return JSON.stringify({ ...keptFields, file, sources, sourcesContent, mappings });
  };
}

/** A map can name any file, but secrets and files outside the repository must not be published. */
function isPublishable({ root }: Project, file: string): boolean {
  const path = relativePath(root, file);
  return isWithin(root, file) && !isSecretFile(path) && !looksLikeSecret(path, { source: file });
}

/** Names a source as if the project's folder were the package's, and never outside the package. */
function sourceNameOf(project: Project, file: string, place: string): string {
  const pathInPackage = relativePath(project.dir, file).replace(/^(?:\.\.\/)+/, '');
  return pathFrom(posix.dirname(place), pathInPackage);
}

/** Moves the generated columns in `mappings` to where `edits` put the code. */
function shiftColumns(mappings: string, code: string, edits: Edit[]): string {
  const segmentsByLine = decode(mappings);
  const positionOf = createPositionFinder(code);
  const placedEdits = edits.map((edit) => ({ ...edit, ...positionOf(edit.start) }));
  // Going from right to left, no edit has yet moved the column of the next one.
  for (const { start, end, text, line, column } of placedEdits.toReversed()) {
    // Positions count from 1, and a map counts from 0. A segment starts with its generated column.
    const editColumn = column - 1;
    const oldLength = end - start;
    for (const segment of segmentsByLine[line - 1] ?? []) {
      const offsetInEdit = segment[0] - editColumn;
      // A segment after the edit moves with it. One inside it must stay within the new text.
      if (offsetInEdit >= oldLength) segment[0] += text.length - oldLength;
      else if (offsetInEdit > text.length) segment[0] = editColumn + text.length;
    }
  }
  return encode(segmentsByLine);
}
