import { compareText } from '../../encoding/json.ts';
import type { Entry } from './document.ts';
import { depthOf } from './keys.ts';

/** Prints `headFields` as indented JSON, and then `packages` with one entry on each line. */
export function formatLockfile(
  headFields: Record<string, unknown>,
  entries: [string, Entry][],
): string {
  const unclosedHead = JSON.stringify(headFields, undefined, 2).slice(0, -'\n}'.length);
  const lines = entries
    .toSorted(([a], [b]) => depthOf(a) - depthOf(b) || compareText(a, b))
    .map(([place, entry]) => `    ${JSON.stringify(place)}: ${JSON.stringify(entry)}`);
  return `${unclosedHead},\n  "packages": {\n${lines.join(',\n')}\n  }\n}\n`;
}
