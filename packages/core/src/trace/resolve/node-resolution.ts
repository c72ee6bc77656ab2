import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { MODULES } from '../../model/file-tree.ts';
import { resolveExportedTargets, hasExports } from '../../npm/package-exports.ts';
import { firstSegments, isRelativeRequest } from '../../npm/specifier.ts';
import type { Load } from '../scan/script-scan.ts';
import { resolvePath, resolveRelative } from './resolve-path.ts';
import { type PackageScope, type FileIndex } from './tree-index.ts';

/**
 * Node's module resolution, run on an index of files. Node's own cannot serve, because an
 * artifact's layout, patches, embedded packages and platform exist nowhere until it is written.
 * In each method, `from` is the folder of the file that makes the request.
 */
export interface NodeResolution {
  /**
   * Gives every file that some supported Node may load for `request`. Unlike in Node, an `import`
   * may lack its extension outside `exports`, as it does in code that is meant for a bundler.
   */
  resolve(from: string, request: string, by: Load['by']): string[];
  /** Whether `request` leads to one of Node's own modules, directly or through `imports`. */
  isBuiltin(from: string, request: string, by: Load['by']): boolean;
  /** The folder that Node finds for a package name. */
  findPackage(from: string, name: string): string | undefined;
}

export function createNodeResolution(index: FileIndex): NodeResolution {
  // The scripts of one folder make many of the same requests.
  const resultsIn = memoize((_: string) => new Map<string, string[]>());
  return {
    resolve(from, request, by) {
      const results = resultsIn(from);
      const key = `${by} ${request}`;
      const files = results.get(key) ?? resolveRequest(index, from, request, by);
      results.set(key, files);
      return files;
    },
    isBuiltin(from, request, by) {
      if (!request.startsWith('#')) return isBuiltin(request);
      return resolveExportedTargets(index.scopeOf(from)?.manifest ?? {}, request, by).some(
        isBuiltin,
      );
    },
    findPackage(from, name) {
      return lookupPathsOf(from, name).map(index.realPath).find(index.hasPackage);
    },
  };
}

function resolveRequest(index: FileIndex, from: string, request: string, by: Load['by']): string[] {
  if (isRelativeRequest(request)) return resolveRelative(index, from, request, by);
  if (!request.startsWith('#')) return resolvePackageRequest(index, from, request, by);
  const scope = index.scopeOf(from);
  return scope ? resolveMapped(index, scope, request, by) : [];
}

/**
 * Resolves a request that starts with a package's name. `by` picks the conditions in `exports`, and
 * `lookupBy` picks the rules for finding the file. The two differ only for a target of `imports`,
 * which Node always looks up as `import` does.
 */
function resolvePackageRequest(
  index: FileIndex,
  from: string,
  request: string,
  by: Load['by'],
  lookupBy = by,
): string[] {
  const name = firstSegments(request);
  const subpath = `.${request.slice(name.length)}`;
  const scope = index.scopeOf(from);
  // A package that has `exports` can import itself by name.
  if (scope?.manifest.name === name && hasExports(scope.manifest))
    return resolveMapped(index, scope, subpath, by);

  for (const lookupPath of lookupPathsOf(from, name)) {
    const dir = index.realPath(lookupPath);
    const isPackage = index.hasPackage(dir);
    const manifest = isPackage ? index.manifestIn(dir) : undefined;
    if (manifest && hasExports(manifest))
      return resolveMapped(index, { dir, manifest }, subpath, by);
    if (lookupBy === 'import') {
      // `import` stops at the nearest copy of the package, whether or not that has the file.
      if (isPackage) return resolveRelative(index, dir, subpath, lookupBy);
    } else {
      // `require` also accepts `node_modules/name.js`, and goes on upwards until it finds a file.
      const files =
        subpath === '.'
          ? resolvePath(index, dir, lookupBy)
          : resolveRelative(index, dir, subpath, lookupBy);
      if (files.length > 0) return files;
    }
  }
  return [];
}

/** Resolves a `./subpath` through the package's `exports`, or a `#name` through its `imports`. */
function resolveMapped(
  index: FileIndex,
  { dir, manifest }: PackageScope,
  key: string,
  by: Load['by'],
): string[] {
  return resolveExportedTargets(manifest, key, by).flatMap((target) => {
    if (isBuiltin(target)) return [];
    if (!target.startsWith('./')) return resolvePackageRequest(index, dir, target, by, 'import');
    const path = index.realPath(posix.join(dir, target));
    return index.hasFile(path) ? [path] : [];
  });
}

/** The paths at which Node looks for a package, nearest first. */
function lookupPathsOf(from: string, name: string): string[] {
  const pathInModules = posix.join(MODULES, name);
  const paths = [];
  for (let dir = posix.normalize(from).replace(/(?<=.)\/$/, ''); ; dir = posix.dirname(dir)) {
    if (dir === '.') return [...paths, pathInModules];
    if (dir === '/') return [...paths, `/${pathInModules}`];
    if (posix.basename(dir) !== MODULES) paths.push(`${dir}/${pathInModules}`);
  }
}
