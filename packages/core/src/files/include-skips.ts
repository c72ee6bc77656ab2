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
  secret: { kind: 'secret', reason: 'it may hold credentials, and `include` does not name it' },
  modules: { kind: 'file', reason: 'a glob of `include` enters node_modules only if it names it' },
  'stray-link': { kind: 'link', reason: 'it is a link out of the repository or to a secret file' },
  'broken-link': { kind: 'link', reason: 'it is a link that leads nowhere' },
  'circular-link': { kind: 'link', reason: 'it is a link to a folder that holds it' },
} as const;

/** Lists each skipped path once, unless another entry of `include` brought it into `included`. */
export function describeSkips(projectDir: string, skips: Skip[], included: FileTree): LeftBehind[] {
  if (skips.length === 0) return [];
  const sources = [...included.values()].flatMap((file) => ('source' in file ? file.source : []));
  const shippedFiles = new Set(sources);
  const isShipped = ({ path, cause }: Skip): boolean =>
    cause === 'modules'
      ? sources.some((source) => source.startsWith(path + sep))
      : shippedFiles.has(path);
  const distinctSkips = new Map(skips.map((skip) => [skip.path, skip])).values();
  return [...distinctSkips]
    .filter((skip) => !isShipped(skip))
    .map(({ path, cause }) => ({
      name: relativePath(projectDir, path) + (cause === 'modules' ? '/' : ''),
      ...DESCRIPTIONS[cause],
    }));
}
