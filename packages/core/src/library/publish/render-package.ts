import { formatJson } from '../../encoding/json.ts';
import type { FileTree } from '../../model/file-tree.ts';
import { manifestWith, type Library } from '../split/library.ts';
import type { Versions } from './candidate.ts';

/** A package's files as they are published, with `versions` and `gitHead` in its package.json. */
export function renderPackage(
  library: Library,
  versions: Versions,
  gitHead: string | undefined,
): FileTree {
  const content = formatJson({ ...manifestWith(library, versions), gitHead });
  return new Map([...library.files, ['package.json', { content }]]);
}
