import type { Node } from 'oxc-parser';
import { calleeOf, nameOf } from './nodes.ts';
import { BUNDLER_REQUIRE } from './requires.ts';
import type { ScanState } from './scan-state.ts';

const INDIRECT_CALL_METHOD = /^(?:call|apply|bind)$/;

/** The node that passes a `require` on to code in which its calls cannot be recognized, if any. */
export function findEscape(
  state: ScanState,
  requireNode: Node,
  ancestors: Node[],
): Node | undefined {
  let value = requireNode;
  for (let index = ancestors.length - 1; index >= 0; index--) {
    const parent = ancestors[index];
    if (!parent) break;
    if (!mayHaveValueOf(parent, value)) {
      // Above a variable's declarator is its declaration, and above that any `export`.
      const isExported = ancestors[index - 2]?.type === 'ExportNamedDeclaration';
      const isUnderstood =
        isUseUnderstood(state, value, parent, isExported) || ancestors.some(state.requires.isShim);
      return isUnderstood ? undefined : parent;
    }
    // In `require && other`, it is only tested.
    if (parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.left === value)
      break;
    value = parent;
  }
  return undefined;
}

function mayHaveValueOf(parent: Node, child: Node): boolean {
  if (parent.type === 'ConditionalExpression') return parent.test !== child;
  return parent.type === 'LogicalExpression' || parent.type === 'SequenceExpression';
}

/** Whether `parent` uses a `require` in a way that hides no load from the scan. */
function isUseUnderstood(
  state: ScanState,
  value: Node,
  parent: Node,
  isExported: boolean,
): boolean {
  switch (parent.type) {
    // `typeof require` and comparisons only test the function.
    case 'UnaryExpression':
    case 'BinaryExpression':
    case 'ExpressionStatement':
      return true;
    case 'MemberExpression':
      return !INDIRECT_CALL_METHOD.test(nameOf(parent) ?? '');
    // After `const load = require`, each use of `load` is looked at in its turn.
    case 'VariableDeclarator':
      if (isExported) return BUNDLER_REQUIRE.test(nameOf(parent.id) ?? '');
      return parent.id.type === 'ObjectPattern' || state.requires.find(parent.id) !== undefined;
    case 'AssignmentExpression':
      return parent.left === value || state.requires.find(parent.left) !== undefined;
    case 'ExportSpecifier':
      return BUNDLER_REQUIRE.test(nameOf(parent.local) ?? '');
    default: {
      const isCalled = 'callee' in parent && parent.callee === value;
      const isCondition = 'test' in parent && parent.test === value;
      return (
        isCondition || (isCalled && state.requires.find(calleeOf({ callee: value })) !== undefined)
      );
    }
  }
}
