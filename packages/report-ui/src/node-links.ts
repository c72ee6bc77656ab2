import { createButton, createElement } from './dom.ts';
import { formatBytes, titleOf } from './format.ts';
import type { TreeNode } from './treemap/tree.ts';

/** Selects a node, and brings it into sight on the map. */
export type OpenNode = (node: TreeNode) => void;

export function renderLink(text: string, node: TreeNode, openNode: OpenNode): HTMLElement {
  return createButton('link', () => openNode(node), text);
}

/** A line of a list that gives a node's title and size, and opens the node when clicked. */
export function renderRow(node: TreeNode, openNode: OpenNode, note?: string): HTMLElement {
  const content = [
    createElement('span', 'name', titleOf(node)),
    createElement('span', 'size', formatBytes(node.size)),
  ];
  if (note) content.push(createElement('span', 'note', note));
  return createButton('row', () => openNode(node), ...content);
}
