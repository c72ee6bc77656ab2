import type { External } from '../../model/bundle.ts';
import { packageNameOf } from '../../npm/specifier.ts';

/** What may stand between the loads: space, separators, a shebang, comments and "use strict". */
const FILLER = /\s+|[;,]|#!.*|\/\/.*|\/\*[^]*?\*\/|["']use strict["']/y;
/**
 * `import 'name'`, or `require('name')` with any simple method calls after it. The groups are the
 * word `require` and the request.
 */
const LOAD = /(?:(require)\(\s*|import\s*)["']([^"'\n]+)["'](?:\s*\)(?:\.\w+\([^()]*\))*)?/y;

/**
 * Finds the packages that an emitted file loads in its first statements, other than those in
 * `knownExternals`. A banner such as `require('source-map-support').install()` is added after
 * bundling, so its load is in no bundler's graph.
 */
export function findLeadingLoads(code: string, knownExternals: External[]): External[] {
  const externals: External[] = [];
  let offset = 0;
  while (true) {
    const match = matchAt(FILLER, code, offset) ?? matchAt(LOAD, code, offset);
    if (!match) return externals;
    offset += match[0].length;
    const [, requireWord, request] = match;
    if (!request || !packageNameOf(request)) continue;
    if (knownExternals.some((external) => external.request === request)) continue;
    externals.push({ request, importer: undefined, optional: false, esm: !requireWord });
  }
}

function matchAt(stickyExpression: RegExp, code: string, offset: number): RegExpExecArray | null {
  stickyExpression.lastIndex = offset;
  return stickyExpression.exec(code);
}
