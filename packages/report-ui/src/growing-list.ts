import { createButton, createElement } from './dom.ts';
import { formatNumber } from './format.ts';

const LINES_PER_CLICK = 200;

/** A list that shows its first entries and grows on request, so that a long one costs nothing. */
export function renderGrowingList<Entry>(
  entries: Entry[],
  shownAtFirst: number,
  renderEntry: (entry: Entry) => Node,
): HTMLElement {
  const list = createElement('ul', '');
  const moreButton = createButton('more', () => {
    const [firstNewLine] = appendLines(LINES_PER_CLICK);
    firstNewLine?.querySelector('button')?.focus();
  });

  function appendLines(count: number): HTMLElement[] {
    const start = list.childElementCount;
    const lines = entries
      .slice(start, start + count)
      .map((entry) => createElement('li', '', renderEntry(entry)));
    list.append(...lines);
    const remainingCount = entries.length - list.childElementCount;
    moreButton.textContent = `Show more (${formatNumber(remainingCount)} left)`;
    moreButton.hidden = remainingCount === 0;
    return lines;
  }

  appendLines(shownAtFirst);
  return createElement('div', '', list, moreButton);
}
