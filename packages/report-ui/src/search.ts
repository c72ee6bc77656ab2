import type { Tree, TreeNode } from './treemap/tree.ts';

export interface SearchResult {
  /** Packages and then files, with the largest of each first. */
  matches: TreeNode[];
  /** The matches, and every node that holds a match. */
  highlightedNodes: Set<TreeNode>;
}

/** Finds the packages and files that have every word of a query, in upper or lower case. */
export function searchTree({ packages, files }: Tree, query: string): SearchResult {
  const words = query.toLowerCase().split(/\s+/);
  const matches = [
    ...findMatches(packages, words, ({ name, pkg, path }) => `${name}@${pkg?.version} ${path}`),
    ...findMatches(files, words, ({ path }) => path),
  ];
  const highlightedNodes = new Set(matches);
  // The loop also visits the parents that it adds to the set.
  for (const { parent } of highlightedNodes) {
    if (parent) highlightedNodes.add(parent);
  }
  return { matches, highlightedNodes };
}

function findMatches(
  nodes: Map<string, TreeNode>,
  words: string[],
  textOf: (node: TreeNode) => string,
): TreeNode[] {
  const matches = [...nodes.values()].filter((node) => {
    const text = textOf(node).toLowerCase();
    return words.every((word) => text.includes(word));
  });
  return matches.sort((a, b) => b.size - a.size);
}
