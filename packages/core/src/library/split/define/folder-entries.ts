import { posix } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { listRuntimeTargets, type Manifest } from '../../../npm/manifest.ts';
import { isRuntimeFile, isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { hasCodeExtension, isBelow, pathFrom, stemOf } from '../codebase/paths.ts';
import { findModuleFiles } from './module-files.ts';

type Entry = [subpath: string, path: string];

/**
 * The entries of a package that is a folder, as paths from `dir` by subpath: those that its
 * manifest names, else its index, else each of its scripts. A package with a `bin` needs none.
 * `nestedPackages` are the paths from `dir` of folders that belong to other packages.
 */
export function planFolderEntries(
  { tree, guesses }: Codebase,
  manifest: Manifest,
  dir: string,
  nestedPackages: string[],
): Record<string, string> {
  const listFiles = (): string[] => listRuntimeFiles(tree, dir, nestedPackages);
  const namedEntries = Object.entries(subpathMapOf(manifest)).flatMap(([subpath, conditions]) => {
    const [target] = listRuntimeTargets(conditions);
    if (target === undefined || subpath === './package.json') return [];
    const entries = expandTarget(subpath, target, listFiles);
    if (!target.includes('*') || hasCodeExtension(target)) return entries;
    const paths = entries.map(([, path]) => posix.join(dir, path));
    const safePaths = new Set(guesses.keepSafe(paths, { folders: [dir], scripts: [] }));
    return entries.filter(([, path]) => safePaths.has(posix.join(dir, path)));
  });
  if (namedEntries.length > 0) return Object.fromEntries(namedEntries);
  if (findModuleFiles(tree, dir, 'index').length > 0) return { '.': 'index' };
  if (manifest.bin) return {};
  const stems = scriptStemsOf(listFiles());
  return Object.fromEntries(stems.map((stem) => [`./${stem.replace(/\/index$/, '')}`, stem]));
}

/** A manifest's `exports`, or else its `main`, in the form `{ '.': …, './subpath': … }`. */
export function subpathMapOf({ exports, main }: Manifest): Record<string, unknown> {
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return hasSubpaths ? exports : { '.': exports ?? main };
}

/** Gives one entry for a plain target, and one for each file that matches a target with a `*`. */
function expandTarget(subpath: string, target: string, listFiles: () => string[]): Entry[] {
  const [prefix = '', suffix] = stemOf(posix.normalize(target)).split('*');
  if (suffix === undefined) return [[subpath, target]];
  // `./*.js` matches scripts under any extension. Other patterns match files by their full names.
  const paths = hasCodeExtension(target) ? scriptStemsOf(listFiles()) : listFiles();
  return paths
    .filter((path) => path.startsWith(prefix) && path.endsWith(suffix))
    .map((path) => {
      const starText = path.slice(prefix.length, path.length - suffix.length);
      // With a function as the replacement, a `$` in the file's name has no special meaning.
      return [subpath.replace('*', () => starText), path];
    });
}

function listRuntimeFiles(tree: FileTree, dir: string, nestedPackages: string[]): string[] {
  return [...tree.keys()]
    .filter((path) => isBelow(dir, path))
    .map((path) => pathFrom(dir, path))
    .filter((path) => path !== 'package.json' && isRuntimeFile(path, undefined))
    .filter((path) => !nestedPackages.some((nestedPackage) => isBelow(nestedPackage, path)));
}

function scriptStemsOf(paths: string[]): string[] {
  return paths.filter(isScript).map(stemOf);
}
