import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import { isArtifactPath, isSecretFile } from '../../model/file-tree.ts';
import { realPlace } from '../../output/ownership/guard.ts';
import type { Context } from '../../project/context.ts';
import { ancestors, ifPresent, isWithin } from '../../project/disk.ts';
import type { Library } from '../split/library.ts';
import { committedFiles, sourcesIn, type Git } from './git.ts';

export interface Mirror {
  dir: string;
  /** Paths in the repository, and so in `dir`. */
  files: string[];
  /** Holds those files as they were committed. */
  staged: string;
}

/** Does all that can be refused, so that it happens before anything is published. */
export async function prepareMirror(
  { project, scratch, host }: Context,
  git: Git,
  libraries: Library[],
  mirrorTo: string,
): Promise<Mirror> {
  const dir = realPlace(resolve(project.dir, mirrorTo));
  const sources = libraries.flatMap((library) => library.sources.map(realPlace));
  if (sources.some((source) => isWithin(source, dir) || isWithin(dir, source)))
    throw unsafe('The mirror would lie inside or around the sources.', dir);
  const committed = await committedFiles(git);
  const all = [...new Set(libraries.flatMap((one) => sourcesIn(git, one, committed).files))];
  const secret = all.filter(isSecretFile);
  if (secret.length > 0)
    host.log(`not mirrored, as they may hold credentials: ${shortList(secret)}`);
  const files = all.filter((path) => !isSecretFile(path)).toSorted();

  // An index of our own, so that neither the user's nor the working tree has a say.
  const aside = scratch.folder(tmpdir());
  const staged = join(aside, 'files');
  const env = { GIT_INDEX_FILE: join(aside, 'index') };
  const plain = ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false'];
  await git.run([...plain, 'read-tree', git.head], { env });
  const input = files.map((path) => `${path}\0`).join('');
  await git.run([...plain, 'checkout-index', `--prefix=${staged}/`, '-z', '--stdin'], {
    env,
    input,
  });
  const mirror = { dir, files, staged };
  for (const path of files) checkTarget(mirror, path);
  return mirror;
}

export function writeMirror(mirror: Mirror): void {
  for (const path of mirror.files) {
    checkTarget(mirror, path);
    const [from, to] = [join(mirror.staged, path), join(mirror.dir, path)];
    fs.mkdirSync(dirname(to), { recursive: true });
    // Writing in place would also change a file that is hard-linked to this one.
    if (ifPresent(() => fs.lstatSync(to))) fs.unlinkSync(to);
    if (fs.lstatSync(from).isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    else fs.copyFileSync(from, to);
  }
}

function checkTarget({ dir, staged }: Mirror, path: string): void {
  const target = join(dir, path);
  if (!isArtifactPath(path) || /[\\/]\.git(?:[\\/]|$)/i.test(target))
    throw unsafe("The mirror would write into git's own folder, or outside itself.", target);
  for (const folder of ancestors(dirname(target)).filter((one) => isWithin(dir, one))) {
    if (ifPresent(() => fs.lstatSync(folder))?.isDirectory() === false)
      throw unsafe(`A link or a file stands where the mirror needs a folder for ${path}.`, folder);
  }
  const stats = ifPresent(() => fs.lstatSync(target));
  if (!stats || stats.isFile()) return;
  if (!stats.isSymbolicLink() || !fs.lstatSync(join(staged, path)).isSymbolicLink())
    throw unsafe(`A link or a folder stands where the mirror needs the file ${path}.`, target);
}

function unsafe(problem: string, file: string): PackageSplitterError {
  return new PackageSplitterError('UNSAFE_OUTPUT', problem, {
    file,
    hint: 'Mirror to a folder apart from the sources, with nothing in the way of their paths.',
  });
}
