import type { Source } from '../../encoding/json.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { createCutShortError, findLostDependency } from '../truncation.ts';
import type { Entry } from './document.ts';

/** Throws if the lockfile shows that it was cut at the end of a line, where YAML still parses. */
export function checkEnding(source: Source, entries: [string, Entry][]): void {
  const lastPair = entries.at(-1);
  if (!lastPair) throw createCutShortError(source, 'it has no entries');
  const [lastKey, { linkType }] = lastPair;
  // Yarn ends every entry with this field.
  if (linkType !== 'hard' && linkType !== 'soft') {
    throw createCutShortError(source, `${lastKey} has no linkType`);
  }
  const lostName = findLostDependency(
    lastKey,
    entries.map(([, entry]) => entry.dependencies),
    () => entries.flatMap(([key]) => namesIn(key)),
  );
  if (lostName !== undefined) throw createCutShortError(source, `${lostName} has no entry`);
}

function namesIn(key: string): string[] {
  return key.split(', ').map((descriptor) => splitDescriptor(descriptor).name);
}
