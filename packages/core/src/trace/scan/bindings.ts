import type { Node } from 'oxc-parser';
import type { SyntaxWalker } from './walker.ts';

/** A node with a copy of its ancestors, which tell what the names in it refer to. */
export interface NodeInScope {
  node: Node;
  ancestors: Node[];
}

/** A variable. */
export interface Binding {
  name: string;
  isParameter: boolean;
  /** Every expression that is assigned to the variable. */
  values: NodeInScope[];
}

export interface Bindings {
  /** The variable that `name` refers to below these ancestors, or `undefined` for a global. */
  find(name: string, ancestors: Node[]): Binding | undefined;
  topLevel: Binding[];
}

/** The variables that each block or function declares, by name. */
type Scopes = Map<Node, Map<string, Binding>>;

const BLOCK = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For\w*Statement)$/;

/** Finds the variables of a script and their values. Imports count as globals. */
export function findBindings(program: Node, walk: SyntaxWalker): Bindings {
  const scopes: Scopes = new Map();
  const assignments: { name: string; value: NodeInScope }[] = [];

  function addAssignment(target: Node, node: Node | null, ancestors: Node[]): void {
    if (node && target.type === 'Identifier')
      assignments.push({ name: target.name, value: { node, ancestors: [...ancestors] } });
  }

  walk(program, (node, ancestors) => {
    if (node.type === 'VariableDeclaration') {
      const scope = ancestors.findLast(node.kind === 'var' ? isFunction : isBlock) ?? program;
      for (const { id, init } of node.declarations) {
        declareNames(scopes, scope, id, { isParameter: false });
        addAssignment(id, init, ancestors);
      }
    } else if (node.type === 'AssignmentExpression') {
      addAssignment(node.left, node.right, ancestors);
    } else if (node.type === 'CatchClause') {
      declareNames(scopes, node, node.param, { isParameter: true });
    } else if ('params' in node) {
      for (const param of node.params) declareNames(scopes, node, param, { isParameter: true });
    }
    if (node.type === 'FunctionDeclaration')
      declareNames(scopes, ancestors.findLast(isBlock) ?? program, node.id, { isParameter: false });
  });

  // A variable may be assigned above its declaration, so this has to wait until all are declared.
  for (const { name, value } of assignments)
    findBinding(scopes, name, value.ancestors)?.values.push(value);
  return {
    find: (name, ancestors) => findBinding(scopes, name, ancestors),
    topLevel: [...(scopes.get(program)?.values() ?? [])],
  };
}

function declareNames(
  scopes: Scopes,
  scope: Node,
  pattern: Node | null,
  { isParameter }: Pick<Binding, 'isParameter'>,
): void {
  const bindings = scopes.get(scope) ?? new Map<string, Binding>();
  scopes.set(scope, bindings);
  for (const name of namesIn(pattern)) {
    if (!bindings.has(name)) bindings.set(name, { name, isParameter, values: [] });
  }
}

function findBinding(scopes: Scopes, name: string, ancestors: Node[]): Binding | undefined {
  const scope = ancestors.findLast((ancestor) => scopes.get(ancestor)?.has(name));
  return scope ? scopes.get(scope)?.get(name) : undefined;
}

function isFunction(node: Node): boolean {
  return 'params' in node;
}

function isBlock(node: Node): boolean {
  return BLOCK.test(node.type);
}

/** The names that an identifier or a destructuring pattern declares. */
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
