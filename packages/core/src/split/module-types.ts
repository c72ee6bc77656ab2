import { posix } from 'node:path';
import type { ModuleType } from '../model/bundle.ts';
import { groupBy, memoize } from '../model/lookup.ts';
import type { Codebase } from './codebase.ts';
import { rootOf, type Root } from './definition.ts';
import { scriptOf } from './paths.ts';
import { syntaxOf } from './scan.ts';

/** Gives the module system of each of a package's files. A build's own syntax says more than the project's `type`. */
export function typeReader(
  codebase: Codebase,
): (roots: Root[], files: string[]) => (path: string) => ModuleType {
  const declared = memoize((dir: string): ModuleType => {
    if (dir === '.' || codebase.tree.has(`${dir}/package.json`))
      return codebase.manifest(dir).type === 'module' ? 'module' : 'commonjs';
    return declared(posix.dirname(dir));
  });
  const syntax = memoize((path: string) => syntaxOf(codebase.text(path)));
  return (roots, files) => {
    const byRoot = groupBy(
      files.filter((path) => path.endsWith('.js')),
      (path) => rootOf(roots, path).dir,
    );
    // A package of the repository keeps the meaning that it has in place.
    const built = memoize((dir: string): ModuleType | undefined => {
      if (dir === codebase.home || codebase.manifest(dir).name !== undefined) return undefined;
      const first = byRoot.get(dir)?.find((path) => syntax(path));
      return first === undefined ? undefined : syntax(first);
    });
    return (path) => {
      const end = posix.extname(scriptOf(path));
      if (end === '.mjs' || end === '.cjs') return end === '.mjs' ? 'module' : 'commonjs';
      const { dir } = rootOf(roots, path);
      let scope = posix.dirname(path);
      while (scope !== dir && scope !== '.' && !codebase.tree.has(`${scope}/package.json`))
        scope = posix.dirname(scope);
      return (scope === dir ? built(dir) : undefined) ?? declared(scope);
    };
  };
}

/** The `type` that each folder's package.json has to give, the package's own among them. */
export function planScopes(
  placed: [string, ModuleType][],
  usual: ModuleType,
): Map<string, ModuleType> {
  const byFolder = new Map(
    placed
      .filter(([path]) => scriptOf(path).endsWith('.js'))
      .map(([path, type]) => [posix.dirname(path), type]),
  );
  const all = new Set(byFolder.values());
  const scopes = new Map([
    ['.', byFolder.get('.') ?? (all.size === 1 ? [...all][0] : undefined) ?? usual],
  ]);
  const inherited = (dir: string): ModuleType => scopes.get(dir) ?? inherited(posix.dirname(dir));
  for (const [dir, type] of [...byFolder].toSorted(([a], [b]) => a.length - b.length)) {
    if (inherited(dir) === type) continue;
    // As high up as it can go, so that a whole build takes one.
    let top = dir;
    const isUniform = (folder: string): boolean =>
      folder !== '.' &&
      [...byFolder].every(([other, its]) => its === type || !`${other}/`.startsWith(`${folder}/`));
    while (isUniform(posix.dirname(top))) top = posix.dirname(top);
    scopes.set(top, type);
  }
  return scopes;
}
