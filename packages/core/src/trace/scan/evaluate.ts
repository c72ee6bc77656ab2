import type { Node, TemplateLiteral } from 'oxc-parser';
import { anchorOf } from './anchors.ts';
import type { Constants } from './constants.ts';
import { evaluateCall } from './evaluate-call.ts';
import { calleeOf, nameOf } from './nodes.ts';
import { forgetUnanchored, joinPatterns, UNKNOWN } from './patterns.ts';
import { ANY } from './script-scan.ts';

/** Gives the patterns of all the strings that an expression can be. */
export type Evaluate = (node: Node) => string[];

/** An expression that is nested deeper than this is unknown, which protects the call stack. */
const MAX_DEPTH = 40;

/** Creates the evaluator for one script. `getConstants` is called only if a variable is met. */
export function createEvaluator(getConstants: () => Constants): Evaluate {
  const patternsByNode = new Map<Node, string[]>();
  let depth = 0;

  return function evaluate(node) {
    const cachedPatterns = patternsByNode.get(node);
    if (cachedPatterns) return cachedPatterns;
    if (depth >= MAX_DEPTH) return UNKNOWN;
    // A constant may be defined in terms of itself. This placeholder ends such a cycle.
    patternsByNode.set(node, UNKNOWN);
    depth++;
    const patterns = [...new Set(computePatterns(node, evaluate, getConstants))];
    depth--;
    patternsByNode.set(node, patterns);
    return patterns;
  };
}

function computePatterns(node: Node, evaluate: Evaluate, getConstants: () => Constants): string[] {
  const anchor = anchorOf(node);
  if (anchor) return [anchor];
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
      const initialValue = getConstants().get(node.name);
      return initialValue ? evaluate(initialValue) : UNKNOWN;
    }
    case 'MemberExpression':
      return evaluateMember(node.object, nameOf(node), evaluate);
    case 'NewExpression':
    case 'CallExpression':
      return evaluateCall(calleeOf(node), node.arguments, evaluate);
    default:
      return UNKNOWN;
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

/** Knows `path.sep`, and the two properties that give the text of a URL. */
function evaluateMember(object: Node, property: string | undefined, evaluate: Evaluate): string[] {
  if (property === 'sep') return ['/'];
  if (property === 'href' || property === 'pathname') return forgetUnanchored(evaluate(object));
  return UNKNOWN;
}
