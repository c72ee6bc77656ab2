import type { Tree, TreeNode } from './treemap/tree.ts';

export interface SearchResult {
  /** Packages and then files, with the largest of each first. */
  matches: TreeNode[];
  /** The matches, and every node that holds a match. */
  highlightedNodes: Set<TreeNode>;
}

/** Finds the packages and files that match a query. */
export function searchTree({ packages, files }: Tree, query: string): SearchResult {
  const hasQuery = createMatcher(query);
  const matches = [
    ...findMatches(packages, hasQuery, ({ name, pkg, path }) => `${name}@${pkg?.version} ${path}`),
    ...findMatches(files, hasQuery, ({ path }) => path),
  ];
  const highlightedNodes = new Set(matches);
  // The loop also visits the parents that it adds to the set.
  for (const { parent } of highlightedNodes) {
    if (parent) highlightedNodes.add(parent);
  }
  return { matches, highlightedNodes };
}

/** Gives a test for whether a text has every word of a query, in upper or lower case. */
export function createMatcher(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/);
  return (text) => {
    const lowerText = text.toLowerCase();
    return words.every((word) => lowerText.includes(word));
  };
}

function findMatches(
  nodes: Map<string, TreeNode>,
  hasQuery: (text: string) => boolean,
  textOf: (node: TreeNode) => string,
): TreeNode[] {
  const matches = [...nodes.values()].filter((node) => hasQuery(textOf(node)));
  return matches.sort((a, b) => b.size - a.size);
}
