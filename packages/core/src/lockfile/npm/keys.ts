import * as v from 'valibot';
import { stringMap } from '../../npm/manifest.ts';

/** An entry of `packages`: the package's manifest in short, and where it came from. */
export const entrySchema = v.looseObject({
  name: v.optional(v.string()),
  version: v.optional(v.string()),
  resolved: v.optional(v.string()),
  integrity: v.optional(v.string()),
  link: v.optional(v.boolean()),
  dependencies: stringMap,
  optionalDependencies: stringMap,
  peerDependencies: stringMap,
  devDependencies: stringMap,
});

export type Entry = v.InferInput<typeof entrySchema>;

/** By path from the lockfile's folder. The root's is the empty string. */
export type Entries = Record<string, Entry>;

const MODULES = 'node_modules/';

/** The name that the entry at `path` is installed under. */
export function folderName(path: string): string {
  return path.slice(path.lastIndexOf(MODULES) + MODULES.length);
}

/** The path of the entry whose node_modules holds `path`. */
export function holderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf(MODULES) - 1));
}

export function childPath(holder: string, name: string): string {
  return `${holder ? `${holder}/` : ''}${MODULES}${name}`;
}

export function isInstalledPath(path: string): boolean {
  return path.startsWith(MODULES) || path.includes(`/${MODULES}`);
}

/** npm records no edges: as for Node, an edge goes to the nearest entry of that name. */
export function entryResolver(
  entries: Entries,
): (from: string, name: string) => string | undefined {
  const holders = new Map<string, Map<string, string>>();
  for (const path of Object.keys(entries).filter(isInstalledPath)) {
    const holder = holderOf(path);
    holders.set(
      holder,
      (holders.get(holder) ?? new Map<string, string>()).set(folderName(path), path),
    );
  }
  return (from, name) => {
    for (let folder = from; ; folder = folder.slice(0, Math.max(0, folder.lastIndexOf('/')))) {
      const path = holders.get(folder)?.get(name);
      if (path !== undefined) return path;
      if (folder === '') return undefined;
    }
  };
}
