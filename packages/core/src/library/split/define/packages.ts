import { existsSync } from 'node:fs';
import validate from 'validate-npm-package-name';
import { memoize } from '../../../control/memoize.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { listIn } from '../../../npm/manifest.ts';
import { invalidOptions } from '../../../options/options-schema.ts';
import { readBuilds } from './builds.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { readCompilerOptions } from './tsconfig.ts';
import { defineFolders } from './folders.ts';
import { defineListed } from './listed.ts';
import { defineWorkspace } from './workspace.ts';
import type { Definition, Root } from './definition.ts';

/** The packages that the options ask for. `outputs` are the folders that a bundler wrote. */
export function definePackages(codebase: Codebase, outputs: string[]): Definition[] {
  const { packages, builtDir } = codebase.context.settings;
  if (packages === undefined) return [defineWorkspace(codebase)];
  const { outDir, declarationDir = outDir } = readCompilerOptions(codebase);
  const read = memoize((dirs: string) => readBuilds(codebase, dirs.split('\0'), declarationDir));
  const buildsOf = (own: unknown, last?: string): Root[] => {
    const dirs = [own, builtDir, outputs, outDir, last].map(listIn).find((list) => list.length > 0);
    if (dirs) return read(dirs.join('\0'));
    throw invalidOptions([
      'builtDir is needed: there is no bundler, and no tsconfig.json with an outDir.',
    ]);
  };
  if ('from' in packages) {
    const from = codebase.pathOf(packages.from);
    if (!existsSync(codebase.absolute(from))) {
      throw new PackageSplitterError(
        'FILE_NOT_FOUND',
        'The folder that packages.from names does not exist.',
        {
          file: codebase.absolute(from),
          hint: 'Correct the path.',
        },
      );
    }
    codebase.list(from);
    // Plain JavaScript needs no build.
    return checked(
      defineFolders(codebase, packages.from, buildsOf(packages.builtDir, packages.from)),
    );
  }
  return checked(packages.map((one) => defineListed(codebase, one, buildsOf(one.builtDir))));
}

function checked(definitions: Definition[]): Definition[] {
  const names = definitions.map(({ name }) => name);
  const problems = definitions.flatMap(({ name, dependsOn, peers }, index) => [
    ...(names.indexOf(name) < index ? [`Two packages are named "${name}".`] : []),
    ...[...dependsOn, ...peers]
      .filter((other) => !names.includes(other))
      .map((other) => `${name} depends on "${other}", but the packages are ${names.join(', ')}.`),
  ]);
  if (problems.length > 0) throw invalidOptions(problems);
  return definitions;
}

export function checkName(name: string): void {
  const { errors = [] } = validate(name);
  if (errors.length > 0)
    throw invalidOptions([`"${name}" cannot name a package: ${errors.join('; ')}.`]);
}
