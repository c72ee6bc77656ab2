import { posix } from 'node:path';
import { MODULES, type FileTree } from '../model/file-tree.ts';
import { groupBy, lazy, memoize } from '../model/lookup.ts';
import { listIn, recordIn, runtimeTargets, type Manifest } from '../model/manifest.ts';
import { exportedTargets } from '../model/package-exports.ts';
import { manifestAt, packageOfPath } from '../output/packages-in-tree.ts';
import { ANY, type Load } from './facts.ts';

/**
 * Node's resolution, on an artifact's files. The disk will not do: the artifact's layout, patches,
 * embedded packages and platform are its own, and exist nowhere until it is written.
 */
export interface TreeResolver {
  /** Every file that some supported Node may load for `request`, from a file in the folder `from`. */
  resolve(from: string, request: string, by: Load['by']): string[];
  /** The files that a path with `ANY` in it can name, with or without an extension. */
  match(pattern: string): string[];
  /** The same for the part of a request after the name of the package in `dir`. */
  matchSubpath(dir: string, subpath: string): string[];
  /** The folder that Node finds for a package name. */
  findPackage(from: string, name: string): string | undefined;
  /** A package's own files, without the packages nested in it. */
  filesOf(dir: string): string[];
  packages(): string[];
}

const ENDINGS = ['', '.js', '.json', '.node'];
const INDEXES = ['index.js', 'index.json', 'index.node'];

export function treeResolver(tree: FileTree): TreeResolver {
  const byPackage = lazy(() => groupBy(tree.keys(), packageOfPath));
  const filesOf = (dir: string): string[] => byPackage().get(dir) ?? [];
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

  function asPath(given: string): string[] {
    const path = real(given.replace(/\/$/, ''));
    const main = (): string | undefined =>
      listIn(manifestAt(tree, path)?.main)
        .map((one) => posix.join(path, one).replace(/\/$/, ''))
        .map((one) => asFile(one) ?? asIndex(one))[0];
    const found = (given.endsWith('/') ? undefined : asFile(path)) ?? main() ?? asIndex(path);
    // A folder's package.json leads to its main file, which may lie elsewhere.
    return found === undefined
      ? []
      : [
          found,
          ...(found.startsWith(`${path}/`) || !manifestAt(tree, path)
            ? []
            : [`${path}/package.json`]),
        ];
  }

  function findPackage(from: string, name: string): string | undefined {
    for (let dir = from; ; dir = posix.dirname(dir)) {
      const candidate = real(posix.join(dir, MODULES, name));
      if (byPackage().has(candidate)) return candidate;
      if (dir === '.' || dir === '/') return undefined;
    }
  }

  const scopeOf = memoize((dir: string): { dir: string; manifest: Manifest } | undefined => {
    const manifest = manifestAt(tree, dir);
    return manifest
      ? { dir, manifest }
      : dir === '.' || dir.endsWith(MODULES)
        ? undefined
        : scopeOf(posix.dirname(dir));
  });

  function resolve(from: string, request: string, by: Load['by']): string[] {
    if (/^\.\.?(?:\/|$)/.test(request)) {
      const path = by === 'import' ? request.replace(/[?#].*/, '') : request;
      return asPath(posix.join(from, path) + (/(?:^|\/)\.\.?$/.test(path) ? '/' : ''));
    }
    const scope = scopeOf(from);
    const targets = (dir: string, manifest: Manifest, entry: string): string[] =>
      exportedTargets(manifest, entry, by).flatMap((target) =>
        target.startsWith('.') ? asPath(posix.join(dir, target)) : resolve(dir, target, by),
      );
    if (request.startsWith('#')) return scope ? targets(scope.dir, scope.manifest, request) : [];
    const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/');
    const dir =
      scope?.manifest.exports && scope.manifest.name === name ? scope.dir : findPackage(from, name);
    if (dir === undefined) return [];
    const manifest = manifestAt(tree, dir);
    const subpath = request.slice(name.length);
    return manifest?.exports
      ? targets(dir, manifest, `.${subpath}`.replace(/^\.\/$/, '.'))
      : asPath(dir + (subpath || '/'));
  }

  function match(pattern: string): string[] {
    const path = posix.normalize(pattern);
    const owner = packageOfPath(path.slice(0, path.indexOf(ANY)));
    const expression = toRegExp(path, String.raw`(?:\.\w+|/.*)?`);
    // Above any package, only a pattern that goes on into node_modules reaches one.
    return (owner === '' && path.includes(MODULES) ? [...tree.keys()] : filesOf(owner)).filter(
      (one) => expression.test(one),
    );
  }

  function matchSubpath(dir: string, subpath: string): string[] {
    const wanted = toRegExp(`.${subpath}`);
    const start = `.${subpath}`.split(ANY)[0] ?? '';
    const exported = Object.entries(recordIn(manifestAt(tree, dir)?.exports)).filter(([key]) => {
      const [before = '', after] = key.split('*');
      return after === undefined
        ? wanted.test(key)
        : start.startsWith(before) || before.startsWith(start);
    });
    const targets = exported.flatMap(([key, value]) =>
      runtimeTargets(value).map((target) =>
        target.replaceAll('*', () => start.slice(key.indexOf('*')) + ANY),
      ),
    );
    return [`.${subpath}`, ...targets]
      .map((one) => posix.join(dir, one))
      .flatMap((one) => (one.includes(ANY) ? match(one) : asPath(one)));
  }

  return {
    resolve,
    match,
    matchSubpath,
    findPackage,
    filesOf,
    packages: () => [...byPackage().keys()].filter(Boolean),
  };
}

export function toRegExp(pattern: string, ending = ''): RegExp {
  const parts = pattern
    .split(ANY)
    .map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, String.raw`\$&`));
  return new RegExp(`^${parts.join('.*')}${ending}$`, 's');
}
