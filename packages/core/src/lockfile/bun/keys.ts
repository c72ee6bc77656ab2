import * as v from 'valibot';
import { isRecord } from '../../encoding/json.ts';
import { splitDescriptor } from '../../npm/specifier.ts';

/** `name@resolution`, then by kind of package: a URL, its manifest in short, a hash. */
export type Entry = unknown[];

export const lockfileSchema = v.looseObject({
  workspaces: v.record(v.string(), v.custom<Record<string, unknown>>(isRecord, 'an object')),
  packages: v.optional(v.record(v.string(), v.looseTuple([v.string()]))),
});

export function identityOf([id]: Entry): { name: string; resolution: string } {
  const { name, spec = '' } = splitDescriptor(String(id));
  return { name, resolution: spec };
}

export function infoOf(entry: Entry): Record<string, unknown> {
  return entry.find(isRecord) ?? {};
}

/** A key is the package's hoisted place, such as `a/@s/b`. This is the place above it. */
export function parentKey(key: string): string {
  return key.includes('/') ? key.replace(/(?:^|\/)(?:@[^/]+\/)?[^/]+$/, '') : '';
}

function childKey(parent: string, name: string): string {
  return parent === '' ? name : `${parent}/${name}`;
}

/** Bun records no edges: as for Node, an edge goes to the nearest entry of that name. */
export function resolveKey(
  entries: Record<string, Entry>,
  from: string,
  name: string,
): string | undefined {
  for (let key = from; ; key = parentKey(key)) {
    if (Object.hasOwn(entries, childKey(key, name))) return childKey(key, name);
    if (key === parentKey(key)) return undefined;
  }
}
