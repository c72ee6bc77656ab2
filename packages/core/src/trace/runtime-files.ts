import { binaryPlatform } from '../files/binary-header.ts';
import type { FileTree } from '../model/file-tree.ts';
import { runsOn, type Platform } from '../npm/platform.ts';

const FOR_DEVELOPERS =
  /^(?:tests?|spec|docs?|examples?|benchmarks?|coverage|man|\.[^/]+)\/|(?:^|\/)(?:__tests__\/|\.[^/]+$|(?:readme|changelog|changes|history|licen[cs]e|authors|notice)(?:\.(?:md|txt|markdown))?$)|\.(?:test|spec)\.[cm]?js$/i;
const NOT_RUN =
  /\.(?:d\.[cm]?ts|[cm]?ts|tsx|md|markdown|map|flow|tsbuildinfo|c|cc|cpp|h|hpp|gypi?|o|a|pdb)$/;
const NATIVE = /\.(?:node|so(?:\.[\d.]+)?|dylib|dll)$/;

export const isScript = (path: string): boolean => /\.[cm]?js$/.test(path);
export const isNative = (path: string): boolean => NATIVE.test(path);

/**
 * Whether a package could need this file at run time. `path` is from the folder being kept, and
 * `extensions` are those that the package's code names.
 */
export function isRuntimeFile(path: string, extensions: ReadonlySet<string> | undefined): boolean {
  const extension = NOT_RUN.exec(path)?.[0];
  return (
    !FOR_DEVELOPERS.test(path) && (extension === undefined || extensions?.has(extension) === true)
  );
}

/** Drops a package's binaries for other platforms, as long as it has one for the target. */
export function withoutForeignBinaries(
  tree: FileTree,
  paths: string[],
  target: Platform,
): string[] {
  const foreign = paths.filter(isNative).filter((path) => {
    const file = tree.get(path);
    return file && !('link' in file) && !runsOn(binaryPlatform(file), target);
  });
  // With none for the target they all stay, for verification to report.
  return foreign.length === paths.filter(isNative).length
    ? paths
    : paths.filter((path) => !foreign.includes(path));
}
