// A path in a locator starts at the package that declared it, which the locator names in its
// `locator` parameter. That package may have a path of its own, and so on up to a workspace.
import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import type { Origin } from '../../npm/graph.ts';
import { localOriginOf } from '../origin.ts';
import {
  bindingOf,
  isBuiltinPath,
  layersOf,
  parsePatch,
  rangeOf,
  splitPatchFlags,
  withoutParameters,
} from './keys.ts';

const PATH_REFERENCE = /^(?:workspace|file|link|portal):([^#]*)/;
const PROJECT_ROOT = '~/';

/** The folder or tarball of the repository that a locator names, if it names one. */
export function localOriginOfLocator(locator: string): (Origin & { path: string }) | undefined {
  const path = PATH_REFERENCE.exec(withoutParameters(rangeOf(locator)))?.[1];
  if (path === undefined) return undefined;
  const fromFolder = boundFolderOf(locator);
  return fromFolder === undefined ? undefined : localOriginOf(fromFolder, unescape(path));
}

export function isFolder(locator: string): boolean {
  return localOriginOfLocator(locator)?.type === 'folder';
}

/** The folder where a path in `locator` starts; `undefined` if it starts inside an archive. */
export function boundFolderOf(locator: string): string | undefined {
  const parent = bindingOf(locator);
  if (parent === undefined) return '.';
  const origin = localOriginOfLocator(parent);
  return origin?.type === 'folder' ? origin.path : undefined;
}

/** Whether a locator names a tarball, a folder or a patch that comes inside another package. */
export function isInsidePackage(locator: string): boolean {
  return boundFolderOf(locator) === undefined;
}

/** The repository's patch files for a package, in the order in which they apply. */
export function listPatchFiles(resolution: string): string[] {
  return layersOf(resolution)
    .toReversed()
    .filter((layer) => !isInsidePackage(layer))
    .flatMap((layer) => {
      const paths = parsePatch(rangeOf(layer))?.paths ?? [];
      return paths.filter((path) => !isBuiltinPath(path)).map((path) => patchFileOf(layer, path));
    });
}

/** The file that one of the paths in a patch's locator names, from the lockfile's folder. */
export function patchFileOf(locator: string, patchPath: string): string {
  const { path } = splitPatchFlags(patchPath);
  if (path.startsWith(PROJECT_ROOT)) return path.slice(PROJECT_ROOT.length);
  return posix.isAbsolute(path) ? path : posix.join(boundFolderOf(locator) ?? '.', path);
}
