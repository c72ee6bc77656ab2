import type { OutputChunk, PluginContext } from 'rollup';
import { memoize, scanLoads, type External } from '@package-splitter/core';
import { fileOf, isRolldown } from './module-graph.ts';
import { isVite } from './vite.ts';

const MAY_LOAD =
  /(?:require[\w$]*|\.resolve)\s*\(\s*(?:\/\*|['"`])|\b(?:import|require)\s*\(|createRequire|__require|eval\(["']require|Worker\(/;
/** Rolldown has yet to fill in the name of one of its own chunks. */
const HASH_PLACEHOLDER = '!~{';
/** The first is for Rollup's parser, the second for Rolldown's. */
const PARSING = { allowReturnOutsideFunction: true, preserveParens: false };

/**
 * Finds the loads that Rollup's graph lacks: `require` from `createRequire`, and those in a `try`,
 * which @rollup/plugin-commonjs leaves as they are. It also tells which `import()` is in a `try`.
 */
export function findRuntimeLoads(context: PluginContext, chunk: OutputChunk): External[] {
  const modules = Object.entries(chunk.modules).map(([id, { code }]) => ({ id, code: code ?? '' }));
  const parse = memoize((code: string) => context.parse(code, PARSING));
  // The modules of a chunk share one scope, so one may call the `require` that another created.
  const shared = modules
    .filter(({ code }) => code.includes('createRequire'))
    .flatMap(({ code }) => scanLoads(parse(code), code).loaders);
  const names = shared.map((name) => name.replaceAll('$', String.raw`\$`)).join('|');
  const callsShared = new RegExp(String.raw`(?<![\w$.])(?:${names})\(`);
  // These two bundle such a worker for the browser, so their users expect it of a server build.
  const dropsWorkers = isRolldown(context) || isVite(context);

  return modules.flatMap(({ id, code }) => {
    if (!MAY_LOAD.test(code) && !(names && callsShared.test(code))) return [];
    const { loads, workers } = scanLoads(parse(code), code, shared);
    const started = workers.map((request) => ({ request, optional: false, esm: true }));
    return [...loads, ...(dropsWorkers ? started : [])]
      .filter(({ request }) => !request.includes(HASH_PLACEHOLDER))
      .map(({ request, optional, esm }) => ({ request, optional, esm, importer: fileOf(id) }));
  });
}
