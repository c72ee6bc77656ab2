import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { lazy, memoize } from '../../control/memoize.ts';
import { manifestAt } from '../../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import type { Manifest } from '../../npm/manifest.ts';
import { exportedTargets, hasExports, pathOfUrl } from '../../npm/package-exports.ts';
import { firstSegments } from '../../npm/specifier.ts';
import type { Load } from '../scan/script-scan.ts';

/**
 * Node's resolution, on an artifact's files. The disk will not do: the artifact's layout, patches,
 * embedded packages and platform are its own, and exist nowhere until it is written.
 */
export interface NodeResolution {
  /**
   * Every file that some supported Node may load for `request`, from a file in the folder `from`.
   * Outside `exports`, an `import` may lack its extension, as in code that is meant for a bundler.
   */
  resolve(from: string, request: string, by: Load['by']): string[];
  /** Whether it is one of Node's own modules, also by way of `imports`. */
  isBuiltin(from: string, request: string, by: Load['by']): boolean;
  /** The folder that Node finds for a package name. */
  findPackage(from: string, name: string): string | undefined;
}

const ENDINGS = ['', '.js', '.json', '.node'];
const INDEXES = ['index.js', 'index.json', 'index.node'];
const INNERMOST_PACKAGE = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;

export function nodeResolution(tree: FileTree): NodeResolution {
  // A package may keep a node_modules of its own in any of its folders.
  const packages = lazy(() => new Set([...tree.keys()].map((p) => INNERMOST_PACKAGE.exec(p)?.[0])));
  const links = lazy(() =>
    [...tree].flatMap(([path, file]) =>
      'link' in file && !path.includes('/.bin/')
        ? { path, to: posix.join(path, '..', file.link) }
        : [],
    ),
  );
  const real = (path: string): string => {
    const link = links().find((one) => `${path}/`.startsWith(`${one.path}/`));
    return link ? link.to + path.slice(link.path.length) : path;
  };
  const asFile = (path: string): string | undefined =>
    ENDINGS.map((end) => path + end).find((one) => tree.has(one));
  const asIndex = (dir: string): string | undefined =>
    INDEXES.map((name) => posix.join(dir, name)).find((one) => tree.has(one));
  const scopeOf = memoize((dir: string): { dir: string; manifest: Manifest } | undefined => {
    if (posix.basename(dir) === MODULES) return undefined;
    const manifest = manifestAt(tree, dir);
    return manifest ? { dir, manifest } : dir === '.' ? undefined : scopeOf(posix.dirname(dir));
  });

  function asMain(dir: string, by: Load['by']): string | undefined {
    const { main } = manifestAt(tree, dir) ?? {};
    // Some old packages have a list here, which Node ignores.
    if (typeof main !== 'string' || main === '') return undefined;
    const path = posix.join(dir, main);
    const isFolder = by === 'import' && /(?:^|\/)\.{0,2}$/.test(main);
    return (isFolder ? undefined : asFile(path.replace(/\/$/, ''))) ?? asIndex(path);
  }

  function asPath(given: string, by: Load['by']): string[] {
    const path = real(given.replace(/\/$/, ''));
    const found =
      (given.endsWith('/') ? undefined : asFile(path)) ?? asMain(path, by) ?? asIndex(path);
    if (found === undefined) return [];
    // A folder's package.json leads to its main file, which may lie elsewhere.
    const elsewhere = !found.startsWith(`${path}/`) && manifestAt(tree, path);
    return elsewhere ? [found, posix.join(path, 'package.json')] : [found];
  }

  function below(dir: string, request: string, by: Load['by']): string[] {
    const path = by === 'import' ? pathOfUrl(request) : request;
    if (path === undefined) return [];
    return asPath(posix.join(dir, path) + (/(?:^|\/)\.\.?$/.test(path) ? '/' : ''), by);
  }

  /** `rules` find the file, and `by` picks the conditions. They differ for a target of `imports`. */
  function inPackage(from: string, request: string, by: Load['by'], rules = by): string[] {
    const name = firstSegments(request);
    const subpath = `.${request.slice(name.length)}`;
    const scope = scopeOf(from);
    if (scope?.manifest.name === name && hasExports(scope.manifest))
      return mapped(scope.dir, scope.manifest, subpath, by);
    for (const place of placesOf(from, name)) {
      const dir = real(place);
      const exists = packages().has(dir);
      const manifest = exists ? manifestAt(tree, dir) : undefined;
      if (manifest && hasExports(manifest)) return mapped(dir, manifest, subpath, by);
      if (rules === 'import' && !exists) continue;
      const found =
        subpath === '.' && rules !== 'import' ? asPath(dir, rules) : below(dir, subpath, rules);
      // `require` goes on upwards for a file that the nearer copy lacks.
      if (found.length > 0 || rules === 'import') return found;
    }
    return [];
  }

  function mapped(dir: string, manifest: Manifest, entry: string, by: Load['by']): string[] {
    return exportedTargets(manifest, entry, by).flatMap((target) => {
      if (isBuiltin(target)) return [];
      if (!target.startsWith('./')) return inPackage(dir, target, by, 'import');
      return [real(posix.join(dir, target))].filter((path) => tree.has(path));
    });
  }

  return {
    resolve(from, request, by) {
      if (/^\.\.?(?:\/|$)/.test(request)) return below(from, request, by);
      if (!request.startsWith('#')) return inPackage(from, request, by);
      const scope = scopeOf(from);
      return scope ? mapped(scope.dir, scope.manifest, request, by) : [];
    },
    isBuiltin: (from, request, by) =>
      request.startsWith('#')
        ? exportedTargets(scopeOf(from)?.manifest ?? {}, request, by).some(isBuiltin)
        : isBuiltin(request),
    findPackage: (from, name) =>
      placesOf(from, name)
        .map(real)
        .find((dir) => packages().has(dir)),
  };
}

/** Where Node looks for a package, nearest first. */
function placesOf(from: string, name: string): string[] {
  const places = [];
  for (let dir = from; ; dir = posix.dirname(dir)) {
    if (posix.basename(dir) !== MODULES) places.push(posix.join(dir, MODULES, name));
    if (dir === '.' || dir === '/') return places;
  }
}
