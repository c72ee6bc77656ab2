import type { Tree, TreeNode } from './treemap/tree.ts';

export interface Found {
  /** Packages, then files, each largest first. */
  matches: TreeNode[];
  /** The matches, and all that holds them. */
  lit: Set<TreeNode>;
}

/**
 * Finds the packages and files that have every word of a query, in any case.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function searchTree(tree: Tree, query: string): Found {
  const words = query.toLowerCase().split(/\s+/);
  const among = (nodes: Map<string, TreeNode>, text: (node: TreeNode) => string): TreeNode[] =>
    [...nodes.values()]
      .filter((node) => {
        const lower = text(node).toLowerCase();
        return words.every((word) => lower.includes(word));
      })
      .sort((a, b) => b.size - a.size);
  const matches = [
    ...among(tree.packages, (node) => `${node.name}@${node.pkg?.version} ${node.path}`),
    ...among(tree.files, (node) => node.path),
  ];
  const lit = new Set(matches);
  // A set's iterator also visits what is added on the way.
  for (const node of lit) if (node.parent) lit.add(node.parent);
  return { matches, lit };
}
