import { basename, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { federate } from '../lockfile/federated.ts';
import { commandOf, type Repository } from '../lockfile/lockfile.ts';
import { writingNpm } from '../lockfile/npm/convert.ts';
import { withFolders } from '../lockfile/with-folders.ts';
import { invalidOptions } from '../options/options-schema.ts';
import type { Settings } from '../options/settings.ts';
import { confined } from './confine.ts';
import { readText } from './disk.ts';
import { createInstalledFinder } from './installed-tree.ts';
import type { Project } from './project.ts';
import { readLockfile } from './read-lockfile.ts';

interface Request {
  file: string;
  root: string;
  /** The project's folder, and the roots of its workspaces. */
  homes: string[];
  repository: Repository;
  packager: Settings['packager'];
  /** Only lerna.json makes this a workspace. */
  unmanaged: boolean;
}

/** The project's lockfile, with its local packages, set to write for the artifact's manager. */
export async function openLockfile({
  file,
  root,
  homes,
  repository,
  packager,
  unmanaged,
}: Request): Promise<Pick<Project, 'lockfile' | 'manager' | 'lockedBy'>> {
  const { lockfile: main, manager, parse } = await readLockfile(file, repository);
  const own = memoize((folder: string) => {
    const dir = resolve(root, folder);
    const text = readText(join(dir, basename(file)));
    if (text === undefined) return undefined;
    const manifest: Repository['manifest'] = (inner) => repository.manifest(join(folder, inner));
    const view = {
      ...repository,
      manifest,
      workspaces: new Map<string, string>(),
      installed: createInstalledFinder(dir, []),
    };
    return parse(join(dir, basename(file)), text, view);
  });
  // Only npm's format can hold packages from several lockfiles, in which one range has two meanings.
  const several =
    unmanaged &&
    [...repository.workspaces.values()].some((folder) => folder !== '.' && own(folder));
  if (packager && packager !== 'npm' && (several || packager !== commandOf(manager))) {
    const locked = several
      ? 'each package has a lockfile of its own'
      : `${file} is ${commandOf(manager)}'s`;
    throw invalidOptions([
      `packager is '${packager}', but ${locked}. Only 'npm' can be written from that.`,
    ]);
  }
  const whole = withFolders(several ? federate(main, own) : main, repository, {
    linksSiblings: unmanaged,
  });
  const lockfile = confined(whole, { file, root, homes, repository });
  const converts = several || (packager === 'npm' && manager !== 'npm');
  return {
    lockedBy: manager,
    manager: converts ? 'npm' : manager,
    lockfile: converts ? writingNpm(lockfile, repository) : lockfile,
  };
}
