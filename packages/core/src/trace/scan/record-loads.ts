import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { certaintyOf } from './certainty.ts';
import { isCreateRequireName } from './create-require.ts';
import { calleeOf, nameOf } from './nodes.ts';
import { UNKNOWN } from './patterns.ts';
import { isConstantFor, type ScanState } from './scan-state.ts';
import { ANY, CERTAINTY, type Load } from './script-scan.ts';

/** A place in the code that loads something. It gives one `Load` for each possible request. */
interface LoadSite extends Pick<Load, 'by' | 'certainty' | 'locates'> {
  node: Node;
  /** The expression of the request. Without one, the site may load anything. */
  request?: Node | undefined;
}

type Call = CallExpression | NewExpression;

/** How much of the code of an unknown load is kept, to be shown in messages. */
const MAX_CODE_LENGTH = 100;
/** The objects that have a `require` method: `module`, `require.main` and `process.mainModule`. */
const MODULE_OBJECT = /^(?:module|main|mainModule)$/;
const RUNS_TEXT_AS_CODE = /^(?:eval|Function|Worker)$/;
const LOAD_IN_TEXT = /^require$|\b(?:require|import)\s*[(.]/;
const INDIRECT_CALL_METHOD = /^(?:call|apply|bind)$/;

/** Records an `import` declaration, an `import()`, or an `export … from`. */
export function recordImport(state: ScanState, node: Node, request: Node, ancestors: Node[]): void {
  addLoads(state, { node, request, by: 'import', certainty: certaintyOf(node, ancestors) });
}

/** Records what a call loads, if anything. */
export function recordCall(state: ScanState, call: Call, ancestors: Node[]): void {
  const [firstArgument] = call.arguments;
  // `createRequire(import.meta.url)` reads no file, so its argument is not a path to follow.
  if (firstArgument && isCreateRequireCall(state, call)) state.handledArguments.add(firstArgument);
  const site = loadSiteOf(state, call, ancestors);
  if (site) addLoads(state, site);
}

/** Records an unknown load if this `require` is passed around, since it can then load anything. */
export function recordEscapedRequire(state: ScanState, requireNode: Node, parent: Node): void {
  if (!isUseUnderstood(state, requireNode, parent))
    addLoads(state, { node: parent, by: 'either', certainty: CERTAINTY.guarded });
}

/** Whether an expression is `require`, `module.require`, or a result of `createRequire`. */
export function isRequire(state: ScanState, node: Node): boolean {
  if (node.type === 'Identifier') {
    if (node.name === 'require') return true;
    return (
      state.mayUseOwnLocation && isCreateRequireCall(state, state.getConstants().get(node.name))
    );
  }
  if (node.type === 'MemberExpression')
    return nameOf(node) === 'require' && MODULE_OBJECT.test(nameOf(node.object) ?? '');
  return isCreateRequireCall(state, node);
}

function loadSiteOf(state: ScanState, node: Call, ancestors: Node[]): LoadSite | undefined {
  const callee = calleeOf(node);
  const calleeName = nameOf(callee) ?? '';
  const [request] = node.arguments;
  if (isRequire(state, callee)) {
    // Code that a bundler wrote may have a `require` of its own, whose requests are not Node's.
    const isShadowed = ancestors.some(hasRequireParameter);
    const certainty = isShadowed ? CERTAINTY.guarded : certaintyOf(node, ancestors);
    return { node, request, by: 'require', certainty };
  }
  if (calleeName === 'resolve' && isMemberOfLoader(state, callee)) {
    const certainty = Math.min(certaintyOf(node, ancestors), CERTAINTY.deferred);
    return { node, request, by: 'either', certainty, locates: true };
  }
  // `eval('require')` and `new Function('x', 'return import(x)')` hide a load from bundlers.
  if (RUNS_TEXT_AS_CODE.test(calleeName) && hasLoadInText(state, node))
    return { node, by: 'either', certainty: certaintyOf(node, ancestors) };
  // A function with a name such as `tryRequire` probably loads the string that it is given.
  if (/require/i.test(calleeName) && isStringLiteral(request))
    return { node, request, by: 'either', certainty: CERTAINTY.guarded };
  return undefined;
}

function addLoads(state: ScanState, site: LoadSite): void {
  const { node, request, by } = site;
  if (request) state.handledArguments.add(request);
  const patterns = request ? state.evaluate(request) : UNKNOWN;
  // Only one of several alternatives is loaded, so none of them is certain.
  const certainty =
    patterns.length > 1 ? Math.min(site.certainty, CERTAINTY.deferred) : site.certainty;
  for (const pattern of patterns) {
    const load: Load = { pattern, by, certainty, ...state.positionOf(node.start) };
    if (pattern.includes(ANY))
      load.code = state.code.slice(node.start, Math.min(node.end, node.start + MAX_CODE_LENGTH));
    if (site.locates) load.locates = true;
    state.loads.push(load);
  }
}

/** Whether `parent` uses a `require` in a way that hides no load from the scan. */
function isUseUnderstood(state: ScanState, requireNode: Node, parent: Node): boolean {
  switch (parent.type) {
    // `typeof require` and comparisons only test the function.
    case 'UnaryExpression':
    case 'BinaryExpression':
      return true;
    case 'MemberExpression':
      return !INDIRECT_CALL_METHOD.test(nameOf(parent) ?? '');
    // After `const load = createRequire(…)`, each call of `load` is recorded in its turn.
    case 'VariableDeclarator':
      if (!isCreateRequireCall(state, requireNode)) return false;
      return nameOf(parent.id) === 'require' || isConstantFor(state, parent.id, requireNode);
    default: {
      const isCalled = 'callee' in parent && parent.callee === requireNode;
      const isCondition = 'test' in parent && parent.test === requireNode;
      return isCalled || isCondition;
    }
  }
}

function isCreateRequireCall(state: ScanState, node: Node | undefined): boolean {
  if (node?.type !== 'CallExpression') return false;
  return isCreateRequireName(nameOf(calleeOf(node)) ?? '', state.createRequireAliases);
}

/** Whether `node` is a member of `import.meta` or of a `require`. */
function isMemberOfLoader(state: ScanState, node: Node): boolean {
  if (node.type !== 'MemberExpression') return false;
  return node.object.type === 'MetaProperty' || isRequire(state, node.object);
}

function hasRequireParameter(node: Node): boolean {
  return 'params' in node && node.params.some((param) => nameOf(param) === 'require');
}

function hasLoadInText(state: ScanState, call: Call): boolean {
  return call.arguments.flatMap(state.evaluate).some((text) => LOAD_IN_TEXT.test(text));
}

function isStringLiteral(node: Node | undefined): boolean {
  return node?.type === 'Literal' && typeof node.value === 'string';
}
