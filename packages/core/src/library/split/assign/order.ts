import { PackageSplitterError } from '../../../errors/errors.ts';
import type { Assignment } from './assignment.ts';

/** Puts each package after those that it needs. A cycle is an error, reported on `manifestFile`. */
export function sortByDependency(assignments: Assignment[], manifestFile: string): Assignment[] {
  const byName = new Map(assignments.map((assignment) => [assignment.pkg.name, assignment]));
  const sorted = new Set<Assignment>();

  function visit(assignment: Assignment, dependants: Assignment[]): void {
    if (sorted.has(assignment)) return;
    const chain = [...dependants, assignment];
    if (dependants.includes(assignment))
      throw createCycleError(chain.slice(chain.indexOf(assignment)), manifestFile);
    for (const name of assignment.siblingImporters.keys()) {
      const sibling = byName.get(name);
      if (sibling) visit(sibling, chain);
    }
    sorted.add(assignment);
  }

  for (const assignment of assignments) visit(assignment, []);
  return [...sorted];
}

/** `cycle` starts and ends with the same package. */
function createCycleError(cycle: Assignment[], file: string): PackageSplitterError {
  const names = cycle.map(({ pkg }) => pkg.name);
  const steps = cycle.slice(0, -1).map(({ pkg, siblingImporters }, index) => {
    const sibling = names[index + 1] ?? '';
    const importer = siblingImporters.get(sibling);
    return importer === undefined
      ? `  ${pkg.name} lists ${sibling}`
      : `  ${importer} imports ${sibling}`;
  });
  return new PackageSplitterError(
    'PACKAGE_CYCLE',
    [`The packages depend on each other: ${names.join(' > ')}`, ...steps].join('\n'),
    { file, hint: 'Move what they share into a package of its own, or make them one.' },
  );
}
