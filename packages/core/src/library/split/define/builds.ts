import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { PackageSplitterError } from '../../../errors/errors.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { readRealFolder } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { declarationOf, isBelow, isDeclaration, pathFrom, stemOf } from '../codebase/paths.ts';
import type { Root } from './roots.ts';

/** A folder that a compiler or a bundler wrote. */
interface OutputFolder {
  dir: string;
  hasScripts: boolean;
  declarations: string[];
}

/**
 * Adds the build folders to the codebase, and returns a root for each that holds scripts. A build
 * without declarations gets a copy of another build's, or of those in `declarationDir`, so that
 * each module system has its own.
 */
export function readBuilds(
  codebase: Codebase,
  givenDirs: string[],
  declarationDir: string | undefined,
): Root[] {
  const { tree, absolute } = codebase;
  const buildDirs = [...new Set(givenDirs.map((dir) => realPathOf(codebase, dir)))];
  const missingDir = buildDirs.find((dir) => !existsSync(absolute(dir)));
  if (missingDir !== undefined)
    throw createMissingBuildError(absolute(missingDir), 'The build folder does not exist.');

  const outputDirs = withDeclarationDir(codebase, buildDirs, declarationDir);
  for (const dir of outputDirs) codebase.addFolder(dir);
  const outputs = outputDirs.map((dir) => describeOutput(tree, dir, outputDirs));
  const builds = outputs.filter(({ dir, hasScripts }) => buildDirs.includes(dir) && hasScripts);
  if (builds.length === 0) {
    const dir = absolute(buildDirs[0] ?? '.');
    throw createMissingBuildError(dir, 'The build folder holds no JavaScript.');
  }

  const typedOutput = outputs.find(({ declarations }) => declarations.length > 0);
  if (typedOutput) copyDeclarationsToUntypedBuilds(tree, typedOutput, builds);
  for (const { dir } of builds) copyDeclarationsForExtensions(tree, dir);
  return planRoots(builds.map(({ dir }) => dir));
}

export function createMissingBuildError(file: string, problem: string): PackageSplitterError {
  return new PackageSplitterError('PACKAGE_NOT_BUILT', problem, {
    file,
    hint: 'Build the project first, or correct builtDir and the entries, which start there.',
  });
}

/** The path in the codebase of a folder that the user named, with links followed. */
function realPathOf({ pathOf, absolute }: Codebase, givenDir: string): string {
  return pathOf(readRealFolder(absolute(pathOf(givenDir))));
}

function withDeclarationDir(
  codebase: Codebase,
  buildDirs: string[],
  declarationDir: string | undefined,
): string[] {
  if (!declarationDir) return buildDirs;
  const dir = realPathOf(codebase, declarationDir);
  return existsSync(codebase.absolute(dir)) ? [...new Set([...buildDirs, dir])] : buildDirs;
}

/** Where one output lies inside another, its files count only for the inner output. */
function describeOutput(tree: FileTree, dir: string, outputDirs: string[]): OutputFolder {
  const nestedDirs = outputDirs.filter((outputDir) => isBelow(dir, outputDir));
  const paths = [...tree.keys()].filter(
    (path) => isBelow(dir, path) && !nestedDirs.some((nestedDir) => isBelow(nestedDir, path)),
  );
  return { dir, hasScripts: paths.some(isScript), declarations: paths.filter(isDeclaration) };
}

function copyDeclarationsToUntypedBuilds(
  tree: FileTree,
  typedOutput: OutputFolder,
  builds: OutputFolder[],
): void {
  for (const build of builds) {
    if (build.declarations.length > 0) continue;
    for (const path of typedOutput.declarations)
      copyIfAbsent(tree, path, posix.join(build.dir, pathFrom(typedOutput.dir, path)));
  }
}

/** One `.d.ts` cannot describe both module systems, so `.mjs` and `.cjs` files get copies. */
function copyDeclarationsForExtensions(tree: FileTree, buildDir: string): void {
  const paths = [...tree.keys()].filter((path) => isBelow(buildDir, path));
  const declarations = paths.filter((path) => path.endsWith('.d.ts'));
  for (const extension of ['.mjs', '.cjs']) {
    const scripts = paths.filter((path) => path.endsWith(extension));
    if (scripts.length === 0 || scripts.some((path) => tree.has(declarationOf(path)))) continue;
    for (const path of declarations)
      copyIfAbsent(tree, path, declarationOf(stemOf(path) + extension));
  }
}

/** The copy is the same object as the original, which is how `resolveFile` recognizes it. */
function copyIfAbsent(tree: FileTree, from: string, to: string): void {
  const file = tree.get(from);
  if (file && !tree.has(to)) tree.set(to, file);
}

/** Names each build by what sets its path apart: `dist/esm` and `dist/cjs` give `esm` and `cjs`. */
function planRoots(buildDirs: string[]): Root[] {
  const commonDir = commonFolderOf(buildDirs);
  return buildDirs.map((dir) => ({
    dir,
    buildFolder: withoutLeadingDots(pathFrom(commonDir, dir)),
    subfolder: '',
  }));
}

function commonFolderOf(dirs: string[]): string {
  const holdsAll = (folder: string): boolean =>
    dirs.every((dir) => dir === folder || isBelow(folder, dir));
  let folder = dirs[0] ?? '.';
  while (folder !== '.' && !holdsAll(folder)) folder = posix.dirname(folder);
  return folder;
}

/** Drops the `.` and `..` segments at the start of a path. */
function withoutLeadingDots(path: string): string {
  return path.replace(/^(?:\.\.?(?:\/|$))+/, '');
}
