import { lstatSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { contentOf } from '../../files/file-content.ts';
import {
  inModules,
  MODULES,
  OUTPUT_RECORD,
  type ArtifactFile,
  type FileTree,
} from '../../model/file-tree.ts';
import { ifPresent, isWithin, realFolder } from '../../project/disk.ts';
import type { Project } from '../../project/project.ts';
import { readFolder } from '../../project/read-folder.ts';

/** Refuses to make an artifact of a folder whose package.json and node_modules are the project's. */
export function checkNotProject(dir: string, project: Project): void {
  const real = realFolder(dir);
  const members = [...project.repository.workspaces.values()].map((one) =>
    resolve(project.root, one),
  );
  if (
    ![project.dir, project.root, project.modulesDir].some((one) => isWithin(real, one)) &&
    !members.includes(real)
  )
    return;
  const problem =
    "The output folder is the project's own, so the artifact's package.json and node_modules would replace the project's.";
  throw new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file: dir,
    hint: 'Have the bundler write to a folder of its own, such as dist.',
  });
}

/** Refuses to write over anything in `dir` that neither we nor the bundler put there. */
export function checkOurs(dir: string, tree: FileTree, ours: ReadonlySet<string>): void {
  const modules = join(dir, MODULES);
  if ([...tree.keys()].some((path) => inModules(path) && !ours.has(path)) && !ours.has(MODULES)) {
    const stats = lstatSync(modules, { throwIfNoEntry: false });
    const listing = stats?.isDirectory()
      ? readFolder(modules, (path) => ours.has(`${MODULES}/${path}`))
      : undefined;
    if (stats && (!listing || listing.files.length + listing.strayLinks.length > 0))
      throw notOurs(modules);
  }
  for (const [path, file] of tree) {
    if (inModules(path)) continue;
    if (passesLink(dir, path)) throw notOurs(join(dir, path));
    if (ours.has(path) || !ifPresent(() => lstatSync(join(dir, path)))) continue;
    if (!holds(join(dir, path), file)) throw notOurs(join(dir, path));
  }
}

/** The same for files that the bundler writes for us: in place, and so through any link. */
export function checkAssets(dir: string, files: FileTree, recorded: string[]): void {
  const ours = new Set(recorded);
  for (const path of [...files.keys(), OUTPUT_RECORD]) {
    const stats = ifPresent(() => lstatSync(join(dir, path)));
    if (stats?.isSymbolicLink()) throw notOurs(join(dir, path));
    // A bundler that is killed, or finds the disk full, leaves an empty file.
    if (stats?.isFile() && stats.size === 0) ours.add(path);
  }
  checkOurs(dir, files, ours);
}

/** Where a path leads, or will once it is made. */
export function realPlace(path: string): string {
  const real = ifPresent(() => realpathSync(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  return join(realPlace(dirname(path)), basename(path));
}

/** Whether the file at `path` already has that content. */
export function holds(path: string, file: ArtifactFile): boolean {
  if ('link' in file || !ifPresent(() => lstatSync(path))?.isFile()) return false;
  return ('source' in file && file.source === path) || readFileSync(path).equals(contentOf(file));
}

/** Whether a folder on the way to `path` is a link, through which a write would leave `dir`. */
export function passesLink(dir: string, path: string): boolean {
  const folder = posix.dirname(path);
  if (folder === '.') return false;
  return (
    Boolean(ifPresent(() => lstatSync(join(dir, folder)))?.isSymbolicLink()) ||
    passesLink(dir, folder)
  );
}

export function notOurs(path: string): PackageSplitterError {
  return new PackageSplitterError(
    'UNSAFE_OUTPUT',
    'This is in the way of the artifact, and Package Splitter did not write it.',
    {
      file: path,
      hint: 'Delete it if nothing needs it, or write to another folder.',
    },
  );
}
