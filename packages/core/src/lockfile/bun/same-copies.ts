import { edgesOf, idOf, type BunDocument } from './document.ts';
import { resolvePlace } from './keys.ts';

/** Whether the packages at two places are the same, and so is all that they load from there. */
export function loadsTheSame(document: BunDocument, first: string, second: string): boolean {
  const { entries, entryAt } = document;
  const pairs: [string, string][] = [[first, second]];
  const seenPairs = new Set<string>();
  // The loop also visits the pairs that it adds.
  for (const [a, b] of pairs) {
    if (a === b || seenPairs.has(`${a}\0${b}`)) continue;
    seenPairs.add(`${a}\0${b}`);
    if (idOf(entryAt(a)) !== idOf(entryAt(b))) return false;
    for (const { name } of edgesOf(entryAt(a))) {
      // The empty place has no entry, so a package that is absent differs from one that is there.
      pairs.push([resolvePlace(entries, a, name) ?? '', resolvePlace(entries, b, name) ?? '']);
    }
  }
  return true;
}
