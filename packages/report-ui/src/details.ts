/// <reference lib="dom" />
import type {
  explainDependency,
  explainFile,
} from './explain-reasons.ts';
import type { PackageReport } from '../../core/src/deploy/report/report.ts';
import type { Dom } from './dom.ts';
import type { Tree, TreeNode } from './treemap/tree.ts';

export interface Words {
  explainFile: typeof explainFile;
  explainDependency: typeof explainDependency;
}

/**
 * The panel's content for one node: its size, why it ships and what leads to it.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function describeNode(
  { el, button, bytes, count, title, row, list }: Dom,
  words: Words,
  tree: Tree,
  node: TreeNode,
  open: (node: TreeNode) => void,
): HTMLElement[] {
  function step(text: string, target: TreeNode | undefined, note?: string): HTMLElement {
    const name = target && target !== node ? button('link', () => open(target), text) : text;
    return el('li', '', el('span', 'step', name), ...(note ? [el('span', 'note', note)] : []));
  }

  function packageChain(pkg: PackageReport): HTMLElement[] {
    const packages = [...tree.packages.values()];
    const steps = pkg.chain.map((id, i) => {
      const last = i === pkg.chain.length - 1;
      return step(id, last ? tree.packages.get(pkg.path) : packages.find((p) => title(p) === id));
    });
    const reasons = pkg.reasons.map((r) => words.explainDependency(r, pkg.chain[0] ?? pkg.name));
    if (!steps.length && !reasons.length) return [];
    return [
      el('h3', '', 'Dependency chain'),
      list([...new Set(reasons)], 4, (text) => el('p', 'reason', text)),
      el('ol', 'chain', ...steps),
    ];
  }

  function fileChain(): HTMLElement[] {
    const steps: HTMLElement[] = [];
    const seen = new Set<string>();
    let first: TreeNode | undefined;
    for (let path: string | undefined = node.path; path !== undefined && !seen.has(path);) {
      seen.add(path);
      first = tree.files.get(path);
      const { reason, request, from } = first?.file ?? {};
      const note = request === undefined ? reason : `${reason} "${request}"`;
      steps.unshift(step(path.replace(/^node_modules\//, ''), first, note));
      path = from;
    }
    const traced = steps.length > 1;
    // A chain that starts inside a package does not say why that package is there.
    const before = first?.pkg ? packageChain(first.pkg) : [];
    return traced ? [...before, el('h3', '', 'Import chain'), el('ol', 'chain', ...steps)] : before;
  }

  const share = (100 * node.size) / (tree.root.size || 1);
  const facts = [
    node.file ? '' : count(node.fileCount, 'file'),
    node.parent
      ? `${share < 0.1 ? 'under 0.1' : share.toFixed(1)}% of the artifact`
      : count(tree.packages.size, 'package'),
  ];
  const size = el('strong', '', bytes(node.size));
  size.title = count(node.size, 'byte');
  const content: HTMLElement[] = [
    el('p', 'kind', node.kind === 'rest' ? 'group' : node.kind),
    el('h2', '', title(node)),
    el('p', 'note', node.path),
    el('p', 'facts', size, facts.filter(Boolean).join(' · ')),
  ];
  const why = (text: string): number =>
    content.push(el('h3', '', 'Why it ships'), el('p', 'reason', text));

  if (node.file) {
    why(words.explainFile(node.file));
    return [...content, ...fileChain()];
  }
  if (node.pkg) {
    const needer = node.pkg.chain.at(-2);
    if (node.kind !== 'package') why(`It is part of ${node.pkg.name}@${node.pkg.version}.`);
    else if (needer) why(`${needer} depends on it.`);
    else why(node.pkg.chain.length ? 'It is a direct dependency.' : 'No chain to it is known.');
    content.push(...packageChain(node.pkg));
  }
  if (node.children.length)
    content.push(
      el('h3', '', 'Largest inside'),
      list(node.children, 8, (child) => row(child, open)),
    );
  return content;
}
