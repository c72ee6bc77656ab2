import type { OutputChunk, PluginContext } from 'rollup';
import { memoize, scanLoads, type External } from '@package-splitter/core';
import { isRolldown } from './module-graph.ts';
import { sourceFileOf } from './paths.ts';
import { isVite } from './vite.ts';

/** Code that matches none of these loads nothing by a call, and need not be parsed. */
const SIGNS_OF_A_LOAD = [
  // A call such as `require$1('pg')` or `load.resolve('pg')`, with a string or a comment first.
  /(?:require[\w$]*|\.resolve)\s*\(\s*(?:\/\*|['"`])/,
  /\b(?:import|require)\s*\(/,
  /createRequire|__require|eval\(["']require/,
  /Worker\(/,
];
const MAY_LOAD = new RegExp(SIGNS_OF_A_LOAD.map(({ source }) => source).join('|'));
/** A request that holds this is for one of Rolldown's chunks, whose name is not yet filled in. */
const HASH_PLACEHOLDER = '!~{';
/** The first option is for Rollup's parser, and the second is for Rolldown's. */
const PARSER_OPTIONS = { allowReturnOutsideFunction: true, preserveParens: false };

/**
 * Finds the loads that Rollup's graph lacks: calls to a `require` from `createRequire`, and a
 * `require` in a `try`, which @rollup/plugin-commonjs leaves as it is. It finds each `import()`
 * too, since the graph does not say whether that is in a `try`.
 */
export function findRuntimeLoads(context: PluginContext, chunk: OutputChunk): External[] {
  const modules = Object.entries(chunk.modules).map(([id, { code }]) => ({ id, code: code ?? '' }));
  const parse = memoize((code: string) => context.parse(code, PARSER_OPTIONS));
  // The modules of a chunk share one scope, so each may call a `require` that another has created.
  const requireNames = modules
    .filter(({ code }) => code.includes('createRequire'))
    .flatMap(({ code }) => scanLoads(parse(code), code).loaders);
  const callsCreatedRequire = createCallTest(requireNames);
  // Rolldown and Vite bundle the file of a `new Worker(new URL(url))` for the browser, so their
  // users expect the same of a server build. A server build does not bundle that file, so it counts
  // as an external.
  const countsWorkers = isRolldown(context) || isVite(context);

  return modules.flatMap(({ id, code }) => {
    if (!MAY_LOAD.test(code) && !callsCreatedRequire(code)) return [];
    const { loads, workers } = scanLoads(parse(code), code, requireNames);
    const workerLoads = workers.map((request) => ({ request, optional: false, esm: true }));
    const importer = sourceFileOf(id);
    return (countsWorkers ? [...loads, ...workerLoads] : loads)
      .filter(({ request }) => !request.includes(HASH_PLACEHOLDER))
      .map(({ request, optional, esm }) => ({ request, optional, esm, importer }));
  });
}

/** Returns a test of whether code calls a function, but not a method, with one of these names. */
function createCallTest(names: string[]): (code: string) => boolean {
  if (names.length === 0) return () => false;
  const anyName = names.map((name) => name.replaceAll('$', String.raw`\$`)).join('|');
  const call = new RegExp(String.raw`(?<![\w$.])(?:${anyName})\(`);
  return (code) => call.test(code);
}
