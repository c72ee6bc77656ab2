import picomatch from 'picomatch';
import { shortList } from '../../errors/errors.ts';
import type { BundleEntry, ModuleType } from '../../model/bundle.ts';
import type { FileTree } from '../../model/file-tree.ts';
import type { Plan } from '../../model/plan.ts';
import type { FileReason } from '../../model/reasons.ts';
import { packageNameOf } from '../../npm/specifier.ts';
import { invalidOptionsError } from '../../options/options-schema.ts';
import type { LayerOptions } from '../../options/options.ts';
import type { Context } from '../../project/context.ts';
import { chooseLayerUnits, findMovableUnits, type LayerChoice } from './choose-units.ts';
import { addEntryWrappers, planEntryWrappers } from './esm-entries.ts';
import { runsCodeElsewhere } from './other-threads.ts';
import { readUnits, type LayerUnit } from './units.ts';

/** An artifact that gives packages to the layer. */
export interface Donor {
  plan: Plan;
  context: Context;
  type: ModuleType;
  entries: BundleEntry[];
  tree: FileTree;
  reasons: ReadonlyMap<string, FileReason>;
  /** Files of `tree` that tracing found no use for. */
  unreached: string[];
}

/** Moves packages out of the donors' trees, and returns them as a tree of `node_modules/` paths. */
export async function splitLayer(donors: Donor[], { packages }: LayerOptions): Promise<FileTree> {
  // After a script has run, each artifact has copies of its own, so equal files differ in source.
  const compareByContent = donors.some(
    ({ context }) => context.settings.packagerOptions.scripts?.length,
  );
  const donations = donors.map((donor) => ({
    donor,
    units: readUnits(donor.tree, compareByContent),
  }));
  const allUnits = donations.flatMap(({ units }) => units);
  const isRequested = packages && picomatch([...packages]);
  checkPatternsMatch(packages ?? [], allUnits);
  const choice = chooseLayerUnits(allUnits, isRequested);

  const layer: FileTree = new Map();
  for (const { donor, units } of donations) {
    const movedUnits = await moveUnitsToLayer(donor, units, choice, layer);
    const keptUnits = units.filter(
      (unit) => isRequested?.(unit.name) && !movedUnits.includes(unit),
    );
    if (keptUnits.length > 0) warnOfKeptUnits(donor, keptUnits);
  }
  return layer;
}

function checkPatternsMatch(patterns: readonly string[], units: LayerUnit[]): void {
  const unmatchedPatterns = patterns.filter((pattern) => {
    const matches = picomatch(pattern);
    return !units.some(({ name }) => matches(name));
  });
  if (unmatchedPatterns.length === 0) return;
  throw invalidOptionsError([
    `layer.packages names ${unmatchedPatterns.join(', ')}, ` +
      'which no artifact has at the top of its node_modules.',
  ]);
}

/** Moves what can move from the donor's tree into `layer`, and returns the units that moved. */
async function moveUnitsToLayer(
  donor: Donor,
  units: LayerUnit[],
  choice: LayerChoice,
  layer: FileTree,
): Promise<LayerUnit[]> {
  const importedNames = listImportedPackages(donor.entries);
  const mayWrap = donor.type === 'module' && !(await runsCodeElsewhere(donor));
  const wrappers = mayWrap ? await planEntryWrappers(donor.tree, donor.entries) : undefined;
  // Without wrappers, an entry's `import` does not look in the layer.
  const namesThatMustStay = wrappers ? [] : importedNames;
  const movedUnits = findMovableUnits(units, choice, namesThatMustStay);

  const unreachedPaths = new Set(donor.unreached);
  for (const [path, file] of movedUnits.flatMap(({ files }) => files)) {
    donor.tree.delete(path);
    if (!unreachedPaths.has(path)) layer.set(path, file);
  }

  const importsFromLayer = movedUnits.some(({ name }) => importedNames.includes(name));
  if (wrappers && importsFromLayer) addEntryWrappers(donor.tree, wrappers);
  return movedUnits;
}

/** The packages that the entries load with `import` rather than with `require`. */
function listImportedPackages(entries: BundleEntry[]): string[] {
  return entries
    .flatMap(({ externals }) => externals)
    .filter(({ esm }) => esm)
    .flatMap(({ request }) => packageNameOf(request) || []);
}

function warnOfKeptUnits({ context, plan }: Donor, keptUnits: LayerUnit[]): void {
  const names = shortList(keptUnits.map(({ name }) => name));
  context.host.warn({
    code: 'KEPT_OUT_OF_LAYER',
    message:
      `${plan.name} keeps its own ${names}: ` +
      'the layer has another version, or an `import` could not reach it there.',
  });
}
