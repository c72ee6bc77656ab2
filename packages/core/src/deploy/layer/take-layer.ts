import { packagesInTree } from '../../files/packages-in-tree.ts';
import { checkTree, type FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageLabel } from '../../npm/graph.ts';
import type { LayerOptions } from '../../options/options.ts';
import type { Context } from '../../project/context.ts';
import { splitLayer, type Donor } from './split-layer.ts';

const LAYER_ROOT = 'nodejs/';

/** Makes the layer's artifact from what the donors give up. `modules` is its tree as they will see it. */
export async function takeLayer(
  shared: Context,
  donors: (Donor & { reasons: ReadonlyMap<string, FileReason> })[],
  options: LayerOptions,
) {
  const moved = await splitLayer(donors, options);
  const labels = new Set(
    [...packagesInTree(moved).values()].map(({ name, version }) => `${name}@${version}`),
  );
  const packages = donors.flatMap((donor) =>
    donor.plan.packages.filter((pkg) => labels.delete(packageLabel(pkg))),
  );
  const dependencies = donors.flatMap((donor) =>
    donor.plan.dependencies.filter(({ target }) => packages.some(({ key }) => key === target)),
  );
  const distinct = [...new Map(dependencies.map((one) => [one.name, one])).values()];
  const plan: Plan = {
    name: options.name,
    entries: [],
    manifest: {},
    dependencies: distinct,
    packages,
    warnings: [],
  };
  const tree: FileTree = new Map([...moved].map(([path, file]) => [LAYER_ROOT + path, file]));
  // Lambda refuses an empty zip.
  if (tree.size === 0) tree.set(`${LAYER_ROOT}package.json`, { content: '{}\n' });
  await shared.settings.hooks.files.promise(tree, plan);
  checkTree(tree);
  const reasons = new Map<string, FileReason>();
  for (const [path, why] of donors.flatMap((donor) =>
    [...donor.reasons].filter(([one]) => moved.has(one)),
  )) {
    reasons.set(
      LAYER_ROOT + path,
      why.from !== undefined && moved.has(why.from) ? { ...why, from: LAYER_ROOT + why.from } : why,
    );
  }
  const modules: FileTree = new Map(
    [...tree].map(([path, file]) => [path.replace(LAYER_ROOT, ''), file]),
  );
  return { plan, tree, reasons, modules };
}
