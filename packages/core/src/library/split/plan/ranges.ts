import semver from 'semver';
import { PackageSplitterError, shortList } from '../../../errors/errors.ts';
import type { Context } from '../../../project/context.ts';
import type { DeclaredDependency } from '../codebase/declared-dependencies.ts';

/**
 * Chooses a range that every declaration of a dependency accepts. If there is none, the
 * `versionConflicts` option decides. `ownRange` is the range that the package itself declares.
 */
export function chooseRange(
  { settings, host, project }: Context,
  name: string,
  declarations: DeclaredDependency[],
  ownRange: string | undefined,
): string {
  const ranges = [...new Set(declarations.map(({ range }) => range))];
  const commonRange = intersectRanges(ranges);
  if (commonRange !== undefined) return commonRange;

  const lines = declarations.map(
    ({ declaredIn, range }) => `${declaredIn}/package.json needs ${range}`,
  );
  const problem = `No one version of "${name}" serves all the code:\n  ${shortList(lines, '\n  ')}`;
  if (settings.versionConflicts === 'error') {
    throw new PackageSplitterError('VERSION_CONFLICT', problem, {
      file: project.manifestFile,
      hint: 'Align the ranges. To depend on one of them anyway, set versionConflicts.',
    });
  }
  if (settings.versionConflicts === 'highest') return highestRangeOf(ranges);
  const range = ownRange ?? highestRangeOf(ranges);
  host.warn({ code: 'VERSION_CONFLICT', message: `${problem}\nDepending on ${range}.` });
  return range;
}

/** A range for the versions that all of the distinct `ranges` allow, if there are any. */
function intersectRanges(ranges: string[]): string | undefined {
  if (ranges.length === 1) return ranges[0];
  // A tag, a URL or an alias cannot be compared with anything else.
  if (!ranges.every((range) => semver.validRange(range))) return undefined;
  const narrowestRange = ranges.find((range) =>
    ranges.every((widerRange) => semver.subset(range, widerRange)),
  );
  if (narrowestRange !== undefined) return narrowestRange;
  const possibleAlternatives = combineAlternatives(ranges).filter((range) =>
    semver.minVersion(range),
  );
  return possibleAlternatives.length > 0 ? possibleAlternatives.join(' || ') : undefined;
}

/** Semver has no parentheses, so the intersection of `a || b` and `c` is `a c || b c`. */
function combineAlternatives(ranges: string[]): string[] {
  let combinations = [''];
  for (const range of ranges) {
    const alternatives = new semver.Range(range).range.split('||');
    combinations = combinations.flatMap((combination) =>
      alternatives.map((alternative) => `${combination} ${alternative}`.trim()),
    );
  }
  return combinations;
}

/** The range whose lowest version is the highest. */
function highestRangeOf(ranges: string[]): string {
  const [highestRange = '*'] = ranges.toSorted((a, b) =>
    semver.rcompare(lowestVersionOf(a), lowestVersionOf(b)),
  );
  return highestRange;
}

function lowestVersionOf(range: string): semver.SemVer | string {
  if (!semver.validRange(range)) return '0.0.0';
  return semver.minVersion(range) ?? '0.0.0';
}
