import { groupBy } from '../../../control/memoize.ts';
import { resolveInTree } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Plan } from '../../../model/plan.ts';
import { findBundledDirs, type PackageTree } from '../../../npm/bundled.ts';
import { packageLabel, type Edge, type PlannedPackage } from '../../../npm/graph.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { isSameVersion } from '../../../npm/specifier.ts';
import type { Settings } from '../../../options/settings.ts';

/**
 * Checks that each shipped package finds its dependencies in the tree, at their planned versions.
 * Set `acceptsAnyVersion` after an unlocked install. The dependencies then only have to exist.
 */
export function findDependencyFaults(
  tree: FileTree,
  packages: Map<string, Manifest>,
  plan: Pick<Plan, 'packages'>,
  { isExcluded }: Pick<Settings, 'isExcluded'>,
  acceptsAnyVersion: boolean,
): string[] {
  const plannedByKey = new Map(plan.packages.map((pkg) => [pkg.key, pkg]));
  // The plan may hold one version several times, each time with other peers. Any of them will do.
  const variantsByLabel = groupBy(plan.packages, packageLabel);
  const faults: string[] = [];
  const isOwnBundle = createBundleTest(tree, packages);
  for (const [dir, manifest] of packages) {
    const label = `${manifest.name}@${manifest.version}`;
    const edges = (variantsByLabel.get(label) ?? []).flatMap(requiredEdgesOf);
    for (const [name, edgesOfName] of groupBy(edges, (edge) => edge.name)) {
      const targets = edgesOfName.flatMap(({ target = '' }) => plannedByKey.get(target) ?? []);
      if (isExcluded(name) || targets.some((target) => isExcluded(target.name))) continue;
      const version = findShippedVersion(tree, packages, dir, name);
      const isAccepted =
        version !== undefined &&
        (acceptsAnyVersion || isPlannedVersion(version, targets) || isOwnBundle(dir, name));
      if (isAccepted) continue;
      const [plannedLabel] = targets.map(packageLabel);
      faults.push(`${label} needs ${plannedLabel}, but finds ${version ?? 'nothing'}`);
    }
  }
  return faults;
}

/**
 * Gives a test of whether the package in `dir` finds `name` in the tarball that it came in itself.
 * That copy is its publisher's choice, whichever version the lockfile has.
 */
function createBundleTest(
  tree: FileTree,
  packages: Map<string, Manifest>,
): (dir: string, name: string) => boolean {
  const packageTree: PackageTree = {
    resolve: (from, name) => resolveInTree(tree, from, name),
    readManifest: (dir) => packages.get(dir),
  };
  return (dir, name) => {
    const dependencyDir = packageTree.resolve(dir, name) ?? '';
    const ownerDirs = [...packages.keys()].filter((owner) => dependencyDir.startsWith(`${owner}/`));
    return ownerDirs.some((ownerDir) => {
      const bundledDirs = findBundledDirs(packageTree, ownerDir);
      return bundledDirs.has(dependencyDir) && (dir === ownerDir || bundledDirs.has(dir));
    });
  };
}

function requiredEdgesOf({ edges }: PlannedPackage): Edge[] {
  return edges.filter(
    ({ kind, target, implied }) => (kind === 'prod' || kind === 'peer') && target && !implied,
  );
}

/** The version of `name` that the package in `dir` finds. It is `''` if that copy states none. */
function findShippedVersion(
  tree: FileTree,
  packages: Map<string, Manifest>,
  dir: string,
  name: string,
): string | undefined {
  const dependencyDir = resolveInTree(tree, dir, name);
  if (dependencyDir === undefined) return undefined;
  return packages.get(dependencyDir)?.version ?? '';
}

/** Where either side states no version, there is nothing to compare, and the copy is accepted. */
function isPlannedVersion(version: string, targets: PlannedPackage[]): boolean {
  return targets.some(
    (target) => !target.version || !version || isSameVersion(target.version, version),
  );
}
