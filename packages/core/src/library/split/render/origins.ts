import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { groupBy, memoize } from '../../../control/memoize.ts';
import { shortList } from '../../../errors/errors.ts';
import type { Assignment } from '../assign/assign-files.ts';
import { rootOf } from '../define/definition.ts';
import { pathFrom, stemOf } from '../codebase/paths.ts';
import type { Renderer } from './render-files.ts';

const SOURCE_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts', ''];

/** Gives the absolute paths of the source files that a built file of a package came from. */
export function originReader({ codebase, mapOf }: Renderer) {
  const { tree, absolute, home } = codebase;
  const told = memoize((path: string) =>
    [...new Set([...codebase.origins(path), ...(mapOf(path)?.files ?? [])])].flatMap((file) =>
      file !== undefined &&
      !file.includes('node_modules') &&
      (tree.has(codebase.pathOf(file)) || existsSync(file))
        ? file
        : [],
    ),
  );
  return ({ pkg }: Assignment, path: string): string[] => {
    if (told(path).length > 0) return told(path);
    // With no map to go by, a compiler has kept the file's path from some source folder.
    const { dir, at } = rootOf(pkg.roots, path);
    const inner = stemOf(pathFrom(dir, path));
    const folders =
      pkg.folder !== undefined && at === '' ? [pkg.folder] : [posix.join(home, 'src'), home];
    const places = folders.map((folder) => posix.join(folder, inner));
    const source = places
      .flatMap((place) => SOURCE_ENDINGS.map((end) => place + end))
      .find((one) => tree.has(one));
    return [absolute(source ?? path)];
  };
}

/** Warns of each module that several packages carry, as a file or inside a bundle. */
export function reportDuplicates(
  { codebase }: Renderer,
  packages: Assignment[],
  originsOf: ReturnType<typeof originReader>,
): void {
  const carriers = new Map<string, Set<string>>();
  for (const one of packages) {
    for (const path of one.files.keys()) {
      if (posix.basename(path) === 'package.json') continue;
      for (const origin of stemOf(path) !== path ? originsOf(one, path) : [codebase.absolute(path)])
        carriers.set(origin, (carriers.get(origin) ?? new Set<string>()).add(one.pkg.name));
    }
  }
  const shared = [...carriers].filter(([, names]) => names.size > 1);
  for (const [names, files] of groupBy(shared, ([, set]) => [...set].join(' and '))) {
    codebase.context.host.warn({
      code: 'DUPLICATE_MODULE',
      message: `${names} each carry their own copy of ${shortList(files.map(([file]) => codebase.pathOf(file)))}, so its state and classes exist twice. Give it to one package, and have the others depend on that.`,
    });
  }
}
