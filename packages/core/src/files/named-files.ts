// Tells which files the user has asked for by name, and not through a glob or a folder.
import { realpathSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { withPlainNames } from '../encoding/globs.ts';
import { listIn, type Manifest } from '../npm/manifest.ts';
import type { Settings } from '../options/settings.ts';
import { ifPresent, relativePath, resolveWithin } from '../project/disk.ts';
import type { Project } from '../project/project.ts';
import { placeAt } from './included-files.ts';

export interface NamedFile {
  /** The file's real path on disk. */
  source: string;
  /** Where naming it puts it in an artifact. */
  path: string;
}

/** Finds the files that an entry of `include`, or of the manifest's `files`, names exactly. */
export function readNamedFiles(
  { dir, manifest }: Pick<Project, 'dir' | 'manifest'>,
  include: Settings['include'],
): NamedFile[] {
  const entries = [...include, ...listFilesField(manifest)];
  return entries.flatMap((entry) => {
    const { from, to } = typeof entry === 'string' ? { from: entry, to: undefined } : entry;
    const file = resolveWithin(dir, from);
    if (!ifPresent(() => statSync(file))?.isFile()) return [];
    const path = to === undefined ? relativePath(dir, file) : placeAt(to, file, file);
    return { source: realpathSync(file), path };
  });
}

/** The entries of a manifest's `files`, without the `./` or `/` that they may start with. */
export function listFilesField(manifest: Manifest): string[] {
  return listIn(manifest.files).map((entry) => posix.join('.', entry));
}

/**
 * Whether an entry of `exclude` such as `!keys/tls.key` or `!assets/tls-*.key` spares this very
 * file. That is the one way to name a file that is not in the project, such as a bundler's asset.
 */
export function isSparedByName(exclude: Settings['exclude'], path: string): boolean {
  const globs = exclude
    .filter((entry) => typeof entry === 'string')
    .filter((glob) => glob.startsWith('!') && !posix.basename(glob.slice(1)).startsWith('*'))
    .map((glob) => glob.slice(1));
  return picomatch(globs.flatMap(withPlainNames), { dot: true })(path);
}
