import { getElement } from './dom.ts';

/** Adds the keys of the search box, of its results and of the whole page. The map has its own. */
export function addKeyboardShortcuts(searchBox: HTMLInputElement, zoomOut: () => void): void {
  const results = getElement('results');
  searchBox.addEventListener('keydown', (event) => moveToFirstResult(event, results));
  results.addEventListener('keydown', (event) => moveAmongResults(event, searchBox));
  document.addEventListener('keydown', (event) => {
    if (event.target === searchBox) return;
    if (event.key === 'Escape') zoomOut();
    if (event.key === '/') {
      event.preventDefault();
      searchBox.focus();
      searchBox.select();
    }
  });
}

/** The down arrow moves to the first result. Enter also opens it. */
function moveToFirstResult(event: KeyboardEvent, results: HTMLElement): void {
  if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
  event.preventDefault();
  const firstResult = results.querySelector('button');
  firstResult?.focus();
  if (event.key === 'Enter') firstResult?.click();
}

/** The arrows move from one result to the next, and up from the first to the search box. */
function moveAmongResults(event: KeyboardEvent, searchBox: HTMLInputElement): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const line = document.activeElement?.closest('li');
  const destination =
    event.key === 'ArrowDown'
      ? line?.nextElementSibling?.querySelector('button')
      : (line?.previousElementSibling?.querySelector('button') ?? searchBox);
  destination?.focus();
}
