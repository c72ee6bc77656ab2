import type { Node } from 'oxc-parser';
import { isNode } from './nodes.ts';

/**
 * Visits every node, parents first. `ancestors` has the nearest last. The walk reuses that array,
 * so a visitor has to copy it in order to keep it.
 */
export type SyntaxWalker = (root: Node, visit: (node: Node, ancestors: Node[]) => void) => void;

/** On the stack of pending nodes, this marks the end of a node's children. */
const LEAVE_NODE = undefined;
type PendingNodes = (Node | typeof LEAVE_NODE)[];

/** Creates a walker for one parser's trees. `keysOf` names every field that may hold a child. */
export function createWalker(keysOf: (node: Node) => readonly string[]): SyntaxWalker {
  return (root, visit) => {
    const ancestors: Node[] = [];
    // The walk does not recurse, because generated code can nest deeper than the call stack allows.
    const pending: PendingNodes = [root];
    while (pending.length > 0) {
      const node = pending.pop();
      if (node === LEAVE_NODE) {
        ancestors.pop();
        continue;
      }
      visit(node, ancestors);
      const keys = keysOf(node);
      if (keys.length === 0) continue;
      ancestors.push(node);
      pending.push(LEAVE_NODE);
      pushChildren(pending, node, keys);
    }
  };
}

/** Pushes the last child first, so that the children are popped in their own order. */
function pushChildren(pending: PendingNodes, node: Node, keys: readonly string[]): void {
  for (let keyIndex = keys.length - 1; keyIndex >= 0; keyIndex--) {
    const field: unknown = Reflect.get(node, keys[keyIndex] ?? '');
    if (Array.isArray(field)) {
      for (let index = field.length - 1; index >= 0; index--) {
        if (isNode(field[index])) pending.push(field[index]);
      }
    } else if (isNode(field)) {
      pending.push(field);
    }
  }
}
