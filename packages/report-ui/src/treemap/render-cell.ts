import { createButton, createElement } from '../dom.ts';
import { formatBytes, titleOf } from '../format.ts';
import type { Cell } from './plan-cells.ts';
import type { TreeNode } from './tree.ts';

const DEFAULT_HUE = 215;
const HUES = [DEFAULT_HUE, 160, 35, 275, 350, 190, 95, 15, 245, 315];
/** Cells change shade with their depth, but only down to this depth. */
const MAX_SHADED_DEPTH = 3;
/** About how many pixels one character of a name takes. */
const CHARACTER_WIDTH = 7;

export function renderCell(cell: Cell, onClick: () => void): HTMLElement {
  const { node, hasNestedCells } = cell;
  const button = createButton(`cell ${node.kind}`, onClick);
  const label = `${titleOf(node)}, ${formatBytes(node.size)}`;
  button.ariaLabel = label;
  button.title = node.kind === 'rest' ? label : `${label}\n${node.path}`;
  button.tabIndex = -1;
  button.style.cssText = styleOf(cell);
  button.classList.toggle('nested', hasNestedCells);
  if (hasRoomForName(cell)) button.append(createElement('span', 'name', nameOf(cell)));
  if (hasRoomForSize(cell)) button.append(createElement('span', 'size', formatBytes(node.size)));
  return button;
}

function styleOf({ node, box, depth }: Cell): string {
  return [
    `left:${box.x}px`,
    `top:${box.y}px`,
    `width:${box.width}px`,
    `height:${box.height}px`,
    `--hue:${hueOf(node)}`,
    `--depth:${Math.min(depth, MAX_SHADED_DEPTH)}`,
  ].join(';');
}

/** Each node at the top of the artifact has a colour, which its content keeps at every zoom. */
function hueOf(node: TreeNode): number {
  const { parent } = node;
  if (!parent) return DEFAULT_HUE;
  if (parent.parent) return hueOf(parent);
  return HUES[parent.children.indexOf(node) % HUES.length] ?? DEFAULT_HUE;
}

/** A narrow group says `+12` in place of `12 smaller items`. */
function nameOf({ node, box }: Cell): string {
  const isNarrowGroup = node.kind === 'rest' && box.width < 110;
  return isNarrowGroup ? `+${node.children.length}` : node.name;
}

function hasRoomForName({ box }: Cell): boolean {
  return box.width > 38 && box.height > 19;
}

/** The size goes beside the name in a cell that has nested cells, and below it in any other. */
function hasRoomForSize({ node, box, hasNestedCells }: Cell): boolean {
  if (hasNestedCells) return box.width > 70 + node.name.length * CHARACTER_WIDTH;
  return box.width > 56 && box.height > 38;
}
