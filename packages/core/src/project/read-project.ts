import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { lazy, memoize } from '../control/memoize.ts';
import { PackageSplitterError, type Warning } from '../errors/errors.ts';
import { addFolderPackages } from '../lockfile/folder-packages.ts';
import type { Manager } from '../lockfile/lockfile.ts';
import { OUTPUT_RECORD } from '../model/file-tree.ts';
import type { Host } from '../model/host.ts';
import { declaredEdges } from '../npm/graph.ts';
import { parseManifest } from '../npm/manifest.ts';
import type { Settings } from '../options/settings.ts';
import { readDeclaredPaths } from './declared-paths.ts';
import { ancestors, ifPresent, readPackage, readText, relativePath } from './disk.ts';
import { findLockfile, managerNameOf, readDeclaredManager } from './find-lockfile.ts';
import { readInstalledLockfile } from './installed-lockfile.ts';
import { openLockfile } from './open-lockfile.ts';
import type { LockfileSite } from './other-lockfiles.ts';
import { findPnpmWorkspace } from './pnpm-member.ts';
import type { Project } from './project.ts';
import { openRepository } from './repository.ts';
import { readWorkspaces, type Workspace } from './workspaces.ts';

/** The fields of a project that depend on where its versions are read from. */
type LockedVersions = Pick<Project, 'manager' | 'lockedBy' | 'lockfilePath' | 'lockfile'>;

/** What is known about a project before its versions are read. */
interface ProjectLayout {
  project: Omit<Project, keyof LockedVersions>;
  /** The lockfile on disk, even if the options say not to use it. */
  lockfilePath: string | undefined;
  site: LockfileSite;
}

/** Reads the project whose manifest is nearest to the folder `start`. */
export async function readProject(start: string, settings: Settings, host: Host): Promise<Project> {
  const layout = readLayout(start, settings, host);
  const { project, lockfilePath } = layout;
  const wantsLockfile = settings.includeModules && !settings.packagerOptions.ignoreLockfile;
  if (wantsLockfile && lockfilePath !== undefined) {
    return { ...project, ...(await readLockfileVersions(lockfilePath, layout, settings)) };
  }
  if (wantsLockfile && declaresDependencies(project)) {
    project.warnings.push(createNoLockfileWarning(project.dir));
  }
  return { ...project, ...readInstalledVersions(layout, settings) };
}

/** Finds the nearest package.json in or above `start` that does not belong to an artifact. */
export function findNearestManifest(start: string): string | undefined {
  return ancestors(start)
    .filter((dir) => !existsSync(join(dir, OUTPUT_RECORD)))
    .map((dir) => join(dir, 'package.json'))
    .find((file) => existsSync(file));
}

function readLayout(start: string, settings: Settings, host: Host): ProjectLayout {
  const manifestFile = findMainManifest(start, settings, host);
  const dir = dirname(manifestFile);
  const manifest = parseManifest(manifestFile, readText(manifestFile) ?? '');
  const readManifest = memoize((folder: string) =>
    folder === dir ? manifest : readPackage(folder),
  );

  const workspaces = readWorkspaces(dir, readManifest);
  const members = workspaces.flatMap((workspace) => workspace.members);
  const outermostRoot = workspaces.at(-1)?.root ?? dir;
  const declaredManager = readDeclaredManager(dir, workspaces, readManifest);

  const search = { dir, workspaces, declaredManager };
  const { file: lockfilePath, warnings } = findLockfile(search, settings, host);
  const root = lockfilePath === undefined ? outermostRoot : findRoot(lockfilePath, dir, workspaces);
  // A project that is not a workspace member is the lockfile's root. That holds even if the options
  // name another project's lockfile: the versions locked for that project's root then apply.
  const countsAsRoot = lockfilePath !== undefined && !members.includes(dir);
  const importer = countsAsRoot ? '.' : relativePath(root, dir);

  const modulesDir = resolve(dir, settings.nodeModulesRelativeDir ?? '.');
  const installRoot = settings.nodeModulesRelativeDir === undefined ? root : modulesDir;
  const ownDirs = [dir, ...workspaces.map((workspace) => workspace.root), ...members];
  const getDeclaredPaths = lazy(() => readDeclaredPaths(root, ownDirs, readManifest));
  const site = { root, workspaces, readManifest, getDeclaredPaths, host };
  const repository = openRepository({ ...site, members, installRoot }, host);
  const project = {
    start,
    dir,
    manifestFile,
    manifest,
    root,
    importer,
    modulesDir,
    repository,
    warnings,
    declaredManager,
  };
  return { project, lockfilePath, site };
}

/** That is the lockfile's folder, except where a package of a pnpm workspace has its own. */
function findRoot(lockfilePath: string, dir: string, workspaces: Workspace[]): string {
  const lockfileDir = realpathSync(dirname(lockfilePath));
  const isOwn = lockfileDir === dir && managerNameOf(lockfilePath) === 'pnpm';
  return (isOwn ? findPnpmWorkspace(dir, workspaces)?.root : undefined) ?? lockfileDir;
}

function findMainManifest(start: string, { packagePath }: Settings, host: Host): string {
  const defaultFile = join(start, 'package.json');
  let file = packagePath === undefined ? findNearestManifest(start) : resolve(start, packagePath);
  // `packagePath` may name the manifest's folder.
  const path = file ?? defaultFile;
  if (ifPresent(() => statSync(path))?.isDirectory()) file = join(path, 'package.json');
  host.watch(file ?? defaultFile);
  if (file !== undefined && existsSync(file)) {
    return join(realpathSync(dirname(file)), basename(file));
  }
  const problem =
    file === undefined
      ? `There is no package.json in ${start} or above it.`
      : 'The manifest that packagePath names does not exist.';
  throw new PackageSplitterError('MANIFEST_NOT_FOUND', problem, {
    file: file ?? defaultFile,
    hint:
      'Create it, or point includeModules.packagePath at the manifest that lists the ' +
      'dependencies.',
  });
}

async function readLockfileVersions(
  lockfilePath: string,
  { project, site }: ProjectLayout,
  { packager }: Settings,
): Promise<LockedVersions & Pick<Project, 'manifest'>> {
  const { dir, repository } = project;
  const versions = await openLockfile({ ...site, file: lockfilePath, dir, repository, packager });
  const { importer, manifest } = project;
  const amendedManifest = versions.lockfile.amendManifest?.(importer, manifest) ?? manifest;
  return { ...versions, lockfilePath, manifest: amendedManifest };
}

/** Takes the versions from node_modules, for a project whose lockfile is missing or not used. */
function readInstalledVersions(layout: ProjectLayout, { packager }: Settings): LockedVersions {
  const { root, importer, modulesDir, declaredManager, repository } = layout.project;
  const lockfileManager = layout.lockfilePath && managerNameOf(layout.lockfilePath);
  const lockedBy = parseManager(declaredManager ?? lockfileManager ?? 'npm', declaredManager);
  const manager = packager ? parseManager(packager, declaredManager) : lockedBy;
  const installedLockfile = readInstalledLockfile({
    root,
    manager,
    rootManifest: layout.site.readManifest(root) ?? {},
    lookupDirOf: (folder) =>
      folder === importer || folder === '.' ? modulesDir : resolve(root, folder),
  });
  const lockfile = addFolderPackages(installedLockfile, repository);
  return { manager, lockedBy, lockfilePath: undefined, lockfile };
}

/**
 * Parses a name such as `pnpm` or `pnpm@10.0.0`. When no lockfile is read, only the project's
 * `packageManager` field can tell which generation of Yarn is meant.
 */
function parseManager(name: string, declaredManager = ''): Manager {
  if (name.startsWith('yarn')) {
    return /^yarn@(?:[2-9]|[1-9]\d)/.test(declaredManager) ? 'yarn-berry' : 'yarn-classic';
  }
  if (name.startsWith('pnpm')) return 'pnpm';
  if (name.startsWith('bun')) return 'bun';
  return 'npm';
}

/** Without dependencies nothing can drift, and Bun does not even write a lockfile. */
function declaresDependencies({ manifest, repository }: ProjectLayout['project']): boolean {
  return [manifest, repository.manifest('.')].some(
    (fields) => declaredEdges(fields, { dev: true }).length > 0,
  );
}

function createNoLockfileWarning(dir: string): Warning {
  const message =
    `${dir} has no lockfile, so dependencies are pinned to what is installed, and theirs can ` +
    'drift. Install with a lockfile and commit it.';
  return { code: 'NO_LOCKFILE', message };
}
