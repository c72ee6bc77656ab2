import { posix } from 'node:path';
import { groupBy, lazy } from '../../control/memoize.ts';
import { manifestAt, packageOfPath } from '../../files/packages-in-tree.ts';
import { MODULES, type FileTree } from '../../model/file-tree.ts';
import { recordIn, runtimeTargets } from '../../npm/manifest.ts';
import { ANY } from '../scan/script-scan.ts';
import { nodeResolution, type NodeResolution } from './node-resolution.ts';

/** Finds an artifact's files, also for requests that are only partly known. */
export interface TreeResolver extends NodeResolution {
  /** The files that a path with `ANY` in it can name, with or without an extension. */
  match(pattern: string): string[];
  /** The same for the part of a request after the name of the package in `dir`. */
  matchSubpath(dir: string, subpath: string): string[];
  /** A package's own files, without the packages nested in it. */
  filesOf(dir: string): string[];
  packages(): string[];
}

export function createTreeResolver(tree: FileTree): TreeResolver {
  const node = nodeResolution(tree);
  const byPackage = lazy(() => groupBy(tree.keys(), packageOfPath));
  const filesOf = (dir: string): string[] => byPackage().get(dir) ?? [];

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
      .flatMap((one) =>
        one.includes(ANY) ? match(one) : node.resolve('.', `./${one}`, 'require'),
      );
  }

  return {
    ...node,
    match,
    matchSubpath,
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
