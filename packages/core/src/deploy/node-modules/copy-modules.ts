import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoize } from '../../control/memoize.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { graphOf } from '../../model/plan.ts';
import { packageLabel, type Edge, type PlannedPackage } from '../../npm/graph.ts';
import { hasInstallScript } from '../../npm/manifest.ts';
import { ancestors, isWithin, readPackage } from '../../project/disk.ts';
import { installSourceChecker } from '../../project/install-state.ts';
import { packageDirOf, resolvePackage } from '../../project/installed-tree.ts';
import { createPatchFinder } from '../../project/patch-package.ts';
import type { Project } from '../../project/project.ts';
import { isThisPlatform, targetPlatform } from '../../project/this-platform.ts';
import { withoutExcluded } from '../plan/plan-artifact.ts';
import { isPackage, locatePackages } from './locate.ts';
import type { ModulesRequest, ModulesSource } from './modules-request.ts';
import { packageReader, withPrograms } from './package-files.ts';
import { withPatches } from './patch-files.ts';

export interface Copy extends ModulesSource {
  /** Where the tree is not what the lockfile says. */
  faults: string[];
  /** Reasons why an install could give something better. */
  doubts: string[];
}

/** Gives a function that finds an artifact's packages in the project's own installed tree. */
export function createCopier(project: Project): (need: ModulesRequest) => Copy {
  const manifestIn = memoize(readPackage);
  const resolverIn = memoize((from: string) =>
    memoize((name: string) => resolvePackage(from, name)),
  );
  const top =
    ancestors(project.modulesDir).find((dir) => isWithin(dir, project.root)) ?? project.root;
  const filesIn = packageReader(top);
  const matchesLockedSource = installSourceChecker(project);
  const patchesOf = createPatchFinder(project);

  return ({ context: { settings }, plan, embedded }) => {
    /** A direct dependency may be one that only a bundled library, or a workspace package, sees. */
    function resolveRoot({ name }: Edge, pkg: PlannedPackage): string | undefined {
      const reasons = plan.dependencies.find((root) => root.name === name)?.reasons ?? [];
      const importers = reasons.flatMap((one) =>
        one.type === 'import' && one.importer ? dirname(resolve(project.dir, one.importer)) : [],
      );
      const found = [project.modulesDir, ...importers].flatMap(
        (from) => resolverIn(from)(name) ?? [],
      );
      const right = found.find((dir) => isPackage(manifestIn(dir) ?? {}, pkg));
      if (pkg.origin.type === 'folder')
        return right ?? realpathSync(resolve(project.root, pkg.origin.path));
      // One that nothing imports may lie anywhere in the tree.
      const elsewhere =
        importers.length === 0 ? project.repository.installed(name, pkg.version)?.dir : undefined;
      return right ?? elsewhere ?? found[0];
    }
    const target = targetPlatform(settings);
    const tree = {
      resolveRoot,
      resolve: (from: string, name: string) => resolverIn(from)(name),
      manifestIn,
    };
    const { graph, dirs, faults, absent } = locatePackages(
      withoutExcluded(graphOf(plan), settings),
      tree,
      target,
    );
    const doubts = absent.map((one) => `the optional ${one} is not installed`);

    function filesOf(pkg: PlannedPackage) {
      const packed = embedded.get(pkg.key);
      if (packed?.files)
        return {
          ...withPrograms({ files: [...packed.files], strayLinks: [] }, packed.manifest),
          generated: [],
        };
      const patches = [...new Set([...(pkg.patches ?? []), ...patchesOf(pkg)])];
      return withPatches(filesIn(dirs.get(pkg.key) ?? ''), pkg, patches, project);
    }

    for (const pkg of graph.packages.values()) {
      const dir = dirs.get(pkg.key) ?? '';
      const witnessed = matchesLockedSource(pkg);
      if (pkg.origin.type !== 'folder' && packageDirOf(join(dir, 'package.json')) !== dir)
        faults.push(`${packageLabel(pkg)} is a link to ${dir}`);
      else if (witnessed === false)
        faults.push(`${packageLabel(pkg)} was installed from another source than is locked`);
      else if (witnessed === undefined)
        doubts.push(`nothing shows where ${packageLabel(pkg)} was installed from`);
      else if (pkg.patches ?? patchesOf(pkg).length > 0)
        faults.push(...patchFaults(() => filesOf(pkg), pkg));
      if (
        (pkg.origin.type === 'folder' || !isThisPlatform(target)) &&
        hasInstallScript(manifestIn(dir) ?? {})
      ) {
        doubts.push(`${packageLabel(pkg)} has an install script to run`);
      }
      if (project.lockedBy === 'yarn-classic' && project.lockfile.mayBuild(pkg.name) === false) {
        doubts.push(`allowScripts denies ${pkg.name}, which Yarn 1 does not know`);
      }
    }
    return { graph, filesOf, absent, faults, doubts };
  };
}

export function usesPlugAndPlay({ root, lockedBy }: Project): boolean {
  return (
    lockedBy === 'yarn-berry' &&
    ['.pnp.cjs', '.pnp.js'].some((name) => existsSync(join(root, name)))
  );
}

function patchFaults(apply: () => unknown, pkg: PlannedPackage): string[] {
  try {
    apply();
    return [];
  } catch (error) {
    if (!(error instanceof PackageSplitterError) || error.code !== 'PATCH_FAILED') throw error;
    return [`${packageLabel(pkg)} is installed with another patch than the project has`];
  }
}
