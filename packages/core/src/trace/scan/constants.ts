import type { Node } from 'oxc-parser';
import type { SyntaxWalker } from './walker.ts';

/** The initial value of each constant in a script, by the constant's name. */
export type Constants = ReadonlyMap<string, Node>;

/**
 * Finds the variables that have just one declaration in the script and are never assigned again.
 * Scopes are not tracked, so a name that two functions declare is a constant in neither.
 */
export function findConstants(program: Node, walk: SyntaxWalker): Constants {
  const constants = new Map<string, Node>();
  const boundNames = new Set<string>();

  function bind(target: Node | null | undefined, initialValue?: Node | null): void {
    if (!target) return;
    // The target may be a destructuring pattern. None of the names in a pattern is a constant.
    walk(target, (node) => {
      if (node.type !== 'Identifier') return;
      const isFirstBinding = !boundNames.has(node.name);
      if (initialValue && node === target && isFirstBinding) constants.set(node.name, initialValue);
      else constants.delete(node.name);
      boundNames.add(node.name);
    });
  }

  walk(program, (node) => {
    if (node.type === 'VariableDeclarator') {
      bind(node.id, node.init);
    } else if ('params' in node) {
      for (const param of node.params) bind(param);
      if ('id' in node) bind(node.id);
    } else {
      bind(otherTargetOf(node));
    }
  });
  return constants;
}

/** What a `catch`, an import, an assignment or a loop gives a value to. */
function otherTargetOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'CatchClause':
      return node.param;
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement': {
      // A member is no variable, and a declaration is bound when the walk comes to its declarator.
      const { type } = node.left;
      return type === 'MemberExpression' || type === 'VariableDeclaration' ? undefined : node.left;
    }
    case 'ExportSpecifier':
      return undefined;
    default:
      return 'local' in node ? node.local : undefined;
  }
}
