import { parseNpmLockfile } from '../lockfile/npm/read.ts';
import { parseYarnClassicLockfile } from '../lockfile/yarn-classic/read.ts';
import { PackageSplitterError } from '../model/errors.ts';
import type { Lockfile, Manager, Repository } from '../model/lockfile.ts';
import { invalidOptions } from '../model/options-schema.ts';
import type { Settings } from '../model/settings.ts';
import { readText } from './disk.ts';
import { managerOf } from './find-lockfile.ts';

/** Reads a lockfile of any format. `manager` is the one that its `write` serves. */
export function readLockfile(
  file: string,
  repository: Repository,
  packager: Settings['packager'],
): { lockfile: Lockfile; manager: Manager } {
  const text = readText(file) ?? '';
  // The options may name a lockfile that has been renamed.
  const owner = managerOf(file) ?? (text.trimStart().startsWith('{') ? 'npm' : 'yarn');
  if (packager && packager !== owner) {
    throw invalidOptions([`packager is '${packager}', but the lockfile is ${owner}'s: ${file}`]);
  }
  if (owner === 'npm')
    return { manager: 'npm', lockfile: parseNpmLockfile(file, text, repository) };
  if (owner === 'yarn' && !/^__metadata:/m.test(text)) {
    return { manager: 'yarn-classic', lockfile: parseYarnClassicLockfile(file, text, repository) };
  }
  throw new PackageSplitterError(
    'LOCKFILE_UNSUPPORTED',
    'Only npm and Yarn 1 lockfiles can be read.',
    {
      file,
      hint: 'Set packagerOptions.ignoreLockfile to take versions from the installed tree.',
    },
  );
}
