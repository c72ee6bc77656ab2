import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../../../encoding/globs.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { realFolder } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { Root } from './definition.ts';
import { declarationOf, isBelow, isDeclaration, pathFrom, stemOf } from '../codebase/paths.ts';

/**
 * Gives a root for each folder that holds scripts. One that has no declarations of its own gets
 * those of another, or of `typesDir`, so that each module system has its own copy.
 */
export function readBuilds(
  codebase: Codebase,
  given: string[],
  typesDir: string | undefined,
): Root[] {
  const { tree, pathOf, absolute } = codebase;
  const real = (dir: string): string => pathOf(realFolder(absolute(pathOf(dir))));
  const dirs = [...new Set(given.map(real))];
  const missing = dirs.find((dir) => !existsSync(absolute(dir)));
  if (missing !== undefined) throw notBuilt(absolute(missing), 'The build folder does not exist.');
  const all =
    typesDir && existsSync(absolute(real(typesDir)))
      ? [...new Set([...dirs, real(typesDir)])]
      : dirs;
  for (const dir of all) codebase.list(dir);
  const contents = all.map((dir) => {
    const inner = all.filter((other) => isBelow(dir, other));
    const paths = [...tree.keys()].filter(
      (path) => isBelow(dir, path) && !inner.some((other) => isBelow(other, path)),
    );
    return {
      dir,
      built: dirs.includes(dir) && paths.some(isScript),
      types: paths.filter(isDeclaration),
    };
  });
  const builds = contents.filter(({ built }) => built);
  if (builds.length === 0)
    throw notBuilt(absolute(dirs[0] ?? '.'), 'The build folder holds no JavaScript.');
  const donor = contents.find(({ types }) => types.length > 0);
  for (const { dir } of builds.filter(({ types }) => types.length === 0))
    for (const path of donor?.types ?? [])
      lendDeclaration(codebase, path, posix.join(dir, pathFrom(donor?.dir ?? '.', path)));
  // One `.d.ts` cannot describe both module systems, so `.mjs` and `.cjs` files get their own.
  for (const { dir } of builds) {
    const paths = [...tree.keys()].filter((path) => isBelow(dir, path));
    for (const end of ['.mjs', '.cjs']) {
      const scripts = paths.filter((path) => path.endsWith(end));
      if (scripts.length === 0 || scripts.some((path) => tree.has(declarationOf(path)))) continue;
      for (const path of paths.filter((one) => one.endsWith('.d.ts')))
        lendDeclaration(codebase, path, declarationOf(stemOf(path) + end));
    }
  }

  let shared = builds[0]?.dir ?? '.';
  while (shared !== '.' && !builds.every(({ dir }) => dir === shared || isBelow(shared, dir)))
    shared = posix.dirname(shared);
  return builds.map(({ dir }) => ({
    dir,
    build: pathFrom(shared, dir).replace(/^(?:\.\.?(?:\/|$))+/, ''),
    at: '',
  }));
}

function lendDeclaration({ tree }: Codebase, from: string, to: string): void {
  const file = tree.get(from);
  if (file && !tree.has(to)) tree.set(to, file);
}

/** The scripts and declarations that `entry` stands for below `dir`, under any extension. */
export function variantsOf({ tree }: Codebase, dir: string, entry: string): string[] {
  const path = posix.join(dir, entry);
  if (tree.has(path) && stemOf(path) === path) return [path];
  for (const stem of [stemOf(path), `${path}/index`]) {
    const scripts = ['.js', '.mjs', '.cjs'].map((end) => stem + end).filter((one) => tree.has(one));
    const own = scripts.map(declarationOf).filter((one) => tree.has(one));
    const isTyped = own.length > 0 && own.length === scripts.length;
    const types = isTyped || !tree.has(`${stem}.d.ts`) ? own : [...own, `${stem}.d.ts`];
    if (scripts.length + types.length > 0) return [...new Set([...scripts, ...types])];
  }
  return [];
}

/** The entries that a glob stands for below `dir`. A path is given back as it is. */
export function expandEntry(codebase: Codebase, dir: string, entry: string): string[] {
  if (!picomatch.scan(entry).isGlob || variantsOf(codebase, dir, entry).length > 0) return [entry];
  const matches = picomatch(withPlainNames(stemOf(posix.normalize(entry))));
  const stems = [...codebase.tree.keys()]
    .filter((path) => isScript(path) && isBelow(dir, path))
    .map((path) => stemOf(pathFrom(dir, path)));
  return [...new Set(stems.filter((stem) => matches(stem)))];
}

export function notBuilt(file: string, problem: string): PackageSplitterError {
  return new PackageSplitterError('PACKAGE_NOT_BUILT', problem, {
    file,
    hint: 'Build the project first, or correct builtDir and the entries, which start there.',
  });
}
