import type { Node } from 'oxc-parser';
import { isRelativeRequest } from '../../npm/specifier.ts';
import { isAnchored, THIS_FILE } from './anchors.ts';
import { certaintyOf } from './certainty.ts';
import { isForDevelopment } from './development.ts';
import { findEscape } from './escaped-require.ts';
import { folderOfUrl } from './evaluate-call.ts';
import { calleeOf, nameOf, textOf, type Call } from './nodes.ts';
import { normalizePattern, UNKNOWN, withoutInnerAnchors } from './patterns.ts';
import type { ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, CWD, type Load } from './script-scan.ts';

/** A place in the code that loads something. It gives one `Load` for each possible request. */
interface LoadSite extends Pick<Load, 'by' | 'locates'> {
  node: Node;
  /** The expression of the request. Without one, the site may load anything. */
  request?: Node | undefined;
  /** The argument of the `createRequire` that made the loader. */
  base?: Node | undefined;
  /** The load is no surer than this, wherever it stands. */
  limit?: number | undefined;
}

/** How much of the code of an unknown load is kept, to be shown in messages. */
const MAX_CODE_LENGTH = 100;
const RUNS_TEXT_AS_CODE = /^(?:eval|Function|Worker)$/;
const LOAD_IN_TEXT = /^require$|\b(?:require|import)\s*[(.]/;

/** Records `node` if it is an `import` declaration, an `import()`, or an `export … from`. */
export function recordImport(state: ScanState, node: Node, ancestors: Node[]): void {
  if (node.type === 'TSImportEqualsDeclaration') {
    const { moduleReference, importKind } = node;
    if (moduleReference.type !== 'TSExternalModuleReference') return;
    state.handledArguments.add(moduleReference.expression);
    if (importKind !== 'type')
      addLoads(state, { node, request: moduleReference.expression, by: 'require' }, ancestors);
  } else if ('source' in node && node.source) {
    state.handledArguments.add(node.source);
    if (node.type === 'TSImportType' || isOfTypes(node)) return;
    // Compilers drop `import { type A } from 'a'`, but Node keeps it when it strips types.
    const specifiers: Node[] = 'specifiers' in node ? node.specifiers : [];
    const limit =
      specifiers.length > 0 && specifiers.every(isOfTypes) ? CERTAINTY.guarded : undefined;
    addLoads(state, { node, request: node.source, by: 'import', limit }, ancestors);
  }
}

/** Records what a call loads, if anything. */
export function recordCall(state: ScanState, call: Call, ancestors: Node[]): void {
  const madeRequire = state.requires.find(call);
  // `createRequire(import.meta.url)` reads no file, so its argument is not a path to follow.
  if (madeRequire?.base) state.handledArguments.add(madeRequire.base);
  const site = madeRequire ? undefined : loadSiteOf(state, call, ancestors);
  if (site) addLoads(state, site, ancestors);
}

/** Records an unknown load if this `require` is passed around, since it can then load anything. */
export function recordEscapedRequire(state: ScanState, requireNode: Node, ancestors: Node[]): void {
  const node = findEscape(state, requireNode, ancestors);
  if (node) addLoads(state, { node, by: 'either', limit: CERTAINTY.guarded }, ancestors);
}

function isOfTypes(node: Node): boolean {
  if ('importKind' in node) return node.importKind === 'type';
  return 'exportKind' in node && node.exportKind === 'type';
}

function loadSiteOf(state: ScanState, node: Call, ancestors: Node[]): LoadSite | undefined {
  const callee = calleeOf(node);
  const calleeName = nameOf(callee) ?? '';
  const [request] = node.arguments;
  if (!request) return undefined;
  const loader = state.requires.find(callee);
  if (loader) {
    // Code that a bundler wrote may have a `require` of its own, whose requests are not Node's.
    const isDoubtful = loader.isDoubtful || ancestors.some(hasRequireParameter);
    const limit = isDoubtful ? CERTAINTY.guarded : undefined;
    return { node, request, base: loader.base, by: 'require', limit };
  }
  if (calleeName === 'resolve' && callee.type === 'MemberExpression') {
    const resolver =
      callee.object.type === 'MetaProperty' ? {} : state.requires.find(callee.object);
    const limit = CERTAINTY.deferred;
    return resolver && { node, request, base: resolver.base, by: 'either', limit, locates: true };
  }
  // `new Function('x', 'return import(x)')` hides a load from bundlers.
  if (RUNS_TEXT_AS_CODE.test(calleeName) && hasLoadInText(state, node))
    return { node, by: 'either' };
  // A function with a name such as `tryRequire` probably loads the string that it is given.
  if (/require/i.test(calleeName) && textOf(request) !== undefined)
    return { node, request, by: 'either', limit: CERTAINTY.guarded };
  return undefined;
}

function addLoads(state: ScanState, site: LoadSite, ancestors: Node[]): void {
  const { node, request, by, limit = CERTAINTY.always } = site;
  if (request && isResolvedRequest(state, request)) return;
  if (request) state.handledArguments.add(request);
  const patterns = requestsOf(state, site);
  // Only one of several alternatives is loaded, so none of them is certain.
  const highest = patterns.length > 1 ? Math.min(limit, CERTAINTY.deferred) : limit;
  const certainty = Math.min(certaintyOf(node, ancestors), highest);
  const isDevelopment =
    state.mayTestEnvironment &&
    certainty < CERTAINTY.always &&
    isForDevelopment(node, ancestors, state.getBindings());
  for (const pattern of patterns) {
    const load: Load = { pattern, by, certainty, ...state.positionOf(node.start) };
    if (pattern.includes(ANY) || pattern.startsWith(CWD))
      load.code = state.code.slice(node.start, Math.min(node.end, node.start + MAX_CODE_LENGTH));
    if (site.locates) load.locates = true;
    if (isDevelopment) load.development = true;
    state.loads.push(load);
  }
}

/** In `require(require.resolve('a'))`, the inner call is recorded and says all there is to know. */
function isResolvedRequest(state: ScanState, request: Node): boolean {
  const value = request.type === 'Identifier' ? state.getBindings().constantOf(request) : request;
  return value?.type === 'CallExpression' && loadSiteOf(state, value, [])?.locates === true;
}

/** A base that cannot be worked out is taken for the script itself, as it nearly always is. */
function requestsOf(state: ScanState, { request, base }: LoadSite): string[] {
  const requests = request ? state.evaluate(request).map(withoutInnerAnchors) : UNKNOWN;
  const bases = base ? state.evaluate(base).filter(isAnchored) : [];
  if (bases.length === 0 || bases.includes(THIS_FILE)) return requests;
  return requests.flatMap((text) =>
    isRelativeRequest(text)
      ? bases.map((url) => normalizePattern(`${folderOfUrl(url)}/${text}`))
      : text,
  );
}

function hasRequireParameter(node: Node): boolean {
  return 'params' in node && node.params.some((param) => nameOf(param) === 'require');
}

function hasLoadInText(state: ScanState, call: Call): boolean {
  return call.arguments.flatMap(state.evaluate).some((text) => LOAD_IN_TEXT.test(text));
}
