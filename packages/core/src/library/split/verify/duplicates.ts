import { groupBy } from '../../../control/memoize.ts';
import { shortList, type Warning } from '../../../errors/errors.ts';
import type { Assignment } from '../assign/assignment.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { hasCodeExtension, isManifest } from '../codebase/paths.ts';
import type { OriginReader } from '../render/origins.ts';

/**
 * Finds the modules that several packages carry, as files or inside bundles. There is one warning
 * for each set of packages.
 */
export function findDuplicateModules(
  codebase: Codebase,
  assignments: Assignment[],
  originsOf: OriginReader,
): Warning[] {
  const carriersByOrigin = new Map<string, Set<string>>();
  for (const { pkg, files } of assignments) {
    for (const path of files.keys()) {
      if (isManifest(path)) continue;
      const origins = hasCodeExtension(path) ? originsOf(pkg, path) : [codebase.absolute(path)];
      for (const origin of origins) {
        const carriers = carriersByOrigin.get(origin) ?? new Set();
        carriersByOrigin.set(origin, carriers.add(pkg.name));
      }
    }
  }
  const duplicates = [...carriersByOrigin].filter(([, carriers]) => carriers.size > 1);
  const duplicatesByCarriers = groupBy(duplicates, ([, carriers]) => [...carriers].join(' and '));
  return [...duplicatesByCarriers].map(([carrierNames, group]) => {
    const paths = group.map(([origin]) => codebase.pathOf(origin));
    return {
      code: 'DUPLICATE_MODULE',
      message:
        `${carrierNames} each carry their own copy of ${shortList(paths)}, ` +
        'so its state and classes exist twice. ' +
        'Give it to one package, and have the others depend on that.',
    };
  });
}
