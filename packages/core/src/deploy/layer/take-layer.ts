import { listPackagesInTree } from '../../files/packages-in-tree.ts';
import { checkTree, LAYER_ROOT, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageLabel, type PlannedPackage } from '../../npm/graph.ts';
import type { LayerOptions } from '../../options/options.ts';
import type { Context } from '../../project/context.ts';
import { splitLayer, type Donor } from './split-layer.ts';

export interface Layer {
  plan: Plan;
  tree: FileTree;
  reasons: Map<string, FileReason>;
  /** The files of `tree` as the donors see them, with paths that start at node_modules. */
  modules: FileTree;
}

/** Takes packages out of the donors' trees, and makes the layer's artifact from them. */
export async function takeLayer(
  sharedContext: Context,
  donors: Donor[],
  options: LayerOptions,
): Promise<Layer> {
  const movedFiles = await splitLayer(donors, options);
  const plan = createLayerPlan(options.name, donors, movedFiles);
  const tree: FileTree = new Map([...movedFiles].map(([path, file]) => [LAYER_ROOT + path, file]));
  // Lambda refuses an empty zip.
  if (tree.size === 0) tree.set(`${LAYER_ROOT}package.json`, { content: '{}\n' });
  await sharedContext.settings.hooks.files.promise(tree, plan);
  checkTree(tree);
  const reasons = collectReasons(donors, movedFiles);
  const modules: FileTree = new Map(
    [...tree].map(([path, file]) => [path.replace(LAYER_ROOT, ''), file]),
  );
  return { plan, tree, reasons, modules };
}

/** The layer's plan holds the parts of the donors' plans that describe the moved packages. */
function createLayerPlan(name: string, donors: Donor[], movedFiles: FileTree): Plan {
  const packages = findMovedPackages(donors, movedFiles);
  const dependenciesByName = new Map(
    donors
      .flatMap(({ plan }) => plan.dependencies)
      .filter(({ target }) => packages.some(({ key }) => key === target))
      .map((dependency) => [dependency.name, dependency]),
  );
  const dependencies = [...dependenciesByName.values()];
  return { name, entries: [], manifest: {}, dependencies, packages, warnings: [] };
}

/** Each `name@version` comes once, from the first donor that has it. */
function findMovedPackages(donors: Donor[], movedFiles: FileTree): PlannedPackage[] {
  const manifests = [...listPackagesInTree(movedFiles).values()];
  const remainingLabels = new Set(manifests.map(({ name, version }) => `${name}@${version}`));
  const packages: PlannedPackage[] = [];
  for (const pkg of donors.flatMap(({ plan }) => plan.packages)) {
    const label = packageLabel(pkg);
    if (!remainingLabels.has(label)) continue;
    remainingLabels.delete(label);
    packages.push(pkg);
  }
  return packages;
}

/** The donors' reasons for the moved files, with the paths that those files have in the layer. */
function collectReasons(donors: Donor[], movedFiles: FileTree): Map<string, FileReason> {
  const reasons = new Map<string, FileReason>();
  for (const donor of donors) {
    for (const [path, reason] of donor.reasons) {
      if (!movedFiles.has(path)) continue;
      const { from } = reason;
      const hasMovedOrigin = from !== undefined && movedFiles.has(from);
      const layerReason = hasMovedOrigin ? { ...reason, from: LAYER_ROOT + from } : reason;
      reasons.set(LAYER_ROOT + path, layerReason);
    }
  }
  return reasons;
}
