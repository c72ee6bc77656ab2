import { posix, resolve } from 'node:path';
import type { Compilation, Compiler } from 'webpack';
import { isArtifactPath, relativePath } from '@package-splitter/core';
import { outputFolderOf } from './output-folder.ts';
import { isRspack } from './rspack/types.ts';

/** The release of webpack 5 from which a fragment is not part of a file's name. */
const FIRST_MINOR_TO_DROP_FRAGMENTS = 104;

/** Says where a compilation's assets are written. Paths start at the output folder. */
export interface AssetPaths {
  /** The path as the emitted code has it, which may lead out of the folder. */
  pathOf: (assetName: string) => string;
  /** The distinct paths of those assets that land in the folder. */
  listInside(assetNames: Iterable<string>): string[];
}

export function createAssetPaths(compilation: Compilation): AssetPaths {
  const dir = outputFolderOf(compilation);
  const suffix = dropsFragments(compilation.compiler) ? /[?#].*/ : /\?.*/;
  const pathOf = (name: string): string =>
    posix.join('.', name.replace(suffix, '').replaceAll('\\', '/'));
  return {
    pathOf,
    listInside(assetNames) {
      // A path such as `../dist/a.js` leaves the folder, and comes back.
      const paths = [...assetNames]
        .map(pathOf)
        .map((path) => (isArtifactPath(path) ? path : relativePath(dir, resolve(dir, path))));
      return [...new Set(paths)].filter(isArtifactPath);
    },
  };
}

function dropsFragments(compiler: Compiler): boolean {
  if (isRspack(compiler)) return false;
  const [major = 0, minor = 0] = compiler.webpack.version.split('.').map(Number);
  return major > 5 || minor >= FIRST_MINOR_TO_DROP_FRAGMENTS;
}
