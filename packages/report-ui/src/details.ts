import type { PackageReport } from '@package-splitter/core/report';
import { renderFileChain, renderPackageChain } from './chains.ts';
import { createElement } from './dom.ts';
import { explainFile } from './explain-reasons.ts';
import { formatBytes, formatCount, titleOf } from './format.ts';
import { renderGrowingList } from './growing-list.ts';
import { renderRow, type OpenNode } from './node-links.ts';
import type { Tree, TreeNode } from './treemap/tree.ts';

const CHILDREN_SHOWN_AT_FIRST = 8;

/** The content of the details panel for one node: its size, why it ships and what leads to it. */
export function renderDetails(tree: Tree, node: TreeNode, openNode: OpenNode): HTMLElement[] {
  return [
    createElement('p', 'kind', node.kind === 'rest' ? 'group' : node.kind),
    createElement('h2', '', titleOf(node)),
    createElement('p', 'note', node.path),
    renderTotals(tree, node),
    ...renderOrigin(tree, node, openNode),
    ...renderLargestChildren(node, openNode),
  ];
}

function renderTotals(tree: Tree, node: TreeNode): HTMLElement {
  const size = createElement('strong', '', formatBytes(node.size));
  size.title = formatCount(node.size, 'byte');
  const totals = node.file ? [] : [formatCount(node.fileCount, 'file')];
  totals.push(node.parent ? describeShare(tree, node) : formatCount(tree.packages.size, 'package'));
  return createElement('p', 'facts', size, totals.join(' · '));
}

function describeShare(tree: Tree, node: TreeNode): string {
  const percent = (100 * node.size) / (tree.root.size || 1);
  return `${percent < 0.1 ? 'under 0.1' : percent.toFixed(1)}% of the artifact`;
}

function renderOrigin(tree: Tree, node: TreeNode, openNode: OpenNode): HTMLElement[] {
  const panel = { tree, selectedNode: node, openNode };
  if (node.file) return [...renderReason(explainFile(node.file)), ...renderFileChain(panel)];
  if (!node.pkg) return [];
  const reason =
    node.kind === 'package'
      ? explainPackage(node.pkg)
      : `It is part of ${node.pkg.name}@${node.pkg.version}.`;
  return [...renderReason(reason), ...renderPackageChain(panel, node.pkg)];
}

function explainPackage({ chain }: PackageReport): string {
  const dependent = chain.at(-2);
  if (dependent) return `${dependent} depends on it.`;
  return chain.length > 0 ? 'It is a direct dependency.' : 'No chain to it is known.';
}

function renderReason(text: string): HTMLElement[] {
  return [createElement('h3', '', 'Why it ships'), createElement('p', 'reason', text)];
}

function renderLargestChildren({ file, children }: TreeNode, openNode: OpenNode): HTMLElement[] {
  if (file || children.length === 0) return [];
  return [
    createElement('h3', '', 'Largest inside'),
    renderGrowingList(children, CHILDREN_SHOWN_AT_FIRST, (child) => renderRow(child, openNode)),
  ];
}
