import { posix } from 'node:path';
import { groupBy, lazy } from '../../control/memoize.ts';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import { recordIn, listRuntimeTargets } from '../../npm/manifest.ts';
import { ANY, fixedPrefixOf } from '../scan/script-scan.ts';
import { createNodeResolution, type NodeResolution } from './node-resolution.ts';
import { createTreeIndex } from './tree-index.ts';

/** Finds an artifact's files, also for requests that are only partly known. */
export interface TreeResolver extends NodeResolution {
  /** The files that a path with `ANY` in it can name, once an extension or a subpath is added. */
  match(pattern: string): string[];
  /** The files that a subpath such as `/locale/${ANY}` can name in the package in `dir`. */
  matchSubpath(dir: string, subpath: string): string[];
  /** The files of the package in `dir`, without the packages that are nested in it. */
  filesOf(dir: string): string[];
  /** The folder of every package in node_modules. */
  packages(): string[];
}

export const OPTIONAL_EXTENSION_OR_SUBPATH = String.raw`(?:\.\w+|/.*)?`;
const SPECIAL_IN_REGEXP = /[$()*+.?[\\\]^{|}]/g;

export function createTreeResolver(tree: FileTree): TreeResolver {
  const nodeResolution = createNodeResolution(createTreeIndex(tree));
  const getFilesByPackage = lazy(() => groupBy(tree.keys(), packageOfPath));
  const filesOf = (dir: string): string[] => getFilesByPackage().get(dir) ?? [];
  const packages = (): string[] => [...getFilesByPackage().keys()].filter((dir) => dir !== '');

  function match(pattern: string): string[] {
    const path = posix.normalize(pattern);
    const packageDir = packageOfPath(path.slice(0, path.indexOf(ANY)));
    // A pattern that starts outside any package can reach one only if it names node_modules.
    const mayReachAnyPackage = packageDir === '' && path.includes(MODULES);
    const candidates = mayReachAnyPackage ? [...tree.keys()] : filesOf(packageDir);
    const expression = toRegExp(path, OPTIONAL_EXTENSION_OR_SUBPATH);
    return candidates.filter((candidate) => expression.test(candidate));
  }

  function matchSubpath(dir: string, subpath: string): string[] {
    const pattern = `.${subpath}`;
    const targets = [pattern, ...matchExports(manifestAt(tree, dir)?.exports, pattern)];
    return targets.flatMap((target) => {
      const path = posix.join(dir, target);
      return path.includes(ANY) ? match(path) : nodeResolution.resolve('.', `./${path}`, 'require');
    });
  }

  return { ...nodeResolution, match, matchSubpath, filesOf, packages };
}

/** Turns a pattern into an expression for whole strings. `ending` is appended to its source. */
export function toRegExp(pattern: string, ending = ''): RegExp {
  const fixedParts = pattern
    .split(ANY)
    .map((part) => part.replace(SPECIAL_IN_REGEXP, String.raw`\$&`));
  return new RegExp(`^${fixedParts.join('.*')}${ending}$`, 's');
}

/**
 * The targets in `exports` that a subpath pattern may lead to. With `"./locale/*": "./dist/*.js"`,
 * the pattern `./locale/en-${ANY}` gives `./dist/en-${ANY}.js`.
 */
function matchExports(exports: unknown, pattern: string): string[] {
  const expression = toRegExp(pattern);
  const fixedPrefix = fixedPrefixOf(pattern);
  return Object.entries(recordIn(exports)).flatMap(([key, conditions]) => {
    const starIndex = key.indexOf('*');
    const keyMayMatch =
      starIndex === -1 ? expression.test(key) : haveSameStart(key.slice(0, starIndex), fixedPrefix);
    if (!keyMayMatch) return [];
    const starPattern = fixedPrefix.slice(starIndex) + ANY;
    // The replacement is a function so that a `$` in the pattern is taken literally.
    return listRuntimeTargets(conditions).map((target) =>
      target.replaceAll('*', () => starPattern),
    );
  });
}

/** Whether either text is a prefix of the other. */
function haveSameStart(first: string, second: string): boolean {
  return first.startsWith(second) || second.startsWith(first);
}
