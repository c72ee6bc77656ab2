// Describes what a glob or a folder of `include` passed over.
import { sep } from 'node:path';
import type { FileTree } from '../model/file-tree.ts';
import type { LeftBehind } from '../model/left-behind.ts';
import { relativePath } from '../project/disk.ts';

export interface Skip {
  /** An absolute path. */
  path: string;
  cause: keyof typeof DESCRIPTIONS;
}

const DESCRIPTIONS = {
  secret: { kind: 'secret', reason: 'it may hold credentials' },
  modules: { kind: 'file', reason: 'a glob of `include` enters node_modules only if it names it' },
  unreadable: { kind: 'file', reason: 'it cannot be read', hint: 'Correct its permissions.' },
  'stray-link': { kind: 'link', reason: 'it is a link out of the repository or to a secret file' },
  'broken-link': { kind: 'link', reason: 'it is a link that leads nowhere', hint: 'Correct it.' },
  'circular-link': { kind: 'link', reason: 'it is a link that leads in a circle' },
} as const;

/** Lists each skipped path once, unless another entry of `include` brought it into `included`. */
export function withoutIncluded(skips: Skip[], included: FileTree): Skip[] {
  if (skips.length === 0) return [];
  const sources = [...included.values()].flatMap((file) => ('source' in file ? file.source : []));
  const isIncluded = ({ path }: Skip): boolean =>
    sources.some((source) => source === path || source.startsWith(path + sep));
  const distinctSkips = new Map(skips.map((skip) => [skip.path, skip])).values();
  return [...distinctSkips].filter((skip) => !isIncluded(skip));
}

export function describeSkip(projectDir: string, { path, cause }: Skip): LeftBehind {
  const isFolder = cause === 'modules' || cause === 'unreadable';
  return { ...DESCRIPTIONS[cause], name: relativePath(projectDir, path) + (isFolder ? '/' : '') };
}
