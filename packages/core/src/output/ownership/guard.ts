// The checks that keep a build from replacing files that it did not write.
import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { lazy } from '../../control/memoize.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { readContent } from '../../files/file-content.ts';
import {
  inModules,
  MODULES,
  OUTPUT_RECORD,
  type ArtifactFile,
  type FileTree,
} from '../../model/file-tree.ts';
import { ifPresent, isWithin, readRealFolder } from '../../project/disk.ts';
import type { Project } from '../../project/project.ts';
import { readFolder } from '../../project/read-folder.ts';
import { createSpellingFinder } from './other-spelling.ts';

/** Refuses an output folder whose package.json and node_modules are the project's own. */
export function checkNotProject(dir: string, project: Project): void {
  const realDir = readRealFolder(dir);
  const projectDirs = [project.dir, project.root, project.modulesDir];
  const containsProject = projectDirs.some((projectDir) => isWithin(realDir, projectDir));
  const isWorkspaceMember = [...project.repository.workspaces.values()].some(
    (memberDir) => resolve(project.root, memberDir) === realDir,
  );
  if (!containsProject && !isWorkspaceMember) return;
  const problem =
    "The output folder is the project's own, " +
    "so the artifact's package.json and node_modules would replace the project's.";
  throw new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file: dir,
    hint: 'Have the bundler write to a folder of its own, such as dist.',
  });
}

/**
 * Refuses to write `tree` into `dir` if that would replace anything but `ownedPaths`, which we or
 * the bundler put there. A file that already has the right content loses nothing, so it passes.
 */
export function checkReplaceable(
  dir: string,
  tree: FileTree,
  ownedPaths: ReadonlySet<string>,
): void {
  const replacesModules = [...tree.keys()].some((path) => inModules(path) && !ownedPaths.has(path));
  if (replacesModules && hasForeignModules(dir, ownedPaths)) throw notOursError(join(dir, MODULES));

  const findOwnedSpelling = lazy(() => createSpellingFinder(dir, ownedPaths));
  for (const [path, file] of tree) {
    if (inModules(path)) continue;
    const target = join(dir, path);
    if (isBehindLink(dir, path)) throw notOursError(target);
    if (ownedPaths.has(path)) continue;
    const exists = ifPresent(() => lstatSync(target)) !== undefined;
    if (!exists || findOwnedSpelling()(path) !== undefined) continue;
    if (!hasContent(target, file)) throw notOursError(target);
  }
}

/**
 * Does what `checkReplaceable` does, for files that the bundler writes for us. A bundler opens the
 * existing path, and so would write through a link there, even at a path that is ours.
 */
export function checkAssets(dir: string, files: FileTree, recordedPaths: string[]): void {
  const ownedPaths = new Set(recordedPaths);
  for (const path of [...files.keys(), OUTPUT_RECORD]) {
    const target = join(dir, path);
    const stats = ifPresent(() => lstatSync(target));
    if (stats?.isSymbolicLink()) throw notOursError(target);
    // A bundler that is killed, or finds the disk full, leaves an empty file.
    if (stats?.isFile() && stats.size === 0) ownedPaths.add(path);
  }
  checkReplaceable(dir, files, ownedPaths);
}

/** Resolves the links in a path whose last parts may not exist yet. */
export function resolveRealPath(path: string): string {
  const realPath = ifPresent(() => realpathSync(path));
  if (realPath !== undefined) return realPath;
  const parent = dirname(path);
  return parent === path ? path : join(resolveRealPath(parent), basename(path));
}

/** Whether there is a regular file at `path` that already has the content of `file`. */
export function hasContent(path: string, file: ArtifactFile): boolean {
  if ('link' in file) return false;
  if (!ifPresent(() => lstatSync(path))?.isFile()) return false;
  const isSameFile = 'source' in file && file.source === path;
  return isSameFile || readFileSync(path).equals(readContent(file));
}

/** Whether a folder on the way to `path` is a link, through which a write could leave `dir`. */
export function isBehindLink(dir: string, path: string): boolean {
  const parent = posix.dirname(path);
  if (parent === '.') return false;
  if (ifPresent(() => lstatSync(join(dir, parent)))?.isSymbolicLink()) return true;
  return isBehindLink(dir, parent);
}

export function notOursError(path: string): PackageSplitterError {
  const problem = 'This is in the way of the artifact, and Package Splitter did not write it.';
  return new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file: path,
    hint: 'Delete it if nothing needs it, or write to another folder.',
  });
}

/** Whether node_modules in `dir` is, or holds, anything that is not among `ownedPaths`. */
function hasForeignModules(dir: string, ownedPaths: ReadonlySet<string>): boolean {
  if (ownedPaths.has(MODULES)) return false;
  const modulesDir = join(dir, MODULES);
  const stats = lstatSync(modulesDir, { throwIfNoEntry: false });
  if (!stats) return false;
  if (!stats.isDirectory()) return true;
  const isOwned = (path: string): boolean => ownedPaths.has(`${MODULES}/${path}`);
  const { files, strayLinks } = readFolder(modulesDir, isOwned);
  return files.length > 0 || strayLinks.length > 0;
}
