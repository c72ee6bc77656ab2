/// <reference lib="dom" />
import type { TreeNode } from './treemap/tree.ts';

export type Dom = ReturnType<typeof createDom>;

/**
 * The pieces that the page is made of. Strings only ever become text nodes.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function createDom() {
  function el<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
    className: string,
    ...children: (Node | string)[]
  ): HTMLElementTagNameMap[Tag] {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  }

  function byId(id: string): HTMLElement {
    const element = document.getElementById(id);
    if (!element) throw new Error(`The page has no #${id}`);
    return element;
  }

  function button(className: string, act: () => void, ...children: (Node | string)[]): HTMLElement {
    const element = el('button', className, ...children);
    element.addEventListener('click', act);
    return element;
  }

  function bytes(size: number): string {
    if (size < 1000) return `${size} B`;
    if (size < 999_950) return `${(size / 1e3).toFixed(1)} kB`;
    return size < 999_950_000 ? `${(size / 1e6).toFixed(1)} MB` : `${(size / 1e9).toFixed(2)} GB`;
  }

  const numbers = new Intl.NumberFormat('en-US');
  const count = (n: number, noun: string): string =>
    `${numbers.format(n)} ${noun}${n === 1 ? '' : 's'}`;

  const title = (node: TreeNode): string =>
    node.kind === 'package' && node.pkg ? `${node.name}@${node.pkg.version}` : node.name;

  /** A line of a list, which opens its node. */
  function row(node: TreeNode, open: (node: TreeNode) => void, note?: string): HTMLElement {
    const content = [el('span', 'name', title(node)), el('span', 'size', bytes(node.size))];
    if (note) content.push(el('span', 'note', note));
    return button('row', () => open(node), ...content);
  }

  /** A list that grows on request, so that a long one costs nothing. */
  function list<T>(items: T[], step: number, render: (item: T) => Node): HTMLElement {
    const lines = el('ul', '');
    const more = button('more', () => grow()?.querySelector('button')?.focus());
    function grow(): HTMLElement | undefined {
      const shown = lines.childElementCount;
      const added = items
        .slice(shown, shown + (shown ? 200 : step))
        .map((item) => el('li', '', render(item)));
      lines.append(...added);
      const left = items.length - lines.childElementCount;
      more.textContent = `Show more (${numbers.format(left)} left)`;
      more.hidden = left === 0;
      return added[0];
    }
    grow();
    return el('div', '', lines, more);
  }

  return { el, byId, button, bytes, count, title, row, list };
}
