// With `shared-workspace-lockfile=false`, pnpm gives each package of a workspace its own lockfile.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { lazy } from '../control/memoize.ts';
import { iniLibrary } from '../encoding/lazy-parsers.ts';
import type { Repository } from '../lockfile/lockfile.ts';
import { pnpmMajorOf, WORKSPACE_FILE } from '../lockfile/pnpm/project-settings.ts';
import { recordIn, stringsIn, type Manifest } from '../npm/manifest.ts';
import { readText, relativePath } from './disk.ts';
import { readYamlSettings } from './read-yaml-settings.ts';
import type { Workspace } from './workspaces.ts';

const LOCKFILE = 'pnpm-lock.yaml';

type Fields = Record<string, unknown>;

/** The pnpm workspace whose settings apply to the package in `dir`, unless `dir` is its root. */
export function findPnpmWorkspace(dir: string, workspaces: Workspace[]): Workspace | undefined {
  if (existsSync(join(dir, WORKSPACE_FILE))) return undefined;
  return workspaces.find(
    ({ root, members }) => members.includes(dir) && existsSync(join(root, WORKSPACE_FILE)),
  );
}

/** Whether `dir` has a pnpm lockfile that is more than a leftover beside the workspace's. */
export function usesOwnPnpmLockfile(dir: string, workspaces: Workspace[]): boolean {
  if (!existsSync(join(dir, LOCKFILE))) return false;
  const root = findPnpmWorkspace(dir, workspaces)?.root;
  if (root === undefined || !sharesLockfile(root)) return true;
  // The setting can also come from the user's own files, or from a flag.
  const wasInstalledAlone = existsSync(join(dir, 'node_modules/.pnpm/lock.yaml'));
  return wasInstalledAlone || !hasImporter(root, relativePath(root, dir));
}

function sharesLockfile(root: string): boolean {
  const setting =
    readYamlSettings(join(root, WORKSPACE_FILE))?.sharedWorkspaceLockfile ??
    iniLibrary().parse(readText(join(root, '.npmrc')) ?? '')['shared-workspace-lockfile'];
  return setting !== false;
}

function hasImporter(root: string, folder: string): boolean {
  const text = readText(join(root, LOCKFILE)) ?? '';
  return text.includes(`\n  ${folder}:`) || text.includes(`\n  '${folder}':`);
}

/**
 * Gives the repository of one package the catalogs and settings of its workspace, whose root lies
 * at `pathToRoot`. Before version 10, pnpm takes a package's settings from its own manifest alone.
 * Since then, those of the workspace fill the gaps.
 */
export function inheritPnpmSettings(
  member: Repository,
  workspace: Repository,
  pathToRoot: string,
): Repository {
  const getRootManifest = lazy((): Manifest => {
    const ownManifest = member.manifest('.');
    const { packageManager = ownManifest.packageManager, pnpm } = workspace.manifest('.');
    const major = pnpmMajorOf({ ...member, manifest: () => ({ packageManager }) });
    const inherited = major < 10 ? {} : rebasePaths(recordIn(pnpm), pathToRoot);
    return {
      ...ownManifest,
      packageManager,
      pnpm: { ...inherited, ...recordIn(ownManifest.pnpm) },
    };
  });
  const getSettings = lazy(() => {
    const ownSettings = recordIn(member.manifest('.').pnpm);
    const settings = Object.entries(rebasePaths(workspace.settings(WORKSPACE_FILE), pathToRoot));
    return Object.fromEntries(settings.filter(([key]) => !Object.hasOwn(ownSettings, key)));
  });
  return {
    ...member,
    manifest: (folder) => (folder === '.' ? getRootManifest() : member.manifest(folder)),
    settings: (path) => (path === WORKSPACE_FILE ? getSettings() : member.settings(path)),
    script: (path) => member.script(path) ?? workspace.script(path),
    catalogRange: workspace.catalogRange,
  };
}

/** Makes the paths in the workspace's settings start at one of its packages. */
function rebasePaths(settings: Fields, pathToRoot: string): Fields {
  const rebase = (path: string): string => posix.join(pathToRoot, path);
  const rebased = { ...settings };
  const patches = stringsIn(settings.patchedDependencies);
  if (patches) {
    const entries = Object.entries(patches).map(([selector, path]) => [selector, rebase(path)]);
    rebased.patchedDependencies = Object.fromEntries(entries);
  }
  const listFile = settings.onlyBuiltDependenciesFile;
  if (typeof listFile === 'string') rebased.onlyBuiltDependenciesFile = rebase(listFile);
  return rebased;
}
