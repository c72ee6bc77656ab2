import type { Node } from 'oxc-parser';
import { anchorOf, holdsAnchor, THIS_FILE } from './anchors.ts';
import { describeCallee } from './callees.ts';
import { certaintyOf, isSwitchedOff } from './certainty.ts';
import { nameOf } from './nodes.ts';
import { findUse } from './path-use.ts';
import { anchoredPathsIn } from './patterns.ts';
import { addPath, type ScanState } from './scan-state.ts';
import { CERTAINTY, HERE } from './script-scan.ts';

/** The methods whose call may be a path, although the member that names them is none. */
const PATH_METHOD = /^(?:concat|toString|replace|replaceAll|join)$/;

/**
 * If `node` gives the script's own location or the working folder, records the path that the code
 * builds from it. Paths that go straight to a known function have been recorded with its call.
 */
export function recordPaths(state: ScanState, node: Node, ancestors: Node[]): void {
  if (!state.mayBuildPaths) return;
  // An `import.meta` that is passed on whole gives the script's location away.
  const isImportMeta = node.type === 'MetaProperty' && node.meta.name === 'import';
  if (isImportMeta && !isMemberOrTest(ancestors.at(-1)))
    addPath(state, node, { pattern: HERE, use: 'pass', certainty: CERTAINTY.deferred });
  if (!startsPath(state, node)) return;

  const wholePath = findWholePath(state, node, ancestors);
  if (!wholePath) return;
  const { expression, outerNodes } = wholePath;
  state.handledPaths.add(expression);
  const use = findUse(state, expression, outerNodes);
  if (!use || isSwitchedOff(expression, outerNodes)) return;
  const certainty = certaintyOf(expression, outerNodes);
  // What a method such as `slice` makes of the script's own path may be any file beside it.
  const isReworked = outerNodes.at(-1)?.type === 'MemberExpression';
  const isHeld = use === 'pass' && (isReworked || setsVariable(outerNodes.at(-1)));
  for (const path of state.evaluate(expression).flatMap(anchoredPathsIn)) {
    const pattern = isReworked && path === THIS_FILE ? HERE : path;
    addPath(state, expression, { pattern, use, certainty, ...(isHeld && { isHeld }) });
  }
}

function setsVariable(node: Node | undefined): boolean {
  if (node?.type === 'AssignmentExpression') return node.left.type === 'Identifier';
  return node?.type === 'VariableDeclarator';
}

function isMemberOrTest(node: Node | undefined): boolean {
  return node?.type === 'MemberExpression' || node?.type === 'UnaryExpression';
}

/** Whether `node` is an anchor such as `__dirname`, or a constant that was built from one. */
function startsPath(state: ScanState, node: Node): boolean {
  if (anchorOf(node)) return true;
  if (node.type === 'CallExpression') {
    const { name } = describeCallee(node, state.getBindings());
    return (name === 'cwd' || name === 'resolve') && state.evaluate(node).some(holdsAnchor);
  }
  const value = state.getBindings().constantOf(node);
  return value !== undefined && state.evaluate(value).some(holdsAnchor);
}

/**
 * Goes outwards from `start` to the largest expression that is still an anchored path: from
 * `__dirname` to the whole `join(…)` in `use(join(__dirname, 'a.txt'))`. Gives `undefined` if that
 * path has been dealt with.
 */
function findWholePath(
  state: ScanState,
  start: Node,
  ancestors: Node[],
): { expression: Node; outerNodes: Node[] } | undefined {
  let expression = start;
  let outerCount = ancestors.length;
  while (!state.handledArguments.has(expression) && !state.handledPaths.has(expression)) {
    let index = outerCount - 1;
    while (isPartOfPathCall(ancestors[index])) index--;
    const outer = ancestors[index];
    if (!outer || !state.evaluate(outer).some(holdsAnchor))
      return { expression, outerNodes: ancestors.slice(0, outerCount) };
    expression = outer;
    outerCount = index;
  }
  return undefined;
}

/** Knows the nodes between `dir` and the path in `[dir, 'a'].join('/')` and `parse(dir).dir`. */
function isPartOfPathCall(node: Node | undefined): boolean {
  if (node?.type === 'CallExpression') return nameOf(node.callee) === 'parse';
  if (node?.type === 'MemberExpression') return PATH_METHOD.test(nameOf(node) ?? '');
  return node?.type === 'ArrayExpression';
}
