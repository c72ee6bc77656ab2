import type { LeftBehind } from '@package-splitter/core/report';
import { createElement, getElement } from './dom.ts';
import { formatNumber } from './format.ts';
import { renderGrowingList } from './growing-list.ts';
import { createMatcher } from './search.ts';

const RECORDS_SHOWN_AT_FIRST = 50;

const KIND_LABELS: Record<LeftBehind['kind'], string> = {
  dependency: 'production dependency',
  ignored: 'git-ignored',
  secret: 'secret',
  link: 'link',
  field: 'field of package.json',
  package: 'package',
  file: 'file',
};

/** Fills the card that lists what an artifact lacks. A query that is not blank narrows the list. */
export function showLeftBehind(records: LeftBehind[], query: string): void {
  const hasQuery = createMatcher(query);
  const matches = records.filter(({ name, kind, reason }) =>
    hasQuery(`${name} ${KIND_LABELS[kind]} ${reason}`),
  );
  const total = formatNumber(records.length);
  const count = query === '' ? total : `${formatNumber(matches.length)} of ${total}`;
  const textIfNone = records.length === 0 ? 'Nothing.' : 'Nothing here matches the search.';
  getElement('left-behind').replaceChildren(
    createElement('h2', '', 'Left behind', ' ', createElement('span', 'badge', count)),
    matches.length === 0
      ? createElement('p', 'note', textIfNone)
      : renderGrowingList(matches, RECORDS_SHOWN_AT_FIRST, renderRecord),
  );
}

function renderRecord({ kind, name, reason, hint }: LeftBehind): Node {
  const sentence = `It does not ship, because ${reason}.`;
  return createElement(
    'div',
    'problem',
    createElement('strong', '', name),
    createElement('span', 'badge', KIND_LABELS[kind]),
    createElement('span', 'note', hint === undefined ? sentence : `${sentence} ${hint}`),
  );
}
