import type { Node } from 'oxc-parser';
import type { Bindings } from './bindings.ts';
import { nameOf, textOf } from './nodes.ts';

const OTHER_ENVIRONMENT = /^(?:dev|development|test|testing|local)$/;
/** How many variables and operators are followed. This also ends any cycle. */
const MAX_DEPTH = 8;

/** Whether `node` is in a branch that cannot run when `NODE_ENV` is `production`. */
export function isForDevelopment(node: Node, ancestors: Node[], bindings: Bindings): boolean {
  return ancestors.some((ancestor, index) => {
    const child = ancestors[index + 1] ?? node;
    if (ancestor.type === 'LogicalExpression') {
      if (child !== ancestor.right || ancestor.operator === '??') return false;
      return valueInProduction(ancestor.left, bindings, 0) === (ancestor.operator === '||');
    }
    if (ancestor.type !== 'IfStatement' && ancestor.type !== 'ConditionalExpression') return false;
    if (child === ancestor.test) return false;
    return valueInProduction(ancestor.test, bindings, 0) === (child === ancestor.alternate);
  });
}

/** Whether a condition holds in production, or `undefined` if that depends on something else. */
function valueInProduction(
  test: Node | undefined,
  bindings: Bindings,
  depth: number,
): boolean | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const valueOf = (node: Node | undefined) => valueInProduction(node, bindings, depth + 1);
  switch (test?.type) {
    case 'Identifier':
      return valueOf(bindings.constantOf(test));
    case 'UnaryExpression': {
      const value = test.operator === '!' ? valueOf(test.argument) : undefined;
      return value === undefined ? undefined : !value;
    }
    case 'LogicalExpression': {
      const values = [valueOf(test.left), valueOf(test.right)];
      const decidingValue = test.operator !== '&&';
      if (values.includes(decidingValue)) return decidingValue;
      return values.includes(undefined) ? undefined : !decidingValue;
    }
    case 'BinaryExpression':
      return compareEnvironment(test.operator, [test.left, test.right], bindings);
    default:
      return undefined;
  }
}

function compareEnvironment(
  operator: string,
  sides: Node[],
  bindings: Bindings,
): boolean | undefined {
  if (!/^[=!]==?$/.test(operator)) return undefined;
  if (!sides.some((side) => isEnvironment(bindings.constantOf(side) ?? side))) return undefined;
  const name = textOf(sides[0]) ?? textOf(sides[1]) ?? '';
  if (name !== 'production' && !OTHER_ENVIRONMENT.test(name)) return undefined;
  return (name === 'production') === operator.startsWith('=');
}

/** Knows `process.env.NODE_ENV`, also with a default after it, and Express's `app.get('env')`. */
function isEnvironment(node: Node): boolean {
  if (node.type === 'LogicalExpression') return nameOf(node.left) === 'NODE_ENV';
  if (node.type !== 'CallExpression') return nameOf(node) === 'NODE_ENV';
  return nameOf(node.callee) === 'get' && textOf(node.arguments[0]) === 'env';
}
