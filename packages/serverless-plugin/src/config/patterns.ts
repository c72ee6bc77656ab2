// What `package.patterns` mean here. Of the patterns that match a path, the last decides.
//
// The framework starts from every file in the service, so services begin their patterns with `!**`
// or `!node_modules/**` to be rid of those files. We start from the files that the code needs,
// which such a blanket pattern does not mean to remove.
import { existsSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import {
  findFiles,
  isSecretFile,
  namesSecretFile,
  type FileTree,
  type Host,
  type HostRules,
} from '@package-splitter/core';
import type { PackageConfig } from '../framework/types.ts';

/** `node_modules/<name>`, with an optional globstar at either end. The group is the name. */
const WHOLE_PACKAGE_GLOB = /^(?:\*\*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)(?:\/\*\*(?:\/\*)?)?$/;
/** A glob for files of one package or scope, and not of all. */
const NAMES_PACKAGE = /node_modules\/(?!@?\*)/;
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

/**
 * The files that the patterns add from `dir`, by their path in the zip. A `.env` or an rc file is
 * added only by a pattern that names it, and `log` is told of the others.
 */
export function findAddedFiles(
  patterns: Pattern[],
  dir: string,
  ignore: string[],
  log: Host['log'],
): FileTree {
  const tree: FileTree = new Map();
  const skippedSecrets = new Set<string>();
  for (const pattern of patterns.filter(({ isNegated }) => !isNegated)) {
    const namesSecret = namesSecretFile(posix.basename(pattern.glob));
    for (const path of findMatchingFiles(pattern, dir, ignore)) {
      if (!isAdded(patterns, path)) continue;
      if (isSecretFile(path) && !namesSecret) skippedSecrets.add(path);
      else tree.set(pathInZipOf(path), { source: join(dir, path) });
    }
  }
  const missing = [...skippedSecrets].filter((path) => !tree.has(pathInZipOf(path)));
  if (missing.length > 0)
    log(
      `package.patterns left behind ${missing.join(', ')}, which may hold credentials. Name in a pattern what should ship.`,
    );
  return tree;
}

/**
 * The entries for `exclude` that tell the core which files the patterns name exactly, so that those
 * ship with no warning. `prefix` is the folder in the zip where the patterns' files land.
 */
export function spareNamedFiles(globs: string[], dir: string, prefix: string): string[] {
  const patterns = parsePatterns(globs);
  return patterns
    .map(({ glob }) => glob)
    .filter((glob) => isAdded(patterns, glob) && isFile(join(dir, glob)))
    .flatMap((path) =>
      [...new Set([prefix, ''])].map((folder) => `!${folder}${pathInZipOf(path)}`),
    );
}

function isAdded(patterns: Pattern[], path: string): boolean {
  return patterns.findLast(({ matches }) => matches(path))?.isNegated === false;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** As in the framework, a file from above the service lands at the top of the zip. */
function pathInZipOf(path: string): string {
  return path.replace(/^(?:\.\.\/)+/, '');
}

/** The pattern that removes a file which we would ship. Only packages' files and maps can go. */
export function findRemovingPattern(patterns: Pattern[], path: string): Pattern | undefined {
  if (!path.startsWith('node_modules/') && !path.endsWith('.map')) return undefined;
  const lastMatch = patterns.findLast((pattern) => !pattern.isBlanket && pattern.matches(path));
  return lastMatch?.isNegated ? lastMatch : undefined;
}

/**
 * A pattern that names a package was written for it. Any other hits packages by chance, as one for
 * folders named `doc` or `test` does, and so must not take what their code uses.
 */
export function createRemovalRule(patterns: Pattern[]): HostRules['removalOf'] {
  if (!patterns.some(({ isNegated, isBlanket }) => isNegated && !isBlanket)) return undefined;
  return (path) => {
    const pattern = findRemovingPattern(patterns, path);
    if (pattern === undefined) return undefined;
    return NAMES_PACKAGE.test(pattern.glob) ? 'unless-start-up' : 'if-unused';
  };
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

/** Files in node_modules are found only by a pattern that names them. */
function findMatchingFiles({ glob, isBlanket }: Pattern, dir: string, ignore: string[]): string[] {
  const namesModules = glob.includes('node_modules') && !isBlanket;
  const ignoredModules = namesModules ? [] : ['**/node_modules/**'];
  return findFiles(glob, {
    cwd: dir,
    dot: true,
    ignore: ['**/.git/**', ...ignoredModules, ...ignore],
  });
}
