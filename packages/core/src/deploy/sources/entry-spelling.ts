import { join } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { ignoresCase } from '../../model/name-collisions.ts';
import type { Context } from '../../project/context.ts';
import { relativePath } from '../../project/disk.ts';
import { findOtherSpelling, ignoresCaseIn } from '../../project/real-spelling.ts';
import { targetPlatformOf } from '../../project/this-platform.ts';

/**
 * Gives the real spelling of the paths that the manifest or a start script names. One that only
 * this disk finds is refused, unless the target ignores case too.
 */
export function checkEntrySpellings(
  { project, settings }: Pick<Context, 'project' | 'settings'>,
  paths: string[],
): string[] {
  const { dir, manifestFile } = project;
  if (!ignoresCaseIn(dir)) return paths;
  const { os } = targetPlatformOf(settings);
  return paths.map((path) => {
    const location = findOtherSpelling(dir, join(dir, path));
    if (location === undefined) return path;
    const realPath = relativePath(dir, location);
    if (ignoresCase(os)) return realPath;
    const problem = `The app starts from ${path}, but its real name is ${realPath}. This disk ignores the difference, and ${os} does not.`;
    throw new PackageSplitterError('FILE_NOT_FOUND', problem, {
      file: manifestFile,
      hint: `Write ${realPath} in the field or the start script that names it.`,
    });
  });
}
