import { formatCount } from '../format.ts';
import { squarify, type Box } from './layout.ts';
import type { TreeNode } from './tree.ts';

/** A rectangle of the map. */
export interface Cell {
  node: TreeNode;
  box: Box;
  /** Zero for a child of the node that fills the map. */
  depth: number;
  hasNestedCells: boolean;
}

// Lengths are in pixels.
const HEADER_HEIGHT = 21;
const PADDING = 3;
const MIN_CELL_AREA = 420;
const MIN_NESTING_WIDTH = 48;
const MIN_NESTING_HEIGHT = 26;
const MAX_GROUP_SIZE = 400;

/**
 * Lays out what is inside `parent`, with each cell followed by the cells nested in it. The number
 * of cells is bound by the area of the box, not by the number of files.
 */
export function planCells(parent: TreeNode, parentBox: Box, depth = 0): Cell[] {
  const children = listDrawableChildren(parent, parentBox, depth === 0);
  return squarify(children, parentBox).flatMap(([node, box]) => {
    const innerBox = innerBoxOf(box);
    const hasRoom = innerBox.width > MIN_NESTING_WIDTH && innerBox.height > MIN_NESTING_HEIGHT;
    const nestedCells = node.kind !== 'rest' && hasRoom ? planCells(node, innerBox, depth + 1) : [];
    return [{ node, box, depth, hasNestedCells: nestedCells.length > 0 }, ...nestedCells];
  });
}

function innerBoxOf({ x, y, width, height }: Box): Box {
  return {
    x: x + PADDING,
    y: y + HEADER_HEIGHT,
    width: width - 2 * PADDING,
    height: height - HEADER_HEIGHT - PADDING,
  };
}

/** A node's children, with those too small to draw gathered in groups that can be opened. */
function listDrawableChildren(parent: TreeNode, box: Box, fillsMap: boolean): TreeNode[] {
  const { children } = parent;
  const minWeight = (MIN_CELL_AREA * parent.weight) / (box.width * box.height);
  const firstSmallIndex = children.findIndex((child) => child.weight < minWeight);
  const hasSeveralSmall = firstSmallIndex >= 0 && firstSmallIndex < children.length - 1;
  if (!hasSeveralSmall) return children;

  const areAllSmall = firstSmallIndex === 0;
  if (areAllSmall && !fillsMap) return [];
  // One group of all the children would only open to this same view.
  if (areAllSmall && children.length <= MAX_GROUP_SIZE) return children;

  // The node that fills the map gets several groups, so that one click can reach any file, even
  // among thousands of the same size.
  const groupSize = fillsMap ? MAX_GROUP_SIZE : children.length;
  const nodes = children.slice(0, firstSmallIndex);
  for (let start = firstSmallIndex; start < children.length; start += groupSize) {
    nodes.push(createGroup(parent, children.slice(start, start + groupSize)));
  }
  return nodes.sort((a, b) => b.weight - a.weight);
}

function createGroup(parent: TreeNode, members: TreeNode[]): TreeNode {
  const sumOf = (key: 'size' | 'weight' | 'fileCount'): number =>
    members.reduce((total, member) => total + member[key], 0);
  return {
    ...parent,
    kind: 'rest',
    name: formatCount(members.length, 'smaller item'),
    size: sumOf('size'),
    weight: sumOf('weight'),
    fileCount: sumOf('fileCount'),
    children: members,
    parent,
  };
}
