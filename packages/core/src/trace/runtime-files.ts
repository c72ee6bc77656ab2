import { posix } from 'node:path';
import { readBinaryPlatform } from '../files/binary-header.ts';
import { modeOf } from '../files/file-content.ts';
import { readStart } from '../files/file-start.ts';
import type { ArtifactFile, FileTree } from '../model/file-tree.ts';
import { runsOn, type Platform } from '../npm/platform.ts';

/** The files that only a package's developers use. */
const FOR_DEVELOPERS = [
  // Folders of tests and documents, and dot folders, count only at the top of the package.
  /^(?:tests?|spec|docs?|examples?|benchmarks?|coverage|man|\.[^/]+)\//i,
  // The rest count at any depth.
  /(?:^|\/)__tests__\//i,
  /(?:^|\/)\.[^/]+$/,
  /(?:^|\/)(?:readme|changelog|changes|history|licen[cs]e|authors|notice)(?:\.(?:md|txt|markdown))?$/i,
  /\.(?:test|spec)\.[cm]?js$/i,
];
/** The extensions of types, documents, source maps, and the sources and leftovers of compilers. */
const NOT_RUN_EXTENSION =
  /\.(?:d\.[cm]?ts|[cm]?ts|tsx|md|markdown|map|flow|tsbuildinfo|c|cc|cpp|h|hpp|gypi?|o|a|pdb)$/;
const NATIVE_EXTENSION = /\.(?:node|so(?:\.[\d.]+)?|dylib|dll)$/;
const NODE_SHEBANG = /^#!.*[/ ]node(?:js)?(?:\s|$)/;

export function isScript(path: string): boolean {
  return /\.[cm]?js$/.test(path);
}

/** Whether `path` is TypeScript code, rather than declarations. */
export function isTypeScript(path: string): boolean {
  return /(?<!\.d)\.[cm]?ts$/.test(path);
}

/** Whether a file with no script's extension is run by Node, as its `#!` line says. */
export function isProgram(path: string, file: ArtifactFile): boolean {
  if ('link' in file || isScript(path)) return false;
  // Most files are not opened, since one with an extension is hardly ever a program.
  if (posix.extname(path) !== '' && modeOf(file) !== 0o755) return false;
  return NODE_SHEBANG.test(readStart(file));
}

/** Whether `path` is an addon or a shared library. */
export function isNative(path: string): boolean {
  return NATIVE_EXTENSION.test(path);
}

/**
 * Whether a package could need a file at run time. `path` is relative to the folder that is being
 * kept. `namedExtensions` are those that the package's code names, as TypeScript does `.d.ts`.
 */
export function isRuntimeFile(
  path: string,
  namedExtensions: ReadonlySet<string> | undefined,
): boolean {
  if (FOR_DEVELOPERS.some((expression) => expression.test(path))) return false;
  const extension = NOT_RUN_EXTENSION.exec(path)?.[0];
  return extension === undefined || namedExtensions?.has(extension) === true;
}

/** Drops the binaries for other platforms from `paths`, as long as one is for the target. */
export function withoutForeignBinaries(
  tree: FileTree,
  paths: string[],
  target: Platform,
): string[] {
  const binaries = paths.filter(isNative);
  const foreignBinaries = binaries.filter((path) => isForeignBinary(tree, path, target));
  // If none is for the target, they all stay, so that verification reports the mismatch.
  if (foreignBinaries.length === binaries.length) return paths;
  return paths.filter((path) => !foreignBinaries.includes(path));
}

function isForeignBinary(tree: FileTree, path: string, target: Platform): boolean {
  const file = tree.get(path);
  if (!file || 'link' in file) return false;
  return !runsOn(readBinaryPlatform(file), target);
}
