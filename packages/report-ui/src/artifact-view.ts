import type { ArtifactReport } from '@package-splitter/core/report';
import { renderDetails } from './details.ts';
import { createElement, getElement } from './dom.ts';
import { formatCount, titleOf } from './format.ts';
import { renderGrowingList } from './growing-list.ts';
import { showLeftBehind } from './left-behind.ts';
import { renderLink, renderRow, type OpenNode } from './node-links.ts';
import { showProblems } from './problems.ts';
import { searchTree } from './search.ts';
import { buildTree, type Tree, type TreeNode } from './treemap/tree.ts';
import { Treemap } from './treemap/view.ts';

const RESULTS_SHOWN_AT_FIRST = 50;

/** Holds the artifact that is shown and the node that fills the map, and keeps panels in step. */
export class ArtifactView {
  readonly #treemap = new Treemap(getElement('map'), (node) => this.#openCell(node));
  #tree: Tree;
  #zoomedNode: TreeNode;

  constructor(artifact: ArtifactReport) {
    this.#tree = buildTree(artifact);
    this.#zoomedNode = this.#tree.root;
    this.#showWholeTree();
  }

  showArtifact(artifact: ArtifactReport): void {
    this.#tree = buildTree(artifact);
    this.#showWholeTree();
  }

  zoomOut(): void {
    const { parent } = this.#zoomedNode;
    if (parent) this.#show(parent, this.#zoomedNode);
  }

  /** Lists and highlights what matches the text. Blank text ends the search. */
  search(text: string): void {
    const query = text.trim();
    showLeftBehind(this.#tree.artifact.leftBehind, query);
    const result = query ? searchTree(this.#tree, query) : undefined;
    this.#treemap.highlight(result?.highlightedNodes);
    const panel = getElement('results');
    panel.hidden = !result;
    if (!result) {
      panel.replaceChildren();
      return;
    }
    panel.replaceChildren(
      createElement('h3', '', formatCount(result.matches.length, 'result')),
      renderGrowingList(result.matches, RESULTS_SHOWN_AT_FIRST, (node) =>
        renderRow(node, this.#openNode, node.path),
      ),
    );
    panel.scrollTop = 0;
  }

  /** Selects a node and zooms to it, or to its parent if it has nothing inside. */
  readonly #openNode: OpenNode = (node) => {
    const zoomedNode = node.children.length > 0 ? node : (node.parent ?? node);
    this.#show(zoomedNode, node);
  };

  /** A file that is clicked on the map is already in sight, so the zoom stays as it is. */
  #openCell(node: TreeNode): void {
    if (node.file) this.#show(this.#zoomedNode, node);
    else this.#openNode(node);
  }

  #showWholeTree(): void {
    this.#openNode(this.#tree.root);
    showProblems(this.#tree, this.#openNode);
  }

  #show(zoomedNode: TreeNode, selectedNode: TreeNode): void {
    const focusedBefore = document.activeElement;
    this.#zoomedNode = zoomedNode;
    this.#treemap.show(zoomedNode, selectedNode);
    getElement('crumbs').replaceChildren(...renderBreadcrumbs(zoomedNode, this.#openNode));
    const details = getElement('details');
    details.replaceChildren(...renderDetails(this.#tree, selectedNode, this.#openNode));
    details.scrollTop = 0;

    // The button that was pressed may be gone, and the keyboard's focus with it.
    const isFocusLost = !focusedBefore?.isConnected && document.activeElement === document.body;
    if (isFocusLost) details.focus();
  }
}

function renderBreadcrumbs(zoomedNode: TreeNode, openNode: OpenNode): HTMLElement[] {
  const breadcrumbs = [createElement('strong', '', titleOf(zoomedNode))];
  for (let ancestor = zoomedNode.parent; ancestor; ancestor = ancestor.parent) {
    breadcrumbs.unshift(renderLink(titleOf(ancestor), ancestor, openNode));
  }
  return breadcrumbs;
}
