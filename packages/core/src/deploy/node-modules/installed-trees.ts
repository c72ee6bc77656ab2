import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import type { Plan } from '../../model/plan.ts';
import type { PlannedPackage } from '../../npm/graph.ts';
import { ancestors, isWithin, readPackage } from '../../project/disk.ts';
import { resolvePackage } from '../../project/installed-tree.ts';
import type { Project } from '../../project/project.ts';
import { isManifestOf, type InstalledTree } from './locate.ts';

/** The lookups on disk that do not depend on an artifact. Each is made only once. */
export type TreeReader = Omit<InstalledTree, 'resolveRoot'>;

/** Creates a reader that does not look for packages above the folder `limit`, if one is given. */
export function createTreeReader(limit?: string): TreeReader {
  const resolverIn = memoize((from: string) =>
    memoize((name: string) => resolvePackage(from, name, limit)),
  );
  return { resolve: (from, name) => resolverIn(from)(name), readManifest: memoize(readPackage) };
}

/** The tree that an install of an artifact's own manifest left in `dir`. */
export function openStagedTree(dir: string): InstalledTree {
  const reader = createTreeReader(dir);
  return { ...reader, resolveRoot: (name) => reader.resolve(dir, name) };
}

/** The nearest folder that holds both the project's node_modules and its lockfile. */
export function topDirOf({ modulesDir, root }: Project): string {
  return ancestors(modulesDir).find((dir) => isWithin(dir, root)) ?? root;
}

/** The project's own installed tree, as the code of one artifact sees it. */
export function openProjectTree(project: Project, reader: TreeReader, plan: Plan): InstalledTree {
  return {
    ...reader,
    resolveRoot: (name, pkg) =>
      resolveInProject(project, reader, name, pkg, listImporterDirs(project, plan, name)),
  };
}

/**
 * Finds the folder of one of the artifact's direct dependencies. The project itself may not see
 * that package: only a bundled library or a workspace package may, so their folders are tried too.
 */
function resolveInProject(
  project: Project,
  reader: TreeReader,
  name: string,
  pkg: PlannedPackage,
  importerDirs: string[],
): string | undefined {
  const candidateDirs = [project.modulesDir, ...importerDirs].flatMap(
    (from) => reader.resolve(from, name) ?? [],
  );
  const matchingDir = candidateDirs.find((dir) =>
    isManifestOf(reader.readManifest(dir) ?? {}, pkg),
  );
  if (pkg.origin.type === 'folder') {
    return matchingDir ?? realpathSync(resolve(project.root, pkg.origin.path));
  }
  // A package that nothing imports, such as one from forceInclude, may lie anywhere in the tree.
  const dirElsewhere =
    importerDirs.length === 0 ? project.repository.installed(name, pkg.version)?.dir : undefined;
  // The last resort is a wrong version, which lets the caller report what is installed instead.
  return matchingDir ?? dirElsewhere ?? candidateDirs[0];
}

/** The folders of the files that import the direct dependency `name`. */
function listImporterDirs(project: Project, plan: Plan, name: string): string[] {
  const reasons = plan.dependencies.find((root) => root.name === name)?.reasons ?? [];
  return reasons.flatMap((reason) =>
    reason.type === 'import' && reason.importer
      ? dirname(resolve(project.dir, reason.importer))
      : [],
  );
}
