import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { PackageSplitterError, type Warning } from '../errors/errors.ts';
import type { Manifest } from '../npm/manifest.ts';
import { splitDescriptor } from '../npm/specifier.ts';
import type { Settings } from '../options/settings.ts';
import type { Workspace } from './workspaces.ts';

/** In the order in which one is taken where nothing else decides. */
const LOCKFILES = new Map([
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn'],
  ['bun.lock', 'bun'],
  ['npm-shrinkwrap.json', 'npm'],
  ['package-lock.json', 'npm'],
  ['bun.lockb', 'bun'],
]);

interface Search {
  dir: string;
  workspaces: Workspace[];
  /** The package manager that the project names. */
  declared: string | undefined;
  settings: Settings;
  watch(file: string): void;
  warnings: Warning[];
}

/** The `packageManager` field of the first manifest that has one, such as `pnpm@10.0.0`. */
export function declaredManager(manifests: (Manifest | undefined)[]): string | undefined {
  return manifests.map((one) => one?.packageManager).find((field) => typeof field === 'string');
}

/** The lockfile that the project's package manager would use. */
export function findLockfile(search: Search): string | undefined {
  const { dir, settings, declared } = search;
  if (settings.lockfilePath !== undefined) {
    const file = resolve(dir, settings.lockfilePath);
    search.watch(file);
    if (existsSync(file)) return file;
    throw new PackageSplitterError(
      'LOCKFILE_NOT_FOUND',
      'The lockfile that the options name does not exist.',
      {
        file,
        hint: `Correct packageLockPath or lockFile. A relative path starts at ${dir}.`,
      },
    );
  }
  const candidates = searchOrder(search).flatMap((folder) =>
    [...LOCKFILES.keys()].map((name) => join(folder, name)),
  );
  for (const file of candidates) search.watch(file);
  const present = candidates.filter((file) => existsSync(file));
  const named = [declared && splitDescriptor(declared).name, settings.packager];
  const chosen = named
    .map((manager) => present.filter((file) => managerOf(file) === manager))
    .find((files) => files.length > 0);
  const [taken] = chosen ?? present;
  if (taken === undefined) return undefined;
  // A manager chooses among its own formats, and a package's own lockfile over its workspace's.
  const rivals = (chosen ?? present).filter((file) =>
    dirname(file) === dirname(taken)
      ? managerOf(file) !== managerOf(taken)
      : dirname(taken) !== dir,
  );
  if (rivals.length > 0) {
    search.warnings.push({
      code: 'SEVERAL_LOCKFILES',
      message: `Using ${taken}, and not ${rivals.join(' or ')}. To choose, set "packageManager" in package.json or the packageLockPath option, or delete the stale one.`,
    });
  }
  return taken;
}

export function managerOf(lockfile: string): string | undefined {
  return LOCKFILES.get(basename(lockfile));
}

function searchOrder({ dir, workspaces }: Search): string[] {
  const roots = (unmanaged: boolean): string[] =>
    workspaces.filter((one) => one.unmanaged === unmanaged).map(({ root }) => root);
  // Managers ignore a lockfile inside a workspace, but pnpm can be told to keep one per package.
  const own = existsSync(join(dir, 'pnpm-lock.yaml')) ? [dir] : [];
  return [...new Set([...own, ...roots(false).toReversed(), dir, ...roots(true)])];
}
