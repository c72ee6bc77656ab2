import type { Node } from 'oxc-parser';
import { isRecord } from '../../encoding/json.ts';

/** Visits every node. `stack` holds its ancestors, nearest last. */
export type SyntaxWalker = (root: Node, visit: (node: Node, stack: Node[]) => void) => void;

export function isNode(value: unknown): value is Node {
  return isRecord(value) && typeof value.type === 'string';
}

/** Gives a walk for trees in which `keysOf` names every field that may hold a child. */
export function createWalker(keysOf: (node: Node) => readonly string[]): SyntaxWalker {
  return (root, visit) => {
    const stack: Node[] = [];
    // Generated code can nest deeper than the call stack allows. `undefined` marks leaving a node.
    const todo: (Node | undefined)[] = [root];
    while (todo.length > 0) {
      const node = todo.pop();
      if (!node) {
        stack.pop();
        continue;
      }
      visit(node, stack);
      const keys = keysOf(node);
      if (keys.length === 0) continue;
      stack.push(node);
      todo.push(undefined);
      for (let index = keys.length - 1; index >= 0; index--) {
        const child: unknown = Reflect.get(node, keys[index] ?? '');
        if (!Array.isArray(child)) {
          if (isNode(child)) todo.push(child);
        } else
          for (let at = child.length - 1; at >= 0; at--)
            if (isNode(child[at])) todo.push(child[at]);
      }
    }
  };
}

/** What is called, without the `(0, f)` that compilers write. */
export function calleeOf({ callee }: { callee: Node }): Node {
  return callee.type === 'SequenceExpression' ? (callee.expressions.at(-1) ?? callee) : callee;
}

/** An identifier's name, or a member's. */
export function nameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type !== 'MemberExpression') return undefined;
  return node.property.type === 'Literal'
    ? String(node.property.value)
    : node.computed
      ? undefined
      : nameOf(node.property);
}

/** Whether an identifier reads a variable, and is not a property's name or being declared. */
export function isReference(node: Node, parent: Node | undefined): boolean {
  if (
    !parent ||
    (/^(?:Import|Labeled|Break|Continue|Meta)/.test(parent.type) &&
      parent.type !== 'ImportExpression')
  )
    return false;
  if (parent.type === 'MemberExpression') return parent.object === node || parent.computed;
  if ('key' in parent && parent.key === node) return 'computed' in parent && parent.computed;
  if ('id' in parent && parent.id === node) return false;
  return !('params' in parent && parent.params.some((one) => one === node));
}

/** The initial value of each variable that has just one declaration in the file, and never changes. */
export function findConstants(root: Node, walk: SyntaxWalker): Map<string, Node> {
  const constants = new Map<string, Node>();
  const seen = new Set<string>();
  const bind = (target: Node | null | undefined, value?: Node | null): void => {
    if (!target) return;
    walk(target, (node) => {
      if (node.type !== 'Identifier') return;
      if (value && node === target && !seen.has(node.name)) constants.set(node.name, value);
      else constants.delete(node.name);
      seen.add(node.name);
    });
  };
  walk(root, (node) => {
    if (node.type === 'VariableDeclarator') bind(node.id, node.init);
    else if ('params' in node)
      for (const one of [...node.params, 'id' in node ? node.id : undefined]) bind(one);
    else if (node.type === 'CatchClause') bind(node.param);
    else if ('local' in node && node.type !== 'ExportSpecifier') bind(node.local);
    else if (
      /^(?:AssignmentExpression|ForInStatement|ForOfStatement)$/.test(node.type) &&
      'left' in node
    ) {
      if (node.left.type !== 'MemberExpression' && node.left.type !== 'VariableDeclaration')
        bind(node.left);
    }
  });
  return constants;
}
