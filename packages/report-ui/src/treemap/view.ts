/// <reference lib="dom" />
import type { Dom } from '../dom.ts';
import type { Box, squarify } from './layout.ts';
import type { TreeNode } from './tree.ts';

export interface Treemap {
  /** Fills the map with `zoomed`, and marks `selected`. */
  show(zoomed: TreeNode, selected: TreeNode): void;
  /** Fades whatever is not in the set; with no set, nothing. */
  highlight(nodes: Set<TreeNode> | undefined): void;
}

/**
 * Draws the map. The number of cells is bound by the screen's area, not by the number of files.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function createTreemap(
  { el, byId, button, bytes, count, title }: Dom,
  layout: typeof squarify,
  open: (node: TreeNode) => void,
): Treemap {
  const [headerHeight, padding, smallestArea, groupSize] = [21, 3, 420, 400];
  const hues = [215, 160, 35, 275, 350, 190, 95, 15, 245, 315];
  const map = byId('map');
  let cells = new Map<TreeNode, HTMLElement>();
  /** The cells of the zoomed node's children, which the arrow keys move among. */
  let stops: HTMLElement[] = [];
  let view: { zoomed: TreeNode; selected: TreeNode } | undefined;
  let lit: Set<TreeNode> | undefined;

  function gather(parent: TreeNode, children: TreeNode[]): TreeNode {
    const sum = (key: 'size' | 'weight' | 'fileCount'): number =>
      children.reduce((total, child) => total + child[key], 0);
    const totals = { size: sum('size'), weight: sum('weight'), fileCount: sum('fileCount') };
    const name = count(children.length, 'smaller item');
    return { ...parent, ...totals, kind: 'rest', name, children, parent };
  }

  /** A node's children, with those too small to draw gathered in groups that can be opened. */
  function drawable(parent: TreeNode, box: Box): TreeNode[] {
    const { children } = parent;
    const least = (smallestArea * parent.weight) / (box.width * box.height);
    const cut = children.findIndex((child) => child.weight < least);
    const zoomed = parent === view?.zoomed;
    if (cut < 0 || cut === children.length - 1) return children;
    if (cut === 0 && !zoomed) return [];
    if (cut === 0 && children.length <= groupSize) return children;
    // Several groups, so that one click reaches any of thousands of files of one size.
    const step = zoomed ? groupSize : children.length;
    const nodes = children.slice(0, cut);
    for (let at = cut; at < children.length; at += step)
      nodes.push(gather(parent, children.slice(at, at + step)));
    return nodes.sort((a, b) => b.weight - a.weight);
  }

  /** Each thing at the top of the artifact has a colour, which it keeps at every zoom. */
  function hueOf(node: TreeNode): number {
    if (!node.parent) return 215;
    if (node.parent.parent) return hueOf(node.parent);
    return hues[node.parent.children.indexOf(node) % hues.length] ?? 215;
  }

  function drawChildren(parent: TreeNode, within: Box, depth: number): boolean {
    const placed = layout(drawable(parent, within), within);
    for (const [node, { x, y, width, height }] of placed) {
      const cell = button(`cell ${node.kind}`, () => open(node));
      const label = `${title(node)}, ${bytes(node.size)}`;
      cell.ariaLabel = label;
      cell.title = node.kind === 'rest' ? label : `${label}\n${node.path}`;
      cell.tabIndex = -1;
      cell.style.cssText = `left:${x}px;top:${y}px;width:${width}px;height:${height}px;--hue:${hueOf(node)};--depth:${Math.min(depth, 3)}`;
      const name = node.kind === 'rest' && width < 110 ? `+${node.children.length}` : node.name;
      if (width > 38 && height > 19) cell.append(el('span', 'name', name));
      cells.set(node, cell);
      if (depth === 0) stops.push(cell);
      const inner = {
        x: x + padding,
        y: y + headerHeight,
        width: width - 2 * padding,
        height: height - headerHeight - padding,
      };
      const roomy = node.kind !== 'rest' && inner.width > 48 && inner.height > 26;
      const nested = roomy && drawChildren(node, inner, depth + 1);
      cell.classList.toggle('nested', nested);
      if (nested ? width > 70 + node.name.length * 7 : width > 56 && height > 38)
        cell.append(el('span', 'size', bytes(node.size)));
    }
    return placed.length > 0;
  }

  function paint(): void {
    for (const [node, cell] of cells) {
      const members = node.kind === 'rest' ? node.children : [node];
      cell.classList.toggle('faded', !!lit && !members.some((member) => lit?.has(member)));
      cell.classList.toggle('selected', !!view && members.includes(view.selected));
    }
  }

  function draw(): void {
    if (!view) return;
    const focused = map.contains(document.activeElement);
    [cells, stops] = [new Map(), []];
    drawChildren(view.zoomed, { x: 0, y: 0, width: map.clientWidth, height: map.clientHeight }, 0);
    paint();
    map.replaceChildren(...(cells.size ? cells.values() : [el('p', 'empty', 'No files.')]));
    const first = stops.find((cell) => view && cell === cells.get(view.selected)) ?? stops[0];
    if (first) first.tabIndex = 0;
    if (focused) first?.focus();
  }

  map.addEventListener('keydown', (event) => {
    const at = stops.findIndex((cell) => cell === event.target);
    const moves: Record<string, number> = {
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      Home: 0,
      End: stops.length - 1,
    };
    const next = stops[moves[event.key] ?? -1];
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    for (const cell of stops) cell.tabIndex = cell === next ? 0 : -1;
    next.focus();
  });
  new ResizeObserver(draw).observe(map);

  return {
    show(zoomed, selected) {
      const moved = view?.zoomed !== zoomed;
      view = { zoomed, selected };
      if (moved) draw();
      else paint();
    },
    highlight(nodes) {
      lit = nodes;
      paint();
    },
  };
}
