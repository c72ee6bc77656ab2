import { posix } from 'node:path';
import { memoize } from '../../../control/memoize.ts';
import { withEmbedded, type Assignment } from '../assign/assign-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { placeOf } from '../define/definition.ts';
import type { Linker } from '../assign/links.ts';
import { planScopes, typeReader } from './module-types.ts';
import { isBelow } from '../codebase/paths.ts';
import type { Layout } from '../render/render-files.ts';
import { planSideEffects } from './side-effects.ts';

/** Gives a function that decides where a package's files go, and which module system each has. */
export function layoutPlanner(codebase: Codebase, linker: Linker): (one: Assignment) => Layout {
  const { home, manifest } = codebase;
  const typesOf = typeReader(codebase);
  return (one) => {
    const { pkg } = one;
    const roots = withEmbedded(pkg, linker);
    const paths = [...one.files.keys()];
    const isOwnManifest = (path: string): boolean => {
      if (posix.basename(path) !== 'package.json') return false;
      const dir = posix.dirname(path);
      // tsc copies an imported package.json into its output.
      const { name } = manifest(dir);
      const isCopy = name !== undefined && [manifest(home).name, pkg.name].includes(name);
      return dir === home || dir === pkg.folder || isCopy;
    };
    const place = memoize((path: string) =>
      isOwnManifest(path) ? 'package.json' : placeOf(roots, path),
    );
    const types = typesOf(roots, paths);
    const scopes = planScopes(
      paths.map((path) => [place(path), types.typeOf(path)]),
      pkg.fields.type === 'module' ? 'module' : 'commonjs',
    );
    const inside = [...linker.embedded].filter(([dir]) => paths.some((path) => isBelow(dir, path)));
    const manifests = new Map(inside.map(([dir, name]) => [name, manifest(dir)]));
    const fields = { ...pkg.fields, sideEffects: planSideEffects(pkg, manifests) };
    const embedded = inside.map(([dir]) => dir);
    return { ...one, ...types, pkg: { ...pkg, fields }, place, scopes, embedded };
  };
}
