import { PackageSplitterError } from '../../../errors/errors.ts';
import { sizeOf } from '../../../files/file-content.ts';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import { formatSize, type FileTree } from '../../../model/file-tree.ts';

/** Lambda's limit in bytes, for a function and its layers together. */
const UNZIPPED_LIMIT = 262_144_000;
const LISTED_PARTS = 10;

/**
 * Checks that a function is small enough for Lambda. `trees` are the function's files and those of
 * its layer, if it has one. `errorFile` is the file that an error points to.
 */
export function checkUnzippedSize(errorFile: string, name: string, trees: FileTree[]): void {
  const totalSize = totalSizeOf(trees);
  if (totalSize < UNZIPPED_LIMIT) return;
  const withLayer = trees.length > 1 ? ' with its layer' : '';
  const lines = [
    `${name} is ${totalSize} bytes unzipped${withLayer}; Lambda takes fewer than ${UNZIPPED_LIMIT}. The largest parts:`,
    ...findLargestParts(trees).map(([part, size]) => `  ${formatSize(size).padStart(9)}  ${part}`),
  ];
  throw new PackageSplitterError('ARTIFACT_TOO_LARGE', lines.join('\n'), {
    file: errorFile,
    hint: 'Leave out what the runtime provides with forceExclude, drop files with exclude, or pack the entries individually.',
  });
}

function totalSizeOf(trees: FileTree[]): number {
  let totalSize = 0;
  for (const tree of trees) {
    for (const file of tree.values()) totalSize += sizeOf(file);
  }
  return totalSize;
}

/** Each package is one part, and all the files outside node_modules are another. */
function findLargestParts(trees: FileTree[]): [part: string, size: number][] {
  const sizeByPart = new Map<string, number>();
  for (const [path, file] of trees.flatMap((tree) => [...tree])) {
    const packagePath = packageOfPath(path).replace(/^node_modules\//, '');
    const part = packagePath || 'the bundle and included files';
    sizeByPart.set(part, (sizeByPart.get(part) ?? 0) + sizeOf(file));
  }
  return [...sizeByPart].toSorted(([, sizeA], [, sizeB]) => sizeB - sizeA).slice(0, LISTED_PARTS);
}
