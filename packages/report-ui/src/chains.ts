import type { PackageReport } from '@package-splitter/core/report';
import { createElement } from './dom.ts';
import { explainDependency } from './explain-reasons.ts';
import { titleOf } from './format.ts';
import { renderGrowingList } from './growing-list.ts';
import { listPathsLeadingTo } from './import-chain.ts';
import { renderLink, type OpenNode } from './node-links.ts';
import type { Tree, TreeNode } from './treemap/tree.ts';

const REASONS_SHOWN_AT_FIRST = 4;

/** The details panel in which a chain is shown. */
interface Panel {
  tree: Tree;
  selectedNode: TreeNode;
  openNode: OpenNode;
}

/** The packages that lead to `pkg`, and why the artifact has the first of them. */
export function renderPackageChain(panel: Panel, pkg: PackageReport): HTMLElement[] {
  const { packages } = panel.tree;
  const packageNodes = [...packages.values()];
  const steps = pkg.chain.map((label, index) => {
    // The last step is this very copy. For an earlier step, any copy of that version will do.
    const isLast = index === pkg.chain.length - 1;
    const target = isLast
      ? packages.get(pkg.path)
      : packageNodes.find((node) => titleOf(node) === label);
    return renderStep(panel, label, target);
  });
  const directDependency = pkg.chain[0] ?? pkg.name;
  const reasons = new Set(pkg.reasons.map((reason) => explainDependency(reason, directDependency)));
  if (steps.length === 0 && reasons.size === 0) return [];
  return [
    createElement('h3', '', 'Dependency chain'),
    renderGrowingList([...reasons], REASONS_SHOWN_AT_FIRST, (text) =>
      createElement('p', 'reason', text),
    ),
    createElement('ol', 'chain', ...steps),
  ];
}

/** The files that lead to the selected file. */
export function renderFileChain(panel: Panel): HTMLElement[] {
  const { files } = panel.tree;
  const paths = listPathsLeadingTo(panel.selectedNode.path, (path) => files.get(path)?.file?.from);
  // A chain that starts inside a package does not say why that package is there.
  const firstPackage = files.get(paths[0] ?? '')?.pkg;
  const packageChain = firstPackage ? renderPackageChain(panel, firstPackage) : [];
  if (paths.length <= 1) return packageChain;
  return [
    ...packageChain,
    createElement('h3', '', 'Import chain'),
    createElement('ol', 'chain', ...paths.map((path) => renderFileStep(panel, path))),
  ];
}

function renderFileStep(panel: Panel, path: string): HTMLElement {
  const node = panel.tree.files.get(path);
  const { reason, request } = node?.file ?? {};
  const note = request === undefined ? reason : `${reason} "${request}"`;
  return renderStep(panel, path.replace(/^node_modules\//, ''), node, note);
}

function renderStep(
  { selectedNode, openNode }: Panel,
  text: string,
  target: TreeNode | undefined,
  note?: string,
): HTMLElement {
  const name = target && target !== selectedNode ? renderLink(text, target, openNode) : text;
  const step = createElement('li', '', createElement('span', 'step', name));
  if (note) step.append(createElement('span', 'note', note));
  return step;
}
