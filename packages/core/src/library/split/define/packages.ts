import { existsSync } from 'node:fs';
import { memoize } from '../../../control/memoize.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { listIn } from '../../../npm/manifest.ts';
import { invalidOptionsError } from '../../../options/options-schema.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { readBuilds } from './builds.ts';
import type { Definition } from './definition.ts';
import { defineFolderPackages } from './folders.ts';
import { defineListedPackage } from './listed.ts';
import type { Root } from './roots.ts';
import { readCompilerOptions } from './tsconfig.ts';
import { defineWorkspacePackage } from './workspace.ts';

/** Reads a package's builds. `fallbackDir` is used if nothing else says where they are. */
type BuildReader = (packageBuiltDir: unknown, fallbackDir?: string) => Root[];

/** Defines the packages that the options ask for. `bundleDirs` are the folders a bundler wrote. */
export function definePackages(codebase: Codebase, bundleDirs: string[]): Definition[] {
  const { packages } = codebase.context.settings;
  if (packages === undefined) return [defineWorkspacePackage(codebase)];

  const readBuildsOf = createBuildReader(codebase, bundleDirs);
  let definitions: Definition[];
  if ('from' in packages) {
    const sourceDir = addSourceFolder(codebase, packages.from);
    // Plain JavaScript needs no build, so the sources themselves are the fallback.
    const builds = readBuildsOf(packages.builtDir, packages.from);
    definitions = defineFolderPackages(codebase, sourceDir, builds);
  } else {
    definitions = packages.map((options) =>
      defineListedPackage(codebase, options, readBuildsOf(options.builtDir)),
    );
  }
  const problems = findNameProblems(definitions);
  if (problems.length > 0) throw invalidOptionsError(problems);
  return definitions;
}

function createBuildReader(codebase: Codebase, bundleDirs: string[]): BuildReader {
  const { builtDir } = codebase.context.settings;
  const { outDir, declarationDir = outDir } = readCompilerOptions(codebase);
  // Most packages share their builds. The folders are joined into one string to make a key.
  const readOnce = memoize((key: string) => readBuilds(codebase, key.split('\0'), declarationDir));
  return (packageBuiltDir, fallbackDir) => {
    const choices = [packageBuiltDir, builtDir, bundleDirs, outDir, fallbackDir].map(listIn);
    const dirs = choices.find((choice) => choice.length > 0);
    if (dirs) return readOnce(dirs.join('\0'));
    throw invalidOptionsError([
      'builtDir is needed: there is no bundler, and no tsconfig.json with an outDir.',
    ]);
  };
}

/** Adds the folder that `packages.from` names to the codebase, and returns its path there. */
function addSourceFolder(codebase: Codebase, givenPath: string): string {
  const dir = codebase.pathOf(givenPath);
  if (!existsSync(codebase.absolute(dir))) {
    throw new PackageSplitterError(
      'FILE_NOT_FOUND',
      'The folder that packages.from names does not exist.',
      { file: codebase.absolute(dir), hint: 'Correct the path.' },
    );
  }
  codebase.addFolder(dir);
  return dir;
}

/** Finds names that are used twice, and siblings that do not exist. */
function findNameProblems(definitions: Definition[]): string[] {
  const names = definitions.map(({ name }) => name);
  const problems: string[] = [];
  for (const [index, { name, dependsOn, peers }] of definitions.entries()) {
    if (names.indexOf(name) < index) problems.push(`Two packages are named "${name}".`);
    for (const sibling of [...dependsOn, ...peers]) {
      if (!names.includes(sibling))
        problems.push(`${name} depends on "${sibling}", but the packages are ${names.join(', ')}.`);
    }
  }
  return problems;
}
