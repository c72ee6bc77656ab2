import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoize } from '../control/memoize.ts';
import { PackageSplitterError, type Warning } from '../errors/errors.ts';
import type { Manager } from '../lockfile/lockfile.ts';
import { withFolders } from '../lockfile/with-folders.ts';
import { OUTPUT_RECORD } from '../model/file-tree.ts';
import type { Host } from '../model/host.ts';
import { parseManifest } from '../npm/manifest.ts';
import type { Settings } from '../options/settings.ts';
import { ancestors, ifPresent, readPackage, readText, relativePath } from './disk.ts';
import { declaredManager, findLockfile, managerOf } from './find-lockfile.ts';
import { readInstalledLockfile } from './installed-lockfile.ts';
import { openLockfile } from './open-lockfile.ts';
import type { Project } from './project.ts';
import { openRepository } from './repository.ts';
import { readWorkspaces } from './workspaces.ts';

/** Reads the project whose manifest is nearest to the folder `start`. */
export async function readProject(start: string, settings: Settings, host: Host): Promise<Project> {
  const manifestFile = findMainManifest(start, settings, host);
  const dir = dirname(manifestFile);
  const manifest = parseManifest(manifestFile, readText(manifestFile) ?? '');
  const manifestIn = memoize((folder: string) => (folder === dir ? manifest : readPackage(folder)));
  const workspaces = readWorkspaces(dir, manifestIn);
  const workspace = workspaces.at(-1);
  const warnings: Warning[] = [];
  const declared = declaredManager([workspace && manifestIn(workspace.root), manifest]);
  const watch = (file: string): void => host.watch(file);
  const found = findLockfile({ dir, workspaces, declared, settings, watch, warnings });
  const root = found === undefined ? (workspace?.root ?? dir) : realpathSync(dirname(found));
  const members = workspaces.flatMap((one) => one.members);
  const modulesDir = resolve(dir, settings.nodeModulesRelativeDir ?? '.');
  const top = settings.nodeModulesRelativeDir === undefined ? root : modulesDir;
  const repository = openRepository({ root, members, top, manifestIn }, host);
  // A lockfile named in the options may belong to another manifest, whose versions then apply.
  const importer = found === undefined || members.includes(dir) ? relativePath(root, dir) : '.';
  const base = {
    start,
    dir,
    manifestFile,
    manifest,
    root,
    importer,
    modulesDir,
    repository,
    warnings,
    declaredManager: declared,
  };

  const { ignoreLockfile } = settings.packagerOptions;
  if (found !== undefined && !ignoreLockfile && settings.includeModules) {
    const unmanaged = workspaces.length > 0 && workspaces.every((one) => one.unmanaged);
    const opened = await openLockfile({
      file: found,
      root,
      homes: [dir, ...workspaces.map((one) => one.root)],
      repository,
      packager: settings.packager,
      unmanaged,
    });
    return { ...base, ...opened, lockfilePath: found };
  }
  if (!ignoreLockfile && settings.includeModules) warnings.push(noLockfile(dir));
  const lockedBy = managerNamed(declared ?? (found && managerOf(found)), declared);
  const manager = settings.packager ? managerNamed(settings.packager, declared) : lockedBy;
  const installed = readInstalledLockfile({
    root,
    manager,
    rootManifest: manifestIn(root) ?? {},
    lookupDir: (folder) =>
      folder === importer || folder === '.' ? modulesDir : resolve(root, folder),
  });
  return {
    ...base,
    manager,
    lockedBy,
    lockfilePath: undefined,
    lockfile: withFolders(installed, repository),
  };
}

/** The nearest package.json that is not an artifact's. */
export function nearestManifest(start: string): string | undefined {
  return ancestors(start)
    .filter((dir) => !existsSync(join(dir, OUTPUT_RECORD)))
    .map((dir) => join(dir, 'package.json'))
    .find((file) => existsSync(file));
}

function findMainManifest(start: string, { packagePath }: Settings, host: Host): string {
  let file = packagePath === undefined ? nearestManifest(start) : resolve(start, packagePath);
  const given = file ?? join(start, 'package.json');
  if (ifPresent(() => statSync(given))?.isDirectory()) file = join(given, 'package.json');
  host.watch(file ?? given);
  if (file !== undefined && existsSync(file)) {
    return join(realpathSync(dirname(file)), basename(file));
  }
  const problem = file
    ? 'The manifest that packagePath names does not exist.'
    : `There is no package.json in ${start} or above it.`;
  throw new PackageSplitterError('MANIFEST_NOT_FOUND', problem, {
    file: file ?? given,
    hint: 'Create it, or point includeModules.packagePath at the manifest that lists the dependencies.',
  });
}

/** With no lockfile to go by. `named` is a name, or a `packageManager` field. */
function managerNamed(named: string | undefined, declared: string | undefined): Manager {
  if (named?.startsWith('yarn'))
    return /^yarn@[2-9]/.test(declared ?? '') ? 'yarn-berry' : 'yarn-classic';
  return named?.startsWith('pnpm') ? 'pnpm' : named?.startsWith('bun') ? 'bun' : 'npm';
}

function noLockfile(dir: string): Warning {
  return {
    code: 'NO_LOCKFILE',
    message: `${dir} has no lockfile, so dependencies are pinned to what is installed, and theirs can drift. Install with a lockfile and commit it.`,
  };
}
