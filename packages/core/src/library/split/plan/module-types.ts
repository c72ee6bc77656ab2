import { posix } from 'node:path';
import { groupBy, memoize } from '../../../control/memoize.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { EMBEDDED, rootOf, type Root } from '../define/definition.ts';
import { scriptOf } from '../codebase/paths.ts';
import { syntaxOf } from '../codebase/scan.ts';

export interface ModuleTypes {
  typeOf(path: string): ModuleType;
  /** Some ES modules are known by their syntax alone, so `type: commonjs` would break them. */
  typeless: boolean;
}

/** Gives the module system of each of a package's files. A build's own syntax says more than the project's `type`. */
export function typeReader(codebase: Codebase): (roots: Root[], files: string[]) => ModuleTypes {
  const declared = memoize((dir: string): ModuleType => {
    if (dir === '.' || codebase.tree.has(`${dir}/package.json`))
      return codebase.manifest(dir).type === 'module' ? 'module' : 'commonjs';
    return declared(posix.dirname(dir));
  });
  const syntax = memoize((path: string) => syntaxOf(codebase.text(path)));
  const syntaxIn = (paths: string[] = []): ModuleType | undefined =>
    (['module', 'commonjs'] as const).find((type) => paths.some((path) => syntax(path) === type));
  return (roots, files) => {
    const scripts = files.filter((path) => path.endsWith('.js'));
    const byRoot = groupBy(scripts, (path) => rootOf(roots, path).dir);
    const byFolder = groupBy(scripts, (path) => posix.dirname(path));
    const ofRoot = memoize((dir: string) => syntaxIn(byRoot.get(dir)));
    const ofFolder = memoize((dir: string) => syntaxIn(byFolder.get(dir)));
    const typeOf = memoize((path: string): ModuleType => {
      const end = posix.extname(scriptOf(path));
      if (end === '.mjs' || end === '.cjs') return end === '.mjs' ? 'module' : 'commonjs';
      const { dir, at } = rootOf(roots, path);
      const folder = posix.dirname(path);
      // A package of the repository keeps the meaning that it has in place.
      if (dir === codebase.home || dir === '.' || at.startsWith(EMBEDDED)) return declared(folder);
      return ofFolder(folder) ?? ofRoot(dir) ?? declared(folder);
    });
    const typeless = scripts.some(
      (path) => typeOf(path) === 'commonjs' && syntax(path) === 'module',
    );
    return { typeOf, typeless };
  };
}

/** The `type` field for a folder's package.json. */
export function typeField(type: ModuleType | undefined, { typeless }: ModuleTypes) {
  return typeless && type === 'commonjs' ? undefined : type;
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
