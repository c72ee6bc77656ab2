import type { ImportDeclaration, Node, VariableDeclaration } from 'oxc-parser';
import { keyOf } from './nodes.ts';
import { createScopeLookup } from './scopes.ts';
import type { SyntaxWalker } from './walker.ts';

/** A variable. */
export interface Binding {
  name: string;
  isParameter: boolean;
  /** Every expression that is assigned to the variable. */
  values: Node[];
  /** It also gets a value that no expression shows, as from a loop, a pattern or `+=`. */
  hasOtherValues: boolean;
  /** The import, or the object in `const { key: name } = object`, that it is taken from. */
  takenFrom?: { source: Node; key: string | undefined };
}

export interface Bindings {
  /** The variable that an identifier refers to. There is none for a global, or another node. */
  find(node: Node): Binding | undefined;
  /** The expression that an identifier stands for, if its variable never has another value. */
  constantOf(node: Node): Node | undefined;
  topLevel: Binding[];
}

interface Declarations {
  program: Node;
  /** The variables that each block or function declares, by name. */
  scopes: Map<Node, Map<string, Binding>>;
  /** What is assigned to each variable or pattern. There is no `value` where that is unknown. */
  writes: { target: Node; value?: Node | undefined }[];
}

const GIVES_ITS_VALUE = new Set(['=', '??=', '||=']);
const BLOCK = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For\w*Statement)$/;

/** Finds the variables of a script and their values. */
export function findBindings(program: Node, walk: SyntaxWalker): Bindings {
  const found: Declarations = { program, scopes: new Map(), writes: [] };
  walk(program, (node, ancestors) => visitNode(found, node, ancestors));

  const lookUp = createScopeLookup(found.scopes);
  const find = (node: Node): Binding | undefined =>
    node.type === 'Identifier' ? lookUp(node.name, node.start) : undefined;
  // A variable may be assigned above its declaration, so this has to wait until all are declared.
  for (const { target, value } of found.writes) {
    for (const identifier of identifiersIn(target)) {
      const binding = find(identifier);
      if (value && identifier === target) binding?.values.push(value);
      else if (binding) binding.hasOtherValues = true;
    }
  }
  return {
    find,
    constantOf(node) {
      const binding = find(node);
      return binding?.values.length === 1 && !binding.hasOtherValues
        ? binding.values[0]
        : undefined;
    },
    topLevel: [...(found.scopes.get(program)?.values() ?? [])],
  };
}

function visitNode(found: Declarations, node: Node, ancestors: Node[]): void {
  switch (node.type) {
    case 'VariableDeclaration':
      return declareVariables(found, node, ancestors);
    case 'ImportDeclaration':
      return declareImports(found, node);
    case 'AssignmentExpression':
      if (node.left.type === 'MemberExpression') return;
      found.writes.push({
        target: node.left,
        value: GIVES_ITS_VALUE.has(node.operator) ? node.right : undefined,
      });
      return;
    case 'ForInStatement':
    case 'ForOfStatement':
      found.writes.push({ target: node.left });
      return;
    case 'CatchClause':
      return declareParameters(found, node, node.param ? [node.param] : []);
    case 'FunctionDeclaration':
      for (const binding of declare(found, ancestors.findLast(isBlock), node.id))
        binding.hasOtherValues = true;
      return declareParameters(found, node, node.params);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return declareParameters(found, node, node.params);
  }
}

function declareVariables(found: Declarations, node: VariableDeclaration, ancestors: Node[]): void {
  const scope = ancestors.findLast(node.kind === 'var' ? isFunction : isBlock);
  for (const { id, init } of node.declarations) {
    declare(found, scope, id);
    if (!init) continue;
    found.writes.push({ target: id, value: init });
    if (id.type !== 'ObjectPattern') continue;
    for (const property of id.properties) {
      if (property.type !== 'Property') continue;
      for (const binding of declare(found, scope, property.value))
        binding.takenFrom = { source: init, key: keyOf(property) };
    }
  }
}

function declareImports(found: Declarations, node: ImportDeclaration): void {
  for (const specifier of node.specifiers) {
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
    const key = imported?.type === 'Identifier' ? imported.name : imported?.value;
    for (const binding of declare(found, found.program, specifier.local))
      binding.takenFrom = { source: node, key };
  }
}

function declareParameters(found: Declarations, scope: Node, parameters: Node[]): void {
  for (const parameter of parameters) {
    for (const binding of declare(found, scope, parameter)) {
      binding.isParameter = true;
      binding.hasOtherValues = true;
    }
  }
}

/** Gives the variables that `pattern` names in `scope`, and adds those that are new. */
function declare(found: Declarations, scope: Node | undefined, pattern: Node | null): Binding[] {
  const bindings = found.scopes.get(scope ?? found.program) ?? new Map<string, Binding>();
  found.scopes.set(scope ?? found.program, bindings);
  return identifiersIn(pattern).map(({ name }) => {
    const binding = bindings.get(name) ?? {
      name,
      isParameter: false,
      values: [],
      hasOtherValues: false,
    };
    bindings.set(name, binding);
    return binding;
  });
}

function isFunction(node: Node): boolean {
  return 'params' in node;
}

function isBlock(node: Node): boolean {
  return BLOCK.test(node.type);
}

/** The identifiers that a declaration or a destructuring pattern gives values to. */
function identifiersIn(pattern: Node | null): Extract<Node, { type: 'Identifier' }>[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'AssignmentPattern':
      return identifiersIn(pattern.left);
    case 'RestElement':
      return identifiersIn(pattern.argument);
    case 'Property':
      return identifiersIn(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(identifiersIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(identifiersIn);
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => identifiersIn(id));
    default:
      return [];
  }
}
