import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as v from 'valibot';
import { memoize } from '../../../control/memoize.ts';
import { checkShape, parseJson, type Source } from '../../../encoding/json.ts';
import { readText } from '../../../project/disk.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { hasCodeExtension } from '../codebase/paths.ts';

const mapSchema = v.looseObject({
  mappings: v.string(),
  sources: v.array(v.nullable(v.string())),
  sourceRoot: v.nullish(v.string()),
  sourcesContent: v.nullish(v.array(v.nullable(v.string()))),
});

export interface SourceMap {
  data: v.InferInput<typeof mapSchema>;
  /** The absolute path of each of `data.sources`, or `undefined` for one that is not a file. */
  sourceFiles: (string | undefined)[];
  /** Where the map's URL stands in the code. */
  urlSpan: { start: number; end: number };
  isInline: boolean;
}

/** Gives the map that the last comment of a script or a declaration file names, if it exists. */
export type SourceMapReader = (path: string) => SourceMap | undefined;

const URL_MARKER = 'sourceMappingURL=';
const URL_COMMENT = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/;

/** Captures the path in `webpack://<package name>/./src/a.js`, which is relative to the project. */
const WEBPACK_SOURCE = /^webpack:\/\/(?:@[^/]*\/)?[^/]*\/(\.\.?\/[^?]*)/;
const URL_SCHEME = /^[\w+-]+:/;

export function createSourceMapReader(codebase: Codebase): SourceMapReader {
  return memoize((path) => (hasCodeExtension(path) ? readSourceMap(codebase, path) : undefined));
}

function readSourceMap(codebase: Codebase, path: string): SourceMap | undefined {
  const mapUrl = findMapUrl(codebase.text(path));
  const file = codebase.tree.get(path);
  if (!mapUrl || !file || !('source' in file)) return undefined;

  const { url, start } = mapUrl;
  const isInline = url.startsWith('data:');
  const mapFile = isInline ? file.source : resolve(dirname(file.source), decodeIfEscaped(url));
  const text = isInline ? decodeDataUrl(url) : readText(mapFile);
  if (text === undefined) return undefined;
  const source: Source = {
    file: mapFile,
    text,
    code: 'SPLIT_FAILED',
    hint: 'Build it again, with a plain source map or none.',
  };
  const data = checkShape(mapSchema, parseJson(source), source);
  const sourceRoot = resolve(dirname(mapFile), data.sourceRoot ?? '');
  const sourceFiles = data.sources.map((name) =>
    resolveSource(name, sourceRoot, codebase.context.project.dir),
  );
  return { data, sourceFiles, isInline, urlSpan: { start, end: start + url.length } };
}

/** Finds the URL in a `//# sourceMappingURL=` comment that ends the code. */
function findMapUrl(code: string): { url: string; start: number } | undefined {
  const markerStart = code.lastIndexOf(URL_MARKER);
  const commentStart = markerStart - '//# '.length;
  if (commentStart < 0) return undefined;
  const url = URL_COMMENT.exec(code.slice(commentStart))?.[1];
  return url === undefined ? undefined : { url, start: markerStart + URL_MARKER.length };
}

function decodeDataUrl(url: string): string {
  return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64').toString();
}

/** tsc escapes the URL, but bundlers do not, so a `%` in it may be part of the file's name. */
function decodeIfEscaped(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** The absolute path of the file that an entry of `sources` names. */
function resolveSource(
  name: string | null,
  sourceRoot: string,
  projectDir: string,
): string | undefined {
  if (!name) return undefined;
  const pathInProject = WEBPACK_SOURCE.exec(name)?.[1];
  if (pathInProject) return resolve(projectDir, pathInProject);
  if (name.startsWith('file:///')) return fileURLToPath(name);
  // Rollup marks a virtual module with a null character. On Windows, `C:` looks like a scheme.
  const isVirtual = !isAbsolute(name) && (URL_SCHEME.test(name) || name.includes('\0'));
  return isVirtual ? undefined : resolve(sourceRoot, name);
}
