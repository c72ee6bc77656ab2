import { PackageSplitterError } from '../../../errors/errors.ts';
import type { Assignment } from './assign-files.ts';
import type { Codebase } from '../codebase/codebase.ts';

/** Puts each package after those that it needs. A cycle is an error that shows it. */
export function inDependencyOrder(packages: Assignment[], { context }: Codebase): Assignment[] {
  const byName = new Map(packages.map((one) => [one.pkg.name, one]));
  const ordered = new Set<Assignment>();
  const visit = (one: Assignment | undefined, trail: Assignment[]): void => {
    if (!one || ordered.has(one)) return;
    if (trail.includes(one))
      throw cycleError([...trail.slice(trail.indexOf(one)), one], context.project.manifestFile);
    for (const name of one.needs.keys()) visit(byName.get(name), [...trail, one]);
    ordered.add(one);
  };
  for (const one of packages) visit(one, []);
  return [...ordered];
}

function cycleError(cycle: Assignment[], file: string): PackageSplitterError {
  const names = cycle.map(({ pkg }) => pkg.name);
  const steps = cycle.slice(0, -1).map(({ needs }, index) => {
    const next = names[index + 1] ?? '';
    const importer = needs.get(next);
    return `  ${importer === undefined ? `${names[index]} lists` : `${importer} imports`} ${next}`;
  });
  return new PackageSplitterError(
    'PACKAGE_CYCLE',
    [`The packages depend on each other: ${names.join(' > ')}`, ...steps].join('\n'),
    {
      file,
      hint: 'Move what they share into a package of its own, or make them one.',
    },
  );
}
