import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import { packageLabel, type LockedPackage } from '../../npm/graph.ts';
import { haveOtherHashes, joinPatchTexts } from './alike.ts';
import type { PlacedKey } from './placed-lockfile.ts';

/**
 * An artifact's one lockfile can hold several versions of a package, and one version with several
 * sets of dependencies. But it patches and fetches by name and version, so this throws if two of
 * the project's lockfiles give one version different code.
 */
export function checkNoConflicts(entries: PlacedKey[]): void {
  const groups = groupBy(entries, (entry) => packageLabel(packageOf(entry)));
  for (const [label, [first, ...others]] of groups) {
    for (const other of others) {
      if (!first || first.placed === other.placed) continue;
      const difference = describeDifference(first, other);
      if (difference === undefined) continue;
      const problem =
        `${first.placed.path} and ${other.placed.path} both lock ${label}, ` +
        `but ${difference}. One artifact cannot install both.`;
      throw new PackageSplitterError('LOCKFILE_CONFLICT', problem, {
        file: other.placed.path,
        hint: 'Give both the same patch and the same source for that package, and install again.',
      });
    }
  }
}

function describeDifference(a: PlacedKey, b: PlacedKey): string | undefined {
  if (joinPatchTexts(a) !== joinPatchTexts(b)) return 'do not patch it alike';
  const [pkgA, pkgB] = [packageOf(a), packageOf(b)];
  const areFetchedAlike = [pkgA, pkgB].every(
    ({ origin }) => origin.type === 'registry' && origin.url === undefined,
  );
  return areFetchedAlike && haveOtherHashes(pkgA, pkgB) ? 'with different hashes' : undefined;
}

function packageOf({ placed, key }: PlacedKey): LockedPackage {
  return placed.lockfile.get(key);
}
