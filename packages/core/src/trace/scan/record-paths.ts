import type { Node } from 'oxc-parser';
import { anchorOf, isAnchored, THIS_FILE } from './anchors.ts';
import { nameOf } from './nodes.ts';
import { isConstantFor, type ScanState } from './scan-state.ts';
import { HERE } from './script-scan.ts';

/** If `node` gives the script's own location, records the paths that the code builds from it. */
export function recordPaths(state: ScanState, node: Node, ancestors: Node[]): void {
  // An `import.meta` that is passed on whole gives the script's location away.
  const isImportMeta = node.type === 'MetaProperty' && node.meta.name === 'import';
  if (isImportMeta && ancestors.at(-1)?.type !== 'MemberExpression') state.paths.add(HERE);
  if (!state.mayUseOwnLocation || !startsPath(state, node)) return;

  const { expression, parentIndex } = findWholePath(state, node, ancestors);
  const parent = ancestors[parentIndex];
  if (state.handledArguments.has(expression) || onlyTestsOperand(parent)) return;
  // Above a variable's declarator is its declaration, and above that any `export`.
  const isExported = ancestors[parentIndex - 2]?.type === 'ExportNamedDeclaration';
  if (!isExported && isFollowedThroughVariable(state, expression, parent)) return;

  for (const pattern of state.evaluate(expression).filter(isAnchored)) {
    // The script's own name is not known, so a path that is made from it may be any sibling.
    const usesOwnName = pattern.startsWith(THIS_FILE) && !pattern.includes('..');
    state.paths.add(usesOwnName ? HERE : pattern);
  }
}

/** Whether `node` is an anchor such as `__dirname`, or a constant that was built from one. */
function startsPath(state: ScanState, node: Node): boolean {
  if (anchorOf(node)) return true;
  const isConstant = node.type === 'Identifier' && state.getConstants().has(node.name);
  return isConstant && state.evaluate(node).some(isAnchored);
}

/**
 * Goes outwards from `start` to the largest expression that is still an anchored path: from
 * `__dirname` to the whole `join(…)` in `read(join(__dirname, 'a.txt'))`. `parentIndex` is the
 * index of the ancestor that takes that path.
 */
function findWholePath(
  state: ScanState,
  start: Node,
  ancestors: Node[],
): { expression: Node; parentIndex: number } {
  let expression = start;
  let parentIndex = ancestors.length - 1;
  while (!state.handledArguments.has(expression)) {
    // In `dir.concat('/a')`, the member `dir.concat` is no path, but the call around it is one.
    if (isStringMethod(ancestors[parentIndex])) parentIndex--;
    const parent = ancestors[parentIndex];
    if (!parent || !state.evaluate(parent).some(isAnchored)) break;
    expression = parent;
    parentIndex--;
  }
  return { expression, parentIndex };
}

function isStringMethod(node: Node | undefined): boolean {
  if (node?.type !== 'MemberExpression') return false;
  const name = nameOf(node);
  return name === 'concat' || name === 'toString';
}

/** `typeof __dirname` and `path === __filename` read no file. */
function onlyTestsOperand(node: Node | undefined): boolean {
  if (node?.type === 'BinaryExpression') return node.operator !== '+';
  return node?.type === 'UnaryExpression';
}

/** Whether `parent` stores the path in a variable, each use of which is followed in its turn. */
function isFollowedThroughVariable(
  state: ScanState,
  expression: Node,
  parent: Node | undefined,
): boolean {
  if (parent?.type !== 'VariableDeclarator') return false;
  // ES modules often define their own `__dirname`. Each use of that name is taken for the script's
  // folder, which is right only if the variable really has that value.
  const anchor = anchorOf(parent.id);
  if (anchor) return state.evaluate(expression).every((pattern) => pattern === anchor);
  return isConstantFor(state, parent.id, expression);
}
