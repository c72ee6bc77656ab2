import { readContent } from '../../files/file-content.ts';
import type { FileTree } from '../../model/file-tree.ts';

/** The last segment of a string. */
const QUOTED_NAME = /(?<=["'`/])[\w.-]{1,100}(?=["'`])/g;

/**
 * Reads the names that the strings of some scripts end in. A scan does not hold these, since they
 * are many and only a few doubts ask for them.
 */
export function readSpelledNames(tree: FileTree, scriptPaths: string[]): Set<string> {
  return new Set(
    scriptPaths.flatMap((path) => {
      const file = tree.get(path);
      return !file || 'link' in file ? [] : (readContent(file).toString().match(QUOTED_NAME) ?? []);
    }),
  );
}
