import { dirname, isAbsolute, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import * as v from 'valibot';
import { memoize } from '../../../control/memoize.ts';
import { checkShape, parseJson, type Source } from '../../../encoding/json.ts';
import { isSecretFile } from '../../../model/file-tree.ts';
import { isWithin, readText, relativePath } from '../../../project/disk.ts';
import { positions } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { pathFrom } from '../codebase/paths.ts';

/** A replacement within one line. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

const mapSchema = v.looseObject({
  mappings: v.string(),
  sources: v.array(v.nullable(v.string())),
  sourceRoot: v.nullish(v.string()),
  sourcesContent: v.nullish(v.array(v.nullable(v.string()))),
});
const COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/;

export interface SourceMap {
  data: v.InferInput<typeof mapSchema>;
  /** The absolute path of each source, where it is a file. */
  files: (string | undefined)[];
  /** Where its URL stands in the code. */
  url: { start: number; end: number };
  inline: boolean;
}

/** Reads the map that a file's last comment names. */
export function readSourceMap(codebase: Codebase, path: string): SourceMap | undefined {
  const code = codebase.text(path);
  const at = code.lastIndexOf('sourceMappingURL=');
  const [, url] = (at >= 4 && COMMENT.exec(code.slice(at - 4))) || [];
  const file = codebase.tree.get(path);
  if (url === undefined || !file || !('source' in file)) return undefined;
  const inline = url.startsWith('data:');
  const place = inline ? file.source : resolve(dirname(file.source), unescaped(url));
  const text = inline
    ? Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString()
    : readText(place);
  if (text === undefined) return undefined;
  const source: Source = {
    file: place,
    text,
    code: 'SPLIT_FAILED',
    hint: 'Build it again, with a plain source map or none.',
  };
  const data = checkShape(mapSchema, parseJson(source), source);
  const files = data.sources.map((name) => {
    const [, inProject] = /^webpack:\/\/(?:@[^/]*\/)?[^/]*\/(\.\.?\/[^?]*)/.exec(name ?? '') ?? [];
    if (inProject) return resolve(codebase.context.project.dir, inProject);
    if (name?.startsWith('file:///')) return fileURLToPath(name);
    if (!name || (!isAbsolute(name) && /^[\w+-]+:|\0/.test(name))) return undefined;
    return resolve(dirname(place), data.sourceRoot ?? '', name);
  });
  const start = at + 'sourceMappingURL='.length;
  return { data, files, inline, url: { start, end: start + url.length } };
}

/** Gives a writer of maps that are true of a file after `edits`, at `place`, with no repository near. */
export function mapWriter({ context: { project } }: Codebase) {
  const contentOf = memoize((file: string) =>
    isWithin(project.root, file) && !isSecretFile(relativePath(project.root, file))
      ? readText(file)
      : undefined,
  );
  return ({ data, files }: SourceMap, code: string, edits: Edit[], place: string): string => {
    const { sourceRoot: _root, ...kept } = data;
    const sources = files.map((file, index) =>
      file === undefined
        ? data.sources[index]
        : pathFrom(
            posix.dirname(place),
            relativePath(project.dir, file).replace(/^(?:\.\.\/)+/, ''),
          ),
    );
    const sourcesContent = files.map(
      (file, index) => data.sourcesContent?.[index] ?? (file && contentOf(file)) ?? null,
    );
    const mappings = edits.length > 0 ? shifted(data.mappings, code, edits) : data.mappings;
    return JSON.stringify({
      ...kept,
      file: posix.basename(place),
      sources,
      sourcesContent,
      mappings,
    });
  };
}

function shifted(mappings: string, code: string, edits: Edit[]): string {
  const lines = decode(mappings);
  const positionOf = positions(code);
  const placed = edits.map((edit) => ({ ...edit, ...positionOf(edit.start) }));
  // From the right, so that each edit's own column is still as it was.
  for (const { start, end, text, line, column } of placed.toReversed()) {
    for (const segment of lines[line - 1] ?? []) {
      const offset = segment[0] - (column - 1);
      if (offset >= end - start) segment[0] += text.length - (end - start);
      else if (offset > text.length) segment[0] = column - 1 + text.length;
    }
  }
  return encode(lines);
}

/** tsc escapes the URL, and bundlers do not. */
function unescaped(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
