import { groupBy } from '../../control/memoize.ts';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { HostWarning } from '../../model/host.ts';
import type { Dependency } from '../../model/plan.ts';
import type { Reason } from '../../model/reasons.ts';
import { isInRange, type LockedPackage } from '../../npm/graph.ts';
import { byVersionDescending } from '../../npm/specifier.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import type { Demand } from './demands.ts';
import { nameFirstFew } from './name-first-few.ts';

/** A demand, with the package that meets it in the project. */
interface Candidate {
  demand: Demand;
  pkg: LockedPackage;
}

/**
 * Turns the demands into the artifact's direct dependencies, sorted by name. All bundled code looks
 * in the same node_modules, so each name gets one version.
 */
export function planRoots(
  project: Project,
  demands: Demand[],
  settings: Settings,
  warnings: HostWarning[],
): Dependency[] {
  const groups = [...groupBy(demands, ({ name }) => name)].toSorted(byKey);
  return groups.flatMap(([name, group]) => {
    const demand = chooseDemand(project, group, settings, warnings);
    if (!demand) return [];
    const haveSameKind = group.every(({ kind }) => kind === demand.kind);
    const kind = haveSameKind ? demand.kind : 'prod';
    return { name, spec: demand.spec, kind, target: demand.target, reasons: listReasons(group) };
  });
}

/**
 * Of the demands for one name, chooses the one whose version ships: the project's if that serves
 * them all, else the highest that does, else whichever `versionConflicts` says.
 */
function chooseDemand(
  { lockfile, manifestFile }: Project,
  demands: Demand[],
  { versionConflicts }: Settings,
  warnings: HostWarning[],
): Demand | undefined {
  const highestFirst = demands
    .flatMap((demand) =>
      demand.target === undefined ? [] : { demand, pkg: lockfile.get(demand.target) },
    )
    .toSorted(byHighestVersion);
  const projectFirst = highestFirst.toSorted(byProjectFirst);
  const [firstChoice] = projectFirst;
  // No demand is locked, so the package manager will choose the version.
  if (!firstChoice) return demands[0];
  const sharedChoice = projectFirst.find(({ pkg }) =>
    projectFirst.every((candidate) => serves(pkg, candidate)),
  );
  if (sharedChoice) return sharedChoice.demand;

  if (versionConflicts === 'highest') return highestFirst[0]?.demand;
  const { name } = firstChoice.demand;
  const problem = describeConflict(name, projectFirst);
  if (versionConflicts === 'error') {
    throw new PackageSplitterError('VERSION_CONFLICT', problem, {
      file: manifestFile,
      hint: `Align the ranges. Under a bundler, you can also bundle "${name}", or make its importer external too. To ship one version anyway, set versionConflicts to 'warn' or 'highest'.`,
    });
  }
  const message = `${problem}\nShipping ${firstChoice.pkg.version}.`;
  const subject = `${name}@${firstChoice.pkg.version}`;
  warnings.push({ code: 'VERSION_CONFLICT', message, subject });
  return firstChoice.demand;
}

/** Whether `substitute` can take the place of the package that a demand has in the project. */
function serves(substitute: LockedPackage, { demand, pkg }: Candidate): boolean {
  if (substitute.key === pkg.key) return true;
  // A fork or a workspace package is not the registry's code, whatever its version says.
  if (substitute.origin.type !== 'registry' || pkg.origin.type !== 'registry') {
    return JSON.stringify(substitute.origin) === JSON.stringify(pkg.origin);
  }
  if (substitute.name === pkg.name && substitute.version === pkg.version) return true;
  // If an override forced a version outside the demand's range, only that version will do.
  const isOverridden = !isInRange(pkg, demand.name, demand.spec);
  return !isOverridden && isInRange(substitute, demand.name, demand.spec);
}

function describeConflict(name: string, candidates: Candidate[]): string {
  const groups = groupBy(
    candidates,
    ({ demand, pkg }) => `${demand.spec || pkg.version}, and has ${pkg.version} in the project`,
  );
  const lines = [...groups].map(([need, group]) => {
    const subjects = group.map(({ demand: { reason } }) =>
      reason.type === 'import' ? (reason.importer ?? 'the bundle') : reason.type,
    );
    const each = new Set(subjects).size > 1 ? 'each of ' : '';
    return `  ${each}${nameFirstFew(subjects)} needs ${need}`;
  });
  return [`No one version of "${name}" serves all the bundled code:`, ...lines].join('\n');
}

/** The distinct reasons, sorted so that they do not depend on the order of the imports. */
function listReasons(demands: Demand[]): Reason[] {
  const reasonsByJson = new Map(demands.map(({ reason }) => [JSON.stringify(reason), reason]));
  return [...reasonsByJson].toSorted(byKey).map(([, reason]) => reason);
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return compareText(a, b);
}

function byHighestVersion(a: Candidate, b: Candidate): number {
  return byVersionDescending(a.pkg, b.pkg) || compareText(a.demand.spec, b.demand.spec);
}

function byProjectFirst(a: Candidate, b: Candidate): number {
  return Number(b.demand.isFromProject) - Number(a.demand.isFromProject);
}
