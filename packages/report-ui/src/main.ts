/// <reference lib="dom" />
import type { Report } from '../../core/src/deploy/report/report.ts';
import type { describeNode, Words } from './details.ts';
import type { createDom } from './dom.ts';
import type { showProblems } from './problems.ts';
import type { searchTree } from './search.ts';
import type { squarify } from './treemap/layout.ts';
import type { buildTree, Tree, TreeNode } from './treemap/tree.ts';
import type { createTreemap } from './treemap/view.ts';

/** The page's other functions. They are passed in, since a bundler may rename an import. */
export interface Parts extends Words {
  buildTree: typeof buildTree;
  createDom: typeof createDom;
  createTreemap: typeof createTreemap;
  describeNode: typeof describeNode;
  searchTree: typeof searchTree;
  showProblems: typeof showProblems;
  squarify: typeof squarify;
}

/**
 * Runs the page: holds what is chosen, zoomed and searched for, and keeps the views in step.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function startPage(report: Report, parts: Parts): void {
  const dom = parts.createDom();
  const { el, byId, button, bytes, count, title, row, list } = dom;
  const [details, results, crumbs] = [byId('details'), byId('results'), byId('crumbs')];
  const [choice, search] = [document.querySelector('select'), document.querySelector('input')];
  const [first] = report.artifacts;
  if (!first || !choice || !search) {
    byId('map').append(el('p', 'empty', 'This build made no artifacts.'));
    return;
  }
  const treemap = parts.createTreemap(dom, parts.squarify, (node) =>
    node.file ? show(zoomed, node) : open(node),
  );
  let tree = parts.buildTree(first);
  let zoomed = tree.root;

  function show(zoom: TreeNode, selected: TreeNode): void {
    const focused = document.activeElement;
    zoomed = zoom;
    treemap.show(zoomed, selected);
    const trail = [el('strong', '', title(zoomed))];
    for (let node = zoomed.parent; node; node = node.parent) {
      const above = node;
      trail.unshift(button('link', () => open(above), title(above)));
    }
    crumbs.replaceChildren(...trail);
    details.replaceChildren(...parts.describeNode(dom, parts, tree, selected, open));
    details.scrollTop = 0;
    // The button that was pressed may be gone, and the keyboard's place with it.
    if (!focused?.isConnected && document.activeElement === document.body) details.focus();
  }

  function open(node: TreeNode): void {
    show(node.children.length ? node : (node.parent ?? node), node);
  }

  const find = (): void => {
    const query = search.value.trim();
    const found = query ? parts.searchTree(tree, query) : undefined;
    treemap.highlight(found?.lit);
    results.hidden = !found;
    if (!found) return results.replaceChildren();
    const heading = el('h3', '', count(found.matches.length, 'result'));
    results.replaceChildren(
      heading,
      list(found.matches, 50, (node) => row(node, open, node.path)),
    );
    results.scrollTop = 0;
  };

  function load(next: Tree): void {
    tree = next;
    open(tree.root);
    parts.showProblems(dom, tree, open);
    find();
  }

  for (const { name, size } of report.artifacts)
    choice.append(el('option', '', `${name} (${bytes(size)})`));
  choice.addEventListener('change', () =>
    load(parts.buildTree(report.artifacts[choice.selectedIndex] ?? first)),
  );
  search.addEventListener('input', find);
  search.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const top = results.querySelector('button');
    top?.focus();
    if (event.key === 'Enter') top?.click();
  });
  results.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const line = document.activeElement?.closest('li');
    if (event.key === 'ArrowDown') line?.nextElementSibling?.querySelector('button')?.focus();
    else (line?.previousElementSibling?.querySelector('button') ?? search).focus();
  });
  document.addEventListener('keydown', (event) => {
    if (event.target === search) return;
    if (event.key === 'Escape' && zoomed.parent) show(zoomed.parent, zoomed);
    if (event.key !== '/') return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  load(tree);
}
