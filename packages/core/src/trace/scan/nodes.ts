import type { CallExpression, NewExpression, Node } from 'oxc-parser';
import { isRecord } from '../../encoding/json.ts';

export type Call = CallExpression | NewExpression;

/** The nodes whose identifiers are imported names, labels, or the two words of `import.meta`. */
const HOLDS_ONLY_NAMES = /^(?:Import(?!Expression$)|Labeled|Break|Continue|Meta)/;

export function isNode(value: unknown): value is Node {
  return isRecord(value) && typeof value.type === 'string';
}

/** The function that a call invokes. Compilers write `(0, f)()`, for which this is `f`. */
export function calleeOf({ callee }: { callee: Node }): Node {
  return callee.type === 'SequenceExpression' ? (callee.expressions.at(-1) ?? callee) : callee;
}

/** The name of an identifier or a member: `b` for each of `b`, `a.b` and `a['b']`. */
export function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression') return undefined;
  if (node.property.type === 'Literal') return String(node.property.value);
  return node.computed ? undefined : nameOf(node.property);
}

/** Whether an identifier reads a variable, rather than naming a property or declaring something. */
export function isReference(identifier: Node, parent: Node | undefined): boolean {
  if (!parent || HOLDS_ONLY_NAMES.test(parent.type)) return false;
  if (parent.type === 'MemberExpression') return parent.object === identifier || parent.computed;
  if ('key' in parent && parent.key === identifier) return 'computed' in parent && parent.computed;
  if ('id' in parent && parent.id === identifier) return false;
  const isParameter = 'params' in parent && parent.params.some((param) => param === identifier);
  return !isParameter;
}

/** Whether `node` is a literal, or a template with no expressions in it. */
export function isLiteral(node: Node): boolean {
  return node.type === 'Literal' || (node.type === 'TemplateLiteral' && node.quasis.length === 1);
}

/** The text of a string literal, or of a template with no expressions in it. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.quasis.length > 1) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property in an object or a pattern, if it is spelled out. */
export function keyOf(property: Node | undefined): string | undefined {
  if (property?.type !== 'Property') return undefined;
  return textOf(property.key) ?? (property.computed ? undefined : nameOf(property.key));
}

/** The expression inside one that only gives it a type, such as `a as string` or `a!`. */
export function typedExpressionIn(node: Node): Node | undefined {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'ChainExpression':
      return node.expression;
    default:
      return undefined;
  }
}
