import { compareText } from '../../encoding/json.ts';

const SHOWN_COUNT = 3;

/** Lists the first few distinct names for a sentence, as in `a, b, c and 12 more`. */
export function nameFirstFew(names: string[]): string {
  const distinct = [...new Set(names)].toSorted(compareText);
  const parts = distinct.slice(0, SHOWN_COUNT);
  if (distinct.length > SHOWN_COUNT) parts.push(`${distinct.length - SHOWN_COUNT} more`);
  const last = parts.pop() ?? '';
  return parts.length > 0 ? `${parts.join(', ')} and ${last}` : last;
}
