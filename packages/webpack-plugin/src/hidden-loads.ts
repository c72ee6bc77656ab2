// A hidden load is one that the source keeps out of the bundler's graph and leaves to Node, such as
// `__non_webpack_require__('pg')`. This file holds the rules that webpack and Rspack share.
import { isBuiltin } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Chunk } from 'webpack';
import {
  memoize,
  packageNameOf,
  PackageSplitterError,
  type External,
  type ScannedLoad,
} from '@package-splitter/core';

const WAY_TO_HIDE_A_LOAD =
  /__non_webpack_require__|(?:webpack|rspack)Ignore|createRequire|import\.meta\.resolve|eval\(["']require["']/;
const QUOTES = ['"', "'", '`'];

/** The string literals in the code that the bundler emitted for an entry. */
export interface EmittedStrings {
  has(text: string): boolean;
  hasPrefix(prefix: string): boolean;
}

/** A quick test that spares most modules from being parsed. */
export function mayHideLoads(code: string): boolean {
  return WAY_TO_HIDE_A_LOAD.test(code);
}

/** Returns a function that gives the strings of some chunks. Each asset is read at most once. */
export function createEmittedStringsReader(compilation: {
  getAsset(name: string): { source: { source(): string | Buffer } } | undefined;
}): (chunks: Chunk[]) => EmittedStrings {
  const readAsset = memoize((file: string) => String(compilation.getAsset(file)?.source.source()));

  function includesAny(chunks: Chunk[], snippets: string[]): boolean {
    const files = chunks.flatMap((chunk) => [...chunk.files]);
    return files.some((file) => snippets.some((snippet) => readAsset(file).includes(snippet)));
  }

  return (chunks) => ({
    has: (text) => includesAny(chunks, literalsOf(text)),
    hasPrefix: (prefix) => includesAny(chunks, literalStartsOf(prefix)),
  });
}

/** Turns one module's hidden loads into externals, less those that the bundler has removed. */
export function describeHiddenLoads(
  hiddenLoads: ScannedLoad[],
  importer: string | undefined,
  emittedStrings: EmittedStrings,
): External[] {
  // The loads were found in the source, which still has the branches that the bundler found dead.
  const liveLoads = hiddenLoads.filter((load) => isEmitted(load, emittedStrings));
  if (importer !== undefined) checkLoadsFromSourceUrl(liveLoads, importer, emittedStrings);
  return liveLoads.map(({ request, optional, esm }) => ({ request, optional, esm, importer }));
}

function isEmitted({ request, computed }: ScannedLoad, emittedStrings: EmittedStrings): boolean {
  if (computed) return emittedStrings.hasPrefix(packageNameOf(request) ?? request);
  return emittedStrings.has(request);
}

/** Refuses a load that starts at `import.meta.url`, if the bundler has inlined the source's URL. */
function checkLoadsFromSourceUrl(
  loads: ScannedLoad[],
  importer: string,
  emittedStrings: EmittedStrings,
): void {
  const load = loads.find(({ fromMeta, request }) => fromMeta && !isBuiltin(request));
  if (!load || !emittedStrings.has(pathToFileURL(importer).href)) return;
  throw new PackageSplitterError(
    'UNSAFE_PATH',
    `The bundler replaced import.meta.url with the source file's URL, so "${load.request}" would be loaded from this repository and not from the artifact.`,
    {
      file: importer,
      hint: "Write import { createRequire } from 'node:module' with module.parser.javascript.createRequire set to true (webpack, Rspack 2), or load it with __non_webpack_require__. If a library does this, make it external.",
    },
  );
}

/** The ways in which `text` may appear as a literal. `eval` source maps escape the quotes. */
function literalsOf(text: string): string[] {
  return QUOTES.flatMap((quote) => [`${quote}${text}${quote}`, `${quote}${text}\\${quote}`]);
}

function literalStartsOf(prefix: string): string[] {
  return QUOTES.map((quote) => quote + prefix);
}
