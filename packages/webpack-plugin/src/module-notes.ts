import type { Compiler, javascript, Module } from 'webpack';
import { isRecord } from '@package-splitter/core';
import { MAY_HIDE } from './hidden-loads.ts';
import { NAME } from './host.ts';

/** A load that the source hides from webpack, and that is left for Node. */
interface RuntimeLoad {
  request: string;
  optional: boolean;
  esm: boolean;
}

type Parser = javascript.JavascriptParser;
type Expression = Parameters<Parser['evaluateExpression']>[0];

/** `buildInfo` is saved with the module, so a note there outlives the persistent cache. */
const KEY = 'packageSplitterLoads';
const SUSPICION = 'packageSplitterSuspicion';
/** The plain forms, which the parser hooks see. A build with no others needs no second parser. */
const SEEN =
  /(?:__non_webpack_require__(?:\.resolve)?\(|import\(\s*\/\*\s*webpackIgnore: true\s*\*\/)\s*["'][^"']*["']\s*\)/g;

/** Notes each `__non_webpack_require__('x')` and `import(/* webpackIgnore: true *\/ 'x')`. */
export function noteRuntimeLoads(compiler: Compiler): void {
  compiler.hooks.compilation.tap(NAME, (compilation, { normalModuleFactory }) => {
    compilation.hooks.succeedModule.tap(NAME, (module) => noteSuspicion(compiler, module));
    for (const type of ['javascript/auto', 'javascript/dynamic', 'javascript/esm'] as const) {
      normalModuleFactory.hooks.parser.for(type).tap(NAME, watchParser);
    }
  });
}

export function runtimeLoadsOf({ buildInfo }: Module): RuntimeLoad[] {
  const notes: unknown = buildInfo && Reflect.get(buildInfo, KEY);
  return (Array.isArray(notes) ? notes : []).filter(isRecord).map(({ request, optional, esm }) => ({
    request: String(request),
    optional: optional === true,
    esm: esm === true,
  }));
}

/** Set where a module's source has to be scanned. Every load of an `unparsed` one is left to Node. */
export function suspicionOf({ buildInfo }: Module): unknown {
  return buildInfo && Reflect.get(buildInfo, SUSPICION);
}

function noteSuspicion({ webpack, options }: Compiler, module: Module): void {
  if (!(module instanceof webpack.NormalModule) || !module.buildInfo) return;
  if (!module.type.startsWith('javascript/')) return;
  const code = String(module.originalSource()?.source() ?? '');
  if (module.shouldPreventParsing(options.module.noParse, module.request)) {
    if (/\b(?:require|import)\s*\(/.test(code))
      Reflect.set(module.buildInfo, SUSPICION, 'unparsed');
  } else if (MAY_HIDE.test(code) && MAY_HIDE.test(code.replace(SEEN, '')))
    Reflect.set(module.buildInfo, SUSPICION, 'hiding');
}

function watchParser(parser: Parser): void {
  function note(argument: Expression | undefined, esm = false): undefined {
    const { module } = parser.state;
    const request = argument && parser.evaluateExpression(argument).asString();
    if (!request || !module.buildInfo) return;
    const load = { request, optional: Boolean(parser.scope.inTry), esm };
    Reflect.set(module.buildInfo, KEY, [...runtimeLoadsOf(module), load]);
  }
  const isIgnored = ({ range }: { range?: [number, number] | undefined }): boolean =>
    range !== undefined && parser.parseCommentOptions(range).options?.webpackIgnore === true;

  // Ahead of webpack's own taps, which end the call. Ours return nothing, so those still run.
  const early = { name: NAME, stage: -100 };
  for (const callee of ['__non_webpack_require__', '__non_webpack_require__.resolve']) {
    parser.hooks.call.for(callee).tap(early, (call) => note(call.arguments[0]));
  }
  parser.hooks.importCall.tap(early, (call) =>
    isIgnored(call) ? note(call.source, true) : undefined,
  );
  parser.hooks.call
    .for('require')
    .tap(early, (call) => (isIgnored(call) ? note(call.arguments[0]) : undefined));
}
