import type { MemberExpression, Node, TemplateLiteral } from 'oxc-parser';
import { anchorOf, isAnchored } from './anchors.ts';
import type { Bindings } from './bindings.ts';
import { evaluateCall, parentFolderOf } from './evaluate-call.ts';
import { calleeOf, nameOf, typedExpressionIn } from './nodes.ts';
import { forgetUnanchored, joinPatterns, UNKNOWN } from './patterns.ts';
import { ANY } from './script-scan.ts';

/** Gives the patterns of all the strings that an expression can be. */
export type Evaluate = (node: Node) => string[];

/** An expression that is nested deeper than this is unknown, which protects the call stack. */
const MAX_DEPTH = 40;

/** Creates the evaluator for one script. `getBindings` is called only if it is needed. */
export function createEvaluator(getBindings: () => Bindings): Evaluate {
  const patternsByNode = new Map<Node, string[]>();
  let depth = 0;

  return function evaluate(node) {
    const cachedPatterns = patternsByNode.get(node);
    if (cachedPatterns) return cachedPatterns;
    if (depth >= MAX_DEPTH) return UNKNOWN;
    // A constant may be defined in terms of itself. This placeholder ends such a cycle.
    patternsByNode.set(node, UNKNOWN);
    depth++;
    const patterns = [...new Set(computePatterns(node, evaluate, getBindings))];
    depth--;
    patternsByNode.set(node, patterns);
    return patterns;
  };
}

function computePatterns(node: Node, evaluate: Evaluate, getBindings: () => Bindings): string[] {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node.value] : UNKNOWN;
    case 'TemplateLiteral':
      return evaluateTemplate(node, evaluate);
    case 'BinaryExpression':
      if (node.operator !== '+') return UNKNOWN;
      return joinPatterns([evaluate(node.left), evaluate(node.right)]);
    case 'ConditionalExpression':
      return [...evaluate(node.consequent), ...evaluate(node.alternate)];
    case 'LogicalExpression':
      // `a && b` gives `a` only when that is falsy, and then it names no file.
      if (node.operator === '&&') return evaluate(node.right);
      return [...evaluate(node.left), ...evaluate(node.right)];
    case 'Identifier': {
      const value = getBindings().constantOf(node);
      const patterns = value ? evaluate(value) : UNKNOWN;
      // An ES module may define its own `__dirname`, in a way that may or may not be understood.
      const anchor = anchorOf(node);
      return anchor && !patterns.some(isAnchored) ? [anchor] : patterns;
    }
    case 'MemberExpression':
      return evaluateMember(node, evaluate);
    case 'NewExpression':
    case 'CallExpression':
      return evaluateCall(node, evaluate, getBindings());
    default: {
      const expression = typedExpressionIn(node);
      return expression ? evaluate(expression) : UNKNOWN;
    }
  }
}

function evaluateTemplate({ quasis, expressions }: TemplateLiteral, evaluate: Evaluate): string[] {
  const parts: string[][] = [];
  for (const [index, quasi] of quasis.entries()) {
    parts.push([quasi.value.cooked ?? ANY]);
    const expression = expressions[index];
    if (expression) parts.push(evaluate(expression));
  }
  return joinPatterns(parts);
}

/** Knows the anchors, `path.sep`, `parse(path).dir`, and the properties with the text of a URL. */
function evaluateMember(member: MemberExpression, evaluate: Evaluate): string[] {
  const anchor = anchorOf(member);
  if (anchor) return [anchor];
  const { object } = member;
  const property = nameOf(member);
  if (
    property === 'dir' &&
    object.type === 'CallExpression' &&
    nameOf(calleeOf(object)) === 'parse'
  )
    return object.arguments.slice(0, 1).flatMap(evaluate).map(parentFolderOf);
  if (property === 'sep') return ['/'];
  if (property === 'href' || property === 'pathname') return forgetUnanchored(evaluate(object));
  return UNKNOWN;
}
