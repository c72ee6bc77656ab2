import { PackageSplitterError } from '../../errors/errors.ts';
import { sizeOf } from '../../files/file-content.ts';
import { packageOfPath } from '../../files/packages-in-tree.ts';
import { formatSize, type FileTree } from '../../model/file-tree.ts';

const UNZIPPED_LIMIT = 262_144_000;

/** `trees` are a function's files and its layer's, which count together. */
export function checkUnzippedSize(at: string, name: string, trees: FileTree[]): void {
  let total = 0;
  for (const tree of trees) for (const file of tree.values()) total += sizeOf(file);
  if (total < UNZIPPED_LIMIT) return;
  const sizes = new Map<string, number>();
  for (const [path, file] of trees.flatMap((tree) => [...tree])) {
    const owner =
      packageOfPath(path).replace(/^node_modules\//, '') || 'the bundle and included files';
    sizes.set(owner, (sizes.get(owner) ?? 0) + sizeOf(file));
  }
  const largest = [...sizes].toSorted(([, a], [, b]) => b - a).slice(0, 10);
  const lines = [
    `${name} is ${total} bytes unzipped${trees.length > 1 ? ' with its layer' : ''}; Lambda takes fewer than ${UNZIPPED_LIMIT}. The largest parts:`,
    ...largest.map(([owner, size]) => `  ${formatSize(size).padStart(9)}  ${owner}`),
  ];
  throw new PackageSplitterError('ARTIFACT_TOO_LARGE', lines.join('\n'), {
    file: at,
    hint: 'Leave out what the runtime provides with forceExclude, drop files with exclude, or pack the entries individually.',
  });
}
