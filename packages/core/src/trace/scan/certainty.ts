import type { Node } from 'oxc-parser';
import { nameOf } from './nodes.ts';
import { CERTAINTY } from './script-scan.ts';

/** The types of the nodes whose children may never run: functions, branches, loops and fields. */
const MAY_NOT_RUN =
  /Function|^(?:If|Conditional|Logical|Switch|Catch|For|While|PropertyDefinition)/;
/**
 * The functions that pass on an error of their callback to the code around them. Compilers write
 * `await import('a')` as `await Promise.resolve().then(() => require('a'))`.
 */
const RUNS_CALLBACK_IN_PLACE =
  /^(?:then|Promise|forEach|map|flatMap|filter|find|some|every|reduce)$/;

/** How surely `node` runs, and has to succeed, when its script is loaded. */
export function certaintyOf(node: Node, ancestors: Node[]): number {
  if (isGuarded(node, ancestors)) return CERTAINTY.guarded;
  const mayNotRun = ancestors.some(({ type }) => MAY_NOT_RUN.test(type));
  return mayNotRun ? CERTAINTY.deferred : CERTAINTY.always;
}

/** Whether `node` is in a branch that a build has switched off, which leaves `if (false)`. */
export function isSwitchedOff(node: Node, ancestors: Node[]): boolean {
  return ancestors.some((ancestor, index) => {
    if (ancestor.type !== 'IfStatement' && ancestor.type !== 'ConditionalExpression') return false;
    const { test, consequent, alternate } = ancestor;
    if (test.type !== 'Literal' || typeof test.value !== 'boolean') return false;
    return (ancestors[index + 1] ?? node) === (test.value ? alternate : consequent);
  });
}

/** A `try` guards nothing without a `catch`, nor a function that is only defined in it. */
function isGuarded(node: Node, ancestors: Node[]): boolean {
  let child = node;
  for (const ancestor of ancestors.toReversed()) {
    if ('params' in child && !isRunInPlace(child, ancestor)) return false;
    if (ancestor.type === 'TryStatement' && ancestor.handler && ancestor.block === child)
      return true;
    // As in `import('a').then(use).catch(ignore)`.
    if (ancestor.type === 'MemberExpression' && nameOf(ancestor) === 'catch') return true;
    child = ancestor;
  }
  return false;
}

function isRunInPlace(definition: Node, parent: Node): boolean {
  if (parent.type === 'MemberExpression') return /^(?:call|apply)$/.test(nameOf(parent) ?? '');
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') return false;
  return parent.callee === definition || RUNS_CALLBACK_IN_PLACE.test(nameOf(parent.callee) ?? '');
}
