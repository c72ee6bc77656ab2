import { join } from 'node:path';
import { createIgnoreFinder } from '../../../files/git-ignore.ts';
import { createExcludeMatcher } from '../../../files/included-files.ts';
import type { Context } from '../../../project/context.ts';
import { findScript } from './project-paths.ts';

const BUILD_FOLDERS = ['.output', 'build', 'dist'];
/** Where frameworks and compilers put the script that starts a server. */
const SERVER_SCRIPTS = ['server/entry', 'server/server', 'server', 'bin/server', 'index', 'main'];

/**
 * Many starters have no start script, and leave it to the user to run their build. This finds that
 * build's server if git ignores it, and so would leave it out. `files` and `exclude` overrule it.
 */
export function findBuiltServer({
  project,
  settings,
}: Pick<Context, 'project' | 'settings'>): string | undefined {
  const { root, dir, manifest } = project;
  if (manifest.files !== undefined) return undefined;
  const findIgnored = createIgnoreFinder(root, dir);
  const isExcluded = createExcludeMatcher(settings.exclude);
  return BUILD_FOLDERS.flatMap((folder) => SERVER_SCRIPTS.map((name) => `${folder}/${name}`))
    .flatMap((path) => findScript(dir, path, false) ?? [])
    .filter((path) => !path.endsWith('.json') && !isExcluded(path))
    .find((path) => findIgnored(join(dir, path)) !== undefined);
}
