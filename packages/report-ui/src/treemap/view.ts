import { createElement } from '../dom.ts';
import { planCells } from './plan-cells.ts';
import { renderCell } from './render-cell.ts';
import type { TreeNode } from './tree.ts';

/** Draws the map in an element, and draws it again whenever that element changes size. */
export class Treemap {
  readonly #container: HTMLElement;
  readonly #onClick: (node: TreeNode) => void;
  #zoomedNode: TreeNode | undefined;
  #selectedNode: TreeNode | undefined;
  #highlightedNodes: Set<TreeNode> | undefined;
  #buttonsByNode = new Map<TreeNode, HTMLElement>();
  /** The buttons of the zoomed node's children, which the arrow keys move among. */
  #outerButtons: HTMLElement[] = [];

  constructor(container: HTMLElement, onClick: (node: TreeNode) => void) {
    this.#container = container;
    this.#onClick = onClick;
    container.addEventListener('keydown', (event) => moveFocus(event, this.#outerButtons));
    new ResizeObserver(() => this.#draw()).observe(container);
  }

  /** Fills the map with `zoomedNode`, and marks `selectedNode`. */
  show(zoomedNode: TreeNode, selectedNode: TreeNode): void {
    const hasZoomChanged = zoomedNode !== this.#zoomedNode;
    this.#zoomedNode = zoomedNode;
    this.#selectedNode = selectedNode;
    if (hasZoomChanged) this.#draw();
    else this.#markButtons();
  }

  /** Fades every node that is not in the set. With no set, nothing is faded. */
  highlight(nodes: Set<TreeNode> | undefined): void {
    this.#highlightedNodes = nodes;
    this.#markButtons();
  }

  #draw(): void {
    if (!this.#zoomedNode || !this.#selectedNode) return;
    const container = this.#container;
    const hadFocus = container.contains(document.activeElement);
    const box = { x: 0, y: 0, width: container.clientWidth, height: container.clientHeight };

    this.#buttonsByNode = new Map();
    this.#outerButtons = [];
    for (const cell of planCells(this.#zoomedNode, box)) {
      const button = renderCell(cell, () => this.#onClick(cell.node));
      this.#buttonsByNode.set(cell.node, button);
      if (cell.depth === 0) this.#outerButtons.push(button);
    }
    this.#markButtons();
    if (this.#buttonsByNode.size > 0) container.replaceChildren(...this.#buttonsByNode.values());
    else container.replaceChildren(createElement('p', 'empty', 'No files.'));

    // The Tab key stops at one button of the map: the selected one if possible, or else the first.
    const selectedButton = this.#buttonsByNode.get(this.#selectedNode);
    const tabStop =
      this.#outerButtons.find((button) => button === selectedButton) ?? this.#outerButtons[0];
    if (!tabStop) return;
    tabStop.tabIndex = 0;
    if (hadFocus) tabStop.focus();
  }

  #markButtons(): void {
    const highlightedNodes = this.#highlightedNodes;
    for (const [node, button] of this.#buttonsByNode) {
      const members = node.kind === 'rest' ? node.children : [node];
      const isFaded =
        highlightedNodes !== undefined && !members.some((member) => highlightedNodes.has(member));
      const isSelected = this.#selectedNode !== undefined && members.includes(this.#selectedNode);
      button.classList.toggle('faded', isFaded);
      button.classList.toggle('selected', isSelected);
    }
  }
}

function moveFocus(event: KeyboardEvent, buttons: HTMLElement[]): void {
  const currentIndex = buttons.findIndex((button) => button === event.target);
  const indexByKey: Record<string, number> = {
    ArrowRight: currentIndex + 1,
    ArrowDown: currentIndex + 1,
    ArrowLeft: currentIndex - 1,
    ArrowUp: currentIndex - 1,
    Home: 0,
    End: buttons.length - 1,
  };
  const nextButton = buttons[indexByKey[event.key] ?? -1];
  // With Alt or Meta, an arrow key belongs to the browser.
  if (!nextButton || event.altKey || event.metaKey) return;
  event.preventDefault();
  for (const button of buttons) button.tabIndex = button === nextButton ? 0 : -1;
  nextButton.focus();
}
