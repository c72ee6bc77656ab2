// What `package.patterns` mean here. Of the patterns that match a path, the last decides.
//
// The framework starts from every file in the service, so services begin their patterns with `!**`
// or `!node_modules/**` to be rid of those files. We start from the files that the code needs,
// which such a blanket pattern does not mean to remove.
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { findFiles, isSecretFile, namesSecretFile, type FileTree } from '@package-splitter/core';
import type { PackageConfig } from '../framework/types.ts';

/** `node_modules/<name>`, with an optional globstar at either end. The group is the name. */
const WHOLE_PACKAGE_GLOB = /^(?:\*\*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/\*\*(?:\/\*)?)?$/;
const BARE_SCOPE = /^@[^/]+$/;
/** No package has this name, so a glob that matches this path matches all of node_modules. */
const PATH_IN_ANY_PACKAGE = 'node_modules/-/-';

export interface Pattern {
  /** The pattern without its `!`. */
  glob: string;
  isNegated: boolean;
  /** Whether it matches everything in node_modules, as `**` does. */
  isBlanket: boolean;
  /** Whether the glob matches `path` or a folder that `path` is in. */
  matches(path: string): boolean;
}

/** A `package` setting's globs, in the framework's order: `exclude`, `include`, `patterns`. */
export function globsOf(config: PackageConfig = {}): string[] {
  const { exclude = [], include = [], patterns = [] } = config;
  const negatedExcludes = exclude.map((glob) =>
    glob.startsWith('!') ? glob.slice(1) : `!${glob}`,
  );
  return [...negatedExcludes, ...include, ...patterns];
}

export function parsePatterns(globs: string[]): Pattern[] {
  return globs.map((text) => {
    const isNegated = text.startsWith('!');
    const glob = posix.normalize(isNegated ? text.slice(1) : text).replace(/\/$/, '');
    const matches = picomatch([glob, `${glob}/**`], { dot: true });
    return { glob, isNegated, isBlanket: matches(PATH_IN_ANY_PACKAGE), matches };
  });
}

/** The files that the patterns add from `dir`, by their path in the zip. */
export function findAddedFiles(patterns: Pattern[], dir: string, ignore: string[]): FileTree {
  const paths = patterns
    .filter(({ isNegated }) => !isNegated)
    .flatMap((pattern) => findMatchingFiles(pattern, dir, ignore));
  const tree: FileTree = new Map();
  for (const path of paths) {
    const lastMatch = patterns.findLast((pattern) => pattern.matches(path));
    if (!lastMatch || lastMatch.isNegated) continue;
    // As in the framework, a file from above the service lands at the top of the zip.
    tree.set(path.replace(/^(?:\.\.\/)+/, ''), { source: join(dir, path) });
  }
  return tree;
}

/** Whether the patterns remove a file that we would ship. Only packages' files and maps can go. */
export function isRemoved(patterns: Pattern[], path: string): boolean {
  if (!path.startsWith('node_modules/') && !path.endsWith('.map')) return false;
  const lastMatch = patterns.findLast((pattern) => !pattern.isBlanket && pattern.matches(path));
  return lastMatch?.isNegated ?? false;
}

/** The packages that the patterns remove whole, as `forceExclude` would name them. */
export function listRemovedPackages(patterns: Pattern[]): string[] {
  const specificPatterns = patterns.filter(({ isBlanket }) => !isBlanket);
  return specificPatterns.flatMap(({ glob, isNegated }, index) => {
    const name = WHOLE_PACKAGE_GLOB.exec(glob)?.[1];
    if (!isNegated || name === undefined) return [];
    const isPartlyRestored = specificPatterns
      .slice(index + 1)
      .some((pattern) => !pattern.isNegated && pattern.glob.includes(`node_modules/${name}/`));
    if (isPartlyRestored) return [];
    return BARE_SCOPE.test(name) ? `${name}/*` : name;
  });
}

/** Files in node_modules, and files with secrets, are found only by a pattern that names them. */
function findMatchingFiles({ glob, isBlanket }: Pattern, dir: string, ignore: string[]): string[] {
  const namesModules = glob.includes('node_modules') && !isBlanket;
  const ignoredModules = namesModules ? [] : ['**/node_modules/**'];
  const paths = findFiles(glob, {
    cwd: dir,
    dot: true,
    ignore: ['**/.git/**', ...ignoredModules, ...ignore],
  });
  const namesSecret = namesSecretFile(posix.basename(glob));
  return namesSecret ? paths : paths.filter((path) => !isSecretFile(path));
}
