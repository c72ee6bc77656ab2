import { groupBy } from '../../control/memoize.ts';
import type { LayerUnit } from './units.ts';

/** For each folder name, the id of the unit that the layer takes. */
export type LayerChoice = Map<string, string | undefined>;

/**
 * Chooses among the units of all artifacts. The layer takes the packages that are requested, or
 * by default those that several artifacts share, together with all that they depend on.
 */
export function chooseLayerUnits(
  units: LayerUnit[],
  isRequested: ((name: string) => boolean) | undefined,
): LayerChoice {
  const unitsByName = groupBy(units, ({ name }) => name);
  const commonestCopiesOf = (name: string) => findCommonestCopies(unitsByName.get(name) ?? []);
  const isShared = (name: string): boolean => commonestCopiesOf(name).length > 1;
  const isWanted = isRequested ?? isShared;
  const names = new Set([...unitsByName.keys()].filter((name) => isWanted(name)));

  const choice: LayerChoice = new Map();
  // The loop also visits the names that it adds to the set.
  for (const name of names) {
    const copies = commonestCopiesOf(name);
    choice.set(name, copies[0]?.id);
    for (const { dependencies } of copies) {
      for (const dependency of dependencies) names.add(dependency);
    }
  }
  return choice;
}

/** Returns the units of one artifact that can move to the layer and leave every load working. */
export function findMovableUnits(
  units: LayerUnit[],
  choice: LayerChoice,
  namesThatMustStay: string[],
): LayerUnit[] {
  const chosenUnits = units.filter(({ name, id }) => choice.get(name) === id);
  const movingNames = new Set(chosenUnits.map(({ name }) => name));
  for (const name of namesThatMustStay) movingNames.delete(name);

  // A unit that stays can hold back others, so repeat until nothing changes.
  let previousCount = Infinity;
  while (movingNames.size < previousCount) {
    previousCount = movingNames.size;
    for (const unit of units) holdBackUnreachable(unit, movingNames);
  }
  return units.filter(({ name }) => movingNames.has(name));
}

/** A layer has one folder for each name, so it takes the version that most artifacts have. */
function findCommonestCopies(unitsOfOneName: LayerUnit[]): LayerUnit[] {
  const groups = [...groupBy(unitsOfOneName, ({ id }) => id).values()];
  return groups.toSorted((a, b) => b.length - a.length)[0] ?? [];
}

/** Takes out of `movingNames` whatever would keep this unit from loading its dependencies. */
function holdBackUnreachable(unit: LayerUnit, movingNames: Set<string>): void {
  // Code in a layer cannot see the packages of the function.
  const hasStayingDependency = [...unit.dependencies].some((name) => !movingNames.has(name));
  if (hasStayingDependency) movingNames.delete(unit.name);

  // An `import` in the function cannot see the packages of the layer.
  if (unit.mayUseImport && !movingNames.has(unit.name)) {
    for (const name of unit.dependencies) movingNames.delete(name);
  }
}
