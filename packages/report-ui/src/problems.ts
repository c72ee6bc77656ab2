import type { ArtifactReport, Miss } from '@package-splitter/core/report';
import { createElement, getElement } from './dom.ts';
import { formatBytes } from './format.ts';
import { renderGrowingList } from './growing-list.ts';
import { renderLink, type OpenNode } from './node-links.ts';
import type { Tree, TreeNode } from './treemap/tree.ts';

type Duplicate = ArtifactReport['duplicates'][number];

const PROBLEMS_SHOWN_AT_FIRST = 50;

/** Fills the cards that list an artifact's duplicate versions and its misses. */
export function showProblems(tree: Tree, openNode: OpenNode): void {
  const { duplicates, misses } = tree.artifact;
  getElement('duplicates').replaceChildren(
    renderHeading('Duplicate versions', duplicates.length),
    renderProblems(duplicates, 'No package ships in more than one version.', (duplicate) =>
      renderDuplicate(tree, duplicate, openNode),
    ),
  );
  getElement('misses').replaceChildren(
    renderHeading('Loads that tracing could not follow', misses.length),
    renderProblems(misses, 'None.', (miss) => renderMiss(tree, miss, openNode)),
  );
}

function renderHeading(text: string, count: number): HTMLElement {
  const badge = createElement('span', count > 0 ? 'badge warn' : 'badge', `${count}`);
  return createElement('h2', '', text, ' ', badge);
}

function renderProblems<Problem>(
  problems: Problem[],
  textIfNone: string,
  renderProblem: (problem: Problem) => Node,
): HTMLElement {
  if (problems.length === 0) return createElement('p', 'note', textIfNone);
  return renderGrowingList(problems, PROBLEMS_SHOWN_AT_FIRST, renderProblem);
}

function renderDuplicate(tree: Tree, { name, versions }: Duplicate, openNode: OpenNode): Node {
  const allCopies = [...tree.packages.values()].filter((node) => node.name === name);
  const versionLinks = versions.map((version) => {
    const copies = allCopies.filter((node) => node.pkg?.version === version);
    const link = renderLinkOrText(version, copies[0], openNode);
    const size = createElement('span', 'size', describeCopies(copies));
    return createElement('span', '', link, ' ', size);
  });
  return createElement('div', 'problem', createElement('strong', '', name), ...versionLinks);
}

function describeCopies(copies: TreeNode[]): string {
  if (copies.length === 0) return '';
  const size = formatBytes(copies.reduce((total, copy) => total + copy.size, 0));
  return copies.length > 1 ? `(${size} in ${copies.length} copies)` : `(${size})`;
}

function renderMiss(tree: Tree, miss: Miss, openNode: OpenNode): Node {
  const { type, file, line, column, text } = miss;
  const link = renderLinkOrText(`${file}:${line}:${column}`, tree.files.get(file), openNode);
  const label = type === 'dynamic' ? 'Cannot be worked out: ' : 'Not found: ';
  const note = createElement('span', 'note', label, createElement('code', '', text));
  return createElement('div', 'problem', link, note);
}

function renderLinkOrText(text: string, node: TreeNode | undefined, openNode: OpenNode): Node {
  return node ? renderLink(text, node, openNode) : createElement('span', '', text);
}
