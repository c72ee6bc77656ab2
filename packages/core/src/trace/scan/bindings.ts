import type { Node } from 'oxc-parser';
import type { SyntaxWalker } from './nodes.ts';

/** A variable. */
export interface Binding {
  name: string;
  isParameter: boolean;
  /** All that is assigned to it, each with its ancestors. */
  values: { node: Node; stack: Node[] }[];
}

export interface Bindings {
  /** The variable that `name` means below these ancestors; `undefined` for a global. */
  find(name: string, stack: Node[]): Binding | undefined;
  topLevel: Binding[];
}

const BLOCK = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For\w*Statement)$/;

/** Reads the variables of a script. Imports count as globals. */
export function readBindings(program: Node, walk: SyntaxWalker): Bindings {
  const byScope = new Map<Node, Map<string, Binding>>();
  const assignments: { name: string; node: Node; stack: Node[] }[] = [];

  function declare(pattern: Node | null, scope = program, isParameter = false): void {
    const own = byScope.get(scope) ?? new Map<string, Binding>();
    byScope.set(scope, own);
    for (const name of namesIn(pattern))
      if (!own.has(name)) own.set(name, { name, isParameter, values: [] });
  }

  function assign(target: Node, node: Node | null, stack: Node[]): void {
    if (node && target.type === 'Identifier')
      assignments.push({ name: target.name, node, stack: [...stack] });
  }

  function find(name: string, stack: Node[]): Binding | undefined {
    const scope = stack.findLast((outer) => byScope.get(outer)?.has(name));
    return scope && byScope.get(scope)?.get(name);
  }

  const blockOf = (stack: Node[]) => stack.findLast(({ type }) => BLOCK.test(type));
  walk(program, (node, stack) => {
    if (node.type === 'VariableDeclaration') {
      const scope = node.kind === 'var' ? stack.findLast((one) => 'params' in one) : blockOf(stack);
      for (const { id, init } of node.declarations) {
        declare(id, scope);
        assign(id, init, stack);
      }
    } else if (node.type === 'AssignmentExpression') assign(node.left, node.right, stack);
    else if (node.type === 'CatchClause') declare(node.param, node, true);
    else if ('params' in node) for (const one of node.params) declare(one, node, true);
    if (node.type === 'FunctionDeclaration') declare(node.id, blockOf(stack));
  });
  for (const { name, node, stack } of assignments) find(name, stack)?.values.push({ node, stack });
  return { find, topLevel: [...(byScope.get(program)?.values() ?? [])] };
}

function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'Property':
      return namesIn(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    default:
      return [];
  }
}
