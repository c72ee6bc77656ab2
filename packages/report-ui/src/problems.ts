/// <reference lib="dom" />
import type { Miss } from '../../core/src/trace/miss.ts';
import type { Dom } from './dom.ts';
import type { Tree, TreeNode } from './treemap/tree.ts';

/**
 * Lists an artifact's duplicate versions and misses.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function showProblems(
  { el, byId, button, bytes, list }: Dom,
  { artifact, packages, files }: Tree,
  open: (node: TreeNode) => void,
): void {
  const link = (text: string, node: TreeNode | undefined): HTMLElement =>
    node ? button('link', () => open(node), text) : el('span', '', text);

  function duplicate({ name, versions }: { name: string; versions: string[] }): HTMLElement {
    const named = [...packages.values()].filter((node) => node.name === name);
    const links = versions.map((version) => {
      const copies = named.filter((node) => node.pkg?.version === version);
      const size = bytes(copies.reduce((sum, copy) => sum + copy.size, 0));
      const note = copies.length > 1 ? `${size} in ${copies.length} copies` : size;
      return el(
        'span',
        '',
        link(version, copies[0]),
        ' ',
        el('span', 'size', copies.length ? `(${note})` : ''),
      );
    });
    return el('div', 'problem', el('strong', '', name), ...links);
  }

  const miss = ({ type, file, line, column, text }: Miss): HTMLElement =>
    el(
      'div',
      'problem',
      link(`${file}:${line}:${column}`, files.get(file)),
      el(
        'span',
        'note',
        type === 'dynamic' ? 'Cannot be worked out: ' : 'Not found: ',
        el('code', '', text),
      ),
    );

  function fill<T>(
    id: string,
    heading: string,
    none: string,
    items: T[],
    render: (item: T) => Node,
  ): void {
    byId(id).replaceChildren(
      el(
        'h2',
        '',
        heading,
        ' ',
        el('span', items.length ? 'badge warn' : 'badge', `${items.length}`),
      ),
      items.length ? list(items, 50, render) : el('p', 'note', none),
    );
  }

  fill(
    'duplicates',
    'Duplicate versions',
    'No package ships in more than one version.',
    artifact.duplicates,
    duplicate,
  );
  fill('misses', 'Loads that tracing could not follow', 'None.', artifact.misses, miss);
}
