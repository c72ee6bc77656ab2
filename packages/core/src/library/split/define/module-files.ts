import { posix } from 'node:path';
import type { FileTree } from '../../../model/file-tree.ts';
import { declarationOf, hasCodeExtension, stemOf } from '../codebase/paths.ts';

const SCRIPT_EXTENSIONS = ['.js', '.mjs', '.cjs'];

/**
 * Finds the scripts and declarations that `entry` stands for below `dir`, under any extension:
 * `a`, `a.ts` and `a.js` all find `a.mjs` and `a.d.mts`. A folder stands for its index, and an
 * asset for itself.
 */
export function findModuleFiles(tree: FileTree, dir: string, entry: string): string[] {
  const path = posix.join(dir, entry);
  if (tree.has(path) && !hasCodeExtension(path)) return [path];
  const files = findFilesWithStem(tree, stemOf(path));
  return files.length > 0 ? files : findFilesWithStem(tree, `${path}/index`);
}

function findFilesWithStem(tree: FileTree, stem: string): string[] {
  const exists = (path: string): boolean => tree.has(path);
  const scripts = SCRIPT_EXTENSIONS.map((extension) => stem + extension).filter(exists);
  const declarations = scripts.map(declarationOf).filter(exists);
  const isFullyTyped = declarations.length > 0 && declarations.length === scripts.length;
  // A plain `.d.ts` serves scripts without declarations of their own, or is a module of types only.
  const fallback = isFullyTyped ? [] : [`${stem}.d.ts`].filter(exists);
  return [...new Set([...scripts, ...declarations, ...fallback])];
}

/** A file and the declaration file beside it, as far as they exist. */
export function withDeclaration(tree: FileTree, path: string): string[] {
  return [...new Set([path, declarationOf(path)])].filter((file) => tree.has(file));
}
