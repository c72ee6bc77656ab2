import type { External } from '../../model/bundle.ts';
import { packageNameOf } from '../../npm/specifier.ts';

const FILLER = /\s+|[;,]|#!.*|\/\/.*|\/\*[^]*?\*\/|["']use strict["']/y;
const LOAD = /(?:(require)\(\s*|import\s*)["']([^"'\n]+)["'](?:\s*\)(?:\.\w+\([^()]*\))*)?/y;

/**
 * The packages that an emitted file loads in its first statements, and that `known` lacks. A banner
 * such as `require('source-map-support').install()` is in no bundler's graph.
 */
export function leadingLoads(code: string, known: External[]): External[] {
  const found: External[] = [];
  for (let at = 0; ;) {
    FILLER.lastIndex = LOAD.lastIndex = at;
    const match = FILLER.exec(code) ?? LOAD.exec(code);
    if (!match) return found;
    at += match[0].length;
    const [, byRequire, request = ''] = match;
    if (packageNameOf(request) && !known.some((one) => one.request === request))
      found.push({ request, importer: undefined, optional: false, esm: !byRequire });
  }
}
