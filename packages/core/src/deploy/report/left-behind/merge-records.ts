import { compareText } from '../../../encoding/json.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';

/** The order of the list. Of two kinds for one thing, the earlier is the more exact. */
const KINDS: LeftBehind['kind'][] = [
  'dependency',
  'ignored',
  'secret',
  'link',
  'field',
  'package',
  'file',
];

/** Says whether a record's name is that of a package, a field of package.json, or a path. */
export function namespaceOf({ kind }: LeftBehind): 'package' | 'field' | 'path' {
  if (kind === 'dependency' || kind === 'package') return 'package';
  return kind === 'field' ? 'field' : 'path';
}

/** Gives one record for each thing, with the first reason that it has. They are sorted. */
export function mergeRecords(records: LeftBehind[]): LeftBehind[] {
  const merged = new Map<string, LeftBehind>();
  for (const record of records) {
    const key = `${namespaceOf(record)} ${record.name}`;
    const first = merged.get(key) ?? record;
    merged.set(key, compareKinds(record, first) < 0 ? { ...first, kind: record.kind } : first);
  }
  return [...merged.values()].sort((a, b) => compareKinds(a, b) || compareText(a.name, b.name));
}

function compareKinds(a: LeftBehind, b: LeftBehind): number {
  return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);
}
