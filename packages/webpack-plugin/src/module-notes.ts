// While webpack builds a module, we note what it leaves for Node to load. The notes go in the
// module's `buildInfo`, so a module that comes from the persistent cache still has them.
import type { Compiler, javascript, Module, NormalModule } from 'webpack';
import { isRecord } from '@package-splitter/core';
import { mayHideLoads } from './hidden-loads.ts';
import { PLUGIN_NAME } from './host.ts';
import { codeOf } from './module-graph.ts';

/** A load that the source hides from webpack, but that its parser hooks show. */
interface NotedLoad {
  request: string;
  optional: boolean;
  esm: boolean;
}

/**
 * Why a module's source has to be scanned for loads:
 * - `unparsed`: it matches `module.noParse`, so every load in it is left to Node.
 * - `hiding`: it may hide a load in a way that the parser hooks do not show.
 */
type ScanReason = 'unparsed' | 'hiding';

type Parser = javascript.JavascriptParser;
type Expression = Parameters<Parser['evaluateExpression']>[0];

const LOADS_KEY = 'packageSplitterLoads';
const SCAN_REASON_KEY = 'packageSplitterSuspicion';
const JAVASCRIPT_TYPES = ['javascript/auto', 'javascript/dynamic', 'javascript/esm'] as const;
const ANY_LOAD = /\b(?:require|import)\s*\(/;
/**
 * `__non_webpack_require__`, its `resolve` or an ignored `import`, called with a plain string. The
 * parser hooks show these, so a build that hides loads in no other way needs no second parser.
 */
const PLAIN_HIDDEN_LOAD =
  /(?:__non_webpack_require__(?:\.resolve)?\(|import\(\s*\/\*\s*webpackIgnore: true\s*\*\/)\s*["'][^"']*["']\s*\)/g;

/**
 * Notes each `__non_webpack_require__('x')` and each load with a `webpackIgnore` comment, and marks
 * the modules that may have other loads that webpack does not see.
 */
export function noteRuntimeLoads(compiler: Compiler): void {
  compiler.hooks.compilation.tap(PLUGIN_NAME, (compilation, { normalModuleFactory }) => {
    compilation.hooks.succeedModule.tap(PLUGIN_NAME, (module) => noteScanReason(compiler, module));
    for (const type of JAVASCRIPT_TYPES) {
      normalModuleFactory.hooks.parser.for(type).tap(PLUGIN_NAME, tapParser);
    }
  });
}

export function notedLoadsOf({ buildInfo }: Module): NotedLoad[] {
  const notes: unknown = buildInfo && Reflect.get(buildInfo, LOADS_KEY);
  if (!Array.isArray(notes)) return [];
  return notes.filter(isRecord).map(({ request, optional, esm }) => ({
    request: String(request),
    optional: optional === true,
    esm: esm === true,
  }));
}

/** `undefined` for a module whose source need not be scanned. */
export function scanReasonOf({ buildInfo }: Module): ScanReason | undefined {
  const reason: unknown = buildInfo && Reflect.get(buildInfo, SCAN_REASON_KEY);
  return reason === 'unparsed' || reason === 'hiding' ? reason : undefined;
}

function noteScanReason(compiler: Compiler, module: Module): void {
  if (!(module instanceof compiler.webpack.NormalModule) || !module.buildInfo) return;
  if (!module.type.startsWith('javascript/')) return;
  const reason = findScanReason(compiler, module);
  if (reason) Reflect.set(module.buildInfo, SCAN_REASON_KEY, reason);
}

function findScanReason({ options }: Compiler, module: NormalModule): ScanReason | undefined {
  const code = codeOf(module);
  if (module.shouldPreventParsing(options.module.noParse, module.request))
    return ANY_LOAD.test(code) ? 'unparsed' : undefined;
  if (!mayHideLoads(code)) return undefined;
  return mayHideLoads(code.replace(PLAIN_HIDDEN_LOAD, '')) ? 'hiding' : undefined;
}

function tapParser(parser: Parser): void {
  // These hooks stop at the first tap that returns a result, as webpack's own taps do. So our taps
  // run early, and return nothing.
  const earlyTap = { name: PLUGIN_NAME, stage: -100 };
  for (const callee of ['__non_webpack_require__', '__non_webpack_require__.resolve']) {
    parser.hooks.call.for(callee).tap(earlyTap, (call) => {
      noteLoad(parser, call.arguments[0], { esm: false });
    });
  }
  parser.hooks.importCall.tap(earlyTap, (call) => {
    if (hasIgnoreComment(parser, call.range)) noteLoad(parser, call.source, { esm: true });
  });
  parser.hooks.call.for('require').tap(earlyTap, (call) => {
    if (hasIgnoreComment(parser, call.range)) noteLoad(parser, call.arguments[0], { esm: false });
  });
}

function noteLoad(
  parser: Parser,
  argument: Expression | undefined,
  { esm }: { esm: boolean },
): void {
  const { module } = parser.state;
  const request = argument && parser.evaluateExpression(argument).asString();
  if (!request || !module.buildInfo) return;
  const load: NotedLoad = { request, optional: Boolean(parser.scope.inTry), esm };
  Reflect.set(module.buildInfo, LOADS_KEY, [...notedLoadsOf(module), load]);
}

function hasIgnoreComment(parser: Parser, range: [number, number] | undefined): boolean {
  return range !== undefined && parser.parseCommentOptions(range).options?.webpackIgnore === true;
}
