// The `mirrorTo` option: copies the committed sources of the packages to another folder.
import { lstatSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { copy, removeFile } from '../../disk/operations.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { isArtifactPath, isSecretFile } from '../../model/file-tree.ts';
import type { Host } from '../../model/host.ts';
import { resolveRealPath } from '../../output/ownership/guard.ts';
import type { Context } from '../../project/context.ts';
import { ancestors, ifPresent, isWithin } from '../../project/disk.ts';
import type { Library } from '../split/library.ts';
import { findCommittedSources, readCommittedFiles, type Git } from './git.ts';

export interface Mirror {
  dir: string;
  /** Each file has the same path in `dir` as it has in the repository. */
  files: string[];
  /** The temporary folder that holds those files as they were committed. */
  checkoutDir: string;
}

/** Matches a path in which some part is `.git`, in any case. */
const IN_GIT_FOLDER = /[\\/]\.git(?:[\\/]|$)/i;

/** Does every step of mirroring that can be refused, so that a refusal precedes any upload. */
export async function prepareMirror(
  { project, scratch, host }: Context,
  git: Git,
  libraries: Library[],
  mirrorTo: string,
): Promise<Mirror> {
  const dir = resolveRealPath(resolve(project.dir, mirrorTo));
  checkApartFromSources(dir, libraries);
  const files = await selectMirroredFiles(git, libraries, host);
  const checkoutDir = await checkOutFiles(git, files, scratch.folder(tmpdir()));
  const mirror = { dir, files, checkoutDir };
  for (const path of files) checkTarget(mirror, path);
  return mirror;
}

export function writeMirror(mirror: Mirror): void {
  for (const path of mirror.files) {
    // The folder may have changed while the packages were uploaded.
    checkTarget(mirror, path);
    const target = join(mirror.dir, path);
    // Overwriting the old file would also change any file that is hard-linked to it.
    removeFile(target);
    copy(join(mirror.checkoutDir, path), target);
  }
}

function checkApartFromSources(dir: string, libraries: Library[]): void {
  const sources = libraries.flatMap((library) => library.sources.map(resolveRealPath));
  if (sources.some((source) => isWithin(source, dir) || isWithin(dir, source))) {
    throw createUnsafeMirrorError('The mirror would lie inside or around the sources.', dir);
  }
}

async function selectMirroredFiles(git: Git, libraries: Library[], host: Host): Promise<string[]> {
  const committedFiles = await readCommittedFiles(git);
  const sourceFiles = new Set(
    libraries.flatMap((library) => findCommittedSources(git, library, committedFiles).files),
  );
  const secretFiles = [...sourceFiles].filter(isSecretFile);
  if (secretFiles.length > 0) {
    host.log(`not mirrored, as they may hold credentials: ${shortList(secretFiles)}`);
  }
  return [...sourceFiles].filter((path) => !isSecretFile(path)).toSorted();
}

/**
 * Writes `files` as they were committed to a folder in `tempDir`, and returns that folder. Git gets
 * a temporary index, so that neither the user's index nor the working tree affects the result.
 */
async function checkOutFiles(git: Git, files: string[], tempDir: string): Promise<string> {
  const checkoutDir = join(tempDir, 'files');
  const env = { GIT_INDEX_FILE: join(tempDir, 'index') };
  const plainIndexFlags = ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false'];
  await git.run([...plainIndexFlags, 'read-tree', git.head], { env });
  const checkoutArgs = ['checkout-index', `--prefix=${checkoutDir}/`, '-z', '--stdin'];
  const input = files.map((path) => `${path}\0`).join('');
  await git.run([...plainIndexFlags, ...checkoutArgs], { env, input });
  return checkoutDir;
}

/** Refuses a path whose write would leave the mirror, or replace something of another kind. */
function checkTarget({ dir, checkoutDir }: Mirror, path: string): void {
  const target = join(dir, path);
  if (!isArtifactPath(path) || IN_GIT_FOLDER.test(target)) {
    const problem = "The mirror would write into git's own folder, or outside itself.";
    throw createUnsafeMirrorError(problem, target);
  }
  const parents = ancestors(dirname(target)).filter((folder) => isWithin(dir, folder));
  const blockedParent = parents.find(isTakenByNonFolder);
  if (blockedParent !== undefined) {
    const problem = `A link or a file stands where the mirror needs a folder for ${path}.`;
    throw createUnsafeMirrorError(problem, blockedParent);
  }
  if (!canReplace(target, join(checkoutDir, path))) {
    const problem = `A link or a folder stands where the mirror needs the file ${path}.`;
    throw createUnsafeMirrorError(problem, target);
  }
}

function isTakenByNonFolder(path: string): boolean {
  const stats = ifPresent(() => lstatSync(path));
  return stats !== undefined && !stats.isDirectory();
}

/** A regular file may always be replaced, a link only by a link, and a folder never. */
function canReplace(target: string, source: string): boolean {
  const stats = ifPresent(() => lstatSync(target));
  if (!stats || stats.isFile()) return true;
  return stats.isSymbolicLink() && lstatSync(source).isSymbolicLink();
}

function createUnsafeMirrorError(problem: string, file: string): PackageSplitterError {
  return new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file,
    hint: 'Mirror to a folder apart from the sources, with nothing in the way of their paths.',
  });
}
