import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import { graphOf } from '../../model/plan.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import { hasInstallScript } from '../../npm/manifest.ts';
import type { Platform } from '../../npm/platform.ts';
import { createInstallSourceChecker } from '../../project/install-state.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import type { Project } from '../../project/project.ts';
import { isThisPlatform, targetPlatformOf } from '../../project/this-platform.ts';
import { withoutExcluded } from '../plan/without-excluded.ts';
import type { CopyObjections } from './choose-method.ts';
import { createTreeReader, openProjectTree, topDirOf, type TreeReader } from './installed-trees.ts';
import { locatePackages } from './locate.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';
import { createPackageReader, withPrograms, type PackageFiles } from './package-files.ts';
import { withPatches } from './patch-files.ts';

/** An artifact's packages in the project's node_modules, and what speaks against copying them. */
export interface CopySource extends ModulesSource, CopyObjections {}

/** Reads the project's node_modules. All artifacts share one, so that nothing is read twice. */
interface ProjectReader {
  project: Project;
  tree: TreeReader;
  readFiles(dir: string): PackageFiles;
  /** `undefined` where the package manager's record of its install does not tell. */
  matchesLockedSource(pkg: PlannedPackage, dir: string): boolean | undefined;
  /** The patches that patch-package applies to a package. */
  patchesOf(pkg: PlannedPackage): string[];
}

/** Gives a function that finds an artifact's packages in the project's own installed tree. */
export function createCopier(project: Project): (request: ModulesRequest) => CopySource {
  const tree = createTreeReader();
  const reader: ProjectReader = {
    project,
    tree,
    readFiles: createPackageReader(topDirOf(project), tree.readManifest),
    matchesLockedSource: createInstallSourceChecker(project),
    patchesOf: createPatchFinder(project),
  };
  return (request) => readCopySource(reader, request);
}

export function usesPlugAndPlay({ root, lockedBy }: Project): boolean {
  return (
    lockedBy === 'yarn-berry' &&
    ['.pnp.cjs', '.pnp.js'].some((name) => existsSync(join(root, name)))
  );
}

function readCopySource(reader: ProjectReader, request: ModulesRequest): CopySource {
  const { plan, context } = request;
  const target = targetPlatformOf(context.settings);
  const { graph, dirs, faults, absent } = locatePackages(
    withoutExcluded(graphOf(plan), context.settings),
    openProjectTree(reader.project, reader.tree, plan),
    target,
  );
  const dirOf = (pkg: PlannedPackage): string => dirs.get(pkg.key) ?? '';
  const source: CopySource = {
    graph,
    filesOf: (pkg) => readFilesToCopy(reader, request, pkg, dirOf(pkg)),
    absent,
    faults,
    doubts: absent.map((label) => `the optional ${label} is not installed`),
  };
  for (const pkg of graph.packages.values()) {
    addContentObjection(source, reader, pkg, dirOf(pkg));
    source.doubts.push(...findScriptDoubts(reader, pkg, dirOf(pkg), target));
  }
  return source;
}

function readFilesToCopy(
  reader: ProjectReader,
  { embedded }: ModulesRequest,
  pkg: PlannedPackage,
  dir: string,
): PackageFiles {
  // A workspace package ships the files that were packed, and not all that its folder holds.
  const tarball = embedded.get(pkg.key);
  if (tarball?.files) {
    const listing = { files: [...tarball.files], strayLinks: [] };
    return { ...withPrograms(listing, tarball.manifest), generated: [] };
  }
  const patches = [...new Set([...(pkg.patches ?? []), ...reader.patchesOf(pkg)])];
  return withPatches(reader.readFiles(dir), pkg, patches, reader.project);
}

/**
 * Adds a fault or a doubt to `source` if the package in `dir` may not hold the locked code, even
 * though it has the locked name and version.
 */
function addContentObjection(
  source: CopySource,
  reader: ProjectReader,
  pkg: PlannedPackage,
  dir: string,
): void {
  const label = packageLabel(pkg);
  const isFromLockedSource = reader.matchesLockedSource(pkg, dir);
  // `dir` is a real path, so it lies outside node_modules if `npm link` or the like replaced it.
  const isLinked = pkg.origin.type !== 'folder' && packageDirOf(join(dir, 'package.json')) !== dir;
  if (isLinked) {
    source.faults.push(`${label} is a link to ${dir}`);
  } else if (isFromLockedSource === false) {
    source.faults.push(`${label} was installed from another source than is locked`);
  } else if (isFromLockedSource === undefined) {
    source.doubts.push(`nothing shows where ${label} was installed from`);
  } else if (hasPatches(reader, pkg) && !patchesApply(source, pkg)) {
    source.faults.push(`${label} is installed with another patch than the project has`);
  }
}

function hasPatches(reader: ProjectReader, pkg: PlannedPackage): boolean {
  return pkg.patches !== undefined || reader.patchesOf(pkg).length > 0;
}

/** Reading a package's files applies its patches, so this reads them to see whether that fails. */
function patchesApply(source: ModulesSource, pkg: PlannedPackage): boolean {
  try {
    source.filesOf(pkg);
    return true;
  } catch (error) {
    if (error instanceof PackageSplitterError && error.code === 'PATCH_FAILED') return false;
    throw error;
  }
}

/** The reasons to think that the package's install scripts did not run as the artifact needs. */
function findScriptDoubts(
  { project, tree }: ProjectReader,
  pkg: PlannedPackage,
  dir: string,
  target: Platform,
): string[] {
  const doubts: string[] = [];
  // A workspace package is copied as it was packed, before any script ran. In other packages, what
  // a script built suits this machine only.
  const needsFreshBuild = pkg.origin.type === 'folder' || !isThisPlatform(target);
  if (needsFreshBuild && hasInstallScript(tree.readManifest(dir) ?? {})) {
    doubts.push(`${packageLabel(pkg)} has an install script to run`);
  }
  if (project.lockedBy === 'yarn-classic' && project.lockfile.mayBuild(pkg.name) === false) {
    doubts.push(`allowScripts denies ${pkg.name}, which Yarn 1 does not know`);
  }
  return doubts;
}
