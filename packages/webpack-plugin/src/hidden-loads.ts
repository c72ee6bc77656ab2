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

/** Code in which this is not found hides no load from the bundler. */
export const MAY_HIDE =
  /__non_webpack_require__|(?:webpack|rspack)Ignore|createRequire|import\.meta\.resolve|eval\(["']require["']/;

/** A module, or a part of one that loads on demand. */
interface Block {
  dependencies: object[];
  blocks: Block[];
}

/** Whether an entry's emitted code still has a string, or with `whole` unset, the start of one. */
type Survives = (text: string, whole?: boolean) => boolean;

export function survivalReader(compilation: {
  getAsset(name: string): { source: { source(): string | Buffer } } | undefined;
}): (chunks: Chunk[]) => Survives {
  const codeOf = memoize((file: string) => String(compilation.getAsset(file)?.source.source()));
  return (chunks) =>
    (text, whole = true) => {
      // With `eval` source maps, quotes are escaped.
      const forms = ['"', "'", '`'].flatMap((quote) =>
        (whole ? [quote, `\\${quote}`] : ['']).map((end) => quote + text + end),
      );
      const files = chunks.flatMap((chunk) => [...chunk.files]);
      return files.some((file) => forms.some((form) => codeOf(file).includes(form)));
    };
}

/** The requests that the bundler has taken care of. */
export function requestsIn({ dependencies, blocks }: Block): unknown[] {
  return [...dependencies.map((one) => Reflect.get(one, 'request')), ...blocks.flatMap(requestsIn)];
}

/** The externals that one module's hidden loads come to. */
export function hiddenExternals(
  hidden: ScannedLoad[],
  importer: string | undefined,
  survives: Survives,
): External[] {
  // The source still has the branches that the bundler found dead.
  const loads = hidden.filter(({ request, computed }) =>
    computed ? survives(packageNameOf(request) ?? request, false) : survives(request),
  );
  const anchored = loads.find(({ fromMeta, request }) => fromMeta && !isBuiltin(request));
  if (anchored && importer !== undefined && survives(pathToFileURL(importer).href)) {
    throw new PackageSplitterError(
      'UNSAFE_PATH',
      `The bundler replaced import.meta.url with the source file's URL, so "${anchored.request}" would be loaded from this repository and not from the artifact.`,
      {
        file: importer,
        hint: "Write import { createRequire } from 'node:module' with module.parser.javascript.createRequire set to true (webpack, Rspack 2), or load it with __non_webpack_require__. If a library does this, make it external.",
      },
    );
  }
  return loads.map(({ request, optional, esm }) => ({ request, optional, esm, importer }));
}
