import picomatch from 'picomatch';
import { groupBy } from '../../control/memoize.ts';
import { shortList } from '../../errors/errors.ts';
import type { BundleEntry, ModuleType } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { invalidOptions } from '../../options/options-schema.ts';
import type { LayerOptions } from '../../options/options.ts';
import type { Context } from '../../project/context.ts';
import { planEntryWrappers } from './esm-entries.ts';
import { unitsOf, type LayerUnit } from './units.ts';

/** An artifact that gives packages to the layer. */
export interface Donor {
  plan: Plan;
  context: Context;
  type: ModuleType;
  entries: BundleEntry[];
  tree: FileTree;
  /** Files of `tree` that tracing found no use for. */
  unreached: string[];
}

/** Moves packages out of the donors' trees, and gives them as a tree that starts at node_modules. */
export async function splitLayer(donors: Donor[], { packages }: LayerOptions): Promise<FileTree> {
  // After a script has run, each artifact has copies of its own.
  const byContent = donors.some(({ context }) => context.settings.packagerOptions.scripts?.length);
  const all = donors.map((donor) => ({ donor, units: unitsOf(donor.tree, byContent) }));
  const copies = groupBy(
    all.flatMap(({ units }) => [...units.values()]),
    ({ name }) => name,
  );
  const named = packages && picomatch([...packages]);
  const absent = (packages ?? []).filter(
    (pattern) => ![...copies.keys()].some((name) => picomatch(pattern)(name)),
  );
  if (absent.length > 0)
    throw invalidOptions([
      `layer.packages names ${absent.join(', ')}, which no artifact has at the top of its node_modules.`,
    ]);

  // A layer has one folder per name, so it takes the version that most artifacts have.
  const commonest = (name: string): LayerUnit[] =>
    [...groupBy(copies.get(name) ?? [], ({ id }) => id).values()].toSorted(
      (a, b) => b.length - a.length,
    )[0] ?? [];
  const wanted = new Set(
    [...copies.keys()].filter((name) => (named ? named(name) : commonest(name).length > 1)),
  );
  const chosen = new Map<string, string | undefined>();
  for (const name of wanted) {
    chosen.set(name, commonest(name)[0]?.id);
    for (const need of commonest(name).flatMap(({ needs }) => [...needs])) wanted.add(need);
  }

  const layer: FileTree = new Map();
  for (const { donor, units } of all) {
    const imported = donor.entries.flatMap(({ externals }) =>
      externals.flatMap(({ request, esm }) => (esm && packageNameOf(request)) || []),
    );
    const wrap =
      donor.type === 'module' ? await planEntryWrappers(donor.tree, donor.entries) : undefined;
    const unreached = new Set(donor.unreached);
    const moving = movable(units, chosen, wrap ? [] : imported);
    for (const [path, file] of moving.flatMap(({ files }) => files)) {
      donor.tree.delete(path);
      if (!unreached.has(path)) layer.set(path, file);
    }

    if (moving.some(({ name }) => imported.includes(name))) wrap?.();
    const kept = [...units.values()].filter((unit) => named?.(unit.name) && !moving.includes(unit));
    if (kept.length === 0) continue;
    donor.context.host.warn({
      code: 'KEPT_OUT_OF_LAYER',
      message: `${donor.plan.name} keeps its own ${shortList(kept.map(({ name }) => name))}: the layer has another version, or an \`import\` could not reach it there.`,
    });
  }
  return layer;
}

/** Code in a layer cannot see the function's packages, and `import` cannot see the layer's. */
function movable(
  units: Map<string, LayerUnit>,
  chosen: Map<string, string | undefined>,
  imported: string[],
): LayerUnit[] {
  const moving = new Set(
    [...units.values()].filter(({ name, id }) => chosen.get(name) === id).map(({ name }) => name),
  );
  for (const name of imported) moving.delete(name);
  for (let before = Infinity; moving.size < before;) {
    before = moving.size;
    for (const { name, needs, imports } of units.values()) {
      if ([...needs].some((need) => !moving.has(need))) moving.delete(name);
      if (imports && !moving.has(name)) for (const need of needs) moving.delete(need);
    }
  }
  return [...units.values()].filter(({ name }) => moving.has(name));
}
