// Says which files and folders of the project an artifact holds, by their paths in the project.
import { resolve, sep } from 'node:path';
import { inModules } from '../../../model/file-tree.ts';
import type { LeftBehind } from '../../../model/left-behind.ts';
import { isWithin, relativePath } from '../../../project/disk.ts';
import type { FinishedArtifact } from './finished-artifact.ts';

/** Stands for the files of a local package in a set of paths. No real name holds a NUL. */
const LOCAL_PACKAGE_MARK = '\0';

/** Adds the paths of the project that ship, and each folder above them with a closing slash. */
export function addHeldPaths(paths: Set<string>, artifact: FinishedArtifact): Set<string> {
  const { dir, root } = artifact.context.project;
  const { tree } = artifact.collected;
  for (const path of tree.keys()) {
    const file = inModules(path) ? undefined : tree.get(path);
    if (!file) continue;
    // A file that has the path of one in the project is a copy of it, or takes its place.
    addPath(paths, path);
    if ('link' in file) paths.add(`${path}/`);
    if ('source' in file) addPath(paths, pathFrom(dir, file.source));
  }
  for (const { origin } of artifact.plan.packages) {
    if (origin.type !== 'folder') continue;
    addPath(paths, `${pathFrom(dir, resolve(root, origin.path))}/${LOCAL_PACKAGE_MARK}`);
  }
  return paths;
}

/** Whether a record's path is among `heldPaths`, or ships inside a local package's tarball. */
export function isHeld(
  heldPaths: Set<string>,
  { kind, name }: Pick<LeftBehind, 'kind' | 'name'>,
): boolean {
  if (heldPaths.has(name)) return true;
  if (kind !== 'ignored' && kind !== 'file') return false;
  const folders = [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1));
  return folders.some((folder) => heldPaths.has(folder + LOCAL_PACKAGE_MARK));
}

/** Adds a path, and the folders above it. */
export function addPath(paths: Set<string>, path: string): void {
  let remainder = path;
  while (remainder !== '' && !paths.has(remainder)) {
    paths.add(remainder);
    remainder = remainder.slice(0, remainder.slice(0, -1).lastIndexOf('/') + 1);
  }
}

/** Does the work of `relativePath`, but much faster for a path inside `dir`. */
export function pathFrom(dir: string, path: string): string {
  const isPlainlyInside = sep === '/' && dir !== '/' && path !== dir && isWithin(dir, path);
  return isPlainlyInside ? path.slice(dir.length + 1) : relativePath(dir, path);
}
